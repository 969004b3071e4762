//! Strings, as leaves of a sort key.
//!
//! The loops use slice patterns, since an unoptimized build pays for each layer of an iterator.

use core::hint::select_unpredictable;

use super::{Leaf, Piece, Role, Window};

/// A one in each byte of a word.
pub(super) const ONES: u64 = u64::MAX / 0xff;

/// How a string is cut into pieces of `LENGTH` bytes. A shorter piece is the last.
pub(super) trait Encoding {
    const LENGTH: usize = 8;
    /// The bits of a piece that is not the last.
    const BITS: u32 = 64;

    /// The piece for the first `length` bytes of `word`. Its other bytes are zero.
    fn piece(word: u64, length: usize) -> Piece;
}

/// UTF-8 has no byte 255, so each byte can go up by one, which leaves zero to mark the end.
struct Text;

impl Encoding for Text {
    #[inline(always)]
    fn piece(word: u64, length: usize) -> Piece {
        // Two shifts, since one cannot take all 64 bits.
        Terminated::piece(word + (ONES << (32 - 4 * length) << (32 - 4 * length)), length)
    }
}

/// Bytes of which none is zero, and then a zero.
pub(super) struct Terminated;

impl Encoding for Terminated {
    #[inline(always)]
    fn piece(word: u64, length: usize) -> Piece {
        Piece { word, count: if length < 8 { 8 * length as u32 + 8 } else { 64 } }
    }
}

/// Any bytes, seven at a time. Four more bits say how many of the seven are real.
struct Bytes;

impl Encoding for Bytes {
    const LENGTH: usize = 7;
    const BITS: u32 = 60;

    #[inline(always)]
    fn piece(word: u64, length: usize) -> Piece {
        Piece { word: word | (length as u64) << 4, count: Self::BITS }
    }
}

macro_rules! strings {
    ($($ty:ty: $encoding:ty, |$this:ident| $bytes:expr;)*) => {$(
        impl Leaf for &$ty {
            const IS_STRING: bool = true;

            /// Both ends, as they may be in two lines of the cache.
            #[inline(always)]
            fn load(self) -> u64 {
                let $this = self;
                $bytes.last().map_or(0, |last| u64::from(last ^ $bytes[0]))
            }

            #[inline(never)]
            fn write(self, window: &mut Window) -> bool {
                let $this = self;
                window.string::<$encoding>($bytes)
            }

            #[inline(always)]
            fn write_if_open(self, window: &mut Window) -> bool {
                /// Not generic, so that it is compiled once.
                #[inline(never)]
                fn of_short(bytes: &[u8]) -> Piece {
                    short_piece::<$encoding>(bytes)
                }
                let $this = self;
                window.keep(match full_piece::<$encoding>($bytes) {
                    Some(piece) => piece,
                    None => of_short($bytes),
                })
            }
        }
    )*};
}

strings! {
    str: Text, |this| this.as_bytes();
    [u8]: Bytes, |this| this;
}

impl Window<'_> {
    /// Writes every piece of a string.
    ///
    /// Passes spend their time in the loop here. It does what `piece` would, with the role known.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    pub(super) fn string<E: Encoding>(&mut self, bytes: &[u8]) -> bool {
        let mut rest = self.after_skipped::<E>(bytes);
        let Role::Match(mut pivot) = self.role else { return self.each_piece::<E>(bytes, rest) };
        let mut at = self.at;
        while let ([expected, later @ ..], Some(piece)) = (pivot, full_piece::<E>(rest)) {
            let flipped = piece.flipped(self.flip);
            rest = &rest[E::LENGTH..];
            if flipped.word != expected.get() {
                self.at = at;
                self.part(flipped, expected.get());
                return self.at <= self.width && self.keep_next::<E>(bytes, rest);
            }
            (pivot, at) = (later, at + E::BITS as isize);
        }
        (self.role, self.at) = (Role::Match(pivot), at);
        self.each_piece::<E>(bytes, rest)
    }

    /// It is kept out of line, since the optimizer would work its operands out at each turn of that loop.
    #[inline(never)]
    fn keep_next<E: Encoding>(&mut self, bytes: &[u8], rest: &[u8]) -> bool {
        self.keep(next_piece::<E>(bytes, rest))
    }

    /// Returns the bytes after the whole pieces that are skipped.
    #[inline(always)]
    fn after_skipped<'a, E: Encoding>(&mut self, bytes: &'a [u8]) -> &'a [u8] {
        if self.at >= 0 {
            return bytes;
        }
        let (skipped, all) = (-self.at as usize / E::BITS as usize, bytes.len() / E::LENGTH);
        let pieces = if skipped < all { skipped } else { all };
        self.at += pieces as isize * E::BITS as isize;
        &bytes[pieces * E::LENGTH..]
    }

    /// Writes the `rest` of the `bytes`.
    #[inline(never)]
    fn each_piece<E: Encoding>(&mut self, bytes: &[u8], mut rest: &[u8]) -> bool {
        while self.piece(next_piece::<E>(bytes, rest)) {
            if rest.len() < E::LENGTH {
                return true;
            }
            rest = &rest[E::LENGTH..];
        }
        false
    }
}

/// The first piece of eight bytes or more.
#[inline(always)]
fn full_piece<E: Encoding>(bytes: &[u8]) -> Option<Piece> {
    let &[a, b, c, d, e, f, g, h, ..] = bytes else { return None };
    let word = u64::from_be_bytes([a, b, c, d, e, f, g, h]);
    Some(E::piece(word & !0 << (64 - 8 * E::LENGTH), E::LENGTH))
}

/// The first piece of the `rest` of the `bytes`.
#[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
fn next_piece<E: Encoding>(bytes: &[u8], rest: &[u8]) -> Piece {
    match (full_piece::<E>(rest), bytes) {
        (Some(piece), _) => piece,
        (None, &[.., a, b, c, d, e, f, g, h]) => {
            let last = u64::from_be_bytes([a, b, c, d, e, f, g, h]);
            E::piece(last << 8 << (56 - 8 * rest.len()), rest.len())
        }
        (None, _) => short_piece::<E>(rest),
    }
}

/// The first piece of fewer than eight bytes.
///
/// The loads overlap, since a copy of a variable length would be a call. They take no branch on the length,
/// which would be hard to predict.
#[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
fn short_piece<E: Encoding>(bytes: &[u8]) -> Piece {
    if bytes.is_empty() {
        return E::piece(0, 0);
    }
    let (length, last) = (bytes.len(), bytes.len() - 1);
    let long = select_unpredictable(length >= 4, bytes, &[0; 4]);
    let (&[a, b, c, d, ..], &[.., w, x, y, z]) = (long, long) else { unreachable!() };
    let word = (u32::from_be_bytes([a, b, c, d]) as u64) << 32
        | (u32::from_be_bytes([w, x, y, z]) as u64) << (64 - 8 * length)
        | (bytes[0] as u64) << 56
        | (bytes[length / 2] as u64) << (56 - 8 * (length / 2))
        | (bytes[last] as u64) << (56 - 8 * last);
    E::piece(word, length)
}
