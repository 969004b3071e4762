//! An enum's tag: a value that puts its variants in order.
//!
//! Safe Rust can read a discriminant only from a fieldless enum. So the tag is a `match` that
//! returns each variant's number, which the optimizer turns back into one load.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::operands::exhaustive;
use crate::generics::Header;
use crate::model::Item;
use crate::output::{close, inline_if_optimized};

fn has_discriminants(item: &Item) -> bool {
    item.variants.iter().any(|variant| variant.discriminant.is_some())
}

fn ranked_variants(item: &Item) -> usize {
    item.variants.iter().filter(|variant| variant.rank.is_some()).count()
}

fn position_type(item: &Item) -> TokenStream {
    match item.variants.len() {
        // At this width the optimizer sees the discriminant that the payloads' `match` has loaded.
        _ if item.subobjects().next().is_some() => quote!(__spaceship::isize),
        ..=0x100 => quote!(__spaceship::u8),
        0x101..=0x1_0000 => quote!(__spaceship::u16),
        _ => quote!(__spaceship::usize),
    }
}

fn discriminant_type(item: &Item) -> TokenStream {
    let integer = item.repr.integer.clone().unwrap_or_else(|| format_ident!("isize"));
    quote!(__spaceship::#integer)
}

pub(crate) fn tag_type(item: &Item) -> TokenStream {
    let (position, discriminant) = (position_type(item), discriminant_type(item));
    match (has_discriminants(item), ranked_variants(item)) {
        (false, _) => position,
        (true, 0) => discriminant,
        (true, _) => quote!((#position, #discriminant)),
    }
}

/// The impl that reads the tag, which all the comparisons share.
pub(crate) fn tagged(item: &Item) -> TokenStream {
    if item.variants.len() < 2 {
        return TokenStream::new();
    }
    let (header, fieldless) = (Header::default().of(item, &quote!(Tagged)), fieldless_copy(item));
    let (tag_type, tag, inline) =
        (tag_type(item), tag_of(item, &quote!(self)), inline_if_optimized());
    quote! {
        #fieldless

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
pub(crate) fn tag_of(item: &Item, value: &TokenStream) -> TokenStream {
    let (ranked, has_discriminants) = (ranked_variants(item), has_discriminants(item));
    let integer = discriminant_type(item);
    let mut unranked = 0;
    let arms = item.variants.iter().enumerate().map(|(index, variant)| {
        let position = Literal::usize_unsuffixed(variant.rank.unwrap_or(ranked + unranked));
        unranked += usize::from(variant.rank.is_none() && !has_discriminants);
        let (pattern, name) = (exhaustive(item, variant), format_ident!("V{index}"));
        let tag = match (has_discriminants, ranked) {
            (false, _) => position.into_token_stream(),
            (true, 0) => quote!(__Tag::#name as #integer),
            (true, _) => quote!((#position, __Tag::#name as #integer)),
        };
        quote!(#pattern => #tag,)
    });
    quote!(match *#value { #(#arms)* })
}

/// A fieldless copy of the enum, in which rustc works out the discriminants.
fn fieldless_copy(item: &Item) -> TokenStream {
    if !has_discriminants(item) {
        return TokenStream::new();
    }
    let repr = item.repr.integer.iter();
    let variants = item.variants.iter().enumerate().map(|(index, variant)| {
        let name = format_ident!("V{index}");
        let value = variant.discriminant.iter().map(|value| close(item, value));
        quote!(#name #(= #value)*)
    });
    quote! {
        #(#[repr(#repr)])*
        enum __Tag { #(#variants,)* }
    }
}
