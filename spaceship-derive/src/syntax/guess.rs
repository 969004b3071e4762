//! Every guess from the name of a type, or of a trait in a bound.
//!
//! A name may mean anything, so a wrong guess is never a wrong order. Most are still put to rustc, and a good
//! one saves compile time.

use syn::{GenericArgument, Generics, Ident, PathArguments, Type, TypeParamBound, WherePredicate};

use super::parameters::predicates;
use super::types::{arguments, bare_name, generic_arguments, unwrapped};

/// Containers that add nothing to their elements' category.
const CONTAINERS: [&str; 10] =
    ["Arc", "BTreeMap", "BTreeSet", "Box", "Option", "Pin", "Rc", "Result", "Vec", "VecDeque"];

#[rustfmt::skip]
const SCALARS: [&str; 17] = [
    "String", "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize",
    "u8", "u16", "u32", "u64", "u128", "usize",
];

/// The end of the type's path.
fn name(ty: &Type) -> Option<&Ident> {
    let Type::Path(path) = unwrapped(ty) else { return None };
    Some(&path.path.segments.last().filter(|_| path.qself.is_none())?.ident)
}

fn is_named(ty: &Type, names: &[&str]) -> bool {
    name(ty).is_some_and(|name| names.contains(&name.to_string().as_str()))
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

/// The type that coherence sees behind references, `Box` and `Pin`.
pub(crate) fn behind_fundamentals(ty: &Type) -> &Type {
    let is_fundamental =
        matches!(unwrapped(ty), Type::Reference(_)) || is_named(ty, &["Box", "Pin"]);
    arguments(ty).first().filter(|_| is_fundamental).map_or(ty, |it| behind_fundamentals(it))
}

/// Whether the two look like one generic type, with the same or other arguments.
pub(crate) fn share_a_constructor(left: &Type, right: &Type) -> bool {
    match (unwrapped(left), unwrapped(right)) {
        (Type::Reference(left), Type::Reference(right)) => {
            share_a_constructor(&left.elem, &right.elem)
        }
        _ => generic_arguments(left).next().is_some() && name(left) == name(right),
    }
}

/// Whether it looks like a result of std's comparisons, and so is no category.
pub(crate) fn is_std_result(ty: &Type) -> bool {
    is_named(ty, &["Ordering", "Option", "bool"])
}

pub(crate) fn is_option(ty: &Type) -> bool {
    is_named(ty, &["Option"])
}

/// Whether the bounds name this trait, with `Self` as any right-hand type.
pub(crate) fn names_trait<'a>(
    bounds: impl IntoIterator<Item = &'a TypeParamBound>,
    name: &str,
) -> bool {
    bounds.into_iter().any(|bound| {
        let TypeParamBound::Trait(bound) = bound else { return false };
        bound.path.segments.last().is_some_and(|last| {
            let has_rhs = matches!(&last.arguments, PathArguments::AngleBracketed(list)
                if list.args.iter().any(|it| matches!(it, GenericArgument::Type(_))));
            last.ident == name && !has_rhs
        })
    })
}

/// The traits that the runtime crate's stand-in for a parameter has.
#[rustfmt::skip]
pub(crate) const STAND_IN_TRAITS: [&str; 20] = [
    "Any", "Clone", "Copy", "Debug", "Default", "Display", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd",
    "RefUnwindSafe", "Send", "Sized", "Sync", "ThreeWay", "ToOwned", "ToString", "Unpin", "UnwindSafe",
];

/// Whether a stand-in has every trait that the bounds name.
pub(crate) fn suit_a_stand_in(generics: &Generics) -> bool {
    let in_clause = predicates(generics).filter_map(|predicate| match predicate {
        WherePredicate::Type(it) => Some(&it.bounds),
        _ => None,
    });
    let bounds = generics.type_params().map(|it| &it.bounds).chain(in_clause).flatten();
    let mut traits = bounds.filter(|it| matches!(it, TypeParamBound::Trait(_)));
    traits.all(|bound| STAND_IN_TRAITS.iter().any(|name| names_trait([bound], name)))
}
