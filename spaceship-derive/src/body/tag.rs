//! An enum's tag: a value that puts its variants in order.
//!
//! Safe Rust can read a discriminant only from a fieldless enum. So the tag is a `match` that
//! returns each variant's number, which the optimizer turns back into one load.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::closing::close;
use super::{Emitter, Extra, inline_if_optimized};

impl Emitter<'_> {
    fn has_discriminants(&self) -> bool {
        self.item.variants.iter().any(|variant| variant.discriminant.is_some())
    }

    fn ranked_variants(&self) -> usize {
        self.item.variants.iter().filter(|variant| variant.rank.is_some()).count()
    }

    fn position_type(&self) -> TokenStream {
        match self.item.variants.len() {
            // At this width the optimizer sees the discriminant that the payloads' `match` has loaded.
            _ if self.item.subobjects().next().is_some() => quote!(__spaceship::isize),
            ..=0x100 => quote!(__spaceship::u8),
            0x101..=0x1_0000 => quote!(__spaceship::u16),
            _ => quote!(__spaceship::usize),
        }
    }

    fn discriminant_type(&self) -> TokenStream {
        let integer = self.item.repr.integer.clone().unwrap_or_else(|| format_ident!("isize"));
        quote!(__spaceship::#integer)
    }

    pub(super) fn tag_type(&self) -> TokenStream {
        let (position, discriminant) = (self.position_type(), self.discriminant_type());
        match (self.has_discriminants(), self.ranked_variants()) {
            (false, _) => position,
            (true, 0) => discriminant,
            (true, _) => quote!((#position, #discriminant)),
        }
    }

    /// The impl that reads the tag, which all the comparisons share.
    pub(super) fn tagged(&self) -> TokenStream {
        if self.item.variants.len() < 2 {
            return TokenStream::new();
        }
        let (header, twin) = (self.header(&quote!(Tagged), &Extra::default()), self.twin());
        let (tag_type, tag, inline) =
            (self.tag_type(), self.tag_of(&quote!(self)), inline_if_optimized());
        quote! {
            #twin

            #[doc(hidden)]
            #header {
                type Tag = #tag_type;

                #inline
                fn tag(&self) -> #tag_type {
                    #tag
                }
            }
        }
    }

    /// The tag of the enum that `value` refers to.
    pub(super) fn tag_of(&self, value: &TokenStream) -> TokenStream {
        let (ranked, has_discriminants) = (self.ranked_variants(), self.has_discriminants());
        let integer = self.discriminant_type();
        let mut unranked = 0;
        let arms = self.item.variants.iter().enumerate().map(|(index, variant)| {
            let position = Literal::usize_unsuffixed(variant.rank.unwrap_or(ranked + unranked));
            unranked += usize::from(variant.rank.is_none() && !has_discriminants);
            let (pattern, twin) = (self.exhaustive(variant), format_ident!("V{index}"));
            let tag = match (has_discriminants, ranked) {
                (false, _) => position.into_token_stream(),
                (true, 0) => quote!(__Tag::#twin as #integer),
                (true, _) => quote!((#position, __Tag::#twin as #integer)),
            };
            quote!(#pattern => #tag,)
        });
        quote!(match *#value { #(#arms)* })
    }

    /// A fieldless twin of the enum, in which rustc works out the discriminants.
    fn twin(&self) -> TokenStream {
        if !self.has_discriminants() {
            return TokenStream::new();
        }
        let repr = self.item.repr.integer.iter();
        let variants = self.item.variants.iter().enumerate().map(|(index, variant)| {
            let twin = format_ident!("V{index}");
            let value = variant.discriminant.iter().map(|value| close(self.item, value));
            quote!(#twin #(= #value)*)
        });
        quote! {
            #(#[repr(#repr)])*
            enum __Tag { #(#variants,)* }
        }
    }
}
