//! The body of a comparison: one step for each subobject, joined by `&&`.
//!
//! It expects `self`, `__other` and `__walk` in scope.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::ways::{Caller, Operands};
use super::{Emitter, blame};
use crate::model::{Subobject, Variant};
use crate::syntax::distinct;
use crate::tokens::Extent;

impl Emitter<'_> {
    pub(super) fn steps(&self, caller: Caller) -> TokenStream {
        let mut operands = [quote!(self), quote!(__other)];
        if self.item.reverse {
            operands.reverse();
        }
        self.projections.in_body(match &self.item.variants[..] {
            [] => quote!(match *self {}),
            [whole @ Variant { path: None, .. }] => all(whole.subobjects.iter().map(|subobject| {
                self.step(
                    subobject,
                    operands.each_ref().map(|it| self.borrow(it, subobject)),
                    caller,
                )
            })),
            variants => self.enum_steps(variants, &operands, caller),
        })
    }

    fn enum_steps(
        &self,
        variants: &[Variant],
        [left, right]: &Operands,
        caller: Caller,
    ) -> TokenStream {
        let mut steps: Vec<TokenStream> = Vec::new();
        let unordered: Vec<_> =
            variants.iter().filter(|it| it.unordered).map(|it| &it.path).collect();
        if !unordered.is_empty() {
            let any = quote!(#(#unordered { .. })|*);
            steps.push(quote! {
                (match (#left, #right) {
                    (#any, _) | (_, #any) => __spaceship::Walk::unordered(__walk),
                    _ => true,
                })
            });
        }

        let arms: TokenStream = variants
            .iter()
            .filter(|variant| !variant.subobjects.is_empty())
            .map(|variant| {
                let (pair, steps) =
                    pair_up(variant, |it, operands| self.step(it, operands, caller));
                let steps = all(steps);
                quote!(#pair => #steps,)
            })
            .collect();
        let has_payloads = !arms.is_empty();
        if has_payloads {
            steps.push(quote!(__spaceship::Walk::variants(__walk, #left, #right)));
        }
        if variants.len() > 1 {
            let mut compare = quote!(__spaceship::Walk::three_way(__walk, &__tags.0, &__tags.1));
            if self.item.has_unordered_variants {
                compare = quote!(__tags.0 == __tags.1 || __spaceship::Walk::unordered(__walk));
            }
            if has_payloads {
                compare = quote!(match (#left, #right) { #arms _ => #compare });
            }
            // With no call between the tags and the `match`, rustc reads each discriminant once.
            steps.push(quote! {
                ({
                    let __tags = (__spaceship::Tagged::tag(#left), __spaceship::Tagged::tag(#right));
                    #compare
                })
            });
        } else if has_payloads {
            steps.push(quote!(match (#left, #right) { #arms }));
        }
        all(steps)
    }

    /// A reference to the subobject of a struct.
    pub(super) fn borrow(&self, owner: &TokenStream, subobject: &Subobject) -> TokenStream {
        match &subobject.member {
            None => owner.clone(),
            // It may be misaligned, so compare a copy.
            Some(member) if self.item.repr.packed => {
                let (blame, ty) = (blame(Extent::of(&subobject.ty)), &subobject.ty);
                quote!(&{ let () = <#blame as __spaceship::Packed<#ty>>::IS_COPY; #owner.#member })
            }
            Some(member) => quote!(&#owner.#member),
        }
    }

    /// A statement that fails to compile if a later macro adds a field. The tag does this for an enum
    /// of several variants.
    pub(super) fn unchanged(&self) -> Option<TokenStream> {
        let [only] = &self.item.variants[..] else { return None };
        let pattern = self.exhaustive(only)?;
        Some(quote!(let #pattern = *self;))
    }

    /// A pattern that names every field and binds none.
    pub(super) fn exhaustive(&self, variant: &Variant) -> Option<TokenStream> {
        let (name, members) = (&self.item.name, variant.members.as_ref()?);
        let path = variant.path.as_ref().map_or_else(|| quote!(#name), |path| quote!(#path));
        // A name that is there twice is rustc's to report.
        let members = distinct(members);
        Some(quote!(#path { #(#members: _,)* }))
    }
}

/// A pattern that binds the variant's subobjects, and the bindings.
pub(super) fn pattern(variant: &Variant, side: &str) -> (TokenStream, Vec<TokenStream>) {
    let path = &variant.path;
    let members = variant.subobjects.iter().map(|subobject| &subobject.member);
    let bindings: Vec<TokenStream> = (0..variant.subobjects.len())
        .map(|index| format_ident!("__{side}{index}"))
        .map(|binding| quote!(#binding))
        .collect();
    (quote!(#path { #(#members: #bindings,)* .. }), bindings)
}

/// A pattern for two values of the variant, and the `step` for each of its subobjects.
pub(super) fn pair_up(
    variant: &Variant,
    step: impl Fn(&Subobject, Operands) -> TokenStream,
) -> (TokenStream, Vec<TokenStream>) {
    let ((left, lefts), (right, rights)) = (pattern(variant, "left"), pattern(variant, "right"));
    let operands = variant.subobjects.iter().zip(lefts.into_iter().zip(rights));
    (quote!((#left, #right)), operands.map(|(it, operands)| step(it, operands.into())).collect())
}

fn all(steps: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let steps: Vec<TokenStream> = steps.into_iter().collect();
    if steps.is_empty() { quote!(true) } else { quote!(#(#steps)&&*) }
}
