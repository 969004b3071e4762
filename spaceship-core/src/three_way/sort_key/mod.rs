//! A window onto a value's *sort key*: a string of bits that orders as the value does.
//!
//! The sort key is never built whole. A walk writes its *leaves* in order, such as numbers and strings. Each
//! is one or more *pieces*, and the window keeps one word of them. No value's bits are a prefix of another's
//! of its type. So flipping the bits reverses the order, and two values whose sort keys agree so far are at
//! the same leaf. A subobject that has no bits ends the sort key for both.
//!
//! A sort first looks at the start of each sort key. Values that tie there are looked at again, with the
//! bits that they share *skipped*. The next stretch of one value's sort key is recorded as a *pivot*, and
//! each window opens where its own sort key parts from that. The window starts with the *parting*, which
//! says where that was and on which side, so the windows still order as the sort keys do:
//!
//! ```text
//!         skipped                           parting                  then
//! pivot   /usr/lib/ python3/json/tool.py
//! value   /usr/lib/ python3/html/parser.py  below, after 8 bytes     tml/
//! value   /usr/lib/ python3/json/tool.py    all of the pivot         nothing
//! value   /usr/lib/ python3/os.py           above, after 8 bytes     s.py
//! value   /usr/lib/ zsh/site.zsh            above, at once           sh/s
//! ```
//!
//! Each method that writes returns whether the walk should go on. The kinds of leaf are in `numbers`,
//! `strings`, `times` and `path`. `sequences` puts them in lists, and `walker` leads a walk to them.

mod met;
mod numbers;
#[cfg(feature = "std")]
mod path;
mod pivot;
mod sequences;
mod strings;
#[cfg(feature = "std")]
mod times;
pub(crate) mod walker;

use core::cell::Cell;
use core::hint::select_unpredictable;

#[cfg(feature = "alloc")]
pub(crate) use self::met::Met;
use self::pivot::{MAX_PARTING, PARTING_BITS};
pub(crate) use self::pivot::{Pivot, Skip};
use self::sequences::MAX_ELEMENTS;
use super::Access;

/// A prefetch counts 8 for a number and 24 for a string, and stops past this.
const PREFETCH_WIDTH: u32 = 63;

pub struct Window<'a> {
    /// The bits that the window has kept, from the top of the word. Those past `width` mean nothing.
    bits: u64,
    width: isize,
    /// Where the next piece goes in `bits`. Until the window opens, it counts from the last skipped bit.
    at: isize,
    /// How many leaves the walk has met since those that are skipped whole.
    leaves: isize,
    /// What `at` was at the start of the present leaf.
    leaf_start: isize,
    /// The mask that each piece is flipped by: all ones under `reverse`, and otherwise zero.
    flip: u64,
    role: Role<'a>,
    /// How many more elements of collections the sort key may have.
    elements_left: usize,
    /// Whether the walk has stopped ahead of a call.
    is_paused: bool,
    has_met_sequence: bool,
}

/// What a window does with the next piece.
#[derive(Clone, Copy)]
enum Role<'a> {
    /// The window is open, and keeps the piece.
    Keep,
    /// The window adds the piece to the pivot.
    Record(&'a Pivot),
    /// The window compares the piece with the first of these, which are what is left of the pivot.
    Match(&'a [Cell<u64>]),
    /// The window only brings the value and its first strings into the cache.
    Prefetch,
}

/// A value that writes its own pieces.
pub(crate) trait Leaf: Copy {
    const IS_STRING: bool = false;

    /// Any word that needs the leaf to be in the cache.
    fn load(self) -> u64;

    /// Writes every piece. It is kept out of line, so that each leaf adds little to a user's code.
    fn write(self, window: &mut Window) -> bool;

    /// The same for an open window. Where one piece fills any window, this may write just that, in line.
    #[inline(always)]
    fn write_if_open(self, window: &mut Window) -> bool {
        self.write(window)
    }
}

/// The highest `count` bits of `word`, from 1 to 64. The other bits are zero.
#[derive(Clone, Copy)]
struct Piece {
    word: u64,
    count: u32,
}

impl Piece {
    /// The lowest `count` bits of `value`.
    #[inline(always)]
    fn of(value: u64, count: u32) -> Self {
        Self { word: value << (64 - count), count }
    }

    /// `flip` is all ones or zero.
    #[inline(always)]
    fn flipped(self, flip: u64) -> Self {
        Self { word: self.word ^ flip << (64 - self.count), count: self.count }
    }
}

/// What follows the bits that a window has kept.
#[derive(Clone, Copy)]
pub(crate) enum Rest {
    /// More bits.
    Bits,
    /// A call of the user's code, which waits until the value is known to tie on all before it.
    Call,
    /// A subobject with no sort key, so that values which tie this far must be compared.
    NoSortKey,
    /// Nothing, so that values which tie this far are equal.
    Nothing,
}

/// What a window has shown of a sort key.
#[derive(Clone, Copy)]
pub(crate) struct Excerpt {
    /// As many bits as the window is wide, from the top of the word. Where a call follows, a one marks their
    /// end.
    pub(crate) bits: u64,
    pub(crate) rest: Rest,
}

impl Excerpt {
    /// How many bits of the sort key the excerpt accounts for. `width` is that of its window, and
    /// `pivot_length` is that of the pivot, if there was one.
    #[inline]
    pub(crate) fn bits_covered(self, width: u32, pivot_length: Option<usize>) -> usize {
        let kept = if let Rest::Call = self.rest { 63 - self.bits.trailing_zeros() } else { width };
        let Some(pivot_length) = pivot_length else { return kept as usize };
        let parting = self.bits >> (64 - PARTING_BITS);
        pivot_length.min(parting.min(MAX_PARTING - parting) as usize)
            + (kept - PARTING_BITS) as usize
    }
}

impl<'a> Window<'a> {
    #[inline(always)]
    fn new(skip: Skip, width: u32, role: Role<'a>) -> Self {
        Self {
            bits: 0,
            width: width as isize,
            at: -(skip.bits as isize),
            leaves: -(skip.leaves as isize),
            leaf_start: 0,
            flip: 0,
            role,
            elements_left: MAX_ELEMENTS,
            is_paused: false,
            has_met_sequence: false,
        }
    }

    /// A window that keeps the `width` bits after so many `leaves`. They must be fewer than 60, so that
    /// the first piece of any long leaf fills it.
    #[inline(always)]
    pub(crate) fn after(leaves: usize, width: u32) -> Self {
        Self::new(Skip { leaves, bits: 0 }, width, Role::Keep)
    }

    /// A window that records what follows so many `bits` as the `pivot`.
    pub(crate) fn recording(bits: usize, pivot: &'a Pivot) -> Self {
        pivot.clear(Skip { leaves: 0, bits });
        Self::new(pivot.skip(), 0, Role::Record(pivot))
    }

    /// A window that opens where the sort key parts from the `pivot`. The `width` includes the parting.
    pub(crate) fn matching(pivot: &'a Pivot, width: u32) -> Self {
        Self::new(pivot.skip(), width, Role::Match(pivot.pieces()))
    }

    /// A window that loads what follows so many `leaves`. Its walk takes no branch on what it loads, so the
    /// processor fetches many values at once. It makes no call.
    #[inline(always)]
    pub(crate) fn prefetching(leaves: usize) -> Self {
        Self::new(Skip { leaves, bits: 0 }, PREFETCH_WIDTH, Role::Prefetch)
    }

    /// A twin of this window, which must not have been written to.
    #[inline(always)]
    pub(crate) fn twin(&self) -> Self {
        let skip = Skip { leaves: -self.leaves as usize, bits: -self.at as usize };
        Self::new(skip, self.width as u32, self.role)
    }

    /// A word that needs all that a prefetching window has loaded, so that the optimizer keeps the loads.
    #[inline(always)]
    pub(crate) fn loaded(&self) -> u64 {
        self.bits
    }

    /// Ends the walk, which has returned `is_whole`.
    #[inline(always)]
    pub(crate) fn close(&mut self, is_whole: bool) -> Excerpt {
        if let Role::Match(_) = self.role {
            self.open(self.at + 1, false);
        }
        // If the mark of a call has no room, the next pass reaches the call by skipping the whole window.
        let is_full = self.at + self.is_paused as isize > self.width;
        if self.is_paused && !is_full {
            return Excerpt { bits: self.bits | 1 << (63 - self.at), rest: Rest::Call };
        }
        let end = if is_whole { Rest::Nothing } else { Rest::NoSortKey };
        Excerpt {
            bits: self.bits & !(!0 >> self.width),
            rest: select_unpredictable(is_full, Rest::Bits, end),
        }
    }

    /// Whether the user's code may run now, which is only if every bit so far is skipped. If not, the sort
    /// key pauses here.
    #[inline(always)]
    pub(crate) fn may_call(&mut self) -> bool {
        self.is_paused = self.at > 0 || matches!(self.role, Role::Prefetch);
        !self.is_paused
    }

    /// Whether the value that a wrapper holds may be read now.
    #[inline(always)]
    pub(crate) fn may_access(&mut self, access: Access) -> bool {
        matches!(access, Access::Free) || self.may_call()
    }

    #[inline(always)]
    pub(crate) fn flip(&mut self) -> bool {
        self.flip = !self.flip;
        true
    }

    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    pub(crate) fn leaf<L: Leaf>(&mut self, leaf: L) -> bool {
        self.leaves += 1;
        if self.leaves <= 0 {
            return true;
        }
        self.has_met_sequence |= L::IS_STRING;
        match self.role {
            Role::Keep => leaf.write_if_open(self),
            Role::Prefetch => {
                self.bits ^= leaf.load();
                self.at += if L::IS_STRING { 24 } else { 8 };
                self.at <= self.width
            }
            Role::Record(_) | Role::Match(_) => {
                self.leaf_start = self.at;
                leaf.write(self)
            }
        }
    }

    /// Writes a piece into an open window.
    #[inline(always)]
    fn keep(&mut self, piece: Piece) -> bool {
        self.bits |= piece.flipped(self.flip).word >> self.at;
        self.at += piece.count as isize;
        self.at <= self.width
    }

    /// Writes a piece into any window.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn piece(&mut self, piece: Piece) -> bool {
        let (flipped, end) = (piece.flipped(self.flip), self.at + piece.count as isize);
        match self.role {
            Role::Keep | Role::Prefetch => return self.keep(piece),
            _ if end <= 0 => self.at = end,
            Role::Record(pivot) => {
                self.at = end;
                return self.record(pivot, flipped.word);
            }
            Role::Match([expected, later @ ..]) if flipped.word == expected.get() => {
                (self.role, self.at) = (Role::Match(later), end);
                return true;
            }
            Role::Match([expected, ..]) => self.part(flipped, expected.get()),
            Role::Match([]) => {
                self.open(self.at + 1, false);
                return self.keep(piece);
            }
        }
        self.at <= self.width
    }

    /// Adds the piece that was just written to the `pivot`. The first shows how many leaves are skipped whole.
    fn record(&self, pivot: &Pivot, word: u64) -> bool {
        if pivot.pieces().is_empty() {
            pivot.clear(Skip { leaves: self.leaves as usize - 1, bits: -self.leaf_start as usize });
        }
        pivot.push(word, self.at as usize)
    }

    /// Opens the window within a `flipped` piece that is not the `expected` one.
    #[inline(always)]
    fn part(&mut self, flipped: Piece, expected: u64) {
        // The side of the parting tells the bit that differs, so the window starts after that bit.
        let (same, is_above) = ((flipped.word ^ expected).leading_zeros(), flipped.word > expected);
        self.open(self.at + same as isize + 1, is_above);
        self.bits |= flipped.word << same << 1 >> PARTING_BITS;
        self.at += flipped.count.saturating_sub(same + 1) as isize;
    }

    /// Starts to keep bits, with the parting first. `position` counts the bit that differs from the pivot,
    /// or is one past the pivot where none does.
    #[inline(always)]
    fn open(&mut self, position: isize, is_above: bool) {
        let parting = if is_above { !position } else { position } as u64;
        (self.role, self.bits, self.at) =
            (Role::Keep, parting << (64 - PARTING_BITS), PARTING_BITS as isize);
    }
}
