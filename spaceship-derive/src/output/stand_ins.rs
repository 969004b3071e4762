//! Rewrites the user's tokens so that they can stand outside the type's own definition and impls.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{ConstParam, GenericParam, Generics, Ident, LifetimeParam, Type, TypeParam};

use crate::model::Item;
use crate::spelling::is_marker;
use crate::syntax::{predicates, rewrite};
use crate::tokens::{Name, mentions, replace_names};

/// The parameters as arguments. A const is in braces, or a type of the same name would be taken.
pub(super) fn arguments(generics: &Generics) -> Vec<TokenStream> {
    let arguments = generics.params.iter().map(|param| match param {
        GenericParam::Lifetime(LifetimeParam { lifetime, .. }) => quote!(#lifetime),
        GenericParam::Type(TypeParam { ident, .. }) => quote!(#ident),
        GenericParam::Const(ConstParam { ident, .. }) => quote!({ #ident }),
    });
    arguments.collect()
}

/// The type with its own arguments, in a form that also starts a path.
pub(super) fn itself(item: &Item) -> TokenStream {
    let (name, arguments) = (&item.name, arguments(&item.generics));
    if arguments.is_empty() { quote!(#name) } else { quote!(#name::<#(#arguments),*>) }
}

pub(super) fn spell_self(item: &Item, tokens: impl ToTokens) -> TokenStream {
    replace_names(tokens, &mut |name| {
        matches!(name, Name::Path(it) if it == "Self").then(|| itself(item))
    })
}

/// Puts what `argument` gives in the place of each parameter, and spells out `Self`.
pub(super) fn substitute(
    item: &Item,
    tokens: impl ToTokens,
    argument: &impl Fn(&GenericParam) -> Option<TokenStream>,
) -> TokenStream {
    replace_names(tokens, &mut |name| {
        if matches!(name, Name::Path(it) if it == "Self") {
            return Some(substitute(item, itself(item), argument));
        }
        argument(item.generics.params.iter().find(|param| match (param, name) {
            (GenericParam::Lifetime(it), Name::Lifetime(name)) => it.lifetime.ident == *name,
            (GenericParam::Type(it), Name::Path(name)) => it.ident == *name,
            (GenericParam::Const(it), Name::Path(name)) => it.ident == *name,
            _ => false,
        })?)
    })
}

/// Puts a stand-in in the place of every parameter, as a const may mention none.
pub(super) fn close(item: &Item, tokens: impl ToTokens) -> TokenStream {
    substitute(item, tokens, &|param| Some(stand_in(param)))
}

/// The same, but the [`open_consts`] stay.
pub(super) fn close_types(item: &Item, tokens: impl ToTokens) -> TokenStream {
    substitute(item, tokens, &|param| match param {
        GenericParam::Const(it) if is_open(item, it) => None,
        _ => Some(stand_in(param)),
    })
}

/// Finishes what [`close_types`] began.
pub(super) fn close_consts(item: &Item, tokens: TokenStream) -> TokenStream {
    if open_consts(item).params.is_empty() { tokens } else { close(item, tokens) }
}

/// The const parameters that no bound names. Deduction asks about all their values at once, as the
/// impls must, since a type may have a trait for only some.
pub(super) fn open_consts(item: &Item) -> Generics {
    let open = item.generics.const_params().filter(|it| is_open(item, it));
    Generics { params: open.cloned().map(GenericParam::Const).collect(), ..Generics::default() }
}

fn is_open(item: &Item, param: &ConstParam) -> bool {
    let mut bounds = predicates(&item.generics).chain(item.bound.iter().flatten());
    !bounds.any(|it| mentions(it, |name| *name == param.ident))
}

/// The spelling of a type, by which two that differ only in their lifetimes are alike.
pub(super) fn without_lifetimes(item: &Item, ty: impl ToTokens) -> String {
    let is_lifetime = |param: &GenericParam| matches!(param, GenericParam::Lifetime(_));
    substitute(item, ty, &|param| is_lifetime(param).then(|| quote!('static))).to_string()
}

pub(super) fn stand_in(param: &GenericParam) -> TokenStream {
    match param {
        GenericParam::Lifetime(_) => quote!('static),
        GenericParam::Type(_) => quote!(__spaceship::stand_in::StandIn),
        GenericParam::Const(param) => const_name(param).into_token_stream(),
    }
}

fn const_name(param: &ConstParam) -> Ident {
    format_ident!("__STAND_IN_{}", param.ident)
}

/// The values that stand in for const parameters.
pub(super) fn const_stand_ins(item: &Item) -> TokenStream {
    let consts = item.generics.const_params().map(|param| {
        let (name, ty) = (const_name(param), &param.ty);
        quote!(const #name: #ty = __spaceship::stand_in::ConstStandIn::VALUE;)
    });
    consts.collect()
}

/// The parameters with their bounds and without their defaults, each followed by a comma.
pub(super) fn params(generics: &Generics) -> TokenStream {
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

/// `ty` with a stand-in for the item itself, as the impls bound it. It need not be well-formed.
pub(super) fn without_itself(item: &Item, ty: &Type) -> Type {
    if !item.params.holds_own_name(ty) {
        return ty.clone();
    }
    let hollow = rewrite(ty, |it| {
        if is_marker(it) {
            return Some(it.clone());
        }
        item.params
            .has_own_name(it)
            .then(|| Type::Verbatim(quote!(__spaceship::stand_in::Marked<'_>)))
    });
    Type::Verbatim(
        quote!(__spaceship::skeleton::Unchecked<fn(&()) -> __spaceship::PhantomData<#hollow>>),
    )
}

/// `<..>` around a list, and nothing around an empty one.
pub(super) fn angled(list: &TokenStream) -> Option<TokenStream> {
    (!list.is_empty()).then(|| quote!(<#list>))
}
