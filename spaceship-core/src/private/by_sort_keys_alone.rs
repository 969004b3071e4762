//! The two sorts with no sample ahead of them, for this project's tests. Their values tie so often that no
//! sample would choose the sort keys.

use core::cmp::Ordering;

use super::comparator::sort_by::{ByTerms, Job};
use crate::sort::{ByType, SortOrder, sort_by_entries_alone};
use crate::three_way::ThreeWay;

pub fn sort<T: ThreeWay + Ord>(values: &mut [T]) {
    assert!(<ByType as SortOrder<T>>::HAS_SORT_KEY);
    sort_by_entries_alone(values, &mut ByType);
}

pub fn sort_by<T>(values: &mut [T], terms: impl FnMut(&T, Job<'_, '_, T>) -> Ordering) {
    sort_by_entries_alone(values, &mut ByTerms(terms));
}
