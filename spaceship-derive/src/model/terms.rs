//! The terms of `comparing!`, as the subobjects of a type that is declared weak.

use proc_macro2::{Span, TokenStream};
use syn::{Expr, Generics, Ident, Path, parse_quote};

use super::builder::Builder;
use super::fields::subobject;
use super::item::Item;
use super::subobject::Subobject;
use super::vocabulary::Category;
use crate::options::{Read, TermOptions};
use crate::syntax::{Errors, Extent};

pub(crate) struct Term {
    pub(crate) value: Expr,
    pub(crate) subobject: Subobject,
}

/// Each term comes with its lists of options. One that has a mistake in those is left out.
pub(crate) fn comparator(
    runtime: Path,
    terms: Vec<(Vec<TokenStream>, Expr)>,
    errors: &mut Errors,
) -> (Item, Vec<Term>) {
    let empty =
        Item::empty(&Ident::new("comparator", Span::call_site()), &Generics::default(), runtime);
    let item = Item { category: Some(Category::Weak), is_comparator: true, ..empty };
    let mut builder = Builder::new(item, errors, false);
    let terms = terms.into_iter().filter_map(|(lists, value)| {
        let read =
            Some(Read::<TermOptions>::new(lists, builder.errors)).filter(|it| !it.unclear)?;
        let mut subobject = subobject(&mut builder, None, &parse_quote!(_), read.options.as_field)?;
        if !subobject.has_function() {
            subobject.blame = Extent::of(&value);
        }
        Some(Term { value, subobject })
    });
    let terms = terms.collect();
    (builder.item, terms)
}
