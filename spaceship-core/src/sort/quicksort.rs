//! Sorts the indices of values by comparing those values, stably.
//!
//! Std's sort would do, but only with the comparison in line, which takes a second copy of it for each call.
//! Through `dyn Slice` it is half as fast. This quicksort has just its `inner_loops` compiled for each call, and
//! leaves to std what a quicksort is bad at.

use core::hint::select_unpredictable;

use super::buffer::Buffer;
use super::inner_loops::{MAX_SMALL_GROUP, partition_by};
use super::runs::is_partly_in_order;
use super::slice::Slice;

/// A smaller group of a few distinct values would take over twice std's comparisons, most in `order_small`.
pub(super) const MIN_GROUP_FOR_QUICKSORT: usize = 64;
/// A smaller group does not repay more than three probes for its splitter.
const MIN_GROUP_FOR_NINE_PROBES: usize = 64;

/// It allocates at most 4 bytes for each index.
pub(super) struct Quicksort<'a> {
    slice: &'a mut dyn Slice,
    buffer: Buffer<u32>,
}

impl<'a> Quicksort<'a> {
    pub(super) fn new(slice: &'a mut dyn Slice) -> Self {
        Self { slice, buffer: Buffer::default() }
    }

    pub(super) fn sort(&mut self, group: &mut [u32]) {
        if group.len() < MIN_GROUP_FOR_QUICKSORT
            || is_partly_in_order(group.len(), |left, right| {
                self.is_less(group[left], group[right])
            })
        {
            self.sort_by_std(group);
        } else {
            self.sort_above(None, group, group.len().ilog2() + 2);
        }
    }

    /// No value of the group is less than that of the `floor`.
    ///
    /// After so many `levels`, std takes what is left. So poor splitters at most double the comparisons.
    fn sort_above(&mut self, mut floor: Option<u32>, mut group: &mut [u32], mut levels: u32) {
        while group.len() > MAX_SMALL_GROUP {
            if levels == 0 {
                return self.sort_by_std(group);
            }
            levels -= 1;
            let splitter = self.splitter(group);
            let front;
            if floor.is_some_and(|it| !self.is_less(it, splitter)) {
                front = self.set_aside_equals(group, splitter);
                floor = None;
            } else {
                front = self.partition(group, splitter);
                self.sort_above(floor, &mut group[..front], levels);
                floor = Some(splitter);
            }
            group = &mut group[front..];
        }
        let (mut positions, mut copy) = (self.slice.order_small(group), [0; MAX_SMALL_GROUP]);
        copy[..group.len()].copy_from_slice(group);
        group.fill_with(|| copy[positions.take_first()]);
    }

    /// A value that is likely to be near the median: the middle one of three probes, which may be such values
    /// themselves.
    fn splitter(&mut self, group: &[u32]) -> u32 {
        let eighth = group.len() / 8;
        let mut probe = |start: usize| match group.len() {
            ..MIN_GROUP_FOR_NINE_PROBES => group[start],
            _ => self.splitter(&group[start..][..eighth]),
        };
        let (a, b, c) = (probe(eighth), probe(4 * eighth), probe(7 * eighth));
        let (ab, bc, ac) = (self.is_less(a, b), self.is_less(b, c), self.is_less(a, c));
        select_unpredictable(ab == bc, b, select_unpredictable(ab == ac, c, a))
    }

    /// Moves the values that are less than the `splitter` to the front, and returns their number.
    pub(super) fn partition(&mut self, group: &mut [u32], splitter: u32) -> usize {
        self.slice.partition(group, splitter, self.buffer.of_len(group.len()))
    }

    /// The same for the values that equal the `least`, which are then in their places.
    fn set_aside_equals(&mut self, group: &mut [u32], least: u32) -> usize {
        partition_by(group, self.buffer.of_len(group.len()), |it| {
            self.slice.compare(least as usize, it as usize).is_ge()
        })
    }

    /// It is kept out of line, so that the buffer of std's sort is not part of the recursion.
    #[inline(never)]
    fn sort_by_std(&mut self, group: &mut [u32]) {
        self.buffer = Buffer::default();
        group.sort_by(|&left, &right| self.slice.compare(left as usize, right as usize));
    }

    #[inline(always)]
    fn is_less(&mut self, left: u32, right: u32) -> bool {
        self.slice.compare(left as usize, right as usize).is_lt()
    }
}
