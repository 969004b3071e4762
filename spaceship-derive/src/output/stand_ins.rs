//! Stand-ins for the parameters, which a const cannot name. To *close* a type is to put them in.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{ConstParam, GenericParam, Ident, Type};

use super::own_type::substitute;
use crate::model::Item;
use crate::syntax::guess::is_marker;
use crate::syntax::rewrite;

/// Puts a stand-in in the place of every parameter, as a const may mention none.
pub(crate) fn close(item: &Item, tokens: impl ToTokens) -> TokenStream {
    substitute(item, tokens, &|param| Some(stand_in(param)))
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
