//! The passes, which put entries in order. The sort and its sample both run them.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::hint::black_box;
use core::ops::RangeInclusive;

use super::entry::{Layout, entry, next_group};
use super::order::SortOrder;
use super::radix::Radix;
use crate::three_way::{OPTIMIZED, Pivot, Rest, Window};

/// Groups this small are compared directly, which beats recording a pivot and reading each sort key again.
const MAX_GROUP_TO_COMPARE: usize = 8;

/// A pass takes about as long as this many comparisons of each value, which is the unit of credit.
const PASS_COST: u32 = 2;
/// The first pass is often spent on a flag or a kind, so the whole slice has credit for one pass more than a
/// group can hold.
const FIRST_CREDIT: u32 = MAX_CREDIT + PASS_COST;
/// A group may spend two passes that gain nothing. Std compares each value of a large group twice or more,
/// even if all are equal, and each comparison reads two values.
const MAX_CREDIT: u32 = 2 * PASS_COST;
/// Std may sort a smaller group with one comparison of each value, so such a group has credit for only one
/// pass.
const MIN_GROUP_FOR_MAX_CREDIT: usize = 16;

/// A smaller slice is likely to be in the cache, with its strings, so that prefetching would only cost time.
const MIN_KB_TO_PREFETCH: usize = 128;
/// This many values and their strings still fit in the L1 cache when their sort keys are read.
const PREFETCH_BATCH: usize = 256;

/// Groups of these sizes are sorted by binary insertion. Std sorts up to 20 entries by linear insertion. For
/// more than a few in reverse, that takes over twice the comparisons that it would spend on them within a
/// long slice.
const GROUPS_TO_BISECT: RangeInclusive<usize> = 9..=20;
/// Std's sort allocates a copy of a larger group, so the radix sort's buffer is freed to make room.
const MAX_GROUP_BESIDE_BUFFER: usize = 512;

pub(super) struct Sorter<'a, T, K> {
    values: &'a [T],
    order: &'a mut K,
    layout: Layout,
    radix: Radix,
    pivot: Pivot,
    /// `Some` while a sample is sorted. It compares no values, and lists its ties here.
    sampled_ties: Option<Vec<Tie>>,
}

/// A group of values that their sort keys have not told apart.
pub(super) struct Tie {
    pub(super) count: usize,
    pub(super) are_equal: bool,
}

impl<'a, T, K: SortOrder<T>> Sorter<'a, T, K> {
    pub(super) fn new(values: &'a [T], order: &'a mut K) -> Self {
        let (layout, radix) = (Layout::new(values.len()), Radix::default());
        Self { values, order, layout, radix, pivot: Pivot::EMPTY, sampled_ties: None }
    }

    /// Sorts the entries, which must start in the order of their indices.
    pub(super) fn sort(&mut self, entries: &mut [u64]) {
        let skipped = self.seem_to_start_alike(entries).then_some(0);
        self.pass(entries, skipped, FIRST_CREDIT);
    }

    /// Sorts by the sort keys alone, and returns the ties that they leave.
    pub(super) fn sort_sample(mut self, entries: &mut [u64]) -> Vec<Tie> {
        self.sampled_ties = Some(Vec::new());
        self.sort(entries);
        self.sampled_ties.unwrap_or_default()
    }

    /// Sorts a group by the stretch of its sort keys that follows the `skipped` bits, which they share. With
    /// `None`, it sorts by their first bits and uses no pivot.
    fn pass(&mut self, mut entries: &mut [u64], skipped: Option<usize>, credit: u32) {
        let (layout, count) = (self.layout, entries.len());
        match skipped {
            None => self.read_starts(entries),
            Some(skipped) => self.read_past_pivot(entries, skipped),
        }
        let pivot_length = skipped.map(|_| self.pivot.length);
        self.radix.sort(entries, layout.excerpt_mask);

        while let Some(group) = next_group(&mut entries, layout.excerpt_mask) {
            let excerpt = layout.excerpt(group[0]);
            let bits_covered = excerpt.bits_covered(layout.width(), pivot_length);
            let halvings = count.ilog2() - group.len().ilog2();
            let credit = (credit + halvings).saturating_sub(cost_of_pass(bits_covered));
            let credit = credit.min(if self.is_large(group) { MAX_CREDIT } else { PASS_COST });
            if credit >= PASS_COST && self.is_worth_a_pass(group, excerpt.rest) {
                self.pass(group, Some(skipped.unwrap_or(0) + bits_covered), credit);
                continue;
            }
            let are_equal = matches!(excerpt.rest, Rest::Nothing);
            if let Some(ties) = &mut self.sampled_ties {
                ties.push(Tie { count: group.len(), are_equal });
            } else if !are_equal {
                self.sort_by_comparing(group);
            }
        }
    }

    /// Whether the group may hold credit for two passes. Any group in a sample stands for a large one.
    fn is_large(&self, group: &[u64]) -> bool {
        group.len() >= MIN_GROUP_FOR_MAX_CREDIT || self.sampled_ties.is_some()
    }

    fn is_worth_a_pass(&mut self, group: &[u64], rest: Rest) -> bool {
        match rest {
            Rest::NoSortKey | Rest::Nothing => false,
            _ if self.sampled_ties.is_some() => true,
            _ if group.len() <= MAX_GROUP_TO_COMPARE => false,
            Rest::Call => true,
            // If the probes are equal, the whole group may well be. One comparison of each value confirms
            // that, however long their sort keys are.
            Rest::Bits => {
                let [first, middle, last] = probes(group);
                self.compare(first, last).is_ne() || self.compare(first, middle).is_ne()
            }
        }
    }

    /// Whether a first pass would only find a prefix that all share, as paths and URLs do.
    fn seem_to_start_alike(&mut self, entries: &[u64]) -> bool {
        let mut probes = probes(entries);
        self.read_starts(&mut probes);
        let [first, middle, last] = probes.map(|it| self.layout.excerpt(it));
        matches!(first.rest, Rest::Bits) && first.bits == middle.bits && first.bits == last.bits
    }

    // The code of the user's sort key is inlined into each of the next two methods, where the window's role
    // is a constant. They are kept out of line, so that their frames are not part of the recursion.

    #[inline(never)]
    fn read_starts(&mut self, entries: &mut [u64]) {
        let (mut prefetches, width) = (self.is_worth_prefetching(), self.layout.width());
        for batch in entries.chunks_mut(PREFETCH_BATCH) {
            // The values are read in order here, so only their strings would miss the cache.
            prefetches = prefetches && self.prefetch(batch);
            read(self.values, self.order, self.layout, batch, || Window::at_start(width));
        }
    }

    #[inline(never)]
    fn read_past_pivot(&mut self, entries: &mut [u64], skipped: usize) {
        let middle = &self.values[self.layout.index(entries[entries.len() / 2])];
        self.order.write_sort_key(middle, &mut Window::recording(skipped, &mut self.pivot));
        let width = self.layout.width();
        for batch in entries.chunks_mut(PREFETCH_BATCH) {
            if self.is_worth_prefetching() {
                self.prefetch(batch);
            }
            let window = || Window::matching(skipped, &self.pivot, width);
            read(self.values, self.order, self.layout, batch, window);
        }
    }

    fn is_worth_prefetching(&self) -> bool {
        OPTIMIZED && size_of_val(self.values) / 1024 >= MIN_KB_TO_PREFETCH
    }

    /// Brings the values and their first strings into the cache. Returns whether any has a string, a
    /// sequence or a call early in its sort key.
    #[inline(never)]
    pub(super) fn prefetch(&mut self, entries: &[u64]) -> bool {
        let (mut loaded, mut is_costly) = (0, false);
        for &entry in entries {
            let mut window = Window::prefetching();
            self.order.write_sort_key(&self.values[self.layout.index(entry)], &mut window);
            loaded ^= window.close(false).bits;
            is_costly |= window.is_costly();
        }
        black_box(loaded);
        is_costly
    }

    #[inline(never)]
    fn sort_by_comparing(&mut self, group: &mut [u64]) {
        if group.len() > MAX_GROUP_BESIDE_BUFFER {
            self.radix = Radix::default();
        }
        if !GROUPS_TO_BISECT.contains(&group.len()) {
            return group.sort_by(|&left, &right| self.compare(left, right));
        }
        for end in 1..group.len() {
            let next = group[end];
            if self.compare(next, group[end - 1]).is_lt() {
                let place = group[..end - 1].partition_point(|&it| self.compare(next, it).is_ge());
                group.copy_within(place..end, place + 1);
                group[place] = next;
            }
        }
    }

    #[inline(always)]
    fn compare(&mut self, left: u64, right: u64) -> Ordering {
        // Std's sort compares an entry with its copy, and a value that holds a lock must not meet itself.
        if left == right {
            return Ordering::Equal;
        }
        let (values, layout) = (self.values, self.layout);
        self.order.compare(&values[layout.index(left)], &values[layout.index(right)])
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

/// The first, the middle and the last of the entries.
fn probes(entries: &[u64]) -> [u64; 3] {
    [entries[0], entries[entries.len() / 2], entries[entries.len() - 1]]
}

/// Fills each entry with what a new `window` shows of its value's sort key.
#[inline(always)]
fn read<'a, T>(
    values: &[T],
    order: &mut impl SortOrder<T>,
    layout: Layout,
    entries: &mut [u64],
    window: impl Fn() -> Window<'a>,
) {
    for slot in entries {
        let (mut window, index) = (window(), layout.index(*slot));
        let is_whole = order.write_sort_key(&values[index], &mut window);
        *slot = entry(index, window.close(is_whole));
    }
}
