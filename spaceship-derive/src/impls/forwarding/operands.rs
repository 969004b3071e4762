//! The header of an `impl ThreeWay`, in a form that other impls can repeat.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident};
use syn::{GenericParam, Generics, Lifetime, Type, parse_quote};

use crate::syntax::{Name, enclose_object, name_elided_lifetimes, replace_names};

/// `impl ThreeWay<right> for left`, with every lifetime named and no `Self`.
pub(crate) struct ThreeWayImpl {
    pub(crate) generics: Generics,
    pub(crate) left: Type,
    /// `None` if it is the same type as `left`.
    pub(crate) right: Option<Type>,
    /// Whether its walk can find two values unordered, whatever its category says.
    pub(crate) may_be_unordered: bool,
}

impl ThreeWayImpl {
    pub(crate) fn new(
        generics: &Generics,
        mut left: Type,
        mut right: Option<Type>,
    ) -> syn::Result<Self> {
        // A where-clause cannot leave a lifetime out, as a header can.
        let mut elided: Vec<Lifetime> = Vec::new();
        for ty in [&mut left].into_iter().chain(&mut right) {
            name_elided_lifetimes(ty, |lifetime| {
                lifetime.ident = format_ident!("__elided{}", elided.len());
                elided.push(lifetime.clone());
            });
            enclose_object(ty);
        }
        let spell_out = |tokens: TokenStream| {
            replace_names(tokens, &mut |name| match name {
                Name::Path(it) if it == "Self" => Some(left.to_token_stream()),
                _ => None,
            })
        };
        let (params, _, clause) = generics.split_for_impl();
        let mut generics: Generics = syn::parse2(spell_out(params.to_token_stream()))?;
        generics.where_clause = syn::parse2(spell_out(clause.to_token_stream()))?;
        generics.params.extend(elided.iter().map(|it| -> GenericParam { parse_quote!(#it) }));
        let right =
            right.map(|right| syn::parse2(spell_out(right.into_token_stream()))).transpose()?;
        Ok(Self { generics, left, right, may_be_unordered: false })
    }
}
