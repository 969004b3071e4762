//! The runtime crate's items, as the output names them.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Type;

use crate::model::{Category, FloatOrder, Operator, Subobject};
use crate::syntax::{Extent, distinct, unwrapped};

/// The types of the built-in subobjects as tuples, since each type that rustc is asked about costs
/// compile time, and then the other subobjects.
pub(crate) fn bundle<'a>(
    subobjects: impl Iterator<Item = &'a Subobject>,
) -> (Vec<TokenStream>, Vec<&'a Subobject>) {
    /// The longest tuple that the runtime crate takes.
    const TUPLE: usize = 12;

    // The last field may be unsized, as only the last element of a tuple may be.
    let (built_in, others): (Vec<&Subobject>, Vec<&Subobject>) = subobjects.partition(|it| {
        it.is_built_in && !matches!(unwrapped(&it.ty), Type::Slice(_) | Type::Tuple(_))
    });
    let types = distinct(built_in.into_iter().map(|it| &it.ty));
    (types.chunks(TUPLE).map(|types| quote!((#(#types,)*))).collect(), others)
}

/// The type argument at which rustc reports a field's failure, spanned like the field.
pub(crate) fn blame(extent: Extent) -> TokenStream {
    let name = Ident::new("ThisField", extent.last);
    quote_spanned!(extent.first=> __spaceship::#name)
}

/// The same as [`blame`], for a type that is inferred.
pub(crate) fn at(extent: Extent) -> TokenStream {
    let mut at = quote_spanned!(extent.first=> __spaceship::At);
    at.extend(quote_spanned!(extent.last=> <_>));
    at
}

/// What a category promises on its own. An equality leaves open whether a value equals itself.
pub(crate) fn facts(category: Category) -> TokenStream {
    let name = match category {
        Category::Strong => quote!(StrongFacts),
        Category::Weak => quote!(WeakFacts),
        Category::Partial => quote!(PartialFacts),
        Category::StrongEquality => quote!(StrongPartialEqualityFacts),
        Category::WeakEquality => quote!(WeakPartialEqualityFacts),
    };
    quote!(__spaceship::facts::#name)
}

pub(crate) fn category_type(category: Category) -> TokenStream {
    let name = Ident::new(category.name(), Span::call_site());
    quote!(__spaceship::#name)
}

/// The type that stands for the impl of one of std's traits.
pub(crate) fn std_impl(operator: Operator) -> TokenStream {
    let name = format_ident!("{}Impl", operator.ident());
    quote!(__spaceship::#name)
}

/// The runtime crate's type for the order.
pub(crate) fn float_order(order: FloatOrder) -> Ident {
    format_ident!("{order:?}Floats")
}

/// Inlines a function in the builds that have an optimizer to merge its stack slots.
pub(crate) fn inline_if_optimized() -> TokenStream {
    quote!(#[cfg_attr(not(debug_assertions), inline(always))])
}

/// The most fields or terms whose sort key is inlined into each of the sort's loops. More get one copy.
pub(crate) const MAX_INLINED_STEPS: usize = 8;
