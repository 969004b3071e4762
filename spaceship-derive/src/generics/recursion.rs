//! The `ThreeWay` bounds of a generic type that holds itself.
//!
//! A bound on such a field would lead back to itself. So the impl bounds the field with a stand-in
//! for the type, which gives the category, and each generic type beside it, from which the body
//! proves the rest. If the type holds itself with other arguments, those instantiations need the same.
//! Where the body could prove nothing, the field goes by std's traits.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::Type;

use super::fields::{Gate, GenericFields, comparable, comparison};
use super::header::Header;
use super::instantiations::{OtherFields, fields_of_others, other_instantiations};
use super::projections::Projections;
use super::twins::twins;
use crate::deduction::{Deduction, is_provable};
use crate::model::{Category, Item, Operator, Subobject};
use crate::output::{category_type, std_impl, suit_a_stand_in, without_itself, without_lifetimes};
use crate::syntax::guess::is_container;
use crate::syntax::{distinct, rewrite};

pub(crate) struct Recursion {
    other_fields: OtherFields,
    /// For each field that holds the type, a `bool`: whether the body can prove its `ThreeWay`.
    is_provable: Vec<Option<TokenStream>>,
    /// The same `bool`, shared by the fields that hold another instantiation.
    proves_others: TokenStream,
    /// The trait of std's by which a field compares where the body cannot prove `ThreeWay`.
    fallback: Operator,
}

impl Recursion {
    /// `None` if the instantiations come to no end.
    pub(crate) fn new(
        item: &Item,
        fields: &[&Subobject],
        projections: &Projections,
        deduction: &mut Deduction,
    ) -> Option<Self> {
        if item.is_endless() {
            return None;
        }
        let (params, is_declared) = (&item.params, item.category.is_some());
        let other_fields = fields_of_others(item, fields, projections);
        let reaches_others = other_fields.as_ref().is_some_and(|it| {
            let is_safe = || adds_no_atom(item, fields, it) && !may_hide_a_cycle(item, fields);
            !has_a_twin_field(item, fields, it) && (!is_declared || is_safe())
        });
        // Only a deduced category depends on instantiations that the body does not prove.
        let other_fields =
            if is_declared && !reaches_others { OtherFields::new() } else { other_fields? };

        let concrete = other_fields.iter().filter(|it| fields[it.0].total().is_none());
        let concrete = concrete.flat_map(|it| beside_itself(item, &it.1));
        let concrete = distinct(concrete.filter(|it| !params.is_in(it)));
        // For each field that holds the type, whether it holds another instantiation.
        let holds_another = |ty: &Type| {
            params.holds_own_name(ty).then(|| !other_instantiations(item, ty).is_empty())
        };
        let holding: Vec<(&Type, Option<bool>)> =
            fields.iter().map(|it| (&it.ty, holds_another(&it.ty))).collect();
        // Another instantiation has all the same fields, so the body must be able to prove each.
        let proves_others = if reaches_others && holding.iter().any(|it| it.1 == Some(true)) {
            let recursive: Vec<&Type> =
                holding.iter().filter_map(|it| it.1.and(Some(it.0))).collect();
            is_provable(deduction, &recursive, &concrete).into_token_stream()
        } else {
            quote!(false)
        };
        let is_provable = holding.into_iter().map(|(ty, holds_another)| match holds_another? {
            true => Some(proves_others.clone()),
            false => Some(is_provable(deduction, &[ty], &[]).into_token_stream()),
        });
        let is_provable = is_provable.collect();
        let fallback = match item.category {
            Some(Category::Strong | Category::Weak) => Operator::Ord,
            Some(Category::Partial) | None => Operator::PartialOrd,
            Some(_) => Operator::PartialEq,
        };
        Some(Self { is_provable, proves_others, other_fields, fallback })
    }

    /// For a field that holds the type, the arguments of its `RecursiveField`.
    pub(crate) fn arguments(&self, at: usize) -> Option<TokenStream> {
        let (is_provable, fallback) =
            (self.is_provable.get(at)?.as_ref()?, std_impl(self.fallback));
        let index = Literal::usize_unsuffixed(at);
        Some(quote!(#index, #is_provable, #fallback))
    }

    /// Adds the bounds that the fields' own do not cover, and returns the categories that they bring.
    pub(crate) fn bound(
        &self,
        item: &Item,
        fields: &GenericFields,
        header: &mut Header,
    ) -> Vec<TokenStream> {
        let own = fields.all.iter().enumerate().filter(|it| self.is_provable[it.0].is_some());
        let own: Vec<(usize, Type)> = own.map(|(at, it)| (at, it.ty.clone())).collect();
        let (mut categories, mut direct, mut bounded) = (Vec::new(), Vec::new(), Vec::new());
        for (offset, (at, ty)) in own.iter().chain(&self.other_fields).enumerate() {
            let is_total = fields.all[*at].total().is_some();
            let hollow = without_itself(item, ty);
            // To hold another instantiation to a declared category, rustc must find that
            // instantiation's exact bounds among the impl's.
            let is_assumed = item.category.is_some() && offset >= own.len();
            let index = match item.category {
                Some(_) if self.is_provable[*at].is_none() => *at,
                Some(_) => fields.len() + at,
                None => fields.len() + offset,
            };
            if !bounded.contains(&(index, hollow.clone())) {
                let param = fields.stand_for(&hollow, index, Gate::IfAcyclic, header);
                if is_assumed {
                    // Two bounds on one type would be ambiguous, so each bound that does not apply
                    // falls on a placeholder type of its own.
                    let (length, is_provable) =
                        (Literal::usize_unsuffixed(offset), &self.proves_others);
                    let picked = quote! {
                        __spaceship::IfFlag<__spaceship::Flag<#is_provable>, #param, [(); #length]>
                    };
                    bound_projection(item, &picked, is_total, header);
                } else {
                    let (comparable, comparison) =
                        (comparable(item, is_total), comparison(is_total));
                    header.bounds.push(quote!(#param: #comparable));
                    categories.push(quote!(<#param as #comparison>::Category));
                }
                bounded.push((index, hollow));
            }

            let inner = [item.params.atoms(ty), beside_itself(item, ty)].concat();
            direct.extend(inner.into_iter().map(|it| (it, is_total)));
            if let Some(arguments) = self.arguments(*at) {
                header.bounds.push(quote!(for<'__z> #ty: __spaceship::RecursiveField<#arguments>));
            }
        }
        direct.retain(|it| item.params.is_in(&it.0));
        bound_directly(item, fields, &distinct(direct), header);
        categories
    }
}

/// Bounds the types from which the body proves a recursive field. Each comes with whether it is
/// under `total`.
fn bound_directly(
    item: &Item,
    fields: &GenericFields,
    types: &[(Type, bool)],
    header: &mut Header,
) {
    // `total` has a trait of its own, so a type under it is no twin of one that is not.
    let [twins_as_is, twins_under_total] = [false, true]
        .map(|is_total| twins(item, types.iter().filter(|it| it.1 == is_total).map(|it| &it.0)));
    for (index, (ty, is_total)) in types.iter().enumerate() {
        let twins = if *is_total { &twins_under_total } else { &twins_as_is };
        if item.params.is_param(ty) {
            let (param, comparable) =
                (fields.stand_for(ty, index, Gate::Open, header), comparable(item, *is_total));
            header.bounds.push(quote!(#param: #comparable));
        } else if !twins.contains(ty) {
            bound_projection(item, &quote!(__spaceship::Resolved<#ty>), *is_total, header);
        }
    }
}

fn bound_projection(item: &Item, ty: &TokenStream, is_total: bool, header: &mut Header) {
    let comparison = comparison(is_total);
    // If `ty` turns out to be concrete, a bound on its category would hide the real one.
    let Some(declared) = item.category.map(category_type) else {
        return header.bounds.push(quote!(#ty: #comparison));
    };
    // The category is a parameter, as rustc would try to normalize a bound on it ahead of `ty`.
    let category = format_ident!("__Category{}", header.params.len());
    header.bounds.push(quote! {
        #ty: #comparison<Category = #category>,
        #category: __spaceship::Category + __spaceship::Into<#declared>
    });
    header.params.push(category);
}

/// Whether another instantiation has a field that differs from the item's own only in its lifetimes.
/// rustc would take the bound on the one for the other.
fn has_a_twin_field(item: &Item, fields: &[&Subobject], other_fields: &OtherFields) -> bool {
    other_fields.iter().any(|(at, ty)| {
        let [own, other] = [&fields[*at].ty, ty].map(|it| without_itself(item, it));
        let is_same = own.to_token_stream().to_string() == other.to_token_stream().to_string();
        !is_same && without_lifetimes(item, own) == without_lifetimes(item, other)
    })
}

/// Whether the other instantiations compare only what the impl bounds in any case.
fn adds_no_atom(item: &Item, fields: &[&Subobject], other_fields: &OtherFields) -> bool {
    let own: Vec<Type> = fields.iter().flat_map(|it| item.params.atoms(&it.ty)).collect();
    other_fields.iter().flat_map(|it| item.params.atoms(&it.1)).all(|it| own.contains(&it))
}

/// Whether a field may lead back to the item where no stand-in can follow. A bound on it would overflow.
fn may_hide_a_cycle(item: &Item, fields: &[&Subobject]) -> bool {
    let mut named = fields.iter().flat_map(|it| item.params.generic_types(&it.ty));
    !suit_a_stand_in(&item.generics) && named.any(|it| item.params.is_in(without_itself(item, it)))
}

/// The largest types in `ty` that do not hold the item, taken apart as far as they are std's.
fn beside_itself(item: &Item, ty: &Type) -> Vec<Type> {
    let (params, mut found) = (&item.params, Vec::new());
    rewrite(&params.erase(ty), |it| {
        if !params.has_own_name(it) {
            if params.holds_own_name(it) || is_container(it) && params.is_in(it) {
                return None;
            }
            found.extend((!params.is_const(it)).then(|| it.clone()));
        }
        Some(it.clone())
    });
    found
}
