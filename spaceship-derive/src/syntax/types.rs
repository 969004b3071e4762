//! Taking syntax trees apart.

use std::collections::HashSet;
use std::hash::Hash;
use std::mem;

use syn::visit_mut::{self, VisitMut};
use syn::{
    Expr, GenericArgument, Generics, Ident, PathArguments, Type, TypeParamBound, WherePredicate,
};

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
        Type::Path(path) if path.qself.is_none() => {
            match path.path.segments.last().map(|it| &it.arguments) {
                Some(PathArguments::AngleBracketed(list)) => {
                    let types = list.args.iter().filter_map(|argument| match argument {
                        GenericArgument::Type(ty) => Some(ty),
                        _ => None,
                    });
                    types.collect()
                }
                _ => Vec::new(),
            }
        }
        _ => Vec::new(),
    }
}

pub(crate) fn predicates(generics: &Generics) -> impl Iterator<Item = &WherePredicate> {
    generics.where_clause.iter().flat_map(|clause| &clause.predicates)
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

/// Whether the generics bound `ty` by this trait.
pub(crate) fn has_bound(generics: &Generics, ty: &Type, name: &str) -> bool {
    let inline = generics.type_params().filter(|it| bare_name(ty) == Some(&it.ident));
    let in_clause = predicates(generics).filter_map(|predicate| match predicate {
        WherePredicate::Type(it) if it.bounded_ty == *ty => Some(&it.bounds),
        _ => None,
    });
    names_trait(inline.map(|it| &it.bounds).chain(in_clause).flatten(), name)
}

/// The types in their order, without repeats.
pub(crate) fn distinct<T: Clone + Eq + Hash>(types: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut types: Vec<T> = types.into_iter().collect();
    // Growing would hash each type again, which is slow in the debug build that macros get.
    let mut seen: HashSet<T> = HashSet::with_capacity(types.len());
    types.retain(|ty| seen.insert(ty.clone()));
    types
}

/// The position of `ty` in the list, to which it is added if it is new.
pub(crate) fn place(types: &mut Vec<Type>, ty: &Type) -> usize {
    types.iter().position(|it| it == ty).unwrap_or_else(|| {
        types.push(ty.clone());
        types.len() - 1
    })
}
