//! Declares shapes, which the runtime crate's `shape` explains.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Ident, Type};

use super::holes::HoleKind;
use super::parts::Parts;
use crate::model::Item;
use crate::output::spell_self;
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

    /// Declares a const with this `bool`, and returns its name.
    pub(crate) fn flag(&mut self, value: &TokenStream) -> TokenStream {
        self.parts.routes.constant(&quote!(bool), value).into_token_stream()
    }

    /// The marker of the skeleton of a `field` that holds the item. `None` if it is the item and no more.
    pub(crate) fn around_itself(&mut self, field: &Type) -> Option<Ident> {
        let params = &self.item.params;
        let field = Some(params.erase(field)).filter(|it| !params.has_own_name(it))?;
        Some(self.parts.skeletons.of(&field, HoleKind::AroundItself)?.marker.clone())
    }

    /// Declares a shape that says yes if all the `parts` do. They are bounds of its `Unpin` impl,
    /// as rust-analyzer does not look at a struct's fields for an auto trait.
    pub(super) fn declare(&mut self, name: &TokenStream, parts: &[TokenStream]) {
        let definition = quote! {
            pub struct #name<__Question>(__Question);
            impl<__Question: __spaceship::Question> __spaceship::Unpin for #name<__Question>
            where #(__spaceship::ShapeOf<#parts, __Question>: __spaceship::Unpin,)* {}
        };
        self.items.extend(definition);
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
