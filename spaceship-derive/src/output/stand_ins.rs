//! Stand-ins for the parameters, which a const cannot name. To *close* a type is to put them in.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{ConstParam, GenericParam, Generics, Ident, Type, TypeParamBound};

use super::own_type::substitute;
use crate::model::Item;
use crate::syntax::guess::is_marker;
use crate::syntax::{bounds_on, mentions, names_trait, predicates, rewrite};

/// Puts a stand-in in the place of every parameter, as a const may mention none.
pub(crate) fn close(item: &Item, tokens: impl ToTokens) -> TokenStream {
    substitute(item, tokens, &|param| Some(stand_in(param)))
}

/// Like [`close`], but the [`open_consts`] stay.
pub(crate) fn close_types(item: &Item, tokens: impl ToTokens) -> TokenStream {
    substitute(item, tokens, &|param| match param {
        GenericParam::Const(it) if is_open(item, it) => None,
        _ => Some(stand_in(param)),
    })
}

/// Finishes what [`close_types`] began.
pub(crate) fn close_consts(item: &Item, tokens: TokenStream) -> TokenStream {
    if open_consts(item).params.is_empty() { tokens } else { close(item, tokens) }
}

/// The const parameters that no bound names. Deduction asks about all their values at once, as the
/// impls must, since a type may have a trait for only some.
pub(crate) fn open_consts(item: &Item) -> Generics {
    let open = item.generics.const_params().filter(|it| is_open(item, it));
    Generics { params: open.cloned().map(GenericParam::Const).collect(), ..Generics::default() }
}

fn is_open(item: &Item, param: &ConstParam) -> bool {
    let mut bounds = predicates(&item.generics).chain(item.bound.iter().flatten());
    !bounds.any(|it| mentions(it, |name| *name == param.ident))
}

pub(crate) fn stand_in(param: &GenericParam) -> TokenStream {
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
pub(crate) fn const_stand_ins(item: &Item) -> TokenStream {
    let consts = item.generics.const_params().map(|param| {
        let (name, ty) = (const_name(param), &param.ty);
        quote!(const #name: #ty = __spaceship::stand_in::ConstStandIn::VALUE;)
    });
    consts.collect()
}

/// `ty` with a stand-in for the item itself, as the impls bound it. It need not be well-formed.
pub(crate) fn without_itself(item: &Item, ty: &Type) -> Type {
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

/// The traits that the runtime crate's stand-in for a parameter has.
#[rustfmt::skip]
pub(crate) const STAND_IN_TRAITS: [&str; 20] = [
    "Any", "Clone", "Copy", "Debug", "Default", "Display", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd",
    "RefUnwindSafe", "Send", "Sized", "Sync", "ThreeWay", "ToOwned", "ToString", "Unpin", "UnwindSafe",
];

/// Whether a stand-in has every trait that the bounds name.
pub(crate) fn suit_a_stand_in(generics: &Generics) -> bool {
    let mut traits = bounds_on(generics, None).filter(|it| matches!(it, TypeParamBound::Trait(_)));
    traits.all(|bound| STAND_IN_TRAITS.iter().any(|name| names_trait([bound], name)))
}
