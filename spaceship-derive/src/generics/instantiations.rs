//! The other instantiations that a generic type leads to, where it holds itself with other arguments.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{GenericArgument, GenericParam, PathArguments, Type, TypePath};

use super::projections::Projections;
use crate::model::{Item, Subobject};
use crate::output::substitute;
use crate::syntax::guess::is_marker;
use crate::syntax::{mentions, rewrite, unwrapped};

/// A type that shuffles its arguments in more ways than this gets no `ThreeWay`.
const MOST_INSTANTIATIONS: usize = 24;

/// The field types of those instantiations, each with the index of the field that it comes from.
pub(crate) type OtherFields = Vec<(usize, Type)>;

/// The fields of every other instantiation, or `None` if there are too many.
pub(crate) fn fields_of_others(
    item: &Item,
    fields: &[&Subobject],
    projections: &Projections,
) -> Option<OtherFields> {
    let mut found: OtherFields = fields.iter().map(|it| it.ty.clone()).enumerate().collect();
    let (mut seen, mut next) = (Vec::new(), 0);
    while let Some((_, field)) = found.get(next).cloned() {
        next += 1;
        for other in other_instantiations(item, &field) {
            if seen.contains(&other) {
                continue;
            }
            for (at, subobject) in fields.iter().enumerate() {
                let ty = rewrite(&subobject.ty, |it| {
                    is_lost(item, it, &other).then(|| Type::Verbatim(projections.name(it)))
                });
                let ty = substitute(item, ty, &|param| argument(item, &other, param));
                let field = (at, syn::parse2(ty).ok()?);
                found.extend((!found.contains(&field)).then_some(field));
            }
            seen.push(other);
        }
        if seen.len() > MOST_INSTANTIATIONS {
            return None;
        }
    }
    Some(found.split_off(fields.len()))
}

pub(crate) fn other_instantiations(item: &Item, ty: &Type) -> Vec<Type> {
    let (params, mut found) = (&item.params, Vec::new());
    rewrite(ty, |it| {
        found.extend((params.has_own_name(it) && !params.is_itself(it)).then(|| it.clone()));
        is_marker(it).then(|| it.clone())
    });
    found
}

/// Whether the `instantiation` cannot spell `ty`. A signature or a trait object goes as a whole, since a
/// projection in it may name a lifetime that it binds.
fn is_lost(item: &Item, ty: &Type, instantiation: &Type) -> bool {
    let is_lost =
        |it: &Type| item.params.is_atom(it) && projects_from_argument(item, it, instantiation);
    let mut holds_one = false;
    if matches!(ty, Type::FnPtr(_) | Type::TraitObject(_)) {
        rewrite(ty, |it| {
            holds_one |= is_lost(it);
            None
        });
    }
    holds_one || is_lost(ty)
}

/// Whether `atom` is like `T::Id`, and the `instantiation` has something but a parameter for `T`.
fn projects_from_argument(item: &Item, atom: &Type, instantiation: &Type) -> bool {
    let Type::Path(TypePath { qself: None, path, .. }) = unwrapped(atom) else { return false };
    let is_first = |it: &&GenericParam| matches!(it, GenericParam::Type(it) if it.ident == path.segments[0].ident);
    let given =
        item.generics.params.iter().find(is_first).and_then(|it| argument(item, instantiation, it));
    path.segments.len() > 1
        && !given.and_then(|it| syn::parse2(it).ok()).is_some_and(|it| item.params.is_param(&it))
}

/// The argument that the instantiation `ty` has for `param`.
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
