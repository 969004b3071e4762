//! What the bounds of the impls ask about the containers in a generic field.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::Type;

use super::category::Deduction;
use super::depth::any_is_deep;
use super::holes::HoleKind;
use super::routes::{probe, probe_subject};
use super::shapes::Shapes;
use super::skeleton::{filled, index};
use crate::model::{Category, Item};
use crate::output::{category_type, close, close_consts, close_types};
use crate::syntax::arguments;
use crate::syntax::guess::users_types;

/// A `bool`: whether `ThreeWay` of the item itself is all that the containers in the `fields` need,
/// and each of the `concrete` types has it, in any category that is declared.
pub(crate) fn is_provable(deduction: &mut Deduction, fields: &[&Type], concrete: &[Type]) -> Ident {
    let (item, shapes) = (deduction.shapes.item, &mut deduction.shapes);
    // A name with arguments may be an alias that hides the item. A deduced type with no projection
    // takes that risk, and so reaches the types that have `ThreeWay` by hand.
    let mut atoms = item.generic_subobjects().flat_map(|it| item.params.atoms(&it.ty));
    let is_wary = item.category.is_some() || atoms.any(|it| !item.params.is_param(&it));
    let markers: Vec<TokenStream> =
        fields.iter().filter_map(|it| around_itself(shapes, it)).collect();
    let around = markers.iter().map(|it| probe(quote!((), __spaceship::AroundItself<#it>)));
    let category = category_type(item.category.unwrap_or(Category::WeakEquality));
    let concrete = concrete.iter().map(|it| {
        let (ty, may_be_asked) = (close_types(item, it), may_be_asked(item, it, is_wary));
        let test = quote!(__spaceship::HasThreeWay, __spaceship::WithinCategory<#category>);
        probe(quote!(#ty, (__spaceship::Flag<{ #may_be_asked }>, #test)))
    });
    let (is_acyclic, tests) = (&deduction.is_acyclic, around.chain(concrete));
    let value = quote!(#is_acyclic #(&& #tests)*);
    shapes.parts.routes.flag(&value)
}

/// A `bool`: whether it is safe to ask a concrete type for `ThreeWay` on the item's behalf.
fn may_be_asked(item: &Item, ty: &Type, is_wary: bool) -> TokenStream {
    let named = users_types(ty);
    let aliases = named.iter().filter(|it| is_wary && !arguments(it).is_empty());
    let are_shallow =
        aliases.map(|it| probe(close(item, quote!(#it, __spaceship::depth::Shallow))));
    let is_deep = any_is_deep(item, &named);
    quote!(!(#is_deep) #(&& #are_shallow)*)
}

/// A `bool`: whether the containers around the item itself in `ty` hold a float of their own.
pub(crate) fn has_floats(shapes: &mut Shapes, ty: &Type) -> TokenStream {
    let Some(marker) = around_itself(shapes, ty) else { return quote!(false) };
    let [is_equated, is_eq] =
        [quote!(HasPartialEq), quote!(HasEq)].map(|test| probe_subject(&filled(&marker), &test));
    close_consts(shapes.item, quote!({ #is_equated && !#is_eq }))
}

fn around_itself(shapes: &mut Shapes, ty: &Type) -> Option<TokenStream> {
    let params = &shapes.item.params;
    let ty = Some(params.erase(ty)).filter(|it| !params.has_own_name(it))?;
    Some(shapes.parts.skeletons.of(&ty, HoleKind::AroundItself)?.marker.clone())
}

/// Whether a container needs a projection inside it to compare. If so, a bound on the container
/// implies one on the projection, which rustc does not work out, and which other fields may need.
pub(crate) struct Needed {
    /// The index of the field that holds it.
    pub(crate) field: usize,
    /// The type to bound by `PartialEq`, `PartialOrd` and `Hash`, and the one for `Eq` and `Ord`. Each
    /// is the projection if the container needs that, and otherwise a type that has every trait.
    pub(crate) partially: TokenStream,
    pub(crate) totally: TokenStream,
}

pub(crate) fn needed(shapes: &mut Shapes, field: usize, ty: &Type, atom: &Type) -> Option<Needed> {
    let skeleton = shapes.parts.skeletons.of(ty, HoleKind::Unaskable)?;
    let (marker, place) =
        (&skeleton.marker, index(skeleton.punched.holes.iter().position(|it| it == atom)?));
    let [partially, totally] = [quote!(Bare, __spaceship::HasPartialEq), quote!(Weakest, __spaceship::HasEq)].map(|test| {
        let is_ignored = probe(quote!((), __spaceship::skeleton::TestWithOneHole<#marker, #place, __spaceship::stand_in::#test>));
        let flag = shapes.parts.routes.flag(&is_ignored);
        // The operators' bounds must name no const. The runtime crate's `gate` says why.
        let name = format_ident!("__Ignores{}", shapes.parts.routes.len());
        shapes.items.extend(quote! {
            pub enum #name {}
            impl __spaceship::Namesake for #name { type Type = __spaceship::Flag<#flag>; }
        });
        quote!(__spaceship::IfFlag<<#name as __spaceship::Namesake>::Type, __spaceship::stand_in::StandIn, #atom>)
    });
    Some(Needed { field, partially, totally })
}
