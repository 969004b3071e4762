//! The where-clauses that the impls add to the type's own.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{PredicateType, WherePredicate};

use super::deduction::Needed;
use super::slots::Gate;
use super::{Emitter, Extra, category_type};
use crate::model::{Dependence, Operator, Subobject};
use crate::syntax::{distinct, names_trait};

impl Emitter<'_> {
    /// What every impl needs.
    pub(super) fn own_bounds(&self) -> Extra {
        let item = self.item;
        let mut bounds: Vec<TokenStream> =
            item.bound.iter().flatten().map(ToTokens::to_token_stream).collect();
        if let Some(declared) = item.category {
            // An instantiation that is too weak for the declared category has no impl.
            let three_ways =
                self.written_bounds().filter(|bound| names_trait(&bound.bounds, "ThreeWay"));
            bounds.extend(three_ways.map(|bound| {
                let declared = category_type(declared);
                also(bound, &quote!(ThreeWay<Category: __spaceship::Into<#declared>>))
            }));
        }
        if item.repr.packed {
            let fields = item.subobjects().filter(|it| it.member.is_some());
            bounds.extend(self.on_atoms(fields, &quote!(Copy)));
        }
        let mut extra = Extra { bounds, ..Extra::default() };
        if item.bound.is_none() {
            self.bound_equated(&mut extra);
        }
        extra
    }

    /// Bounds the generic subobjects of which only `==` counts.
    fn bound_equated(&self, extra: &mut Extra) {
        let equated = || self.item.subobjects().filter(|it| it.is_equated());
        self.bound_for_std(equated(), &quote!(PartialEq), extra);
        // The item's own `==` needs that of all the others.
        if equated().any(|it| it.dependence == Dependence::Recursive) {
            let (whole, by_atoms): (Vec<_>, Vec<_>) =
                self.item.generic_subobjects().partition(|it| self.slots.whole(it).is_some());
            extra.bounds.extend(
                whole.iter().map(|Subobject { ty, .. }| quote!(#ty: __spaceship::PartialEq)),
            );
            extra.bounds.extend(self.on_atoms(by_atoms.into_iter(), &quote!(PartialEq)));
            let slots = whole.into_iter().filter_map(|it| self.slots.whole(it));
            extra.bounds.extend(slots.flat_map(|it| self.on_needed(it, &quote!(PartialEq))));
        }
    }

    pub(super) fn operator_bounds(&self, operator: Operator) -> Extra {
        let (item, slots) = (self.item, &self.slots);
        let mut extra = self.own_bounds();
        let is_deduced = item.deduces(operator);

        if item.bound.is_none() {
            let as_is = slots.all.iter().copied().filter(|it| it.total().is_none());
            self.bound_for_std(as_is, &operator.ident().into_token_stream(), &mut extra);
        } else if is_deduced {
            extra.bounds.extend(self.written_bounds().filter_map(|it| strengthened(it, operator)));
        }
        for index in (0..slots.all.len()).filter(|&it| slots.all[it].total().is_some()) {
            let serves = serves(operator);
            slots.bind(index, Gate::IfAcyclic, &quote!(__spaceship::Total<#serves>), &mut extra);
        }
        if operator == Operator::Eq {
            let atoms = item.passes_on_categories().into_iter();
            extra.bounds.extend(atoms.map(|it| quote!(#it: __spaceship::Reflexive)));
        }
        extra.bounds.extend(self.gate(operator));
        let left_to_user = operator.implied().iter().filter(|&&it| item.omitted.contains(it));
        extra.bounds.extend(
            left_to_user.map(|it| it.ident()).map(|it| quote!(for<'__z> Self: __spaceship::#it)),
        );
        extra
    }

    /// Bounds generic subobjects by one of std's traits.
    pub(super) fn bound_for_std<'a>(
        &self,
        subobjects: impl Iterator<Item = &'a Subobject>,
        name: &TokenStream,
        extra: &mut Extra,
    ) {
        let (whole, by_atoms): (Vec<_>, Vec<_>) =
            subobjects.partition(|it| self.slots.whole(it).is_some());
        extra.bounds.extend(self.on_atoms(by_atoms.into_iter(), name));
        for index in distinct(whole.into_iter().filter_map(|it| self.slots.whole(it))) {
            self.slots.bind(index, Gate::Open, &quote!(__spaceship::#name), extra);
            extra.bounds.extend(self.on_needed(index, name));
        }
    }

    /// The bounds that one on the slot as a whole implies.
    fn on_needed(&self, slot: usize, name: &TokenStream) -> Vec<TokenStream> {
        let is_total = matches!(&*name.to_string(), "Eq" | "Ord");
        let needed = self.needed.iter().filter(|it| it.slot == slot);
        let bounds = needed.map(|Needed { partially, totally, .. }| match is_total {
            true => quote!(#totally: __spaceship::#name),
            false => quote!(#partially: __spaceship::#name),
        });
        bounds.collect()
    }

    fn on_atoms<'a>(
        &self,
        subobjects: impl Iterator<Item = &'a Subobject>,
        bound: &TokenStream,
    ) -> Vec<TokenStream> {
        let atoms = distinct(subobjects.flat_map(|it| self.item.params.atoms(&it.ty)));
        atoms.iter().map(|atom| quote!(#atom: __spaceship::#bound)).collect()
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
    if Operator::ALL.iter().any(|it| names_trait(&bound.bounds, &it.ident().to_string())) {
        return Some(also(bound, &operator.ident().into_token_stream()));
    }
    let serves = serves(operator);
    names_trait(&bound.bounds, "ThreeWay").then(|| also(bound, &quote!(ThreeWay<#serves>)))
}

/// The constraint on a category that is enough for `operator` and its supertraits.
fn serves(operator: Operator) -> TokenStream {
    let needs = operator.implied().iter().map(|it| it.ident());
    quote!(Category: #(__spaceship::Serves<__spaceship::need::#needs>)+*)
}

/// Another bound on the type that `predicate` is about.
fn also(predicate: &PredicateType, bound: &TokenStream) -> TokenStream {
    let PredicateType { lifetimes, bounded_ty, .. } = predicate;
    let binder = lifetimes.as_ref().map_or_else(|| quote!(for<'__z>), ToTokens::to_token_stream);
    quote!(#binder #bounded_ty: __spaceship::#bound)
}
