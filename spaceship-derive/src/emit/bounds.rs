//! The where-clauses that the impls add to the type's own.
//!
//! A bound that mentions no parameter is an error if it is false. Under `for<'__z>` it only keeps
//! the impl from applying, which is how an impl can hang on a deduced category.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use syn::{GenericArgument, PathArguments, PredicateType, TypeParamBound, WherePredicate};

use super::Emitter;
use crate::model::{Operator, Subobject};
use crate::syntax::distinct;

impl Emitter<'_> {
    /// What every impl needs.
    pub(super) fn own_bounds(&self) -> Vec<TokenStream> {
        let item = self.item;
        let mut bounds: Vec<TokenStream> =
            item.bound.iter().flatten().map(ToTokens::to_token_stream).collect();
        if let Some(declared) = self.declared_category() {
            // An instantiation that is too weak for the declared category has no impl.
            let three_ways = self.written_bounds().filter(|bound| asks_for(bound, "ThreeWay"));
            let converts = quote!(ThreeWay<Category: __spaceship::Into<#declared>>);
            bounds.extend(three_ways.map(|bound| also(bound, &converts)));
        }
        if item.repr.packed {
            let fields = item.subobjects().filter(|it| it.member.is_some());
            let copied = distinct(fields.flat_map(|it| item.params.atoms(&it.ty)));
            bounds.extend(copied.iter().map(|atom| quote!(#atom: __spaceship::Copy)));
        }
        bounds
    }

    pub(super) fn operator_bounds(&self, operator: Operator) -> Vec<TokenStream> {
        let (item, name) = (self.item, operator.ident());
        let mut bounds = self.own_bounds();
        let is_deduced = item.deduces(operator);

        if item.bound.is_none() {
            let as_is = self.slots.iter().filter(|it| it.total().is_none());
            let atoms = distinct(as_is.flat_map(|it| item.params.atoms(&it.ty)));
            bounds.extend(atoms.iter().map(|atom| quote!(#atom: __spaceship::#name)));
        } else if is_deduced {
            bounds.extend(self.written_bounds().filter_map(|bound| strengthened(bound, operator)));
        }
        if item.has_separate_operators() {
            let serves = serves(operator);
            bounds.extend(self.slots.iter().filter(|it| it.total().is_some()).map(|subobject| {
                let (ty, slot) = (&subobject.ty, self.slot(subobject));
                quote!(#ty: __spaceship::Subobject<#slot, #serves>)
            }));
        }
        if let Some(gate) = operator.gate().filter(|_| is_deduced) {
            bounds.push(quote!(for<'__z> __spaceship::Derived<Self>: __spaceship::#gate<Self>));
        }
        let left_to_user = operator.implied().iter().filter(|&&it| item.omitted.contains(it));
        bounds.extend(
            left_to_user.map(|it| it.ident()).map(|it| quote!(for<'__z> Self: __spaceship::#it)),
        );
        bounds
    }

    /// The arguments of the `Subobject` trait that bounds a generic subobject.
    pub(super) fn slot(&self, subobject: &Subobject) -> TokenStream {
        let total = subobject.total();
        let index = Literal::usize_unsuffixed(self.slot_of[&(&subobject.ty, total)]);
        match total {
            Some(weak) => quote!(#index, __spaceship::Totally<#weak>),
            None => {
                let as_is = &self.deduction.as_is;
                quote!(#index, #as_is)
            }
        }
    }

    fn written_bounds(&self) -> impl Iterator<Item = &PredicateType> {
        self.item.bound.iter().flatten().filter_map(|predicate| match predicate {
            WherePredicate::Type(predicate) => Some(predicate),
            _ => None,
        })
    }
}

/// With `bound(T: PartialOrd)` as it stands, the type would be `Ord` for floats. So a comparison
/// that the user asks of a type is raised to the one that `operator` needs.
fn strengthened(bound: &PredicateType, operator: Operator) -> Option<TokenStream> {
    if Operator::ALL.iter().any(|it| asks_for(bound, &it.ident().to_string())) {
        return Some(also(bound, &operator.ident().into_token_stream()));
    }
    let serves = serves(operator);
    asks_for(bound, "ThreeWay").then(|| also(bound, &quote!(ThreeWay<#serves>)))
}

/// The constraint on a category that is enough for `operator` and its supertraits.
fn serves(operator: Operator) -> TokenStream {
    let needs = operator.implied().iter().map(|it| it.ident());
    quote!(Category: #(__spaceship::Serves<__spaceship::need::#needs>)+*)
}

/// Whether the predicate names this trait, with `Self` as the right-hand type.
fn asks_for(predicate: &PredicateType, name: &str) -> bool {
    predicate.bounds.iter().any(|bound| {
        let TypeParamBound::Trait(bound) = bound else { return false };
        bound.path.segments.last().is_some_and(|last| {
            let has_rhs = matches!(&last.arguments, PathArguments::AngleBracketed(list)
                if list.args.iter().any(|it| matches!(it, GenericArgument::Type(_))));
            last.ident == name && !has_rhs
        })
    })
}

/// Another bound on the type that `predicate` is about.
fn also(predicate: &PredicateType, bound: &TokenStream) -> TokenStream {
    let PredicateType { lifetimes, bounded_ty, .. } = predicate;
    let binder = lifetimes.as_ref().map_or_else(|| quote!(for<'__z>), ToTokens::to_token_stream);
    quote!(#binder #bounded_ty: __spaceship::#bound)
}
