//! What a sort needs of an order: comparisons, and sort keys that agree with them.

use core::cmp::Ordering;

use crate::category::Lattice;
use crate::three_way::sort_key::walker::outermost_sort_key_of;
use crate::three_way::{ThreeWay, Window};

pub(crate) trait SortOrder<T> {
    /// Whether `write_sort_key` agrees with `compare`.
    const HAS_SORT_KEY: bool = true;

    fn compare(&mut self, left: &T, right: &T) -> Ordering;

    /// Returns whether the sort key is whole, so that values which share it are equal.
    fn write_sort_key(&mut self, value: &T, window: &mut Window) -> bool;

    fn sort_by_std(&mut self, values: &mut [T]);
}

/// The order of the values' own type, which `sort` uses.
pub(crate) struct ByType;

impl<T: ThreeWay + Ord> SortOrder<T> for ByType {
    /// If the category is not a total order, the type's `Ord` was written by hand, and may be any other.
    const HAS_SORT_KEY: bool = T::Category::__IS_TOTAL_ORDER;

    /// `slice::sort` goes by `PartialOrd`, with which an `Ord` by hand may disagree.
    #[inline(always)]
    fn compare(&mut self, left: &T, right: &T) -> Ordering {
        left.partial_cmp(right).unwrap_or(Ordering::Equal)
    }

    #[inline(always)]
    fn write_sort_key(&mut self, value: &T, window: &mut Window) -> bool {
        outermost_sort_key_of(value, window)
    }

    fn sort_by_std(&mut self, values: &mut [T]) {
        values.sort();
    }
}
