//! Which built-in operands of different types compare, by [expr.spaceship].
//!
//! The usual arithmetic conversions first promote everything smaller to `i32`. They then narrow just
//! when a signed operand meets an unsigned one that is at least as wide. `usize` and `isize` count as
//! any width from 16 to 64 bits.

use crate::category::{PartialOrdering, StrongOrdering};
use crate::three_way::ThreeWay;

pub trait Integer: ThreeWay<Category = StrongOrdering> {}
pub trait Float: ThreeWay<Category = PartialOrdering> {}
pub trait Number {}

/// `Self` and `B` convert to one type, which compares in the category `C`.
pub trait Mixes<B, C> {
    fn compare(&self, other: &B) -> C;
}

/// `Self` and `B` do not mix, but both fit in `Wider`.
pub trait Narrows<B> {
    type Wider;
}

macro_rules! kinds {
    ($($kind:ident: $($ty:ty),+;)*) => {$($(
        impl $kind for $ty {}
        impl Number for $ty {}
    )+)*};
}

kinds! {
    Integer: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize;
    Float: f32, f64;
}

/// Calls `$implement!` for each pair of a type from the left and a type from the right.
macro_rules! pairs {
    ($implement:ident: $([$($a:ty),+] among themselves as $common:ty;)+) => {
        $(pairs!(@product $implement [$($a),+] [$($a),+] $common);)+
    };
    ($implement:ident: $($left:tt with $right:tt as $common:ty;)+) => {$(
        pairs!(@product $implement $left $right $common);
        pairs!(@product $implement $right $left $common);
    )+};
    (@product $implement:ident [$($a:ty),+] $right:tt $common:ty) => {
        $(pairs!(@row $implement $a, $right $common);)+
    };
    (@row $implement:ident $a:ty, [$($b:ty),+] $common:ty) => {
        $($implement!($a, $b, $common);)+
    };
}

macro_rules! mixes {
    ($a:ty, $b:ty, $common:ty) => {
        impl Mixes<$b, <$common as ThreeWay>::Category> for $a {
            #[inline]
            fn compare(&self, other: &$b) -> <$common as ThreeWay>::Category {
                (*self as $common).three_way(&(*other as $common))
            }
        }
    };
}

macro_rules! narrows {
    ($a:ty, $b:ty, $wider:ty) => {
        impl Narrows<$b> for $a {
            type Wider = $wider;
        }
    };
}

// These conversions keep every value, so the widest type gives the same result as C++'s choice.
pairs! { mixes:
    [i8, i16, i32, i64, i128, isize] among themselves as i128;
    [u8, u16, u32, u64, u128, usize] among themselves as u128;
}
pairs! { mixes:
    [u8, u16] with [i8, i16, i32, i64, i128, isize] as i128;
    [u32] with [i64, i128] as i128;
    [u64, usize] with [i128] as i128;
    [f32] with [i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize] as f32;
    [f64] with [i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32] as f64;
}
pairs! { narrows:
    [u32] with [i8, i16, i32, isize] as i64;
    [u64, usize] with [i8, i16, i32, i64, isize] as i128;
}

macro_rules! pointers {
    ($($a:ty, $b:ty;)*) => {$(
        impl<T: ?Sized> Mixes<$b, StrongOrdering> for $a {
            #[inline]
            fn compare(&self, other: &$b) -> StrongOrdering {
                <*const T>::three_way(&(*self as *const T), &(*other as *const T))
            }
        }
    )*};
}

pointers! {
    *const T, *mut T;
    *mut T, *const T;
}
