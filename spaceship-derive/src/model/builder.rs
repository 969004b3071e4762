//! A model under construction, and the checks that the type, its variants and its fields share.

use darling::util::Override;
use proc_macro2::Span;
use syn::Ident;

use super::item::Item;
use super::vocabulary::{Category, FloatOrder};
use crate::options::{Given, Rank, Word};
use crate::syntax::Errors;

pub(super) const TOO_STRONG_FOR_UNORDERED: &str = "`unordered` makes the type partial, which is weaker \
    than its declared category; declare `category = partial`, or no category";

pub(super) const HASH_WITH_ALONE: &str =
    "`hash_with` has no effect without `#[three_way(hash)]` on the type";

pub(super) struct Builder<'a> {
    pub(super) item: Item,
    pub(super) errors: &'a mut Errors,
    /// The type's own options, which its fields inherit.
    pub(super) total: Option<FloatOrder>,
    pub(super) synthesize: bool,
    /// Whether the type's own options have a mistake, so that nothing can be checked against them.
    pub(super) unclear: bool,
}

impl<'a> Builder<'a> {
    pub(super) fn new(item: Item, errors: &'a mut Errors, unclear: bool) -> Self {
        Self { item, errors, total: None, synthesize: false, unclear }
    }

    /// The indices of the `ranks` that are given, by ascending rank.
    pub(super) fn ranked(&mut self, ranks: &[Option<Given<Rank>>]) -> Vec<usize> {
        let mut ranked: Vec<(usize, &Given<Rank>)> = ranks
            .iter()
            .enumerate()
            .filter_map(|(index, rank)| Some((index, rank.as_ref()?)))
            .collect();
        ranked.sort_by_key(|(_, rank)| rank.value);
        for pair in ranked.windows(2) {
            let (earlier, later) = (pair[0].1, pair[1].1);
            if earlier.value == later.value {
                let message =
                    format!("`rank = {}` is already taken; give each its own", later.value.0);
                self.errors.at(later.span, message);
            }
        }
        ranked.into_iter().map(|(index, _)| index).collect()
    }

    pub(super) fn float_order(&mut self, total: &Given<Override<Word>>) -> FloatOrder {
        let Override::Explicit(word) = &total.value else { return FloatOrder::Strong };
        let order = FloatOrder::resolve(word, self.errors).unwrap_or(FloatOrder::Strong);
        if order != FloatOrder::Strong && self.item.category.is_some_and(Category::is_strong) {
            let name = order.spelling();
            let message = format!(
                "`total = {name}` makes `-0.0` equal to `0.0`, which a strong category does not allow; \
                 use plain `total`, or declare a weak category"
            );
            self.errors.at(total.span, message);
        }
        order
    }

    pub(super) fn can_synthesize(&mut self, span: Span) -> bool {
        let is_total = matches!(self.item.category, Some(Category::Strong | Category::Weak));
        if !is_total && !self.unclear {
            let message = "`synthesize` has no effect without a declared total order; \
                           put `#[three_way(category = weak)]` on the type, or remove `synthesize`";
            self.errors.at(span, message);
        }
        is_total
    }

    pub(super) fn reject<'b>(
        &mut self,
        options: impl IntoIterator<Item = &'b Ident>,
        reason: &str,
    ) {
        for option in options {
            let message = format!("`{option}` has no effect, because {reason}; remove one of them");
            self.errors.at(option.span(), message);
        }
    }
}
