//! The body of `sort_by!`, which hands its terms to the sort.

use core::cmp::Ordering;

use crate::sort::{SortOrder, sort_by_entries, sort_keys_pay};
use crate::three_way::Window;

/// One closure both compares and writes sort keys, since the terms may change what it captures.
pub fn sort_by_terms<T>(values: &mut [T], terms: impl FnMut(&T, Job<'_, '_, T>) -> Ordering) {
    let mut order = ByTerms(terms);
    if sort_keys_pay(values, &mut order) {
        sort_by_entries(values, &mut order);
    } else {
        values.sort_by(|left, right| order.compare(left, right));
    }
}

/// The closure that `sort_by!` makes of its terms.
pub(crate) struct ByTerms<F>(pub(crate) F);

/// What that closure is to do with a value.
pub enum Job<'a, 'w, T> {
    /// Return the order of the value and this other one.
    CompareWith(&'a T),
    /// Write the value's sort key, and return `Equal` if that is whole.
    WriteSortKey(&'a mut Window<'w>),
}

impl<T, F: FnMut(&T, Job<'_, '_, T>) -> Ordering> SortOrder<T> for ByTerms<F> {
    #[inline(always)]
    fn compare(&mut self, left: &T, right: &T) -> Ordering {
        self.0(left, Job::CompareWith(right))
    }

    #[inline(always)]
    fn write_sort_key(&mut self, value: &T, window: &mut Window) -> bool {
        self.0(value, Job::WriteSortKey(window)).is_eq()
    }
}
