//! A window onto a value's *sort key*: a string of bits that orders as the value does.
//!
//! The sort key is never built whole. A walk writes its *pieces* in order, and the window keeps one word of
//! them. No value's bits are a prefix of another's of its type. So flipping the bits reverses the order, and
//! two values whose sort keys agree so far are at the same subobject. A subobject that has no bits ends the
//! sort key for both.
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
//! Each method that writes returns whether the walk should go on. The methods for each kind of value are in
//! `scalars`, `sequences` and `path`, and `walker` makes the window a `Walker`.

#[cfg(feature = "std")]
mod path;
mod scalars;
mod sequences;
pub(crate) mod walker;

use core::hint::select_unpredictable;

use super::{Access, OPTIMIZED};

/// A parting is a position in the pivot. For a value above the pivot, it is the complement of that position.
const PARTING_BITS: u32 = 12;
const MAX_PARTING: u64 = (1 << PARTING_BITS) - 1;
/// A parting can name the end of 31 pieces, which hold 248 bytes of text or 15 items of an iterator. In an
/// unoptimized build, to match that many would take longer than std's whole sort of a few distinct texts.
const MAX_PIVOT_PIECES: usize = if OPTIMIZED { (MAX_PARTING / 2 / 64) as usize } else { 16 };

pub struct Window<'a> {
    /// The bits that the window has kept, from the top of the word. Those past `width` mean nothing.
    bits: u64,
    width: isize,
    /// Where the next piece goes in `bits`. Until the window opens, it counts from the last skipped bit.
    at: isize,
    /// The mask that each piece is flipped by: all ones under `reverse`, and otherwise zero.
    flip: u64,
    role: Role<'a>,
    /// How many elements of collections the sort key has had so far.
    elements: usize,
    /// Whether the walk has stopped ahead of a call.
    is_paused: bool,
    is_costly: bool,
}

/// What a window does with the next piece.
enum Role<'a> {
    /// The window is open, and keeps the piece.
    Keep,
    /// The window adds the piece to the pivot.
    Record(&'a mut Pivot),
    /// The window compares the piece with the first of these, which are what is left of the pivot.
    Match(&'a [u64]),
    /// The window only brings the value and its first strings into the cache.
    Prefetch,
}

/// A stretch of one value's sort key, against which the others of its group are read.
pub(crate) struct Pivot {
    pieces: [u64; MAX_PIVOT_PIECES],
    count: usize,
    /// The length of all the pieces, in bits.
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
    fn new(skipped: usize, width: u32, role: Role<'a>) -> Self {
        let (width, at) = (width as isize, -(skipped as isize));
        Self { bits: 0, width, at, flip: 0, role, elements: 0, is_paused: false, is_costly: false }
    }

    /// A window that keeps the first `width` bits, which must be fewer than 64.
    #[inline(always)]
    pub(crate) fn at_start(width: u32) -> Self {
        Self::new(0, width, Role::Keep)
    }

    /// A window that records what follows the `skipped` bits as the `pivot`.
    #[inline(always)]
    pub(crate) fn recording(skipped: usize, pivot: &'a mut Pivot) -> Self {
        (pivot.count, pivot.length) = (0, 0);
        Self::new(skipped, 0, Role::Record(pivot))
    }

    /// A window that opens where the sort key parts from the `pivot`. The `width` includes the parting.
    #[inline(always)]
    pub(crate) fn matching(skipped: usize, pivot: &'a Pivot, width: u32) -> Self {
        Self::new(skipped, width, Role::Match(&pivot.pieces[..pivot.count]))
    }

    /// A window whose walk takes no branch on what it loads, so that the processor fetches many values at
    /// once. It makes no call, and its bits mean nothing.
    #[inline(always)]
    pub(crate) fn prefetching() -> Self {
        Self::new(0, 63, Role::Prefetch)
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

    /// Whether the walk has met a string, a sequence or a call, which cost a comparison more than numbers do.
    #[inline(always)]
    pub(crate) fn is_costly(&self) -> bool {
        self.is_costly
    }

    /// Whether the user's code may run now, which is only if every bit so far is skipped. If not, the sort
    /// key pauses here.
    #[inline(always)]
    pub(crate) fn may_call(&mut self) -> bool {
        self.is_costly = true;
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

    /// Writes one piece: the highest `count` bits of `word`, from 1 to 64. The other bits must be zero.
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
                // The side of the parting tells the bit that differs, so the window starts after that bit.
                let (same, is_above) = ((word ^ *expected).leading_zeros(), word > *expected);
                self.open(self.at + same as isize + 1, is_above);
                self.bits |= word << same << 1 >> PARTING_BITS;
                self.at += count.saturating_sub(same + 1) as isize;
            }
            Role::Match([]) => {
                self.open(self.at + 1, false);
                self.bits |= word >> PARTING_BITS;
                self.at += count as isize;
            }
        }
        self.at <= self.width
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
