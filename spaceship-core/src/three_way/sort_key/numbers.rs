//! Numbers and characters, as leaves of a sort key.
//!
//! Most wide integers are small. So a `u64` or an `i64` is a *head*, which has its sign and the number of its
//! binary digits, and then only the digits after the first.

use super::{Leaf, Piece, Window};

const HEAD_BITS: u32 = 7;

impl Window<'_> {
    /// Writes an integer of `count` bits, from 1 to 64.
    #[inline(always)]
    pub(crate) fn fixed(&mut self, value: u64, count: u32) -> bool {
        self.leaf(Piece::of(value, count))
    }

    /// Writes a character. The common scripts take few bits, as they do in UTF-8.
    #[inline(always)]
    pub(crate) fn character(&mut self, value: char) -> bool {
        let (code, count) = match value as u64 {
            code @ ..0x80 => (code, 8),
            code @ ..0x800 => (0b10 << 11 | code, 13),
            code @ ..0x1_0000 => (0b110 << 16 | code, 19),
            code => (0b111 << 21 | code, 24),
        };
        self.fixed(code, count)
    }
}

impl Leaf for Piece {
    #[inline(always)]
    fn load(self) -> u64 {
        self.word
    }

    #[inline(never)]
    fn write(self, window: &mut Window) -> bool {
        window.piece(self)
    }

    #[inline(always)]
    fn write_if_open(self, window: &mut Window) -> bool {
        window.keep(self)
    }
}

macro_rules! wide_integers {
    ($($ty:ty: $pieces:ident),*) => {$(
        impl Leaf for $ty {
            #[inline(always)]
            fn load(self) -> u64 {
                self as u64
            }

            #[inline(never)]
            fn write(self, window: &mut Window) -> bool {
                let (first, second) = $pieces(self);
                window.piece(first) && second.is_none_or(|it| it.write(window))
            }

            #[inline(always)]
            fn write_if_open(self, window: &mut Window) -> bool {
                window.keep($pieces(self).0)
            }
        }
    )*};
}

wide_integers!(u64: unsigned_pieces, i64: signed_pieces);

#[inline(always)]
fn unsigned_pieces(value: u64) -> (Piece, Option<Piece>) {
    pieces(0, value, 0)
}

/// A negative number grows as its complement shrinks.
#[inline(always)]
fn signed_pieces(value: i64) -> (Piece, Option<Piece>) {
    let negative = (value >> 63) as u64;
    pieces(1 << (HEAD_BITS - 1), value as u64 ^ negative, negative)
}

/// The pieces of a `magnitude`, with `sign` set in the head, and all flipped by `flip`.
#[inline(always)]
fn pieces(sign: u32, magnitude: u64, flip: u64) -> (Piece, Option<Piece>) {
    let zeros = (magnitude | 1).leading_zeros();
    let (digits, rest) = (u64::BITS - zeros - (magnitude == 0) as u32, magnitude << zeros << 1);
    let word = ((sign | digits) as u64) << (64 - HEAD_BITS) | rest >> HEAD_BITS;
    let count = HEAD_BITS + 63 - zeros;
    let first = Piece { word, count: if count < 64 { count } else { 64 } }.flipped(flip);
    if count <= 64 {
        return (first, None);
    }
    (first, Some(Piece { word: rest << (64 - HEAD_BITS), count: count - 64 }.flipped(flip)))
}
