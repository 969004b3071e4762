//! Guesses from a type's spelling, which decide how finely a field is probed.
//!
//! A name may mean anything, so every guess is still put to rustc. A good one saves compile time.

use syn::Type;

use crate::syntax::{arguments, unwrapped};

/// Containers that add nothing to their elements' category.
const CONTAINERS: [&str; 9] =
    ["Arc", "BTreeMap", "BTreeSet", "Box", "Option", "Rc", "Result", "Vec", "VecDeque"];

#[rustfmt::skip]
const SCALARS: [&str; 17] = [
    "String", "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize",
    "u8", "u16", "u32", "u64", "u128", "usize",
];

fn is_named(ty: &Type, names: &[&str]) -> bool {
    let Type::Path(path) = unwrapped(ty) else { return false };
    let name = path.path.segments.last().map(|last| last.ident.to_string());
    path.qself.is_none() && name.is_some_and(|name| names.contains(&name.as_str()))
}

pub(super) fn is_container(ty: &Type) -> bool {
    is_named(ty, &CONTAINERS)
        || matches!(
            unwrapped(ty),
            Type::Array(_) | Type::Reference(_) | Type::Slice(_) | Type::Tuple(_)
        )
}

/// Whether the type is made of std's alone, and so is in no cycle.
pub(super) fn is_built_in(ty: &Type) -> bool {
    (is_named(ty, &SCALARS) || is_container(ty))
        && arguments(ty).iter().all(|it| is_built_in(it) || is_named(it, &["str"]))
}

/// Whether a type with no shape as a whole might still hold one that is in a cycle with the item.
pub(super) fn needs_peeling(ty: &Type) -> bool {
    match &arguments(ty)[..] {
        [] => false,
        [only] if is_container(ty) => needs_peeling(only),
        _ => !is_built_in(ty),
    }
}

/// The `LEN` of `Buffer<LEN>` parses as a type.
pub(super) fn may_be_const(argument: &Type) -> bool {
    match unwrapped(argument) {
        Type::Macro(_) => true,
        Type::Path(path) => path.path.get_ident().map(ToString::to_string).is_some_and(|name| {
            !(name.contains(char::is_uppercase) && name.contains(char::is_lowercase))
        }),
        _ => false,
    }
}
