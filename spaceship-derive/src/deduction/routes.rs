//! The consts that hold the routes, which the runtime crate's `decision` picks.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Ident, Index};

use crate::model::Item;
use crate::output::{close, open_consts};
use crate::syntax::{as_arguments, declared_params, mentions};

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

pub(super) struct Routes<'a> {
    item: &'a Item,
    /// The fix for a cycle error, as words for the names of the consts.
    way_out: &'static str,
    /// For each stage, the name and the ladders of each batch.
    batches: BTreeMap<Stage, Vec<(Ident, Vec<TokenStream>)>>,
    consts: Vec<TokenStream>,
}

impl<'a> Routes<'a> {
    pub(super) fn new(item: &'a Item) -> Self {
        let way_out = if item.category.is_some() { "ADD_OMIT_EQ" } else { "DECLARE_A_CATEGORY" };
        Self { item, way_out, batches: BTreeMap::new(), consts: Vec::new() }
    }

    /// Declares the const for a route, given a ladder with its picks.
    pub(super) fn add(&mut self, stage: Stage, picked: TokenStream) -> Ident {
        let batches = self.batches.entry(stage).or_default();
        let (batch, mut ladders) = batches
            .pop_if(|(_, ladders)| ladders.len() < BATCH)
            .unwrap_or_else(|| (format_ident!("__ROUTES_{}", self.consts.len()), Vec::new()));
        let place = Index::from(ladders.len());
        let value = quote!(#batch.#place);
        ladders.push(picked);
        batches.push((batch, ladders));
        self.number(&value)
    }

    /// How many consts there are so far.
    pub(super) fn len(&self) -> usize {
        self.consts.len()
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
        self.consts.push(declare(self.item, &name, ty, value));
        name
    }

    pub(super) fn into_items(self) -> TokenStream {
        let batches = self.batches.into_values().flatten().map(|(name, ladders)| {
            declare(self.item, &name, &quote!(route::RouteBatch), &read(&ladders))
        });
        batches.chain(self.consts).collect()
    }
}

/// The declaration of a const. One that names a const parameter is checked for any value of that
/// parameter.
fn declare(item: &Item, name: &Ident, ty: &TokenStream, value: &TokenStream) -> TokenStream {
    let open = open_consts(item);
    if !open.const_params().any(|param| mentions(value, |it| *it == param.ident)) {
        return quote!(const #name: __spaceship::#ty = #value;);
    }
    let (params, arguments) = (declared_params(&open), as_arguments(&open));
    let closed = close(item, quote!(#(#arguments),*));
    quote! {
        const #name: __spaceship::#ty = {
            enum __AnyValue<#params> {}
            impl<#params> __AnyValue<#(#arguments),*> { const VALUE: __spaceship::#ty = #value; }
            __AnyValue::<#closed>::VALUE
        };
    }
}

pub(super) fn read(ladders: &[TokenStream]) -> TokenStream {
    quote!(__spaceship::route::read(|| (#(#ladders,)*)))
}

/// A `bool`, given the arguments of a `Probe`.
pub(super) fn probe(arguments: TokenStream) -> TokenStream {
    quote!(__spaceship::Probe::<#arguments>::__YES)
}

/// A `bool`: whether the `subject` passes the `test`.
pub(super) fn probe_subject(subject: &TokenStream, test: &TokenStream) -> TokenStream {
    probe(quote!((), <#subject as __spaceship::subject::Subject>::Test<__spaceship::#test>))
}
