//! Sorts *entries*: words that hold some bits of a value's key above its index.
//!
//! The entries that tie there are sorted by the next bits, or else by comparing their values. The index
//! makes the sort stable. The values move only at the end, so a panic leaves them as they were.

use alloc::vec::Vec;
use core::hint::black_box;

use super::keyed::Keyed;
use crate::three_way::Window;

/// Two indices must fit in an entry.
pub(super) const MOST: usize = u32::MAX as usize;
/// So few entries are sorted sooner by comparing their values.
const FEW: usize = 4;
/// The values of a longer slice, with their strings, may not all be in the cache.
const CACHED: usize = 16_384;

pub(super) fn sort<T>(values: &mut [T], order: &mut impl Keyed<T>) {
    let mut entries: Vec<u64> = (0..values.len() as u64).collect();
    let passes = values.len().max(1).ilog2() + 4;
    Sorter::new(values, order).sort(&mut entries, 0, passes);
    arrange(values, &mut entries);
}

pub(super) struct Sorter<'a, T, K> {
    values: &'a [T],
    order: &'a mut K,
    /// The bits of an entry that are its index.
    pub(super) index: u64,
}

/// What a pass has found of some keys.
#[derive(Default)]
pub(super) struct Pass {
    /// How many bits the next pass can skip, where they all share too many to be worth a sort.
    pub(super) shared: Option<usize>,
    /// Whether the entries hold all that is left of the keys, and whether those are whole.
    pub(super) have_ended: bool,
    pub(super) are_whole: bool,
    /// How many parts the walks wrote.
    pub(super) parts: usize,
}

/// It leaves an entry fewer bits of key than a window has, so that a key can be seen to end in it.
fn index_mask(count: usize) -> u64 {
    ((count as u64).next_power_of_two() - 1) | !0 >> (Window::WIDTH - 1)
}

impl<'a, T, K: Keyed<T>> Sorter<'a, T, K> {
    pub(super) fn new(values: &'a [T], order: &'a mut K) -> Self {
        Self { values, order, index: index_mask(values.len()) }
    }

    /// How many bits of a key an entry holds.
    pub(super) fn width(&self) -> usize {
        self.index.leading_zeros() as usize
    }

    /// Sorts entries whose keys share their first `skipped` bits. Each of the `passes` costs about a
    /// comparison for each value, so a limit on them bounds both the time and the stack.
    fn sort(&mut self, entries: &mut [u64], mut skipped: usize, mut passes: u32) {
        let (values, index) = (self.values, self.index);
        let value = |entry: &u64| &values[(entry & index) as usize];
        // Equal values would take a pass for each window of their key.
        if let [first, _, _, _, .., last] = &*entries
            && self.order.compare(value(first), value(last)).is_eq()
            && entries.is_sorted_by(|a, b| self.order.compare(value(a), value(b)).is_le())
        {
            return;
        }
        if skipped > 0 && passes > 0 && entries.len() > FEW && values.len() > CACHED {
            self.load(entries);
        }
        while passes > 0 && entries.len() > FEW {
            let pass = self.read(entries, skipped);
            passes -= 1;
            if let Some(shared) = pass.shared {
                skipped += shared;
                continue;
            }
            // Few distinct keys sort in few steps, unless their indices tell them all apart.
            let repeats =
                |first: &[u64; 128]| first.windows(2).filter(|it| it[0] ^ it[1] <= index).count();
            if entries.first_chunk().is_some_and(|it| repeats(it) > 3) {
                entries.sort_by_key(|it| it & !index);
            } else {
                entries.sort_unstable();
            }
            if !(pass.have_ended && pass.are_whole) {
                let passes = if pass.have_ended { 0 } else { passes };
                ties(entries, index).for_each(|it| self.sort(it, skipped + self.width(), passes));
            }
            return;
        }
        entries.sort_by(|a, b| self.order.compare(value(a), value(b)));
    }

    /// Brings the values of some entries into the cache, where it has room for them.
    fn load(&mut self, entries: &[u64]) {
        for entry in entries.iter().take(CACHED / 4) {
            let mut window = Window::loading();
            self.order.write_key(&self.values[(entry & self.index) as usize], &mut window);
            black_box(window.bits());
        }
    }

    /// Fills each entry with the bits of its key that follow those `skipped`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn read(&mut self, entries: &mut [u64], skipped: usize) -> Pass {
        let (values, index, width) = (self.values, self.index, self.width());
        let (mut ones, mut zeros, mut end) = (0, 0, isize::MIN);
        let mut pass = Pass { are_whole: true, ..Pass::default() };
        for entry in entries {
            let mut window = Window::after(skipped);
            pass.are_whole &= self.order.write_key(&values[(*entry & index) as usize], &mut window);
            (ones, zeros, end) =
                (ones | window.bits(), zeros | !window.bits(), end.max(window.end()));
            *entry = window.bits() & !index | *entry & index;
            pass.parts += window.parts();
        }
        pass.have_ended = end <= width.cast_signed();
        let shared = (ones & zeros).leading_zeros().min(Window::WIDTH) as usize;
        pass.shared = Some(shared).filter(|it| *it >= width / 2 && !pass.have_ended);
        pass
    }
}

/// Each run of sorted entries that differ only in their `index`.
pub(super) fn ties(entries: &mut [u64], index: u64) -> impl Iterator<Item = &mut [u64]> {
    entries.chunk_by_mut(move |a, b| a ^ b <= index).filter(|it| it.len() > 1)
}

/// Moves each value to the place of its entry.
///
/// The low half of an entry says where the value for that place is now, and the high half where the
/// value that is now there belongs. No swap then waits for the loads of the one before it.
fn arrange<T>(values: &mut [T], entries: &mut [u64]) {
    const LOW: u64 = u32::MAX as u64;
    let index = index_mask(values.len());
    entries.iter_mut().for_each(|it| *it &= index);
    for place in 0..entries.len() {
        entries[(entries[place] & LOW) as usize] |= (place as u64) << 32;
    }
    for place in 0..entries.len() {
        let (from, to) = (entries[place] & LOW, entries[place] >> 32);
        values.swap(place, from as usize);
        entries[to as usize] = entries[to as usize] & !LOW | from;
        entries[from as usize] = entries[from as usize] & LOW | to << 32;
    }
}
