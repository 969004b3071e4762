//! The first line of an impl.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::model::Item;
use crate::output::itself;
use crate::syntax::{declared_params, predicates};

/// What an impl has beyond the type's own generics.
#[derive(Default)]
pub(crate) struct Header {
    pub(crate) params: Vec<Ident>,
    pub(crate) bounds: Vec<TokenStream>,
}

impl Header {
    /// The header of an impl of the trait `name`.
    pub(crate) fn of(&self, item: &Item, name: &TokenStream) -> TokenStream {
        let (params, itself) = (declared_params(&item.generics), itself(item));
        let (more, clause) = (&self.params, self.where_clause(item));
        quote! {
            #[automatically_derived]
            impl<#params #(#more: ?__spaceship::Sized,)*> __spaceship::#name for #itself #clause
        }
    }

    pub(crate) fn where_clause(&self, item: &Item) -> TokenStream {
        let (own, bounds) = (predicates(&item.generics), &self.bounds);
        quote!(where #(#own,)* #(#bounds,)*)
    }
}
