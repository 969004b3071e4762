//! Whether the generic types in the fields come to an end. The runtime crate's `depth` explains it.

use std::collections::HashSet;
use std::ptr;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Type, parse_quote};

use super::holes::HoleKind;
use super::routes::{Stage, probe};
use super::shapes::Shapes;
use super::skeleton::filled;
use crate::model::Item;
use crate::output::{LadderStart, close, without_itself};
use crate::syntax::guess::{is_spelt_as_std, suit_a_stand_in};
use crate::syntax::{arguments, distinct, map_arguments};

pub(super) struct Nesting {
    /// The members to add to `__Instance`.
    pub(super) members: Vec<TokenStream>,
    pub(super) is_acyclic: TokenStream,
}

/// Declares `__Nesting` and `__Deferred`.
pub(super) fn nesting(shapes: &mut Shapes, generic: &[(&Type, bool)]) -> Nesting {
    let item = shapes.item;
    let named = distinct(generic.iter().flat_map(|it| item.params.named_types(it.0)));
    if named.is_empty() || !item.has_separate_operators() {
        return Nesting { members: Vec::new(), is_acyclic: quote!(true) };
    }
    let mut like_std: Vec<&Type> = named.into_iter().filter(|it| is_spelt_as_std(it)).collect();
    let others = distinct(generic.iter().flat_map(|it| with_containers(item, it.0)));
    let (mut seen, deferred): (Vec<TokenStream>, Vec<TokenStream>) = others
        .into_iter()
        .map(|(ty, around)| {
            let ((route, part), real) = (sight(shapes, ty, &around), without_itself(item, ty));
            (part, quote!(__spaceship::depth::Instantiated<#route, #real, __Question>))
        })
        .unzip();
    // What a definition holds does not depend on its arguments, so one use of each name will do.
    let mut names: HashSet<Type> = HashSet::new();
    like_std.retain(|it| names.insert(map_arguments(it, |_| parse_quote!(_))));
    seen.extend(like_std.into_iter().map(|it| sight_if_not_std(shapes, it)));

    shapes.declare(&quote!(__Nesting), &seen);
    let is_acyclic = probe(quote!(__Nesting<__spaceship::depth::IsShallow>));
    let is_acyclic = shapes.flag(&is_acyclic);
    let inner = quote!(__Question::Inner);
    let mut members = vec![quote!(__spaceship::IfNesting<__Question, __Nesting<#inner>>)];
    if !deferred.is_empty() {
        let deferred = shapes.declare_generic(&quote!(__Deferred), &deferred, &inner);
        members.push(quote!(__spaceship::IfDeferred<__Question, #deferred>));
    }
    Nesting { members, is_acyclic }
}

/// The part of a type that is spelt like one of std's containers, and may be a user's.
fn sight_if_not_std(shapes: &mut Shapes, ty: &Type) -> TokenStream {
    let instance = shapes.parts.instance(ty);
    let picked = LadderStart::STD_LIKE_DEPTH.picked_from_top(instance.clone());
    let route = shapes.parts.routes.add(Stage::Nesting, picked);
    quote!(__spaceship::depth::DepthPart<#route, #instance, #instance>)
}

/// Each generic type in a `field` that is not spelt like std's, with the other such types that
/// enclose it.
fn with_containers<'a>(item: &Item, field: &'a Type) -> Vec<(&'a Type, Vec<&'a Type>)> {
    fn encloses(outer: &Type, inner: &Type) -> bool {
        arguments(outer).into_iter().any(|it| ptr::eq(it, inner) || encloses(it, inner))
    }

    let types = item.params.generic_types(field);
    // If a container holds the item, the impl bounds each type beside the item directly, so that
    // container hides nothing.
    let containers: Vec<&Type> =
        types.iter().copied().filter(|it| !item.params.holds_own_name(it)).collect();
    let around = |ty: &Type| containers.iter().copied().filter(|it| encloses(it, ty)).collect();
    types.into_iter().map(|ty| (ty, around(ty))).collect()
}

/// The route and the part by which the depth of one generic type is asked. The type does not count
/// if one of the containers `around` it is a pointer.
fn sight(shapes: &mut Shapes, ty: &Type, around: &[&Type]) -> (Ident, TokenStream) {
    let instance = shapes.parts.instance(&without_itself(shapes.item, ty));
    let has_only_atoms = has_only_atoms(shapes, ty);
    let unbound =
        skeleton(shapes, ty).map_or(quote!(__spaceship::subject::Nameless), |it| filled(&it));
    let hollow = if has_only_atoms { &instance } else { &unbound };
    let ladder = around.iter().filter_map(|it| skeleton(shapes, it)).fold(
        LadderStart::DEPTH.of(quote!(#instance, #hollow, #unbound)),
        |ladder, container| quote!(__spaceship::depth::UnlessBehind<#container, #ladder>),
    );
    let picked = LadderStart::DEPTH.picked(&quote!(__spaceship::Rung::<(), #ladder>::Top));
    let route = shapes.parts.routes.add(Stage::Nesting, picked);
    let part = quote!(__spaceship::depth::DepthPart<#route, #instance, #hollow>);
    (route, part)
}

/// The marker of a generic type's skeleton, where it may have one.
fn skeleton(shapes: &mut Shapes, ty: &Type) -> Option<Ident> {
    let item = shapes.item;
    // Under a bound that stand-ins miss, a skeleton is ill-formed. Only deduction may rely on that.
    if !item.is_deduced() && (has_only_atoms(shapes, ty) || !suit_a_stand_in(&item.generics))
        || item.params.has_bound_on_a_const
    {
        return None;
    }
    Some(shapes.parts.skeletons.of(ty, hole_kind(item))?.marker.clone())
}

fn has_only_atoms(shapes: &Shapes, ty: &Type) -> bool {
    let punched = shapes.parts.skeletons.holes.punch(ty, hole_kind(shapes.item));
    punched.holes.iter().all(|it| shapes.item.params.is_atom(it))
}

/// A declared ordering must take what std's derives take, such as a `CamelCase` constant.
fn hole_kind(item: &Item) -> HoleKind {
    if item.is_deduced() { HoleKind::Arguments } else { HoleKind::AroundItself }
}

/// A `bool`: whether one of these concrete types is deep, and so must not be asked for `ThreeWay`.
pub(crate) fn any_is_deep(item: &Item, types: &[&Type]) -> TokenStream {
    let tests = types.iter().map(|it| {
        let [has_shape, is_shallow] = [quote!(HasShape), quote!(depth::ShallowHeads)]
            .map(|test| probe(close(item, quote!(#it, __spaceship::#test))));
        quote!(#has_shape && !#is_shallow)
    });
    quote!(false #(|| #tests)*)
}
