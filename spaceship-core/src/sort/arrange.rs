//! Moves the values into the order of their entries, with one swap for each position.
//!
//! To follow the cycles of the permutation would need no links, but each load would wait for the one
//! before it, which is up to a third slower on a long slice.

use alloc::vec::Vec;
use core::mem;

use super::entry::Layout;

pub(super) fn arrange<T>(values: &mut [T], entries: Vec<u64>) {
    let (links, mut position) = (&mut links(entries)[..values.len()], 0);
    while position < links.len() {
        let Link { from, to } = links[position];
        (links[to as usize].from, links[from as usize].to) = (from, to);
        // `slice::swap` would copy a large value three times.
        if let Ok([here, there]) = values.get_disjoint_mut([position, from as usize]) {
            mem::swap(here, there);
        }
        position += 1;
    }
}

/// For one position in the slice: where its value comes from, and where its present value goes.
///
/// It is aligned as an entry is, so that the links can take over the entries' memory.
#[derive(Clone, Copy)]
#[repr(align(8))]
struct Link {
    /// Where the value for this position is now.
    from: u32,
    /// Where the value that is now here belongs.
    to: u32,
}

fn links(entries: Vec<u64>) -> Vec<Link> {
    let layout = Layout::new(entries.len());
    let link = |entry| Link { from: layout.index(entry) as u32, to: 0 };
    let mut all: Vec<Link> = entries.into_iter().map(link).collect();
    let (links, mut position) = (&mut all[..], 0);
    while position < links.len() {
        links[links[position].from as usize].to = position as u32;
        position += 1;
    }
    all
}
