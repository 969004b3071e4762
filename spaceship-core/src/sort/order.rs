//! What a sort needs of an order: comparisons, and sort keys that agree with them.

use core::cmp::Ordering;

use crate::category::Lattice;
use crate::three_way::sort_key::walker::sort_key_of;
use crate::three_way::{ThreeWay, Window};

pub(crate) trait SortOrder<T> {
    fn compare(&mut self, left: &T, right: &T) -> Ordering;

    /// Returns whether the sort key is whole, so that values which share it are equal.
    fn write_sort_key(&mut self, value: &T, window: &mut Window) -> bool;
}

/// The order of the values' own type, which `sort` uses.
pub(crate) struct ByType;

impl ByType {
    /// Whether the type's sort key may be used. If its category is not a total order, its `Ord` was written
    /// by hand, and may be any other order.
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
