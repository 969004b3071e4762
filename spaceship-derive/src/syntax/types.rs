//! Taking types and expressions apart.

use std::collections::HashSet;
use std::hash::Hash;
use std::mem;

use syn::visit_mut::{self, VisitMut};
use syn::{Expr, GenericArgument, Ident, PathArguments, Type};

/// Offers `rule` each type in `ty`, from the outside in, and goes no deeper where it answers.
///
/// It enters neither an expression nor a projection. A type there is not held, and whatever took its
/// place would change the meaning of the whole.
pub(crate) fn rewrite(ty: &Type, rule: impl FnMut(&Type) -> Option<Type>) -> Type {
    struct Rewrite<F>(F);

    impl<F: FnMut(&Type) -> Option<Type>> VisitMut for Rewrite<F> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            match self.0(ty) {
                Some(replacement) => *ty = replacement,
                None if is_qualified(ty) => {}
                None => visit_mut::visit_type_mut(self, ty),
            }
        }

        fn visit_expr_mut(&mut self, _: &mut Expr) {}
    }

    let mut ty = ty.clone();
    Rewrite(rule).visit_type_mut(&mut ty);
    ty
}

/// Whether it is spelt like `<T as Trait>::Item`.
pub(crate) fn is_qualified(ty: &Type) -> bool {
    matches!(ty, Type::Path(path) if path.qself.is_some())
}

/// Looks through parentheses, and through the invisible ones around a `macro_rules!` fragment.
pub(crate) fn unwrapped(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => unwrapped(&group.elem),
        Type::Paren(paren) => unwrapped(&paren.elem),
        _ => ty,
    }
}

/// The name of a type that is one identifier.
pub(crate) fn bare_name(ty: &Type) -> Option<&Ident> {
    match unwrapped(ty) {
        Type::Path(path) if path.qself.is_none() => path.path.get_ident(),
        _ => None,
    }
}

/// Looks through the parentheses around an expression.
pub(crate) fn bare(expr: &Expr) -> &Expr {
    match expr {
        Expr::Group(group) => bare(&group.expr),
        Expr::Paren(paren) => bare(&paren.expr),
        _ => expr,
    }
}

/// Rebuilds a container with `map` applied to the types directly inside it.
pub(crate) fn map_arguments(ty: &Type, mut map: impl FnMut(&Type) -> Type) -> Type {
    let (ty, mut is_inside) = (unwrapped(ty), false);
    let arguments = arguments(ty);
    rewrite(ty, |it| {
        let is_argument = is_inside && arguments.contains(&it);
        mem::replace(&mut is_inside, true).then(|| if is_argument { map(it) } else { it.clone() })
    })
}

/// The types directly inside a container.
pub(crate) fn arguments(ty: &Type) -> Vec<&Type> {
    match unwrapped(ty) {
        Type::Array(array) => vec![&array.elem],
        Type::Slice(slice) => vec![&slice.elem],
        Type::Reference(reference) => vec![&reference.elem],
        Type::Tuple(tuple) => tuple.elems.iter().collect(),
        _ => {
            let types = generic_arguments(ty).filter_map(|argument| match argument {
                GenericArgument::Type(ty) => Some(ty),
                _ => None,
            });
            types.collect()
        }
    }
}

/// What a named type has in its angle brackets.
pub(crate) fn generic_arguments(ty: &Type) -> impl Iterator<Item = &GenericArgument> {
    let last = match unwrapped(ty) {
        Type::Path(path) if path.qself.is_none() => path.path.segments.last(),
        _ => None,
    };
    let list = last.and_then(|it| match &it.arguments {
        PathArguments::AngleBracketed(list) => Some(&list.args),
        _ => None,
    });
    list.into_iter().flatten()
}

/// The types in their order, without repeats.
pub(crate) fn distinct<T: Clone + Eq + Hash>(types: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut types: Vec<T> = types.into_iter().collect();
    // A set that grows would hash each type again, which is slow in the debug build that macros
    // get.
    let mut seen: HashSet<T> = HashSet::with_capacity(types.len());
    types.retain(|ty| seen.insert(ty.clone()));
    types
}

/// The position of `ty` in the list, to which it is added if it is new.
pub(crate) fn position_in(types: &mut Vec<Type>, ty: &Type) -> usize {
    types.iter().position(|it| it == ty).unwrap_or_else(|| {
        types.push(ty.clone());
        types.len() - 1
    })
}
