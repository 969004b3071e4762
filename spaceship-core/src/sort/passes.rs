//! A *pass* fills a group of entries from their values' sort keys, sorts them, and lists those that tie.
//!
//! The sort and its sample both run passes, and each decides for itself what to do with a tie.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::entry::{Layout, blank_entry};
use super::quicksort::Quicksort;
use super::radix::Radix;
use super::slice::Slice;
use super::ties::{Tie, Ties};
use crate::three_way::{Met, OPTIMIZED, Pivot, Rest, Skip, Window};

/// A smaller group does not repay the probes that tell whether it needs a pivot.
const MIN_GROUP_TO_PROBE: usize = 32;
/// It takes about this many bits beyond those that count a group to leave few of its entries tied.
const SPARE_BITS: u32 = 4;
/// A smaller slice is likely to be in the cache, with its strings, so that prefetching would only cost time.
const MIN_KB_TO_PREFETCH: usize = 128;
/// This many values and their strings still fit in the L1 cache when their sort keys are read.
const PREFETCH_BATCH: usize = 128;

pub(super) struct Passes<'a> {
    slice: &'a mut dyn Slice,
    layout: Layout,
    is_worth_prefetching: bool,
    radix: Radix,
    pivot: Pivot,
    /// The most that any walk has met so far.
    pub(super) met: Met,
}

impl<'a> Passes<'a> {
    pub(super) fn new(slice: &'a mut dyn Slice) -> Self {
        let layout = Layout::new(slice.len());
        let is_worth_prefetching =
            OPTIMIZED && slice.len() * slice.value_size() / 1024 >= MIN_KB_TO_PREFETCH;
        let (radix, pivot, met) = Default::default();
        Self { slice, layout, is_worth_prefetching, radix, pivot, met }
    }

    /// Sorts entries, which must be in the order of their indices, by the start of their sort keys.
    pub(super) fn first<'e>(&mut self, entries: &'e mut [u64]) -> Ties<'e> {
        if self.seem_alike_after(0, entries) {
            self.record_pivot(0, entries);
            return self.past_pivot(Tie::of_all(entries));
        }
        // The values are read in order here, so only their strings would miss the cache.
        self.after_leaves(0, Tie::of_all(entries), self.met.sequence)
    }

    /// Sorts a tie by the next stretch of its sort keys.
    pub(super) fn next<'e>(&mut self, tie: Tie<'e>) -> Ties<'e> {
        self.record_pivot(tie.shared_bits, tie.entries);
        let Skip { leaves, bits } = self.pivot.skip();
        if bits > 0
            || tie.entries.len() < MIN_GROUP_TO_PROBE
            || self.seem_alike_after(leaves, tie.entries)
        {
            return self.past_pivot(tie);
        }
        self.after_leaves(leaves, tie, true)
    }

    /// Whether the next bits would be so much of a prefix that all share, as paths and recent times do, that
    /// the rest could not tell the entries apart.
    fn seem_alike_after(&mut self, leaves: usize, entries: &[u64]) -> bool {
        let mut probes = probes(entries);
        self.met.add(self.slice.read_after(leaves, &mut probes, self.layout));
        let [first, middle, last] = probes.map(|it| self.layout.excerpt(it));
        let shared = (first.bits ^ middle.bits | first.bits ^ last.bits).leading_zeros();
        matches!(first.rest, Rest::Bits)
            && shared + entries.len().ilog2() + SPARE_BITS > self.layout.width()
    }

    fn record_pivot(&mut self, shared_bits: usize, entries: &[u64]) {
        let window = Window::recording(shared_bits, &self.pivot);
        self.slice.read_with(&window, &mut [entries[entries.len() / 2]], self.layout);
    }

    /// A pass with no pivot, for a group that shares just so many `leaves`.
    fn after_leaves<'e>(
        &mut self,
        leaves: usize,
        group: Tie<'e>,
        may_miss_cache: bool,
    ) -> Ties<'e> {
        for batch in group.entries.chunks_mut(PREFETCH_BATCH) {
            if self.is_worth_prefetching && may_miss_cache {
                self.slice.prefetch(leaves, batch, self.layout);
            }
            self.met.add(self.slice.read_after(leaves, batch, self.layout));
        }
        self.radix.sort(group.entries, self.layout.excerpt_mask);
        Ties::within(group, self.layout, None)
    }

    /// A pass that skips all that each value shares with the pivot.
    fn past_pivot<'e>(&mut self, group: Tie<'e>) -> Ties<'e> {
        let window = Window::matching(&self.pivot, self.layout.width());
        for batch in group.entries.chunks_mut(PREFETCH_BATCH) {
            if self.is_worth_prefetching {
                self.slice.prefetch(self.pivot.skip().leaves, batch, self.layout);
            }
            self.met.add(self.slice.read_with(&window, batch, self.layout));
        }
        self.radix.sort(group.entries, self.layout.excerpt_mask);
        Ties::within(group, self.layout, Some(self.pivot.length()))
    }

    /// Whether the first value has a string or a sequence at the start of its sort key.
    pub(super) fn starts_with_sequence(&mut self) -> bool {
        self.slice.read_after(0, &mut [0], self.layout).sequence
    }

    /// Whether the first value's sort key ends ahead of any leaf. Then so does every other's.
    pub(super) fn are_sort_keys_empty(&mut self) -> bool {
        let (window, mut first) = (Window::after(0, self.layout.width()), [0]);
        self.slice.read_with(&window, &mut first, self.layout).leaves == 0
            && matches!(self.layout.excerpt(first[0]).rest, Rest::NoSortKey)
    }

    /// Compares the values of two entries.
    #[inline(always)]
    pub(super) fn compare(&mut self, left: u64, right: u64) -> Ordering {
        self.slice.compare(self.layout.index(left), self.layout.index(right))
    }

    /// Fetches the values of the next few ties at once, where a comparison would wait for each in turn.
    #[inline(always)]
    pub(super) fn prefetch_for_comparing(&mut self, ties: &mut Ties) {
        if self.is_worth_prefetching
            && let Some(batch) = ties.next_uncached(PREFETCH_BATCH)
        {
            self.prefetch_ties(batch);
        }
    }

    /// It is kept out of line, so that its buffer is not part of the recursion.
    #[inline(never)]
    fn prefetch_ties(&mut self, batch: &[u64]) {
        let (mut tied, mut count, mut ties_before) = ([0; PREFETCH_BATCH], 0, false);
        for pair in batch.windows(2) {
            let ties_after = self.layout.is_undecided_tie(pair[0], pair[1]);
            tied[count] = pair[0];
            count += usize::from(ties_before | ties_after);
            ties_before = ties_after;
        }
        self.slice.prefetch(0, &tied[..count], self.layout);
    }

    /// Sorts a large group by comparing its values.
    pub(super) fn sort_by_quicksort(&mut self, group: &mut [u64]) {
        // The indices and quicksort's buffer take the place of this one.
        self.radix = Radix::default();
        let mut indices: Vec<u32> = group.iter().map(|&it| self.layout.index(it) as u32).collect();
        Quicksort::new(self.slice).sort(&mut indices);
        group
            .iter_mut()
            .zip(indices)
            .for_each(|(entry, index)| *entry = blank_entry(index as usize));
    }
}

/// The first, the middle and the last of the entries.
pub(super) fn probes(entries: &[u64]) -> [u64; 3] {
    [entries[0], entries[entries.len() / 2], entries[entries.len() - 1]]
}
