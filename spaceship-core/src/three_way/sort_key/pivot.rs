//! A stretch of one value's sort key, against which the others of its group are read.

use core::cell::Cell;

use crate::three_way::OPTIMIZED;

/// A parting is a position in the pivot. For a value above the pivot, it is the complement of that position.
pub(super) const PARTING_BITS: u32 = 12;
pub(super) const MAX_PARTING: u64 = (1 << PARTING_BITS) - 1;
/// A parting can name the end of 31 pieces, which hold 248 bytes of text. In an unoptimized build, to match
/// that many would take longer than std's whole sort of a few distinct texts.
pub(super) const MAX_PIVOT_PIECES: usize =
    if OPTIMIZED { (MAX_PARTING / 2 / 64) as usize } else { 16 };

/// The start of a sort key that a group shares: whole leaves, which need no look, and then more bits.
#[derive(Clone, Copy, Default)]
pub(crate) struct Skip {
    pub(crate) leaves: usize,
    pub(crate) bits: usize,
}

/// Its fields are cells, so that one kind of window can both record and match it.
#[derive(Default)]
pub(crate) struct Pivot {
    skip: Cell<Skip>,
    pieces: [Cell<u64>; MAX_PIVOT_PIECES],
    count: Cell<usize>,
    length: Cell<usize>,
}

impl Pivot {
    /// What comes ahead of the pivot.
    pub(crate) fn skip(&self) -> Skip {
        self.skip.get()
    }

    /// The length of all the pieces, in bits.
    pub(crate) fn length(&self) -> usize {
        self.length.get()
    }

    pub(super) fn pieces(&self) -> &[Cell<u64>] {
        &self.pieces[..self.count.get()]
    }

    pub(super) fn clear(&self, skip: Skip) {
        self.skip.set(skip);
        self.count.set(0);
        self.length.set(0);
    }

    /// Adds a piece, which brings the pivot to this `length`. Returns whether there is room for another.
    pub(super) fn push(&self, word: u64, length: usize) -> bool {
        self.pieces[self.count.get()].set(word);
        self.count.set(self.count.get() + 1);
        self.length.set(length);
        self.count.get() < MAX_PIVOT_PIECES
    }
}
