//! Whether the generic types in the fields come to an end. The runtime crate's `depth` explains it.

use std::collections::HashSet;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Type, parse_quote};

use super::holes::Reach;
use super::routes::{Stage, probe};
use super::shapes::Shapes;
use crate::model::Item;
use crate::output::{close, suit_a_stand_in, without_itself};
use crate::syntax::guess::is_spelt_as_std;
use crate::syntax::{distinct, map_arguments};

pub(super) struct Nesting {
    /// Those of `__Instance`.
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
    let (mut like_std, others): (Vec<&Type>, Vec<&Type>) =
        named.into_iter().partition(|it| is_spelt_as_std(it));
    let (mut seen, deferred): (Vec<TokenStream>, Vec<TokenStream>) = others
        .into_iter()
        .map(|ty| {
            let ((route, part), real) = (sight(shapes, ty), without_itself(item, ty));
            (part, quote!(__spaceship::depth::Instantiated<#route, #real, __Question>))
        })
        .unzip();
    // What a definition holds does not depend on its arguments, so one use of each name will do.
    let mut names: HashSet<Type> = HashSet::new();
    like_std.retain(|it| names.insert(map_arguments(it, |_| parse_quote!(_))));
    seen.extend(like_std.into_iter().map(|it| sight_namesake(shapes, it)));

    shapes.declare(&quote!(__Nesting), &seen);
    let is_acyclic = probe(quote!(__Nesting<__spaceship::depth::IsShallow>));
    let is_acyclic = shapes.parts.routes.flag(&is_acyclic).into_token_stream();
    let inner = quote!(__Question::Inner);
    let mut members = vec![quote!(__spaceship::IfNesting<__Question, __Nesting<#inner>>)];
    if !deferred.is_empty() {
        let deferred = shapes.declare_generic(&quote!(__Deferred), &deferred, &inner);
        members.push(quote!(__spaceship::IfDeferred<__Question, #deferred>));
    }
    Nesting { members, is_acyclic }
}

/// The part of a type that has the name of one of std's containers.
fn sight_namesake(shapes: &mut Shapes, ty: &Type) -> TokenStream {
    let instance = shapes.parts.instance(ty);
    let route = shapes.parts.routes.add(Stage::Nesting, &quote!(depth::LikeStd::<#instance>), 1);
    quote!(__spaceship::depth::Sighted<#route, #instance, #instance>)
}

/// The route of one generic type, and its part.
fn sight(shapes: &mut Shapes, ty: &Type) -> (Ident, TokenStream) {
    let (item, instance) = (shapes.item, shapes.parts.instance(&without_itself(shapes.item, ty)));
    // A declared ordering must take what std's derives take, such as a `CamelCase` constant.
    let reach = if item.is_deduced() { Reach::Arguments } else { Reach::AroundItself };
    let holes = &shapes.parts.skeletons.holes.punch(ty, reach).holes;
    let has_only_atoms = holes.iter().all(|it| item.params.is_atom(it));
    // Under a bound that stand-ins miss, a skeleton is ill-formed. Only deduction may rely on that.
    let skeleton = (item.is_deduced() || !has_only_atoms && suit_a_stand_in(&item.generics))
        .then(|| shapes.parts.filled(ty, reach))
        .flatten()
        .unwrap_or_else(|| quote!(__spaceship::subject::Nameless));
    let hollow = if has_only_atoms { &instance } else { &skeleton };
    let ladder = quote!(depth::Nested::<#instance, #hollow, #skeleton>);
    let route = shapes.parts.routes.add(Stage::Nesting, &ladder, 1);
    let part = quote!(__spaceship::depth::Sighted<#route, #instance, #hollow>);
    (route, part)
}

/// Whether the bounds are seen to end, as an argument of `GenericField`.
pub(crate) fn acyclic(shapes: &mut Shapes, is_acyclic: &TokenStream) -> TokenStream {
    shapes.items.extend(quote!(type __Acyclic = __spaceship::Acyclic<#is_acyclic>;));
    quote!(__Acyclic)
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
