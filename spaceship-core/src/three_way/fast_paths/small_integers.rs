//! Neighbouring small integers, packed into one word per operand.
//!
//! One comparison of the words then replaces a hard-to-predict branch for each field. The word stops
//! at 32 bits: wider ones lose to branches whenever the first field already decides.

use core::cmp::Ordering;

use crate::three_way::Walker;

/// A scalar that maps, in order, onto the unsigned integers of `BITS` bits.
pub(crate) trait SmallInteger: Copy {
    const BITS: u32;

    fn bits(self) -> u32;
}

macro_rules! small_integers {
    ($($ty:ty: $bits:literal, |$value:ident| $unsigned:expr;)*) => {$(
        impl SmallInteger for $ty {
            const BITS: u32 = $bits;

            #[inline(always)]
            fn bits(self) -> u32 {
                let $value = self;
                u32::from($unsigned)
            }
        }
    )*};
}

small_integers! {
    bool: 1, |value| value;
    char: 21, |value| value;
    u8: 8, |value| value;
    u16: 16, |value| value;
    i8: 8, |value| value.cast_unsigned() ^ 0x80;
    i16: 16, |value| value.cast_unsigned() ^ 0x8000;
}

/// The integers that are read but not yet compared. Once inlined, `bits` is a constant everywhere.
#[derive(Clone, Copy)]
pub(crate) struct Pending {
    left: u32,
    right: u32,
    bits: u32,
}

impl Pending {
    pub(crate) const EMPTY: Self = Self { left: 0, right: 0, bits: 0 };

    #[inline(always)]
    pub(crate) fn is_empty(self) -> bool {
        self.bits == 0
    }

    #[inline(always)]
    pub(crate) fn has_room_for(self, bits: u32) -> bool {
        self.bits + bits <= u32::BITS
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, bits: u32, left: u32, right: u32) {
        self.left = self.left << bits | left;
        self.right = self.right << bits | right;
        self.bits += bits;
    }

    #[inline(always)]
    pub(crate) fn compare(self) -> Ordering {
        self.left.cmp(&self.right)
    }
}

/// The step of a small integer in an optimized build.
#[inline(always)]
pub(crate) fn step<T: SmallInteger>(left: T, right: T, walker: &mut impl Walker) -> bool {
    walker.small_integer(T::BITS, left.bits(), right.bits())
}
