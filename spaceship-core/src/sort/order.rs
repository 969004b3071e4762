//! What a sort needs of an order: comparisons, and sort keys that agree with them.

use core::cmp::Ordering;

use crate::category::Lattice;
use crate::three_way::sort_key::walker::sort_key_of;
use crate::three_way::{ThreeWay, Window};

pub(crate) trait SortOrder<T> {
    fn compare(&mut self, left: &T, right: &T) -> Ordering;

    /// Returns whether the key is whole, so that values which share it are equal.
    fn write_sort_key(&mut self, value: &T, window: &mut Window) -> bool;
}

/// The type's own order.
pub(crate) struct ByType;

impl ByType {
    /// Where the category is not a total order, the type's `Ord` was written by hand, and may be any other.
    pub(crate) const fn has_sort_key<T: ThreeWay>() -> bool {
        T::Category::__IS_TOTAL_ORDER
    }
}

impl<T: ThreeWay + Ord> SortOrder<T> for ByType {
    /// `slice::sort` goes by `PartialOrd`, with which an `Ord` by hand may disagree.
    #[inline(always)]
    fn compare(&mut self, left: &T, right: &T) -> Ordering {
        left.partial_cmp(right).unwrap_or(Ordering::Equal)
    }

    #[inline(always)]
    fn write_sort_key(&mut self, value: &T, window: &mut Window) -> bool {
        sort_key_of(value, window)
    }
}
