//! The impls of `PartialEq`, `Eq`, `PartialOrd` and `Ord`.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::body::{Caller, Steps, walk};
use crate::generics::{Bounds, Header};
use crate::model::{Category, Dependence, Item, Operator};
use crate::syntax::guess::holds_a_float;

pub(crate) fn std_traits(item: &Item, bounds: &Bounds, steps: &Steps) -> TokenStream {
    let emitted = Operator::ALL.into_iter().filter(|&operator| item.emits(operator));
    let impls = emitted.map(|operator| {
        let name = operator.ident().into_token_stream();
        let header = bounds.for_operator(operator).of(item, &name);
        let (doc, method) = (doc(item, operator), method(item, steps, operator));
        quote!(#doc #header { #method })
    });
    impls
        .chain([bounds.gates.items(&steps.ladders.found)])
        .chain(eq_witness(item, bounds, steps))
        .chain(no_order(item))
        .collect()
}

/// Says when a conditional impl holds, or hides one that is seen never to.
fn doc(item: &Item, operator: Operator) -> Option<TokenStream> {
    let doc = match operator {
        _ if !item.deduces(operator) => return None,
        Operator::PartialEq => return None,
        Operator::PartialOrd => "Holds when every compared field has an order.",
        _ if item.cap() == Category::Partial
            || item.subobjects().any(|it| it.is_as_is() && holds_a_float(&it.ty)) =>
        {
            return Some(quote!(#[doc(hidden)]));
        }
        Operator::Eq => "Holds when every compared field is always equal to itself.",
        Operator::Ord => "Holds when every compared field is totally ordered.",
    };
    Some(quote!(#[doc = #doc]))
}

fn method(item: &Item, steps: &Steps, operator: Operator) -> Option<TokenStream> {
    std_method(operator, quote!(Self), |name| {
        if !item.has_separate_operators() {
            return if operator == Operator::PartialEq {
                quote!(__spaceship::eq(self, __other))
            } else {
                quote!(__spaceship::operators::#name::<Self, Self>(self, __other))
            };
        }
        let steps = walk(steps, Caller::Operator(operator));
        let (category, convert) = match operator {
            Operator::PartialEq | Operator::Eq => {
                return quote!(let __walker = &mut __spaceship::EqualityWalker::start(); #steps);
            }
            Operator::PartialOrd => (quote!(PartialOrdering), quote!(partial_ordering)),
            Operator::Ord => (quote!(WeakOrdering), quote!(ordering)),
        };
        quote! {
            let __walker = &mut __spaceship::OrderWalker::<__spaceship::#category>::start();
            let _ = #steps;
            __spaceship::#convert(__spaceship::OrderWalker::finish(__walker))
        }
    })
}

/// Checks that the generic subobjects are `Eq`, unless the body of `Ord` does so or a declared
/// ordering promises it.
fn eq_witness(item: &Item, bounds: &Bounds, steps: &Steps) -> Option<TokenStream> {
    let is_unchecked =
        item.is_declared_equality() || item.has_separate_operators() && !item.emits(Operator::Ord);
    let is_generic = item.subobjects().any(|it| it.dependence != Dependence::Concrete);
    if !(item.emits(Operator::Eq) && is_unchecked && is_generic) {
        return None;
    }
    let header = bounds.for_operator(Operator::Eq).of(item, &quote!(EqWitness));
    let steps = walk(steps, Caller::Operator(Operator::Eq));
    Some(quote! {
        #[doc(hidden)]
        #header {
            fn check(&self, __other: &Self, __walker: &mut impl __spaceship::Walker) -> __spaceship::bool {
                #steps
            }
        }
    })
}

/// An impl that never applies, and words the error for `<` on an equality. See `IsOrder`.
fn no_order(item: &Item) -> Option<TokenStream> {
    if !item.is_declared_equality() || item.omitted.contains(Operator::PartialOrd) {
        return None;
    }
    let bounds = vec![
        quote!(__spaceship::Operand<__AnyRhs>: __spaceship::IsOrder<Self>),
        quote!(Self: __spaceship::PartialEq<__AnyRhs>),
    ];
    let params = vec![format_ident!("__AnyRhs")];
    let header = Header { params, bounds }.of(item, &quote!(PartialOrd<__AnyRhs>));
    Some(quote! {
        #[doc(hidden)]
        #header {
            fn partial_cmp(&self, _: &__AnyRhs) -> __spaceship::Option<__spaceship::Ordering> {
                __spaceship::Option::None
            }
        }
    })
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
