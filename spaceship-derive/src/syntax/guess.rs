//! Guesses from a type's spelling.
//!
//! A name may mean anything, so every guess is still put to rustc, or decides only what the docs
//! show or which of two equal paths runs. A good one saves compile time.

use syn::{Ident, Type};

use super::types::{arguments, bare_name, unwrapped};

/// Containers that add nothing to their elements' category.
const CONTAINERS: [&str; 10] =
    ["Arc", "BTreeMap", "BTreeSet", "Box", "Option", "Pin", "Rc", "Result", "Vec", "VecDeque"];

#[rustfmt::skip]
const SCALARS: [&str; 17] = [
    "String", "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize",
    "u8", "u16", "u32", "u64", "u128", "usize",
];

pub(crate) fn is_named(ty: &Type, names: &[&str]) -> bool {
    let Type::Path(path) = unwrapped(ty) else { return false };
    let name = path.path.segments.last().map(|last| last.ident.to_string());
    path.qself.is_none() && name.is_some_and(|name| names.contains(&name.as_str()))
}

/// Whether the language itself builds the type from others.
pub(crate) fn is_structural(ty: &Type) -> bool {
    matches!(unwrapped(ty), Type::Array(_) | Type::Reference(_) | Type::Slice(_) | Type::Tuple(_))
}

pub(crate) fn is_container(ty: &Type) -> bool {
    is_structural(ty) || is_named(ty, &CONTAINERS) && !arguments(ty).is_empty()
}

/// Whether it has the name of one of std's containers, and as many type arguments.
pub(crate) fn is_spelt_as_std(ty: &Type) -> bool {
    let has_arity = match arguments(ty).len() {
        1 => {
            is_container(ty) && !is_named(ty, &["BTreeMap", "Result"]) || is_named(ty, &["HashSet"])
        }
        2 => is_named(ty, &["BTreeMap", "HashMap", "Result"]),
        _ => false,
    };
    has_arity || is_structural(ty)
}

/// Whether the type compares alike whatever its argument is, as `PhantomData` and raw pointers do.
pub(crate) fn is_marker(ty: &Type) -> bool {
    matches!(unwrapped(ty), Type::Ptr(_) | Type::FnPtr(_)) || is_named(ty, &["PhantomData"])
}

/// Whether the type is made of std's alone, and so is in no cycle.
pub(crate) fn is_built_in(ty: &Type) -> bool {
    let arguments = arguments(ty);
    if arguments.is_empty() {
        return is_named(ty, &SCALARS) || is_structural(ty);
    }
    is_container(ty) && arguments.iter().all(|it| is_built_in(it) || is_named(it, &["str"]))
}

/// What `ty` holds that is not spelt like std's, and is surely a type.
pub(crate) fn users_types(ty: &Type) -> Vec<&Type> {
    let is_users = matches!(unwrapped(ty), Type::Path(_)) && !is_container(ty) && !is_built_in(ty);
    let is_type =
        |it: &&Type| bare_name(it).is_none() || is_spelt_as_std(ty) && !may_be_const(it, ty);
    let inner = arguments(ty).into_iter().filter(is_type).flat_map(users_types);
    is_users.then_some(ty).into_iter().chain(inner).collect()
}

pub(crate) fn holds_a_float(ty: &Type) -> bool {
    is_named(ty, &["f32", "f64"])
        || is_container(ty) && arguments(ty).into_iter().any(holds_a_float)
}

/// Whether a float is among the types that it may compare.
pub(crate) fn names_a_float(ty: &Type) -> bool {
    is_named(ty, &["f32", "f64"]) || !is_marker(ty) && arguments(ty).into_iter().any(names_a_float)
}

pub(crate) fn is_text(ty: &Type) -> bool {
    is_named(ty, &["String", "str"])
        || arguments(ty).first().is_some_and(|it| is_named(it, &["str"]))
}

pub(crate) fn has_one_value(ty: &Type) -> bool {
    is_named(ty, &["PhantomData", "PhantomPinned"])
        || matches!(unwrapped(ty), Type::Tuple(tuple) if tuple.elems.is_empty())
}

/// The bare names in `ty` that stand where only a type can.
pub(crate) fn type_names(ty: &Type) -> Vec<Ident> {
    let inner = arguments(ty).into_iter().filter(|it| !may_be_const(it, ty));
    bare_name(ty).cloned().into_iter().chain(inner.flat_map(type_names)).collect()
}

/// Whether the `argument` may be a constant. The `LEN` of `Buffer<LEN>` parses as a type.
pub(crate) fn may_be_const(argument: &Type, container: &Type) -> bool {
    let Type::Path(path) = unwrapped(argument) else { return false };
    let is_one_case =
        |name: String| !(name.contains(char::is_uppercase) && name.contains(char::is_lowercase));
    let takes_types = is_structural(container)
        || is_named(container, &["BTreeMap", "Result"]) && arguments(container).len() == 2;
    !takes_types && path.path.get_ident().map(ToString::to_string).is_some_and(is_one_case)
}
