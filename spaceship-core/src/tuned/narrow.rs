//! Neighbouring small integers, packed into one key per operand.
//!
//! One comparison of the keys then replaces a hard-to-predict branch for each field. The key stops
//! at 32 bits: wider ones lose to branches whenever the first field already decides.

use core::cmp::Ordering;

/// A scalar that maps, in order, onto the unsigned integers of `BITS` bits.
pub trait Narrow: Copy {
    const BITS: u32;

    fn bits(self) -> u32;
}

macro_rules! narrow {
    ($($ty:ty: $bits:literal, |$value:ident| $unsigned:expr;)*) => {$(
        impl Narrow for $ty {
            const BITS: u32 = $bits;

            #[inline(always)]
            fn bits(self) -> u32 {
                let $value = self;
                u32::from($unsigned)
            }
        }
    )*};
}

narrow! {
    bool: 1, |value| value;
    char: 21, |value| value;
    u8: 8, |value| value;
    u16: 16, |value| value;
    i8: 8, |value| value.cast_unsigned() ^ 0x80;
    i16: 16, |value| value.cast_unsigned() ^ 0x8000;
}

/// The scalars that are read but not yet compared. Once inlined, `bits` is a constant everywhere.
#[derive(Clone, Copy, Default)]
pub(crate) struct Keys {
    left: u32,
    right: u32,
    bits: u32,
}

impl Keys {
    #[inline(always)]
    pub(crate) fn is_empty(self) -> bool {
        self.bits == 0
    }

    #[inline(always)]
    pub(crate) fn has_room_for<T: Narrow>(self) -> bool {
        self.bits + T::BITS <= u32::BITS
    }

    #[inline(always)]
    pub(crate) fn push<T: Narrow>(&mut self, left: T, right: T) {
        self.left = self.left << T::BITS | left.bits();
        self.right = self.right << T::BITS | right.bits();
        self.bits += T::BITS;
    }

    #[inline(always)]
    pub(crate) fn compare(self) -> Ordering {
        self.left.cmp(&self.right)
    }
}

macro_rules! hooks {
    () => {
        const __PROFILE: Profile = Profile::NARROW;

        #[inline(always)]
        fn __walk(&self, other: &Self, walk: &mut impl $crate::__private::Walk) -> bool {
            walk.narrow(*self, *other)
        }
    };
}

pub(crate) use hooks;
