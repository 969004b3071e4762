//! Writes the impls. Only this stage makes tokens.
//!
//! The output is short calls into the runtime crate's hidden module, which it names `__spaceship`.
//! Every name that it declares starts with two underscores, to keep clear of the user's.

mod bounds;
mod closing;
mod constant;
mod deduction;
mod hash;
mod operators;
mod recursion;
mod slots;
mod steps;
mod tag;
mod three_way;

use std::collections::HashMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Expr, Type};

use self::deduction::Deduction;
pub(crate) use self::operators::std_method;
use self::slots::Slots;
use crate::model::{Category, FloatOrder, Item};
use crate::syntax::predicates;
use crate::tokens::Extent;

pub(crate) fn impls(item: &Item) -> TokenStream {
    let mut deduction = Deduction::new(item);
    let emitter = Emitter {
        item,
        slots: Slots::new(item, &mut deduction),
        concrete: deduction.concrete.clone(),
        ceiling: deduction.ceiling.clone(),
        parts: deduction.parts(),
    };
    let Item { runtime, allowed_lints, .. } = item;
    let parts = [
        closing::const_stand_ins(item),
        deduction.into_items(),
        emitter.plain_ladder().unwrap_or_default(),
        emitter.tagged(),
        emitter.three_way(),
        emitter.operators(),
        emitter.hash(),
        emitter.constant(),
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
    slots: Slots<'a>,
    // These are as `Deduction` describes them.
    concrete: TokenStream,
    ceiling: TokenStream,
    parts: HashMap<Type, TokenStream>,
}

/// What an impl has beyond the type's own generics.
#[derive(Default)]
struct Extra {
    params: Vec<Ident>,
    bounds: Vec<TokenStream>,
}

impl Emitter<'_> {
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

/// The type argument at which rustc reports a field's failure, spanned like the field.
fn blame(extent: Extent) -> TokenStream {
    let name = Ident::new("Field", extent.last);
    quote_spanned!(extent.first=> __spaceship::#name)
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

/// The user's function as a closure of `arity` parameters. Calling a path, rather than passing it,
/// lets `str::len` take a `&String`.
fn closure(function: &Expr, arity: usize) -> TokenStream {
    let params = &[quote!(__a), quote!(__b)][..arity];
    match function {
        Expr::Closure(closure) => {
            // As the macro's own token, it keeps clippy from asking for a path in its place.
            let mut closure = closure.clone();
            closure.inputs_begin.span = closure.inputs_begin.span.resolved_at(Span::call_site());
            quote!(#closure)
        }
        Expr::Path(path) => quote!(|#(#params),*| #path(#(#params),*)),
        other => quote!(|#(#params),*| (#other)(#(#params),*)),
    }
}
