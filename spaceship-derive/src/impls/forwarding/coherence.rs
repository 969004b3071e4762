//! Whether the reversed impls are allowed.

use syn::{GenericArgument, Ident, Path, PathArguments, Type};

use super::operands::ThreeWayImpl;
use crate::syntax::unwrapped;

pub(crate) fn can_reverse(comparison: &ThreeWayImpl) -> bool {
    let ThreeWayImpl { generics, left, right: Some(right), .. } = comparison else { return false };
    let is_param = generics.type_params().any(|param| constructor(right) == Some(&param.ident));
    !is_param && !may_overlap(left, right)
}

/// The name at the head of a type, behind the pointers that coherence looks through.
fn constructor(ty: &Type) -> Option<&Ident> {
    match unwrapped(ty) {
        Type::Reference(reference) => constructor(&reference.elem),
        Type::Path(path) => {
            let last = path.path.segments.last()?;
            match &last.arguments {
                PathArguments::AngleBracketed(list)
                    if last.ident == "Box" || last.ident == "Pin" =>
                {
                    match list.args.first()? {
                        GenericArgument::Type(inner) => constructor(inner),
                        _ => None,
                    }
                }
                _ => Some(&last.ident),
            }
        }
        _ => None,
    }
}

/// Whether the two have the same constructor, so that an impl and its reverse could overlap.
fn may_overlap(left: &Type, right: &Type) -> bool {
    match (unwrapped(left), unwrapped(right)) {
        (Type::Reference(left), Type::Reference(right)) => may_overlap(&left.elem, &right.elem),
        (Type::Path(left), Type::Path(right)) => {
            let name = |path: &Path| path.segments.last().map(|last| last.ident.clone());
            let has_arguments =
                left.path.segments.last().is_some_and(|last| !last.arguments.is_none());
            has_arguments && name(&left.path) == name(&right.path)
        }
        _ => false,
    }
}
