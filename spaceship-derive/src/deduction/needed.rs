//! Whether a container needs a projection inside it to compare. If so, a bound on the container
//! implies one on the projection, which rustc does not work out, and which other fields may need.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Type;

use super::holes::Reach;
use super::skeleton::index;
use super::{Deduction, probe};

pub(in crate::emit) struct Needed {
    /// The index of the slot that holds it.
    pub(in crate::emit) slot: usize,
    /// The type to bound by `PartialEq`, `PartialOrd` and `Hash`, and the one for `Eq` and `Ord`. Each
    /// is the projection if the container needs that, and otherwise a type that has every trait.
    pub(in crate::emit) partially: TokenStream,
    pub(in crate::emit) totally: TokenStream,
}

impl Deduction<'_> {
    pub(in crate::emit) fn needed(
        &mut self,
        slot: usize,
        ty: &Type,
        atom: &Type,
    ) -> Option<Needed> {
        let skeleton = self.parts.skeletons.of(ty, Reach::Unaskable)?;
        let (marker, place) =
            (&skeleton.marker, index(skeleton.holes.iter().position(|it| it == atom)?));
        let [partially, totally] = [quote!(Bare, __spaceship::HasPartialEq), quote!(Weakest, __spaceship::HasEq)].map(|test| {
            let is_ignored = probe(quote!((), __spaceship::skeleton::WithOne<#marker, #place, __spaceship::stand_in::#test>));
            let flag = self.parts.routes.flag(&is_ignored);
            // The operators' bounds must name no const. The runtime crate's `gate` says why.
            let name = format_ident!("__Ignores{}", self.parts.routes.len());
            self.items.extend(quote! {
                pub enum #name {}
                impl __spaceship::Namesake for #name { type Type = __spaceship::Flag<#flag>; }
            });
            quote!(__spaceship::Pick<<#name as __spaceship::Namesake>::Type, __spaceship::stand_in::StandIn, #atom>)
        });
        Some(Needed { slot, partially, totally })
    }
}
