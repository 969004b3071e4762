//! The groups of entries that a pass has not told apart, and the credit that each has for further passes.

use core::mem;

use super::entry::Layout;
use crate::three_way::{OPTIMIZED, Rest};

/// A pass takes about as long as this many comparisons of each value, which is the unit of credit.
pub(super) const PASS_COST: u32 = 2;
/// A group may spend two passes that gain nothing. Std compares each value of a large group twice or more,
/// even if all are equal, and each comparison reads two values.
const MAX_CREDIT: u32 = 2 * PASS_COST;
/// A pass over more values than this pushes its first ones out of the cache.
const MAX_CACHED_GROUP: usize = 4096;

/// Entries whose sort keys start alike, in the order of their indices.
pub(super) struct Tie<'e> {
    pub(super) entries: &'e mut [u64],
    pub(super) shared_bits: usize,
    /// What follows those bits.
    pub(super) rest: Rest,
    pub(super) credit: u32,
}

impl<'e> Tie<'e> {
    /// The entries ahead of their first pass. That is often spent on a flag or a kind, so they have credit
    /// for one pass more than a later group can hold.
    pub(super) fn of_all(entries: &'e mut [u64]) -> Self {
        Self { entries, shared_bits: 0, rest: Rest::Bits, credit: MAX_CREDIT + PASS_COST }
    }

    /// Whether the sort keys go on, and the group can pay to read them.
    pub(super) fn may_have_a_pass(&self) -> bool {
        matches!(self.rest, Rest::Bits | Rest::Call) && self.credit >= PASS_COST
    }
}

/// The ties of two or more entries that a pass has left.
pub(super) struct Ties<'e> {
    /// The group that had the pass. It holds only the entries after the last tie that was taken.
    group: Tie<'e>,
    /// How many entries it had at first.
    pub(super) count: usize,
    /// How many entries at its end are likely to be out of the cache.
    uncached: usize,
    layout: Layout,
    pivot_length: Option<usize>,
}

impl<'e> Ties<'e> {
    pub(super) fn within(group: Tie<'e>, layout: Layout, pivot_length: Option<usize>) -> Self {
        let count = group.entries.len();
        let uncached = if count > MAX_CACHED_GROUP { count } else { 0 };
        Self { group, count, uncached, layout, pivot_length }
    }

    pub(super) fn next(&mut self) -> Option<Tie<'e>> {
        self.take(true)
    }

    /// The next tie whose values are not known to be equal.
    #[inline]
    pub(super) fn next_undecided(&mut self) -> Option<Tie<'e>> {
        self.take(false)
    }

    /// Up to so many of the next entries, if they are out of the cache. They then count as in it.
    #[inline]
    pub(super) fn next_uncached(&mut self, most: usize) -> Option<&[u64]> {
        let entries = &*self.group.entries;
        if entries.len() >= self.uncached {
            return None;
        }
        self.uncached = entries.len().saturating_sub(most);
        Some(&entries[..entries.len() - self.uncached])
    }

    #[inline(always)]
    fn take(&mut self, are_equals_wanted: bool) -> Option<Tie<'e>> {
        // Indices, since an unoptimized build pays for each layer of an iterator.
        let (all, layout, mut start) = (mem::take(&mut self.group.entries), self.layout, 0);
        while start + 1 < all.len() {
            let (left, right) = (all[start], all[start + 1]);
            if layout.is_undecided_tie(left, right)
                || are_equals_wanted && layout.is_tie(left, right)
            {
                break;
            }
            start += 1;
        }
        let mut end = start + 2;
        while end < all.len() && layout.is_tie(all[start], all[end]) {
            end += 1;
        }
        let (front, later) = all.split_at_mut_checked(end)?;
        self.group.entries = later;

        let excerpt = layout.excerpt(front[start]);
        let bits_covered = excerpt.bits_covered(layout.width(), self.pivot_length);
        let halvings = self.count.ilog2() - (end - start).ilog2();
        let credit = (self.group.credit + halvings).saturating_sub(cost_of_pass(bits_covered));
        Some(Tie {
            entries: &mut front[start..],
            shared_bits: self.group.shared_bits + bits_covered,
            rest: excerpt.rest,
            credit: credit.min(MAX_CREDIT),
        })
    }
}

/// The credit that a group pays for a pass which covered so many bits of its sort keys.
///
/// A comparison runs through shared text by `memcmp`, which is optimized in any build. A pass keeps up with
/// that only if it is optimized too, and otherwise takes a comparison's time for each 32 bytes.
#[inline]
fn cost_of_pass(bits_covered: usize) -> u32 {
    if OPTIMIZED { PASS_COST } else { PASS_COST + (bits_covered / (32 * 8)) as u32 }
}
