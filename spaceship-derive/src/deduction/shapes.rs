//! Declares shapes, which the runtime crate's `shape` explains.

use proc_macro2::TokenStream;
use quote::quote;

use super::parts::Parts;
use crate::model::Item;
use crate::output::{close_consts, spell_self};
use crate::syntax::{as_arguments, declared_params};

pub(crate) struct Shapes<'a> {
    pub(super) item: &'a Item,
    pub(super) parts: Parts<'a>,
    pub(super) items: TokenStream,
}

impl<'a> Shapes<'a> {
    pub(super) fn new(item: &'a Item) -> Self {
        Self { item, parts: Parts::new(item), items: TokenStream::new() }
    }

    pub(crate) fn into_items(self) -> TokenStream {
        let (parts, items) = (self.parts.into_items(), self.items);
        quote!(#parts #items)
    }

    /// Declares a shape that says yes if all the `parts` do. They are bounds of its `Unpin` impl,
    /// as rust-analyzer does not look at a struct's fields for an auto trait.
    pub(super) fn declare(&mut self, name: &TokenStream, parts: &[TokenStream]) {
        let definition = quote! {
            pub struct #name<__Question>(__Question);
            impl<__Question: __spaceship::Question> __spaceship::Unpin for #name<__Question>
            where #(__spaceship::ShapeOf<#parts, __Question>: __spaceship::Unpin,)* {}
        };
        self.items.extend(close_consts(self.item, definition));
    }

    /// Declares a shape with the item's parameters, and returns its type for `question`. Its
    /// members are fields, since bounds that differ only in a lifetime are ambiguous. The last
    /// member must not be in a cycle, as rustc reads it to find the struct `Sized`.
    pub(super) fn declare_generic(
        &mut self,
        name: &TokenStream,
        members: &[TokenStream],
        question: &TokenStream,
    ) -> TokenStream {
        let generics = &self.item.generics;
        let (params, arguments) = (declared_params(generics), as_arguments(generics));
        let clause = &generics.where_clause;
        let definition = quote! {
            pub struct #name<#params __Question: __spaceship::Question>(#(#members,)* *const Self) #clause;
        };
        self.items.extend(spell_self(self.item, definition));
        quote!(#name<#(#arguments,)* #question>)
    }
}
