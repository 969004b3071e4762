//! The impls of `PartialEq`, `Eq`, `PartialOrd` and `Ord`.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::parse_quote;

use super::Emitter;
use super::steps::Caller;
use crate::model::{Dependence, Operator};

impl Emitter<'_> {
    pub(super) fn operators(&self) -> TokenStream {
        let emitted = Operator::ALL.into_iter().filter(|&operator| self.item.emits(operator));
        let impls = emitted.map(|operator| {
            let name = operator.ident().into_token_stream();
            let header = self.header(&name, Vec::new(), &self.operator_bounds(operator));
            let method = self.method(operator);
            quote!(#header { #method })
        });
        impls.chain(self.deduced()).chain(self.eq_witness()).chain(self.no_order()).collect()
    }

    fn method(&self, operator: Operator) -> Option<TokenStream> {
        std_method(operator, quote!(Self), |name| {
            if !self.item.has_separate_operators() {
                return quote!(__spaceship::#name(self, __other));
            }
            let (run, steps) =
                (format_ident!("operator_{name}"), self.steps(Caller::Operator(operator)));
            quote!(__spaceship::#run(|__walk| #steps))
        })
    }

    /// What the bounds of the operators ask, unless a declared ordering has settled it.
    fn deduced(&self) -> Option<TokenStream> {
        if !Operator::ALL.into_iter().any(|it| self.item.deduces(it)) {
            return None;
        }
        let header = self.header(&quote!(Deduced), Vec::new(), &[]);
        let ceiling = &self.deduction.ceiling;
        Some(quote!(#[doc(hidden)] #header { type Ceiling = #ceiling; }))
    }

    /// Checks that the generic subobjects are `Eq`, unless the body of `Ord` does so or a declared
    /// ordering promises it.
    fn eq_witness(&self) -> Option<TokenStream> {
        let item = self.item;
        let is_unchecked = item.is_declared_equality()
            || item.has_separate_operators() && !item.emits(Operator::Ord);
        let is_generic = item.subobjects().any(|it| it.dependence != Dependence::Concrete);
        if !(item.emits(Operator::Eq) && is_unchecked && is_generic) {
            return None;
        }
        let header =
            self.header(&quote!(EqWitness), Vec::new(), &self.operator_bounds(Operator::Eq));
        let steps = self.steps(Caller::Operator(Operator::Eq));
        Some(quote! {
            #header {
                fn check(&self, __other: &Self, __walk: &mut impl __spaceship::Walk) -> __spaceship::bool {
                    #steps
                }
            }
        })
    }

    /// An impl that never applies, and words the error for `<` on an equality. See `HasOrder`.
    fn no_order(&self) -> Option<TokenStream> {
        if !self.item.is_declared_equality() || self.item.omitted.contains(Operator::PartialOrd) {
            return None;
        }
        let bounds = [
            quote!(__spaceship::Operand<__AnyRhs>: __spaceship::HasOrder<Self>),
            quote!(Self: __spaceship::PartialEq<__AnyRhs>),
        ];
        let params = vec![parse_quote!(__AnyRhs: ?__spaceship::Sized)];
        let header = self.header(&quote!(PartialOrd<__AnyRhs>), params, &bounds);
        Some(quote! {
            #[doc(hidden)]
            #header {
                fn partial_cmp(&self, _: &__AnyRhs) -> __spaceship::Option<__spaceship::Ordering> {
                    __spaceship::Option::None
                }
            }
        })
    }
}

/// The method of one of std's traits, if it has one. `body` is given the method's name.
pub(crate) fn std_method(
    operator: Operator,
    rhs: impl ToTokens,
    body: impl FnOnce(&Ident) -> TokenStream,
) -> Option<TokenStream> {
    let (name, output) = match operator {
        Operator::Eq => return None,
        Operator::PartialEq => ("eq", quote!(bool)),
        Operator::PartialOrd => ("partial_cmp", quote!(Option<__spaceship::Ordering>)),
        Operator::Ord => ("cmp", quote!(Ordering)),
    };
    let name = format_ident!("{name}");
    let body = body(&name);
    Some(quote! {
        #[inline]
        fn #name(&self, __other: &#rhs) -> __spaceship::#output {
            #body
        }
    })
}
