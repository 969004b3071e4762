//! The integers, `bool` and `char`.

use crate::category::StrongOrdering;
use crate::private::deduction::answers::facts::StrongFacts;
use crate::private::deduction::answers::question::Question;
use crate::private::deduction::answers::shape::{ShapeOf, Shaped};
use crate::three_way::fast_paths::small_integers::{self, SmallInteger};
use crate::three_way::fast_paths::{byte_arrays, integer_slices, strings};
use crate::three_way::sort_key::walker::sort_key;
use crate::three_way::{EqCost, OPTIMIZED, Profile, ThreeWay, Walker, Window};

/// - `fast_step`: the type's step in an optimized build, where that is not the usual one.
/// - `slices`: compares two slices of the type.
/// - `also`: any other items of its `ThreeWay`.
macro_rules! integers {
    ($($ty:ty {
        profile: $profile:ident, $(fast_step: $fast_step:path,)? slices: $compare_slices:path,
        sort_key: |$this:ident, $window:ident| $sort_key:expr $(, $(also: { $($item:item)* })?)?
    })*) => {$(
        impl Shaped for $ty {
            type Shape<Q: Question> = ShapeOf<StrongFacts, Q>;
        }

        impl ThreeWay for $ty {
            type Category = StrongOrdering;

            #[inline]
            fn three_way(&self, other: &Self) -> StrongOrdering {
                Ord::cmp(self, other).into()
            }

            const __PROFILE: Profile = Profile::$profile;
            const __EQ_COST: EqCost = EqCost::Scalar;

            /// An unoptimized build makes no call here unless the values differ.
            #[inline(always)]
            fn __walk(&self, other: &Self, walker: &mut impl Walker) -> bool {
                $(if OPTIMIZED {
                    return $fast_step(*self, *other, walker);
                })?
                walker.before_user_code()
                    && (*self == *other
                        || walker.record(if *self < *other { StrongOrdering::Less } else { StrongOrdering::Greater }))
            }

            #[inline]
            fn __slices(left: &[Self], right: &[Self]) -> StrongOrdering {
                $compare_slices(left, right).into()
            }

            sort_key!(|$this, $window| $sort_key);

            $($($($item)*)?)?
        }
    )*};
}

integers! {
    bool {
        profile: SMALL_INTEGERS, fast_step: small_integers::step, slices: integer_slices::compare,
        sort_key: |this, window| window.fixed(this.bits().into(), <Self as SmallInteger>::BITS),
    }
    char {
        profile: SMALL_INTEGERS, fast_step: small_integers::step, slices: integer_slices::compare,
        sort_key: |this, window| window.character(*this),
    }
    u8 {
        profile: SMALL_INTEGERS, fast_step: small_integers::step, slices: strings::compare,
        sort_key: |this, window| window.fixed(u64::from(*this), 8),
        also: {
            #[inline]
            fn __arrays<const N: usize>(left: &[u8; N], right: &[u8; N]) -> StrongOrdering {
                byte_arrays::compare(left, right).into()
            }

            #[inline]
            fn __slice_sort_key(bytes: &[u8], _: &[u8], window: &mut Window) -> bool {
                window.leaf(bytes)
            }
        }
    }
    u16 {
        profile: SMALL_INTEGERS, fast_step: small_integers::step, slices: integer_slices::compare,
        sort_key: |this, window| window.fixed(this.bits().into(), <Self as SmallInteger>::BITS),
    }
    i8 {
        profile: SMALL_INTEGERS, fast_step: small_integers::step, slices: integer_slices::compare,
        sort_key: |this, window| window.fixed(this.bits().into(), <Self as SmallInteger>::BITS),
    }
    i16 {
        profile: SMALL_INTEGERS, fast_step: small_integers::step, slices: integer_slices::compare,
        sort_key: |this, window| window.fixed(this.bits().into(), <Self as SmallInteger>::BITS),
    }

    u32 { profile: SCALAR, slices: integer_slices::compare, sort_key: |this, window| window.leaf(*this as u64) }
    u64 { profile: SCALAR, slices: integer_slices::compare, sort_key: |this, window| window.leaf(*this) }
    usize { profile: SCALAR, slices: integer_slices::compare, sort_key: |this, window| window.leaf(*this as u64) }
    i32 { profile: SCALAR, slices: integer_slices::compare, sort_key: |this, window| window.leaf(*this as i64) }
    i64 { profile: SCALAR, slices: integer_slices::compare, sort_key: |this, window| window.leaf(*this) }
    isize { profile: SCALAR, slices: integer_slices::compare, sort_key: |this, window| window.leaf(*this as i64) }
    u128 {
        profile: SCALAR, slices: integer_slices::compare,
        sort_key: |this, window| window.leaf((*this >> 64) as u64) && window.leaf(*this as u64),
    }
    i128 {
        profile: SCALAR, slices: integer_slices::compare,
        sort_key: |this, window| window.leaf((*this >> 64) as i64) && window.leaf(*this as u64),
    }
}
