//! The `ThreeWay` bounds of a generic type that holds itself.
//!
//! A bound on such a field would lead back to itself. So the impl bounds the field with a stand-in
//! for the type, which gives the category, and each generic type beside it, from which the body
//! proves the rest. If the type holds itself with other arguments, those instantiations need the same.
//! Under a declared category rustc cannot prove them strong enough, so they go by std's traits.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{GenericArgument, GenericParam, PathArguments, Type, TypePath};

use super::closing::substitute;
use super::deduction::Deduction;
use super::slots::{Slots, comparable, comparison};
use super::{Extra, category_type};
use crate::model::{Category, Item, Subobject};
use crate::spelling::is_container;
use crate::syntax::{distinct, rewrite, unwrapped};
use crate::tokens::mentions;

/// A type that shuffles its arguments in more ways than this gets no `ThreeWay`.
const MOST_INSTANTIATIONS: usize = 24;

pub(super) struct Recursion {
    /// The fields of the other instantiations, each with the index of the slot that it comes from.
    unrolled: Vec<(usize, Type)>,
    /// For each slot that holds the type, the arguments of its `RecursiveField`.
    pub(super) arguments: Vec<Option<TokenStream>>,
}

impl Recursion {
    pub(super) fn new(
        item: &Item,
        slots: &[&Subobject],
        deduction: &mut Deduction<'_>,
    ) -> Option<Self> {
        if item.is_endless() {
            return None;
        }
        let params = &item.params;
        let unrolled = if item.category.is_some() { Vec::new() } else { unroll(item, slots)? };
        let concrete = unrolled.iter().filter(|it| slots[it.0].total().is_none());
        let concrete = concrete.flat_map(|it| beside_itself(item, &it.1));
        let concrete = distinct(concrete.filter(|it| !params.is_in(it)));
        let fallback = match item.category {
            Some(Category::Strong | Category::Weak) => quote!(Ord),
            Some(Category::Partial) | None => quote!(PartialOrd),
            Some(_) => quote!(PartialEq),
        };
        let arguments = slots.iter().enumerate().map(|(index, it)| {
            let (index, ty) = (Literal::usize_unsuffixed(index), params.erase(&it.ty));
            let is_provable = if !params.holds_own_name(&ty) {
                return None;
            } else if item.category.is_some() && !other_instantiations(item, &ty).is_empty() {
                quote!(false)
            } else {
                deduction.is_provable(&ty, &concrete).into_token_stream()
            };
            Some(quote!(#index, #is_provable, __spaceship::need::#fallback))
        });
        Some(Self { arguments: arguments.collect(), unrolled })
    }

    /// Adds the bounds that the slots' own do not cover, and returns the categories that they bring.
    pub(super) fn bound(
        &self,
        item: &Item,
        slots: &Slots<'_>,
        extra: &mut Extra,
    ) -> Vec<TokenStream> {
        let own = slots.all.iter().enumerate().filter(|it| self.arguments[it.0].is_some());
        let own: Vec<(usize, Type)> = own.map(|(slot, it)| (slot, it.ty.clone())).collect();
        let (mut categories, mut direct) = (Vec::new(), Vec::new());
        for (offset, (slot, ty)) in own.iter().chain(&self.unrolled).enumerate() {
            let is_total = slots.all[*slot].total().is_some();
            let (index, hollow) = (slots.all.len() + offset, without_itself(item, ty));
            let param = slots.bind(index, &hollow, &comparable(item, is_total), extra);
            let comparison = comparison(is_total);
            categories.push(quote!(<#param as #comparison>::Category));

            let erased = item.params.erase(ty);
            let inner = [item.params.atoms(ty), beside_itself(item, &erased)].concat();
            direct.extend(inner.into_iter().map(|it| (it, is_total)));
            if let Some(arguments) = &self.arguments[*slot] {
                extra.bounds.push(quote!(for<'__z> #ty: __spaceship::RecursiveField<#arguments>));
            }
        }
        // rustc cannot choose between two bounds that differ only in their lifetimes.
        let direct = distinct(direct.into_iter().filter(|it| item.params.is_in(&it.0)));
        let outlines: Vec<String> = direct.iter().map(|it| without_lifetimes(item, it)).collect();
        for (index, (ty, is_total)) in direct.iter().enumerate() {
            if item.params.is_param(ty) {
                slots.bind(index, ty, &comparable(item, *is_total), extra);
            } else if outlines.iter().filter(|it| **it == outlines[index]).count() == 1 {
                // rustc would try to normalize a bound on `Category` before it has resolved `ty`.
                let (comparison, category) =
                    (comparison(*is_total), format_ident!("__Category{index}"));
                let declared = item.category.map(category_type).into_iter();
                extra.bounds.push(quote! {
                    __spaceship::Resolved<#ty>: #comparison<Category = #category>,
                    #category: __spaceship::Category #(+ __spaceship::Into<#declared>)*
                });
                extra.params.push(category);
            }
        }
        categories
    }
}

/// The fields of each other instantiation that the slots lead to. `None` if they are too many, or have no name.
fn unroll(item: &Item, slots: &[&Subobject]) -> Option<Vec<(usize, Type)>> {
    let mut fields: Vec<(usize, Type)> = slots.iter().map(|it| it.ty.clone()).enumerate().collect();
    let (mut seen, mut next) = (Vec::new(), 0);
    while let Some((_, field)) = fields.get(next).cloned() {
        next += 1;
        for other in other_instantiations(item, &item.params.erase(&field)) {
            if seen.contains(&other) {
                continue;
            }
            for (slot, subobject) in slots.iter().enumerate() {
                // Nothing says which trait the `Id` of `T::Id` is from, once `T` is another type.
                let mut atoms = item.params.atoms(&subobject.ty).into_iter();
                if atoms.any(|it| projects_from_argument(item, &it, &other)) {
                    return None;
                }
                let ty = substitute(item, &subobject.ty, &|param| argument(item, &other, param));
                let field = (slot, syn::parse2(ty).ok()?);
                fields.extend((!fields.contains(&field)).then_some(field));
            }
            seen.push(other);
        }
        if seen.len() > MOST_INSTANTIATIONS {
            return None;
        }
    }
    Some(fields.split_off(slots.len()))
}

fn other_instantiations(item: &Item, ty: &Type) -> Vec<Type> {
    let mut found: Vec<Type> = Vec::new();
    rewrite(ty, |it| {
        found.extend(
            (item.params.has_own_name(it) && !item.params.is_itself(it)).then(|| it.clone()),
        );
        None
    });
    found
}

/// Whether `atom` is like `T::Id`, and the `instantiation` has something but a parameter for `T`.
fn projects_from_argument(item: &Item, atom: &Type, instantiation: &Type) -> bool {
    let Type::Path(TypePath { qself: None, path, .. }) = atom else { return false };
    let is_first = |it: &&GenericParam| matches!(it, GenericParam::Type(it) if it.ident == path.segments[0].ident);
    let given =
        item.generics.params.iter().find(is_first).and_then(|it| argument(item, instantiation, it));
    path.segments.len() > 1
        && !given.and_then(|it| syn::parse2(it).ok()).is_some_and(|it| item.params.is_param(&it))
}

/// What the instantiation `ty` has for `param`.
fn argument(item: &Item, ty: &Type, param: &GenericParam) -> Option<TokenStream> {
    let Type::Path(path) = unwrapped(ty) else { return None };
    let given: Vec<&GenericArgument> = match &path.path.segments.last()?.arguments {
        PathArguments::AngleBracketed(list) => list.args.iter().collect(),
        _ => Vec::new(),
    };
    let position = item.generics.params.iter().position(|it| it == param)?;
    if let Some(given) = given.get(position) {
        return Some(given.to_token_stream());
    }
    // A default may name only the parameters before it.
    let earlier = |it: &GenericParam| {
        item.generics.params.iter().take(position).find(|own| *own == it)?;
        argument(item, ty, it)
    };
    let default = match param {
        GenericParam::Type(it) => it.default.as_ref()?.1.to_token_stream(),
        GenericParam::Const(it) => it.default.as_ref()?.1.to_token_stream(),
        GenericParam::Lifetime(_) => return None,
    };
    (!mentions(&default, |it| it == "Self")).then(|| substitute(item, default, &earlier))
}

/// The largest types in `ty` that do not hold the item, taken apart as far as they are std's.
fn beside_itself(item: &Item, ty: &Type) -> Vec<Type> {
    let (params, mut found) = (&item.params, Vec::new());
    rewrite(ty, |it| {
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

fn without_itself(item: &Item, ty: &Type) -> Type {
    if !item.params.holds_own_name(ty) {
        return ty.clone();
    }
    let hollow = rewrite(ty, |it| {
        item.params.has_own_name(it).then(|| Type::Verbatim(quote!(__spaceship::Bound<'_>)))
    });
    Type::Verbatim(quote!(__spaceship::Unchecked<fn(&()) -> __spaceship::PhantomData<#hollow>>))
}

fn without_lifetimes(item: &Item, (ty, is_total): &(Type, bool)) -> String {
    let erased = substitute(item, ty, &|param| {
        matches!(param, GenericParam::Lifetime(_)).then(|| quote!('static))
    });
    format!("{erased} {is_total}")
}
