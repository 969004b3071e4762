//! The body of a comparison: one step for each subobject, joined by `&&`.
//!
//! It expects `self`, `__other` and `__walk` in scope.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{Emitter, closure};
use crate::model::{Dependence, Method, Operator, Subobject, Variant};

/// The impl that a body is for, which decides how it calls a generic subobject.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Caller {
    ThreeWay,
    Operator(Operator),
}

type Operands = [TokenStream; 2];

impl Emitter<'_> {
    pub(super) fn steps(&self, caller: Caller) -> TokenStream {
        let mut operands = [quote!(self), quote!(__other)];
        if self.item.reverse {
            operands.reverse();
        }
        match &self.item.variants[..] {
            [] => quote!(match *self {}),
            [whole @ Variant { path: None, .. }] => all(whole.subobjects.iter().map(|subobject| {
                self.step(
                    subobject,
                    operands.each_ref().map(|it| self.borrow(it, subobject)),
                    caller,
                )
            })),
            variants => self.enum_steps(variants, &operands, caller),
        }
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
                let (left, lefts) = pattern(variant, "left");
                let (right, rights) = pattern(variant, "right");
                let operands = variant.subobjects.iter().zip(lefts.into_iter().zip(rights));
                let steps =
                    all(operands.map(|(it, operands)| self.step(it, operands.into(), caller)));
                quote!((#left, #right) => #steps,)
            })
            .collect();
        let has_payloads = !arms.is_empty();
        if has_payloads {
            steps.push(quote!(__spaceship::Walk::variants(__walk, #left, #right)));
        }
        if variants.len() > 1 {
            let mut compare = quote!(__spaceship::Walk::three_way(__walk, &__tags.0, &__tags.1));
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
            Some(member) if self.item.repr.packed => quote!(&{ #owner.#member }),
            Some(member) => quote!(&#owner.#member),
        }
    }

    fn step(&self, subobject: &Subobject, operands: Operands, caller: Caller) -> TokenStream {
        let Some(key) = &subobject.key else {
            return self.compare(subobject, operands, caller);
        };
        let ([left, right], key) = (operands, closure(key, 1));
        let compare = self.compare(subobject, [quote!(&__left), quote!(&__right)], caller);
        quote! {
            __spaceship::Walk::settle(__walk) && match __spaceship::keys(#left, #right, #key) {
                (__left, __right) => #compare,
            }
        }
    }

    fn compare(
        &self,
        subobject: &Subobject,
        mut operands: Operands,
        caller: Caller,
    ) -> TokenStream {
        let none_last = subobject.none_last.map(|span| {
            let rule = self.rule(span.into());
            quote!(__spaceship::none_last::<#rule, _>(#(#operands,)* __walk) &&)
        });
        if subobject.reverse {
            operands.reverse();
        }
        let operands = quote!(#(#operands),*);
        let (method, rule) = (subobject.blame.ident("__compare"), self.rule(subobject.blame));

        // `Eq` has no body of its own. Its steps only check that a generic value is `Eq`.
        let checks_eq = caller == Caller::Operator(Operator::Eq);
        let is_bounded = self.item.has_separate_operators()
            && matches!(subobject.dependence, Dependence::Generic | Dependence::Recursive);
        let compare = match (&subobject.method, caller) {
            (Method::AsIs, Caller::Operator(operator))
                if is_bounded || checks_eq && subobject.dependence != Dependence::Concrete =>
            {
                let (need, ceiling) = (operator.ident(), &self.deduction.ceiling);
                quote! {
                    __spaceship::generic::<__spaceship::need::#need, #ceiling, _>(#operands)
                        .#method::<#rule>(__walk)
                }
            }
            _ if is_bounded && subobject.dependence == Dependence::Recursive => {
                quote!(__spaceship::recursive(#operands).#method::<#rule>(__walk))
            }
            _ if is_bounded => {
                let (ty, slot) = (&subobject.ty, self.slot(subobject));
                quote!(<#ty as __spaceship::Subobject<#slot>>::__compare(#operands, __walk))
            }
            (Method::AsIs, _) => {
                quote!(__spaceship::subobject(#operands).#method::<#rule>(__walk))
            }
            (Method::Total { weak }, _) => {
                quote!(__spaceship::totally(#operands).#method::<#rule, #weak>(__walk))
            }
            (Method::With(with), _) => {
                let with = closure(with, 2);
                quote! {
                    __spaceship::Walk::settle(__walk)
                        && __spaceship::outcome(__spaceship::with(#operands, #with))
                            .#method::<#rule>(__walk)
                }
            }
        };
        quote!(#none_last #compare)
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

fn all(steps: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let steps: Vec<TokenStream> = steps.into_iter().collect();
    if steps.is_empty() { quote!(true) } else { quote!(#(#steps)&&*) }
}
