//! Byte arrays, compared as big-endian words with no call to `memcmp`.
//!
//! At 16 bytes the optimizer inlines std's `memcmp` already, so the gain shows on longer arrays.

use core::cmp::Ordering;

use crate::three_way::OPTIMIZED;

/// Past this length, `memcmp` and its vector loop win if the arrays share a long prefix.
const LONGEST_INLINE: usize = 64;

#[inline(always)]
pub(crate) fn compare<const N: usize>(left: &[u8; N], right: &[u8; N]) -> Ordering {
    if !OPTIMIZED || N > LONGEST_INLINE {
        return left.cmp(right);
    }
    let mut start = 0;
    while start + 8 < N {
        let (left, right) = (word(left, start), word(right, start));
        if left != right {
            return left.cmp(&right);
        }
        start += 8;
    }
    // The last word may overlap the one before it, whose bytes are known to be equal.
    let start = N.saturating_sub(8);
    word(left, start).cmp(&word(right, start))
}

/// Eight bytes from `start`, or the whole of a shorter array.
#[inline(always)]
fn word<const N: usize>(bytes: &[u8; N], start: usize) -> u64 {
    let length = N.min(8);
    let mut word = [0; 8];
    word[..length].copy_from_slice(&bytes[start..start + length]);
    u64::from_be_bytes(word)
}
