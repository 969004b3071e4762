//! The terms of `comparing!`, as the subobjects of a type that is declared weak.

use darling::util::Override;
use proc_macro2::Span;
use syn::{Attribute, Expr, Generics, Ident, Path, parse_quote};

use super::builder::Builder;
use super::fields::subobject;
use super::item::Item;
use super::subobject::Subobject;
use super::vocabulary::{Category, FloatOrder, Nones};
use crate::options::{FieldOptions, Given, TermOptions, option_inside, read_term};
use crate::syntax::{Errors, Extent, bare};

/// A term or a group of terms, as the user wrote it.
pub(crate) struct Written {
    pub(crate) attrs: Vec<Attribute>,
    pub(crate) value: Expr,
    /// The terms in it, if it is a group in parentheses.
    pub(crate) members: Option<Vec<Written>>,
    /// Whether it is the closure's whole body, had braces around it, and has no attribute.
    pub(crate) was_in_braces: bool,
}

pub(crate) struct Term {
    pub(crate) value: Expr,
    pub(crate) was_in_braces: bool,
    pub(crate) subobject: Subobject,
    /// The value of each `#[reverse = ..]` on the term and its groups. Each that is true reverses
    /// it.
    pub(crate) conditions: Vec<Expr>,
    /// Rust's own attributes, such as `cfg`, on the term and its groups.
    pub(crate) attrs: Vec<Attribute>,
}

/// The options of the groups around a term.
#[derive(Clone, Default)]
struct Inherited {
    reverse: bool,
    conditions: Vec<Expr>,
    nones: Option<Given<Nones>>,
    total: Option<FloatOrder>,
    synthesize: bool,
    attrs: Vec<Attribute>,
}

/// The item and the terms of a comparator. A term that has a mistake in its options is left out.
pub(crate) fn comparator(runtime: Path, body: Written, errors: &mut Errors) -> (Item, Vec<Term>) {
    let empty =
        Item::empty(&Ident::new("comparator", Span::call_site()), &Generics::default(), runtime);
    let item = Item { category: Some(Category::Weak), is_comparator: true, ..empty };
    let mut builder = Builder::new(item, errors, false);
    let terms = terms(&mut builder, body, &Inherited::default()).unwrap_or_default();
    (builder.item, terms)
}

fn terms(builder: &mut Builder, written: Written, outer: &Inherited) -> Option<Vec<Term>> {
    let Written { attrs, value, members, was_in_braces } = written;
    let (read, attrs) = read_term(attrs, builder.errors);
    if read.unclear {
        return None;
    }
    let TermOptions { reverse, key, with, total, none_first, none_last, synthesize } = read.options;
    let as_field = FieldOptions {
        key,
        with,
        total,
        none_first,
        none_last,
        synthesize,
        ..FieldOptions::default()
    };
    let attrs = [outer.attrs.clone(), attrs].concat();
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

    let Some(members) = members.filter(|_| !subobject.has_function()) else {
        if let Some(option) = option_inside(&value) {
            builder.errors.at(option.span(), misplaced(&option, &value, &subobject));
            return None;
        }
        if !subobject.has_function() {
            subobject.blame = Extent::of(&value);
        }
        return Some(vec![Term { value, was_in_braces, subobject, conditions, attrs }]);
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
        must_be_floatless: _,
    } = subobject;
    let inherited = Inherited { reverse, conditions, nones, total, synthesize, attrs };
    Some(members.into_iter().filter_map(|it| terms(builder, it, &inherited)).flatten().collect())
}

/// The error for an `option` inside a term's `value`, which is a tuple only under `key` or `with`.
fn misplaced(option: &Ident, value: &Expr, subobject: &Subobject) -> String {
    let function = if subobject.key.is_some() { "key" } else { "with" };
    const IN_A_BLOCK: &str = "options go on a whole term, and a block with statements is one term; \
                              move the statements into the terms that need them";
    match bare(value) {
        Expr::Tuple(_) => format!(
            "`{function}` is given the tuple as one value, so its members take no options; \
             put `{function}` on each member that needs it"
        ),
        Expr::Block(it) if it.block.stmts.len() > 1 => IN_A_BLOCK.to_owned(),
        _ => format!(
            "options go on a whole term, and not on a part of one; move `{option}` ahead of the term, \
             or make this part a term of its own"
        ),
    }
}
