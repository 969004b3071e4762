//! Moves the values into the order of their entries.

use alloc::vec;
use core::mem;

use super::entry::Layout;

/// For one place in the slice: where its value comes from, and where its present value goes.
#[derive(Clone, Copy)]
struct Link {
    /// Where the value for this place is now.
    from: u32,
    /// Where the value that is now here belongs.
    to: u32,
}

/// Fills each place in turn, with one swap.
///
/// To follow the cycles of the permutation would need no links, but each load would wait for the one before
/// it, which is up to a third slower on a long slice.
pub(super) fn arrange<T>(values: &mut [T], entries: &[u64], layout: Layout) {
    let links = &mut vec![Link { from: 0, to: 0 }; values.len()][..];
    let mut place = 0;
    while place < links.len() {
        let from = layout.index(entries[place]);
        (links[place].from, links[from].to) = (from as u32, place as u32);
        place += 1;
    }
    place = 0;
    while place < links.len() {
        let Link { from, to } = links[place];
        (links[to as usize].from, links[from as usize].to) = (from, to);
        // `slice::swap` would copy a large value three times.
        if let Ok([here, there]) = values.get_disjoint_mut([place, from as usize]) {
            mem::swap(here, there);
        }
        place += 1;
    }
}
