//! A window onto a value's *sort key*: a string of bits that orders as the value does.
//!
//! The key is never built. A walk writes its *parts* in order, and the window keeps a word of them.
//! No part is a prefix of another of its type, so flipping its bits reverses it, and two values whose
//! keys agree so far are at the same subobject. A subobject that has no bits ends the key for both.
//!
//! A sort first looks at the start of each key. Values that tie there are looked at again, with the
//! bits that they share *skipped*. The next stretch of one of their keys is recorded as a *pivot*, and
//! each window opens where its key parts from that. It starts with a *rank*, which says where that was
//! and on which side, so the windows still order as the keys do:
//!
//! ```text
//!         skipped                           rank                     then
//! pivot   /usr/lib/ python3/json/tool.py
//! value   /usr/lib/ python3/html/parser.py  below, after 8 bytes     tml/
//! value   /usr/lib/ python3/json/tool.py    all of the pivot         nothing
//! value   /usr/lib/ python3/os.py           above, after 8 bytes     s.py
//! value   /usr/lib/ zsh/site.zsh            above, at once           sh/s
//! ```
//!
//! Each method that writes returns whether the walk should go on. Those for each kind of value are in
//! `scalars`, `sequences` and `path`.

#[cfg(feature = "std")]
mod path;
mod scalars;
mod sequences;
pub(crate) mod walker;

use core::hint::select_unpredictable;

use super::{Access, OPTIMIZED};

/// A rank is a position in the pivot, or above the pivot its complement.
const RANK_BITS: u32 = 12;
const MAX_RANK: u64 = (1 << RANK_BITS) - 1;
/// A rank can name the end of 31 parts, which hold 248 bytes of text or 15 items of an iterator.
/// Unoptimized, to match that many would take longer than std's whole sort of a few distinct texts.
const MAX_PIVOT_PIECES: usize = if OPTIMIZED { (MAX_RANK / 2 / 64) as usize } else { 16 };

pub struct Window<'a> {
    /// What it has kept, from the top of the word. Those past `width` mean nothing.
    bits: u64,
    width: isize,
    /// Where the next part goes in `bits`. Until the window opens, it counts from the last skipped bit.
    at: isize,
    /// All ones under `reverse`.
    flip: u64,
    role: Role<'a>,
    /// How many elements of collections the key has had.
    elements: usize,
    is_paused: bool,
    is_costly: bool,
}

/// What a window does with the next part.
enum Role<'a> {
    /// It is open, and keeps the part.
    Keep,
    Record(&'a mut Pivot),
    /// It compares the part with the first of these, which are what is left of the pivot.
    Match(&'a [u64]),
    /// It only brings the value and its first strings into the cache.
    Prefetch,
}

pub(crate) struct Pivot {
    pieces: [u64; MAX_PIVOT_PIECES],
    count: usize,
    /// In bits.
    pub(crate) length: usize,
}

impl Pivot {
    pub(crate) const EMPTY: Self = Self { pieces: [0; MAX_PIVOT_PIECES], count: 0, length: 0 };
}

/// What follows the bits that a window has kept.
#[derive(Clone, Copy)]
pub(crate) enum Rest {
    /// More bits.
    Bits,
    /// A call of the user's code, which waits until the value is known to tie on all before it.
    Call,
    /// A subobject with no key, so that values which tie this far must be compared.
    Keyless,
    /// Nothing, so that values which tie this far are equal.
    Nothing,
}

/// What a window has shown of a key.
#[derive(Clone, Copy)]
pub(crate) struct Excerpt {
    /// As many as the window is wide, from the top of the word. Ahead of a call, a one marks their end.
    pub(crate) bits: u64,
    pub(crate) rest: Rest,
}

impl Excerpt {
    /// How many bits of the key it accounts for, if the window had this `width`, and any pivot this length.
    #[inline]
    pub(crate) fn bits_covered(self, width: u32, pivot_length: Option<usize>) -> usize {
        let kept = if let Rest::Call = self.rest { 63 - self.bits.trailing_zeros() } else { width };
        let Some(pivot_length) = pivot_length else { return kept as usize };
        let rank = self.bits >> (64 - RANK_BITS);
        pivot_length.min(rank.min(MAX_RANK - rank) as usize) + (kept - RANK_BITS) as usize
    }
}

impl<'a> Window<'a> {
    #[inline(always)]
    fn new(skipped: usize, width: u32, role: Role<'a>) -> Self {
        let (width, at) = (width as isize, -(skipped as isize));
        Self { bits: 0, width, at, flip: 0, role, elements: 0, is_paused: false, is_costly: false }
    }

    /// One that keeps the first `width` bits, which must be fewer than 64.
    #[inline(always)]
    pub(crate) fn at_start(width: u32) -> Self {
        Self::new(0, width, Role::Keep)
    }

    /// One that records what follows the `skipped` bits as the `pivot`.
    #[inline(always)]
    pub(crate) fn recording(skipped: usize, pivot: &'a mut Pivot) -> Self {
        (pivot.count, pivot.length) = (0, 0);
        Self::new(skipped, 0, Role::Record(pivot))
    }

    /// One that opens where the key parts from the `pivot`. The `width` includes the rank.
    #[inline(always)]
    pub(crate) fn matching(skipped: usize, pivot: &'a Pivot, width: u32) -> Self {
        Self::new(skipped, width, Role::Match(&pivot.pieces[..pivot.count]))
    }

    /// One whose walk takes no branch on what it loads, so that the processor fetches many values at
    /// once. It makes no call, and its bits mean nothing.
    #[inline(always)]
    pub(crate) fn prefetching() -> Self {
        Self::new(0, 63, Role::Prefetch)
    }

    /// `is_whole` is what the walk has returned.
    #[inline(always)]
    pub(crate) fn close(&mut self, is_whole: bool) -> Excerpt {
        if let Role::Match(_) = self.role {
            self.open(self.at + 1, false);
        }
        // With no room for its mark, a call is reached by skipping the whole window.
        let is_full = self.at + self.is_paused as isize > self.width;
        if self.is_paused && !is_full {
            return Excerpt { bits: self.bits | 1 << (63 - self.at), rest: Rest::Call };
        }
        let end = if is_whole { Rest::Nothing } else { Rest::Keyless };
        Excerpt {
            bits: self.bits & !(!0 >> self.width),
            rest: select_unpredictable(is_full, Rest::Bits, end),
        }
    }

    /// Whether the walk has met a string, a sequence or a call, which cost a comparison more than numbers do.
    #[inline(always)]
    pub(crate) fn is_costly(&self) -> bool {
        self.is_costly
    }

    /// The step ahead of the user's code, which may run only if every bit so far is skipped.
    #[inline(always)]
    pub(crate) fn may_call(&mut self) -> bool {
        self.is_costly = true;
        self.is_paused = self.at > 0 || matches!(self.role, Role::Prefetch);
        !self.is_paused
    }

    /// The step ahead of getting at the value that a wrapper holds.
    #[inline(always)]
    pub(crate) fn may_access(&mut self, access: Access) -> bool {
        matches!(access, Access::Free) || self.may_call()
    }

    #[inline(always)]
    pub(crate) fn flip(&mut self) -> bool {
        self.flip = !self.flip;
        true
    }

    /// Takes the highest `count` bits of `word`, from 1 to 64. The others must be zero.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn piece(&mut self, word: u64, count: u32) -> bool {
        let (word, end) = (word ^ self.flip << (64 - count), self.at + count as isize);
        match &mut self.role {
            Role::Keep => (self.bits, self.at) = (self.bits | word >> self.at, end),
            Role::Prefetch => (self.bits, self.at) = (self.bits ^ word, self.at + 8),
            _ if end <= 0 => self.at = end,
            Role::Record(pivot) => {
                pivot.pieces[pivot.count] = word;
                (pivot.count, pivot.length, self.at) = (pivot.count + 1, end as usize, end);
                return pivot.count < MAX_PIVOT_PIECES;
            }
            Role::Match([expected, later @ ..]) if word == *expected => {
                (self.role, self.at) = (Role::Match(later), end);
                return true;
            }
            Role::Match([expected, ..]) => {
                // The side tells the bit that differs, so the window starts after it.
                let (same, is_above) = ((word ^ *expected).leading_zeros(), word > *expected);
                self.open(self.at + same as isize + 1, is_above);
                self.bits |= word << same << 1 >> RANK_BITS;
                self.at += count.saturating_sub(same + 1) as isize;
            }
            Role::Match([]) => {
                self.open(self.at + 1, false);
                self.bits |= word >> RANK_BITS;
                self.at += count as isize;
            }
        }
        self.at <= self.width
    }

    /// `position` counts the bit that differs from the pivot, or is one past the pivot where none does.
    #[inline(always)]
    fn open(&mut self, position: isize, is_above: bool) {
        let rank = if is_above { !position } else { position } as u64;
        (self.role, self.bits, self.at) =
            (Role::Keep, rank << (64 - RANK_BITS), RANK_BITS as isize);
    }
}
