//! Rewrites the user's tokens so that they can stand in a const, outside the type's generics.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{ConstParam, GenericParam, Ident, Type};

use crate::emit::{arguments, facts};
use crate::model::{Category, Found, Item};
use crate::tokens::{Name, replace_names};

/// Replaces `Self` and every parameter. A type parameter's stand-in needs [`unchecked`] around it.
pub(in crate::emit) fn close(item: &Item, tokens: impl ToTokens) -> TokenStream {
    replace_names(tokens, &mut |name| {
        if matches!(name, Name::Path(it) if it == "Self") {
            let (name, arguments) = (&item.name, close(item, arguments(&item.generics)));
            return Some(quote!(#name::#arguments));
        }
        item.generics.params.iter().find_map(|param| match (param, name) {
            (GenericParam::Lifetime(it), Name::Lifetime(name)) if it.lifetime.ident == *name => {
                Some(quote!('static))
            }
            (GenericParam::Type(it), Name::Path(name)) if it.ident == *name => {
                Some(stand_in(None).into_token_stream())
            }
            (GenericParam::Const(it), Name::Path(name)) if it.ident == *name => {
                Some(const_name(it).into_token_stream())
            }
            _ => None,
        })
    })
}

fn const_name(param: &ConstParam) -> Ident {
    format_ident!("__STAND_IN_{}", param.ident)
}

/// The values that [`close`] puts in the place of const parameters, and the type of [`const_owner`].
pub(in crate::emit) fn const_stand_ins(item: &Item) -> TokenStream {
    let params: Vec<TokenStream> = const_params(item).collect();
    let owner = (!params.is_empty()).then(|| quote!(struct __Consts<#(#params),*>;));
    quote!(#(#params = __spaceship::ConstStandIn::VALUE;)* #owner)
}

pub(super) fn const_params(item: &Item) -> impl Iterator<Item = TokenStream> {
    item.generics.const_params().map(|param| {
        let (name, ty) = (const_name(param), &param.ty);
        quote!(const #name: #ty)
    })
}

/// A type in whose impl the stand-ins are parameters again. The user's functions are checked there,
/// so that `|bytes| bytes[3]` is not held to the length of a stand-in.
pub(super) fn const_owner(item: &Item) -> Option<TokenStream> {
    let names: Vec<Ident> = item.generics.const_params().map(const_name).collect();
    (!names.is_empty()).then(|| quote!(__Consts::<#(#names),*>))
}

/// A type that has the shape of `part`, or else a strong one.
pub(super) fn stand_in(part: Option<TokenStream>) -> Type {
    let part = part.into_iter();
    Type::Verbatim(quote!(__spaceship::StandIn<'_ #(, #part)*>))
}

/// Binds the stand-ins' lifetime, which keeps rustc from checking the bounds of `ty`.
pub(super) fn unchecked(ty: impl ToTokens) -> TokenStream {
    quote!(__spaceship::Unchecked<fn(&()) -> __spaceship::PhantomData<#ty>>)
}

/// The same pair for a concrete type, where the lifetime must not outlast the check of the bounds.
pub(super) fn fleeting_stand_in(part: Option<TokenStream>) -> Type {
    let part = part.unwrap_or_else(|| facts(Category::Strong));
    Type::Verbatim(quote!(__Question::StandIn<'_, #part>))
}

pub(super) fn peeled_type(ty: impl ToTokens) -> TokenStream {
    quote!(__spaceship::Peeled<fn(__spaceship::PhantomData<#ty>)>)
}

/// `ty` with a stand-in wherever it holds the item itself. Its other parameters stay.
pub(in crate::emit) fn without_itself(item: &Item, ty: &Type) -> TokenStream {
    unchecked(
        item.params.replace(ty, |found| matches!(found, Found::Itself).then(|| stand_in(None))),
    )
}

/// `probed`, but with no traits at all unless the stand-ins meet the item's own bounds. rustc would
/// otherwise look at the other bounds of each impl, and in a cycle those lead back here.
pub(super) fn if_admitted(item: &Item, probed: &TokenStream) -> TokenStream {
    let generics = &item.generics;
    let has_bounds =
        generics.where_clause.is_some() || generics.type_params().any(|it| !it.bounds.is_empty());
    if !has_bounds || item.is_bound_by_hand() || item.params.is_restricted() {
        return probed.clone();
    }
    let itself = unchecked(close(item, quote!(Self)));
    quote! {
        __spaceship::Admitted<#probed, {
            __spaceship::Probe::<__spaceship::Ask<__spaceship::AtBest<#itself>, __spaceship::IsKnown>>::__YES
        }>
    }
}
