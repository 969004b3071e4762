//! Strings of bytes. Most pairs differ in their first four bytes, and are then compared with no call to
//! `memcmp`.
//!
//! Each further test would be paid for by all strings with a common prefix, such as paths and URLs.

use core::cmp::Ordering;

use crate::three_way::OPTIMIZED;

#[inline]
pub(crate) fn compare(left: &[u8], right: &[u8]) -> Ordering {
    if OPTIMIZED
        && let (Some(a), Some(b)) = (left.first_chunk(), right.first_chunk())
        && a != b
    {
        return u32::from_be_bytes(*a).cmp(&u32::from_be_bytes(*b));
    }
    left.cmp(right)
}
