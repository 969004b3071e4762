//! Generic parameters and their bounds.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{
    ConstParam, GenericArgument, GenericParam, Generics, LifetimeParam, PathArguments, Type,
    TypeParam, TypeParamBound, WherePredicate,
};

use super::types::bare_name;

/// The parameters with their bounds and without their defaults, each followed by a comma.
pub(crate) fn declared_params(generics: &Generics) -> TokenStream {
    let params = generics.params.iter().cloned().map(|mut param| {
        match &mut param {
            GenericParam::Type(param) => param.default = None,
            GenericParam::Const(param) => param.default = None,
            GenericParam::Lifetime(_) => {}
        }
        quote!(#param,)
    });
    params.collect()
}

/// The parameters as arguments. A const is in braces, or a type of the same name would be taken.
pub(crate) fn as_arguments(generics: &Generics) -> Vec<TokenStream> {
    let arguments = generics.params.iter().map(|param| match param {
        GenericParam::Lifetime(LifetimeParam { lifetime, .. }) => quote!(#lifetime),
        GenericParam::Type(TypeParam { ident, .. }) => quote!(#ident),
        GenericParam::Const(ConstParam { ident, .. }) => quote!({ #ident }),
    });
    arguments.collect()
}

/// `<..>` around a list, and nothing around an empty one.
pub(crate) fn angled(list: &TokenStream) -> Option<TokenStream> {
    (!list.is_empty()).then(|| quote!(<#list>))
}

pub(crate) fn predicates(generics: &Generics) -> impl Iterator<Item = &WherePredicate> {
    generics.where_clause.iter().flat_map(|clause| &clause.predicates)
}

/// The bounds on `ty`, or on any type.
pub(crate) fn bounds_on<'a>(
    generics: &'a Generics,
    ty: Option<&'a Type>,
) -> impl Iterator<Item = &'a TypeParamBound> {
    let inline = generics
        .type_params()
        .filter(move |it| ty.is_none_or(|ty| bare_name(ty) == Some(&it.ident)));
    let in_clause = predicates(generics).filter_map(move |predicate| match predicate {
        WherePredicate::Type(it) if ty.is_none_or(|ty| it.bounded_ty == *ty) => Some(&it.bounds),
        _ => None,
    });
    inline.map(|it| &it.bounds).chain(in_clause).flatten()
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
