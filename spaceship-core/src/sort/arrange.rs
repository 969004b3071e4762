//! Moves the values into the order of their entries, with one swap for each place.
//!
//! To follow the cycles of the permutation would need no links, but each load would wait for the one
//! before it, which is up to a third slower on a long slice.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use super::entry::Layout;

pub(super) fn arrange<T>(values: &mut [T], entries: &[u64]) {
    let (links, mut place) = (&mut links(entries)[..values.len()], 0);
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

/// For one place in the slice: where its value comes from, and where its present value goes.
#[derive(Clone, Copy)]
struct Link {
    /// Where the value for this place is now.
    from: u32,
    /// Where the value that is now here belongs.
    to: u32,
}

fn links(entries: &[u64]) -> Vec<Link> {
    let layout = Layout::new(entries.len());
    let mut all = vec![Link { from: 0, to: 0 }; entries.len()];
    let (links, mut place) = (&mut all[..], 0);
    while place < links.len() {
        let from = layout.index(entries[place]);
        (links[place].from, links[from].to) = (from as u32, place as u32);
        place += 1;
    }
    all
}
