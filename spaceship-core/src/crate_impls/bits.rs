//! An integer whose sort key has a fixed width.
//!
//! A sort key of std's wide integers starts with their number of digits, since most are small. On one that is
//! spread evenly, such as a random id, that would waste a sixth of what a sort reads at a time.

use crate::category::StrongOrdering;
use crate::three_way::ThreeWay;
use crate::three_way::sort_key::walker::sort_key;

/// It must fit in so many bits.
pub(super) struct Bits<const COUNT: u32>(pub(super) u64);

impl<const COUNT: u32> ThreeWay for Bits<COUNT> {
    type Category = StrongOrdering;

    #[inline]
    fn three_way(&self, other: &Self) -> StrongOrdering {
        self.0.three_way(&other.0)
    }

    sort_key!(|this, window| window.fixed(this.0, COUNT));
}
