//! The consts that hold the routes, which the runtime crate's `decision` picks.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Ident, Index};

use crate::model::Item;

/// How many routes the runtime crate reads at once.
const BATCH: usize = 4;

/// When a route can be evaluated. The routes in one batch are evaluated together, so a route that
/// waits for another has a later stage.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stage {
    /// The number counts the containers around the type.
    Concrete(usize),
    Ceiling(usize),
    Nesting,
}

pub(super) struct Routes {
    /// The fix for a cycle error, as words for the names of the consts.
    way_out: &'static str,
    /// For each stage, the name and the ladders of each batch.
    batches: BTreeMap<Stage, Vec<(Ident, Vec<TokenStream>)>>,
    consts: Vec<TokenStream>,
}

impl Routes {
    pub(super) fn new(item: &Item) -> Self {
        let way_out = if item.category.is_some() { "ADD_OMIT_EQ" } else { "DECLARE_A_CATEGORY" };
        Self { way_out, batches: BTreeMap::new(), consts: Vec::new() }
    }

    /// Declares the const for a route, given a ladder with its picks.
    pub(super) fn add(&mut self, stage: Stage, picked: TokenStream) -> Ident {
        let batches = self.batches.entry(stage).or_default();
        let (batch, mut ladders) = batches
            .pop_if(|(_, ladders)| ladders.len() < BATCH)
            .unwrap_or_else(|| (format_ident!("__ROUTES_{}", self.consts.len()), Vec::new()));
        let index = Index::from(ladders.len());
        let value = quote!(#batch.#index);
        ladders.push(picked);
        batches.push((batch, ladders));
        self.number(&value)
    }

    pub(super) fn number(&mut self, value: &TokenStream) -> Ident {
        self.constant(&quote!(u8), value)
    }

    /// Declares a const. rust-analyzer evaluates a const argument only if it is the bare name of a
    /// const without a closure, and rustc prints that name when deduction runs in a circle.
    pub(super) fn constant(&mut self, ty: &TokenStream, value: &TokenStream) -> Ident {
        let name = format_ident!("__{}_TO_BREAK_THIS_CYCLE_{}", self.way_out, self.consts.len());
        self.consts.push(quote!(const #name: __spaceship::#ty = #value;));
        name
    }

    pub(super) fn into_items(self) -> TokenStream {
        let batches = self.batches.into_values().flatten().map(|(name, ladders)| {
            let routes = read(&ladders);
            quote!(const #name: __spaceship::route::RouteBatch = #routes;)
        });
        batches.chain(self.consts).collect()
    }
}

pub(super) fn read(ladders: &[TokenStream]) -> TokenStream {
    quote!(__spaceship::route::read(|| (#(#ladders,)*)))
}

/// A `bool`, given the arguments of a `Probe`.
pub(crate) fn probe(arguments: TokenStream) -> TokenStream {
    quote!(__spaceship::Probe::<#arguments>::__YES)
}

/// A `bool`: whether the `subject` passes the `test`.
pub(crate) fn probe_subject(subject: &TokenStream, test: &TokenStream) -> TokenStream {
    probe(quote!((), <#subject as __spaceship::subject::Subject>::Test<__spaceship::#test>))
}
