//! The terms of `comparing!`, as the subobjects of a type that is declared weak.

use darling::util::Override;
use proc_macro2::{Span, TokenStream};
use syn::{Expr, Generics, Ident, Path, parse_quote};

use super::builder::Builder;
use super::fields::subobject;
use super::item::Item;
use super::subobject::Subobject;
use super::vocabulary::{Category, FloatOrder, Nones};
use crate::options::{Given, Read, TermOptions};
use crate::syntax::{Errors, Extent};

/// A term or a group of terms, as the user wrote it.
pub(crate) struct Written {
    /// The contents of each attribute.
    pub(crate) options: Vec<TokenStream>,
    pub(crate) value: Expr,
    /// What is in it, if it is in parentheses.
    pub(crate) members: Option<Vec<Written>>,
}

pub(crate) struct Term {
    pub(crate) value: Expr,
    pub(crate) subobject: Subobject,
    /// Each of these reverses it if it is true.
    pub(crate) conditions: Vec<Expr>,
}

/// The options of the groups around a term.
#[derive(Clone, Default)]
struct Inherited {
    reverse: bool,
    conditions: Vec<Expr>,
    nones: Option<Given<Nones>>,
    total: Option<FloatOrder>,
    synthesize: bool,
}

/// A term that has a mistake in its options is left out.
pub(crate) fn comparator(runtime: Path, body: Written, errors: &mut Errors) -> (Item, Vec<Term>) {
    let empty =
        Item::empty(&Ident::new("comparator", Span::call_site()), &Generics::default(), runtime);
    let item = Item { category: Some(Category::Weak), is_comparator: true, ..empty };
    let mut builder = Builder::new(item, errors, false);
    let terms = terms(&mut builder, body, &Inherited::default()).unwrap_or_default();
    (builder.item, terms)
}

fn terms(builder: &mut Builder, written: Written, outer: &Inherited) -> Option<Vec<Term>> {
    let read =
        Some(Read::<TermOptions>::new(written.options, builder.errors)).filter(|it| !it.unclear)?;
    let TermOptions { reverse, as_field } = read.options;
    let (mut reverses, mut conditions) = (outer.reverse, outer.conditions.clone());
    match reverse {
        Some(Override::Inherit) => reverses = !reverses,
        Some(Override::Explicit(condition)) => conditions.push(condition.0),
        None => {}
    }
    // A term's own way to compare comes ahead of its group's.
    let has_own_way = as_field.synthesize.is_some() || as_field.total.is_some();
    builder.total = outer.total.filter(|_| !has_own_way);
    builder.synthesize = outer.synthesize && !has_own_way;
    let mut subobject = subobject(builder, None, &parse_quote!(_), as_field)?;
    (subobject.reverse, subobject.nones) = (reverses, subobject.nones.or(outer.nones));

    if subobject.has_function()
        && let Some(option) = written.members.iter().flatten().flat_map(|it| &it.options).next()
    {
        builder.errors.over(option, "`with` compares the tuple as one value, so its members take no options; put `with` on each member that needs it");
        return None;
    }
    let Some(members) = written.members.filter(|_| !subobject.has_function()) else {
        if !subobject.has_function() {
            subobject.blame = Extent::of(&written.value);
        }
        return Some(vec![Term { value: written.value, subobject, conditions }]);
    };
    let total = subobject.total();
    let Subobject {
        reverse,
        nones,
        synthesize,
        member: _,
        ty: _,
        blame: _,
        dependence: _,
        is_built_in: _,
        key: _,
        method: _,
        hash_with: _,
        unordered: _,
        is_across_types: _,
        must_be_floatless: _,
    } = subobject;
    let inherited = Inherited { reverse, conditions, nones, total, synthesize };
    Some(members.into_iter().filter_map(|it| terms(builder, it, &inherited)).flatten().collect())
}
