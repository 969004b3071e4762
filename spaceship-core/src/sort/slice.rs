//! The values and their order, with their types erased.
//!
//! The rest of the sort sees only a `dyn Slice`, and so is compiled once for all calls. Each call adds the
//! impl here. The outermost walk of a sort key is inlined into each of three loops, so that two of them
//! know the window's role and keep it in registers. A long walk is one function, which all three call.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::hint::black_box;
use core::ops::Range;

use super::arrange::arrange;
use super::entry::{Layout, entry};
use super::inner_loops::{Positions, order_small, partition_by};
use super::order::SortOrder;
use crate::three_way::{Met, Window};

pub(super) trait Slice {
    fn len(&self) -> usize;

    /// The size of a value, in bytes.
    fn value_size(&self) -> usize;

    /// No method compares a value with itself, since one that holds a lock must not meet itself.
    fn compare(&mut self, left: usize, right: usize) -> Ordering;

    /// Moves the indices whose values are less than that of the `splitter` to the front. See `partition_by`.
    fn partition(&mut self, indices: &mut [u32], splitter: u32, buffer: &mut [u32]) -> usize;

    /// The positions of a small group's indices, in the order of their values.
    fn order_small(&mut self, indices: &[u32]) -> Positions;

    /// Fills each entry with the bits that follow so many `leaves` of its value's sort key.
    fn read_after(&mut self, leaves: usize, entries: &mut [u64], layout: Layout) -> Met;

    /// The same, with a twin of the `blank` window for each entry.
    fn read_with(&mut self, blank: &Window, entries: &mut [u64], layout: Layout) -> Met;

    /// Brings what follows so many `leaves` of each value into the cache.
    fn prefetch(&mut self, leaves: usize, entries: &[u64], layout: Layout);

    /// Moves the values into the order of their entries.
    fn arrange(&mut self, entries: Vec<u64>);

    /// Calls `sort` on a part of the slice.
    fn sort_part(&mut self, part: Range<usize>, sort: fn(&mut dyn Slice));
}

pub(super) struct OrderedSlice<'a, T, O> {
    pub(super) values: &'a mut [T],
    pub(super) order: &'a mut O,
}

impl<T, O: SortOrder<T>> Slice for OrderedSlice<'_, T, O> {
    fn len(&self) -> usize {
        self.values.len()
    }

    fn value_size(&self) -> usize {
        size_of::<T>()
    }

    fn compare(&mut self, left: usize, right: usize) -> Ordering {
        if left == right {
            return Ordering::Equal;
        }
        self.order.compare(&self.values[left], &self.values[right])
    }

    fn partition(&mut self, indices: &mut [u32], splitter: u32, buffer: &mut [u32]) -> usize {
        partition_by(indices, buffer, |it| self.compare(it as usize, splitter as usize).is_lt())
    }

    fn order_small(&mut self, indices: &[u32]) -> Positions {
        order_small(self.values, self.order, indices)
    }

    fn read_after(&mut self, leaves: usize, entries: &mut [u64], layout: Layout) -> Met {
        let blank = Window::after(leaves, layout.width());
        // An open window takes its leaves in line, so they cost next to nothing.
        Met { leaves: 0, ..fill(self.values, self.order, &blank, entries, layout) }
    }

    fn read_with(&mut self, blank: &Window, entries: &mut [u64], layout: Layout) -> Met {
        fill(self.values, self.order, blank, entries, layout)
    }

    fn prefetch(&mut self, leaves: usize, entries: &[u64], layout: Layout) {
        let (values, order, mut loaded) = (&*self.values, &mut *self.order, 0);
        for &entry in entries {
            let mut window = Window::prefetching(leaves);
            order.write_sort_key(&values[layout.index(entry)], &mut window);
            loaded ^= window.loaded();
        }
        black_box(loaded);
    }

    fn arrange(&mut self, entries: Vec<u64>) {
        arrange(self.values, entries);
    }

    fn sort_part(&mut self, part: Range<usize>, sort: fn(&mut dyn Slice)) {
        sort(&mut OrderedSlice { values: &mut self.values[part], order: &mut *self.order });
    }
}

#[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
fn fill<T>(
    values: &[T],
    order: &mut impl SortOrder<T>,
    blank: &Window,
    mut entries: &mut [u64],
    layout: Layout,
) -> Met {
    let mut met = Met::default();
    while let [slot, later @ ..] = entries {
        let (mut window, index) = (blank.twin(), layout.index(*slot));
        let is_whole = order.write_sort_key(&values[index], &mut window);
        *slot = entry(index, window.close(is_whole));
        met.add(window.met());
        entries = later;
    }
    met
}
