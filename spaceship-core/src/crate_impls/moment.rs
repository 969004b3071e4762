//! Seconds and their fraction, as one value with a short sort key.

use crate::category::StrongOrdering;
use crate::three_way::ThreeWay;
use crate::three_way::sort_key::walker::sort_key;

/// So many bits hold the seconds of about two centuries on each side of 1970. A sort reads about 45 at a time,
/// which leaves some for the fraction, or for the next field.
const NEAR_BITS: u32 = 34;
const NEAR_LIMIT: i64 = (1 << (NEAR_BITS - 1)) - 1;
/// A leap second has up to two billion.
const NANOS_BITS: u32 = 31;

pub(super) struct Moment {
    pub(super) seconds: i64,
    pub(super) nanos: u32,
}

impl ThreeWay for Moment {
    type Category = StrongOrdering;

    #[inline]
    fn three_way(&self, other: &Self) -> StrongOrdering {
        (self.seconds, self.nanos).three_way(&(other.seconds, other.nanos))
    }

    sort_key!(|this, window| {
        let (near, has_fraction) = (this.seconds.clamp(-NEAR_LIMIT, NEAR_LIMIT), this.nanos > 0);
        // Databases often keep whole seconds, so one bit tells whether a fraction follows.
        let start = ((near + NEAR_LIMIT) as u64) << 1;
        if near.abs() < NEAR_LIMIT {
            window.fixed(start | u64::from(has_fraction), NEAR_BITS + 1)
                && (!has_fraction || window.fixed(this.nanos.into(), NANOS_BITS))
        } else {
            window.fixed(start, NEAR_BITS + 1)
                && window.leaf(this.seconds)
                && window.fixed(this.nanos.into(), NANOS_BITS)
        }
    });
}
