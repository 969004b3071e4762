//! An *entry* is the word that stands for a value while it is sorted.
//!
//! From the top, it has the bits of an excerpt of the value's sort key, the value's index, and two bits for
//! the excerpt's `Rest`. So entries order as their sort keys do, and then as the values stood, which makes
//! the sort stable.

use alloc::vec::Vec;

use crate::three_way::{Excerpt, Rest};

const REST_BITS: u32 = 2;
const REST_MASK: u64 = (1 << REST_BITS) - 1;

/// Where the entries of one slice have their fields. A short slice leaves more bits to the excerpt.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    /// The bits that hold the excerpt of the sort key.
    pub(super) excerpt_mask: u64,
}

impl Layout {
    /// It counts at least 8 values, so that an excerpt has fewer than the 60 bits that `Window` allows.
    pub(super) fn new(count: usize) -> Self {
        Self { excerpt_mask: !0 << (count.max(8).next_power_of_two().ilog2() + REST_BITS) }
    }

    /// How many bits of a sort key an entry holds.
    #[inline(always)]
    pub(super) fn width(self) -> u32 {
        self.excerpt_mask.leading_ones()
    }

    #[inline(always)]
    pub(super) fn index(self, entry: u64) -> usize {
        ((entry & !self.excerpt_mask) >> REST_BITS) as usize
    }

    #[inline(always)]
    pub(super) fn is_tie(self, left: u64, right: u64) -> bool {
        (left ^ right) & self.excerpt_mask == 0
    }

    /// Whether two entries tie, and their values may still differ. One branch on both tests is easier to
    /// predict than two.
    #[inline(always)]
    pub(super) fn is_undecided_tie(self, left: u64, right: u64) -> bool {
        const { assert!(Rest::Nothing as u64 == 0b11) };
        (left ^ right) & self.excerpt_mask | left & left >> 1 & 1 == 0
    }

    #[inline(always)]
    pub(super) fn excerpt(self, entry: u64) -> Excerpt {
        const RESTS: [Rest; 4] = [Rest::Bits, Rest::Call, Rest::NoSortKey, Rest::Nothing];
        Excerpt { bits: entry & self.excerpt_mask, rest: RESTS[(entry & REST_MASK) as usize] }
    }
}

#[inline(always)]
pub(super) fn entry(index: usize, excerpt: Excerpt) -> u64 {
    excerpt.bits | (index as u64) << REST_BITS | excerpt.rest as u64
}

/// The entry of the value at this index, with no excerpt.
#[inline(always)]
pub(super) fn blank_entry(index: usize) -> u64 {
    (index as u64) << REST_BITS
}

pub(super) fn blank_entries(indices: impl Iterator<Item = usize>) -> Vec<u64> {
    indices.map(blank_entry).collect()
}
