//! The consts that hold the routes, which the runtime crate's `decision` picks.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Ident, Index};

use crate::model::Item;

/// How many routes the runtime crate reads at once.
const BATCH: usize = 4;

/// Routes in one batch are evaluated together, so one that waits for another is of a later stage.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stage {
    /// Each has the number of containers around the type.
    Concrete(usize),
    Ceiling(usize),
    Nesting,
}

pub(super) struct Routes {
    /// What frees the item from deduction.
    way_out: &'static str,
    /// The name and the ladders of each batch.
    batches: BTreeMap<Stage, Vec<(Ident, Vec<TokenStream>)>>,
    consts: Vec<TokenStream>,
}

impl Routes {
    pub(super) fn new(item: &Item) -> Self {
        let way_out = if item.category.is_some() { "ADD_OMIT_EQ" } else { "DECLARE_A_CATEGORY" };
        Self { way_out, batches: BTreeMap::new(), consts: Vec::new() }
    }

    /// The route at the end of a ladder, which takes so many `picks` at most.
    pub(super) fn add(&mut self, stage: Stage, ladder: &TokenStream, picks: usize) -> Ident {
        let batches = self.batches.entry(stage).or_default();
        let (batch, mut ladders) = batches
            .pop_if(|(_, ladders)| ladders.len() < BATCH)
            .unwrap_or_else(|| (format_ident!("__ROUTES_{}", self.consts.len()), Vec::new()));
        let place = Index::from(ladders.len());
        let value = quote!(#batch.#place);
        ladders.push(picked(&quote!(__spaceship::#ladder::Top), picks));
        batches.push((batch, ladders));
        self.number(&value)
    }

    pub(super) fn number(&mut self, value: &TokenStream) -> Ident {
        self.constant(&quote!(u8), value)
    }

    pub(super) fn flag(&mut self, value: &TokenStream) -> Ident {
        self.constant(&quote!(bool), value)
    }

    /// Declares a const. rust-analyzer evaluates a const argument only if it is the bare name of a
    /// const without a closure, and rustc prints that name when deduction runs in a circle.
    fn constant(&mut self, ty: &TokenStream, value: &TokenStream) -> Ident {
        let name = format_ident!("__{}_TO_BREAK_THIS_CYCLE_{}", self.way_out, self.consts.len());
        self.consts.push(quote!(const #name: __spaceship::#ty = #value;));
        name
    }

    pub(super) fn into_items(self) -> TokenStream {
        let batches = self.batches.into_values().flatten().map(|(name, ladders)| {
            let routes = read(&ladders);
            quote!(const #name: __spaceship::route::Routes = #routes;)
        });
        batches.chain(self.consts).collect()
    }
}

pub(super) fn picked(top: &TokenStream, picks: usize) -> TokenStream {
    let picks = (0..picks).map(|_| quote!(.__pick()));
    quote!(#top #(#picks)*)
}

pub(super) fn read(ladders: &[TokenStream]) -> TokenStream {
    quote!(__spaceship::route::read(|| (#(#ladders,)*)))
}
