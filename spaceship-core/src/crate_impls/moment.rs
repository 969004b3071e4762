//! What the three crates for time share.
//!
//! An instant sorts as a `Moment`, which is the same in any zone, and so does a time of day. A duration sorts as
//! its seconds and its nanoseconds, which never differ in sign, and so order as their sum does.

use crate::category::StrongOrdering;
use crate::three_way::ThreeWay;
use crate::three_way::sort_key::walker::sort_key;

/// So many bits hold the seconds of about two centuries on each side of 1970. A sort reads about 45 at a time,
/// which leaves some for the fraction, or for the next field.
const NEAR_BITS: u32 = 34;
const NEAR_LIMIT: i64 = (1 << (NEAR_BITS - 1)) - 1;
/// A leap second has up to two billion.
const NANOS_BITS: u32 = 31;

/// Seconds and their fraction, with a short sort key.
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

/// A number for a date that orders as dates do, and is small near 1970. It leaves gaps, which spares it the
/// leap years. `day` orders the days of one year, and is below 512.
#[inline]
pub(super) fn day_number(year: i32, day: u32) -> i64 {
    (i64::from(year) - 1970) * 512 + i64::from(day)
}

/// The same for a second of that day.
#[inline]
pub(super) fn second_number(day_number: i64, hour: u8, minute: u8, second: u8) -> i64 {
    ((day_number * 24 + i64::from(hour)) * 60 + i64::from(minute)) * 60 + i64::from(second)
}
