//! The body of `sort_by!`, which hands its terms to the sort.

use core::cmp::Ordering;

use crate::sort::{SortOrder, sort_in_order};
use crate::three_way::Window;
use crate::three_way::sort_key::walker::KeyWalker;

/// One closure both compares and writes sort keys, since the terms may change what it captures.
pub fn sort_by_terms<T>(values: &mut [T], terms: impl FnMut(&T, Job<'_, '_, T>) -> Ordering) {
    sort_in_order(values, &mut ByTerms(terms));
}

/// Wraps the sort key of many terms, so that the sort's loops share one copy of it.
#[inline(never)]
pub fn out_of_line(write_sort_key: impl FnOnce() -> bool) -> bool {
    write_sort_key()
}

/// The closure that `sort_by!` makes of its terms.
pub(crate) struct ByTerms<F>(pub(crate) F);

/// What that closure is to do with a value.
pub enum Job<'a, 'w, T> {
    /// Return the order of the value and this other one.
    CompareWith(&'a T),
    /// Write the value's sort key, and return `Equal` if that is whole.
    WriteSortKey(KeyWalker<'a, 'w, true>),
}

impl<T, F: FnMut(&T, Job<'_, '_, T>) -> Ordering> SortOrder<T> for ByTerms<F> {
    #[inline(always)]
    fn compare(&mut self, left: &T, right: &T) -> Ordering {
        self.0(left, Job::CompareWith(right))
    }

    #[inline(always)]
    fn write_sort_key(&mut self, value: &T, window: &mut Window) -> bool {
        self.0(value, Job::WriteSortKey(KeyWalker(window))).is_eq()
    }

    fn sort_by_std(&mut self, values: &mut [T]) {
        values.sort_by(|left, right| self.compare(left, right));
    }
}
