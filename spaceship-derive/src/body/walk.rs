//! The body of a comparison: one step for each subobject, joined by `&&`.
//!
//! It expects `self`, `__other` and `__walker` in scope.

use proc_macro2::TokenStream;
use quote::quote;

use super::ladder::{Caller, all, flipped};
use super::operands::{Operands, borrow, pair_up};
use super::step::Steps;
use crate::model::Variant;

pub(crate) fn walk(steps: &Steps, caller: Caller) -> TokenStream {
    let item = steps.ladders.item;
    let mut operands = [quote!(self), quote!(__other)];
    if item.reverse {
        operands.reverse();
    }
    let joined = match &item.variants[..] {
        [] => return quote!(match *self {}),
        [whole @ Variant { path: None, .. }] => all(whole.subobjects.iter().map(|subobject| {
            steps.step(subobject, operands.each_ref().map(|it| borrow(item, it, subobject)), caller)
        })),
        variants => enum_steps(steps, variants, &operands, caller),
    };
    steps.bounds.projections.in_body(flipped(item.reverse, joined))
}

fn enum_steps(
    steps: &Steps,
    variants: &[Variant],
    [left, right]: &Operands,
    caller: Caller,
) -> TokenStream {
    let mut joined: Vec<TokenStream> = Vec::new();
    let unordered: Vec<_> = variants.iter().filter(|it| it.unordered).map(|it| &it.path).collect();
    if !unordered.is_empty() {
        let any = quote!(#(#unordered { .. })|*);
        joined.push(quote! {
            (match (#left, #right) {
                (#any, _) | (_, #any) => __spaceship::Walker::unordered(__walker),
                _ => true,
            })
        });
    }

    let arms: TokenStream = variants
        .iter()
        .filter(|variant| !variant.subobjects.is_empty())
        .map(|variant| {
            let (pair, payload) = pair_up(variant, |it, operands| steps.step(it, operands, caller));
            let payload = all(payload);
            quote!(#pair => #payload,)
        })
        .collect();
    let has_payloads = !arms.is_empty();
    if has_payloads {
        let step = if variants.len() > 1 { quote!(tagged) } else { quote!(variants) };
        joined.push(quote!(__spaceship::Walker::#step(__walker, #left, #right)));
    }
    if variants.len() > 1 {
        let mut compare = quote!(__spaceship::Walker::three_way(__walker, &__tags.0, &__tags.1));
        if steps.ladders.item.has_unordered_variants {
            compare = quote!(__tags.0 == __tags.1 || __spaceship::Walker::unordered(__walker));
        }
        if has_payloads {
            compare = quote!(match (#left, #right) { #arms _ => #compare });
        }
        // With no call between the tags and the `match`, rustc reads each discriminant once.
        joined.push(quote! {
            ({
                let __tags = (__spaceship::Tagged::tag(#left), __spaceship::Tagged::tag(#right));
                #compare
            })
        });
    } else if has_payloads {
        joined.push(quote!(match (#left, #right) { #arms }));
    }
    all(joined)
}
