//! Writes the impls. Only this stage makes tokens.
//!
//! The output is short calls into the runtime crate's hidden module, which it names `__spaceship`.
//! Every name that it declares starts with two underscores, to keep clear of the user's.

#[path = "../impls/against.rs"]
mod against;
#[path = "../generics/bounds.rs"]
mod bounds;
#[path = "../output/stand_ins.rs"]
mod closing;
#[path = "comparing/closure.rs"]
mod comparator;
#[path = "../impls/forwarding/methods.rs"]
mod comparison;
#[path = "../impls/const_fn.rs"]
mod constant;
#[path = "../deduction/shapes.rs"]
mod deduction;
#[path = "../output/functions.rs"]
mod function;
#[path = "../generics/gates.rs"]
mod gates;
#[path = "../impls/hash.rs"]
mod hash;
#[path = "../impls/std_traits.rs"]
mod operators;
#[path = "../generics/projections.rs"]
mod projections;
#[path = "../generics/recursion.rs"]
mod recursion;
#[path = "../generics/fields.rs"]
mod slots;
#[path = "../body/walk.rs"]
mod steps;
#[path = "../body/tag.rs"]
mod tag;
#[path = "../impls/three_way.rs"]
mod three_way;
#[path = "../generics/instantiations.rs"]
mod unroll;
#[path = "../body/step.rs"]
mod ways;

use std::collections::HashMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Type;

pub(crate) use self::comparator::{Signature, comparator};
pub(crate) use self::comparison::Comparison;
use self::deduction::{Deduction, Found, Needed};
use self::gates::Gates;
use self::projections::Projections;
use self::recursion::Recursion;
use self::slots::Slots;
use crate::model::{Category, Dependence, FloatOrder, Item, Subobject};
use crate::syntax::{distinct, predicates, unwrapped};
use crate::tokens::Extent;

pub(crate) fn impls(item: &Item) -> TokenStream {
    let mut deduction = Deduction::new(item);
    let mut emitter = Emitter::new(item, deduction.found.clone());
    emitter.consult(&mut deduction);
    let Item { runtime, allowed_lints, .. } = item;
    let parts = [
        closing::const_stand_ins(item),
        deduction.into_items(),
        emitter.plain_ladder().unwrap_or_default(),
        emitter.tagged(),
        emitter.three_way(),
        emitter.operators(),
        emitter.against(),
        emitter.hash(),
        emitter.constant(),
        emitter.projections.items(),
    ];
    quote! {
        #(#[allow(#allowed_lints)])*
        const _: () = {
            use #runtime::__private::{self as __spaceship, Otherwise as _, Unprofiled as _};
            #(#parts)*
        };
    }
}

struct Emitter<'a> {
    item: &'a Item,
    found: Found,
    slots: Slots<'a>,
    gates: Gates<'a>,
    projections: Projections<'a>,
    /// `None` unless the type holds itself, with arguments that come to an end.
    recursion: Option<Recursion>,
    /// For each type that must be floatless, a `bool`: whether it is not.
    floats: HashMap<&'a Type, TokenStream>,
    needed: Vec<Needed>,
}

/// What an impl has beyond the type's own generics.
#[derive(Default)]
struct Extra {
    params: Vec<Ident>,
    bounds: Vec<TokenStream>,
    /// The type and the index for which each of some `params` stands.
    stand_for: Vec<((Type, usize), Ident)>,
}

impl<'a> Emitter<'a> {
    /// Enough for the steps of a declared ordering with no generic subobjects.
    fn new(item: &'a Item, found: Found) -> Self {
        let (slots, projections) = (Slots::new(item), Projections::new(item));
        let gates = Gates::new(item, &slots);
        Self {
            item,
            found,
            slots,
            gates,
            projections,
            recursion: None,
            floats: HashMap::new(),
            needed: Vec::new(),
        }
    }

    /// Adds what only rustc can tell of the generic subobjects.
    fn consult(&mut self, deduction: &mut Deduction<'_>) {
        let Self { item, slots, projections, .. } = self;
        let recurses = slots.all.iter().any(|it| it.dependence == Dependence::Recursive);
        self.recursion =
            recurses.then(|| Recursion::new(item, &slots.all, projections, deduction)).flatten();
        if !slots.all.is_empty() && recurses == self.recursion.is_some() {
            slots.acyclic = deduction.gate();
        }
        let enclosed = slots.enclosed_projections().into_iter();
        self.needed = enclosed
            .filter_map(|(slot, atom)| deduction.needed(slot, slots.ty(slot), &atom))
            .collect();
        let floatless = item.subobjects().filter(|it| it.must_be_floatless);
        self.floats = floatless.map(|it| (&it.ty, deduction.has_floats(&it.ty))).collect();
    }

    /// The signature of an impl of the trait `name`.
    fn signature(&self, name: &TokenStream, extra: &Extra) -> TokenStream {
        let (params, itself) = (closing::params(&self.item.generics), closing::itself(self.item));
        let (more, clause) = (&extra.params, self.where_clause(extra));
        quote!(impl<#params #(#more: ?__spaceship::Sized,)*> __spaceship::#name for #itself #clause)
    }

    fn where_clause(&self, Extra { bounds, .. }: &Extra) -> TokenStream {
        let own = predicates(&self.item.generics);
        quote!(where #(#own,)* #(#bounds,)*)
    }

    fn header(&self, name: &TokenStream, extra: &Extra) -> TokenStream {
        let signature = self.signature(name, extra);
        quote!(#[automatically_derived] #signature)
    }
}

/// The types of the built-in subobjects as tuples, since each type that rustc is asked about costs
/// compile time, and then the other subobjects.
fn bundle<'a>(
    subobjects: impl Iterator<Item = &'a Subobject>,
) -> (Vec<TokenStream>, Vec<&'a Subobject>) {
    /// The longest tuple that the runtime crate takes.
    const TUPLE: usize = 12;

    // The last field may be unsized, which most places in a tuple do not allow.
    let (built_in, others): (Vec<&Subobject>, Vec<&Subobject>) = subobjects.partition(|it| {
        it.is_built_in && !matches!(unwrapped(&it.ty), Type::Slice(_) | Type::Tuple(_))
    });
    let types = distinct(built_in.into_iter().map(|it| &it.ty));
    (types.chunks(TUPLE).map(|types| quote!((#(#types,)*))).collect(), others)
}

/// The type argument at which rustc reports a field's failure, spanned like the field.
fn blame(extent: Extent) -> TokenStream {
    let name = Ident::new("ThisField", extent.last);
    quote_spanned!(extent.first=> __spaceship::#name)
}

/// The same for a type that is inferred.
fn at(extent: Extent) -> TokenStream {
    let mut at = quote_spanned!(extent.first=> __spaceship::At);
    at.extend(quote_spanned!(extent.last=> <_>));
    at
}

/// What a category promises on its own. An equality leaves open whether a value equals itself.
fn facts(category: Category) -> TokenStream {
    let name = match category {
        Category::Strong => quote!(Strong),
        Category::Weak => quote!(Weak),
        Category::Partial => quote!(Partial),
        Category::StrongEquality => quote!(StrongPartialEquality),
        Category::WeakEquality => quote!(WeakPartialEquality),
    };
    quote!(__spaceship::facts::#name)
}

fn category_type(category: Category) -> TokenStream {
    let name = Ident::new(category.name(), Span::call_site());
    quote!(__spaceship::#name)
}

fn float_order(order: FloatOrder) -> Ident {
    Ident::new(&format!("{order:?}"), Span::call_site())
}

/// Inlines a function in the builds that have an optimizer to merge its stack slots.
fn inline_if_optimized() -> TokenStream {
    quote!(#[cfg_attr(not(debug_assertions), inline(always))])
}
