//! The type itself, for use outside its own definition and impls.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::GenericParam;

use crate::model::Item;
use crate::syntax::{Name, as_arguments, replace_names};

/// The type with its own arguments, in a form that also starts a path.
pub(crate) fn itself(item: &Item) -> TokenStream {
    let (name, arguments) = (&item.name, as_arguments(&item.generics));
    if arguments.is_empty() { quote!(#name) } else { quote!(#name::<#(#arguments),*>) }
}

pub(crate) fn spell_self(item: &Item, tokens: impl ToTokens) -> TokenStream {
    replace_names(tokens, &mut |name| {
        matches!(name, Name::Path(it) if it == "Self").then(|| itself(item))
    })
}

/// Puts what `argument` gives in the place of each parameter, and spells out `Self`.
pub(crate) fn substitute(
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
