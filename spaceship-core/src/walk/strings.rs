//! Strings of bytes, most pairs of which are settled with no call to `memcmp`.
//!
//! A sort spends its time on mispredicted branches. So each step reads a fixed number of words, which
//! overlap where the strings are short, and branches once. A byte that is read twice was equal the
//! first time.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use crate::three_way::OPTIMIZED;

#[inline(always)]
pub(crate) fn compare(left: &[u8], right: &[u8]) -> Ordering {
    if !OPTIMIZED {
        return left.cmp(right);
    }
    let shared = left.len().min(right.len());
    let (a, b) = (&left[..shared], &right[..shared]);
    if shared < 4 {
        let (a, b) = if shared == 0 { (0, 0) } else { (up_to_3(a), up_to_3(b)) };
        return if a == b { left.len().cmp(&right.len()) } else { a.cmp(&b) };
    }
    if half(a, 0) != half(b, 0) {
        return half(a, 0).cmp(&half(b, 0));
    }
    if shared <= 12 {
        let lengths = (left.len() as u64, right.len() as u64);
        let (a, b) = first_unequal((from_4_to_12(a), from_4_to_12(b)), lengths);
        return a.cmp(&b);
    }
    if shared >= 20 {
        // Past these 36 bytes, the vector loop of `memcmp` wins.
        let at = (shared - 16).min(20);
        let (a, b) = first_unequal(sixteen(a, b, 4), sixteen(a, b, at));
        if a != b {
            return a.cmp(&b);
        }
    }
    left.cmp(right)
}

#[inline(always)]
fn up_to_3(bytes: &[u8]) -> u32 {
    u32::from_be_bytes([0, bytes[0], bytes[bytes.len() / 2], bytes[bytes.len() - 1]])
}

#[inline(always)]
fn from_4_to_12(bytes: &[u8]) -> u64 {
    let last = bytes.len() - 4;
    u64::from(half(bytes, last.min(4))) << 32 | u64::from(half(bytes, last))
}

/// Two words that compare as the 16 bytes from `at` do.
#[inline(always)]
fn sixteen(a: &[u8], b: &[u8], at: usize) -> (u64, u64) {
    first_unequal((word(a, at), word(b, at)), (word(a, at + 8), word(b, at + 8)))
}

#[inline(always)]
fn first_unequal(first: (u64, u64), second: (u64, u64)) -> (u64, u64) {
    select_unpredictable(first.0 != first.1, first, second)
}

#[inline(always)]
fn half(bytes: &[u8], at: usize) -> u32 {
    u32::from_be_bytes(*bytes[at..].first_chunk().expect("the caller has tested the length"))
}

#[inline(always)]
fn word(bytes: &[u8], at: usize) -> u64 {
    u64::from_be_bytes(*bytes[at..].first_chunk().expect("the caller has tested the length"))
}
