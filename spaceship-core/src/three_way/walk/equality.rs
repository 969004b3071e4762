//! The walkers that compute `==`.
//!
//! An optimized build tests scalars ahead of strings and vectors, where no user code could tell. It
//! makes two passes. The first tests the scalars up to the first subobject that might run user code,
//! and the second tests everything else in order. Once inlined, neither keeps any state.

use crate::category::Category;
use crate::three_way::{Cost, OPTIMIZED, ThreeWay, Walk};

/// The body of a derived `eq`.
#[inline(always)]
pub fn eq<T: ?Sized + ThreeWay>(left: &T, right: &T) -> bool {
    if OPTIMIZED {
        let mut scalars = Scalars { are_equal: true };
        left.__walk(right, &mut scalars);
        if !scalars.are_equal {
            return false;
        }
    }
    left.__walk(right, &mut Equal { skips_scalars: OPTIMIZED })
}

/// Tests each subobject in order.
pub struct Equal {
    /// Every step at which the first pass ends settles here, and that stops the skipping.
    skips_scalars: bool,
}

impl Equal {
    #[inline(always)]
    pub fn start() -> Self {
        Self { skips_scalars: false }
    }
}

impl Walk for Equal {
    const EQUALITY: bool = true;

    #[inline(always)]
    fn record(&mut self, result: impl Category) -> bool {
        self.settle() && result.is_eq()
    }

    #[inline(always)]
    fn narrow(&mut self, _: u32, left: u32, right: u32) -> bool {
        self.settle() && left == right
    }

    #[inline(always)]
    fn settle(&mut self) -> bool {
        self.skips_scalars = false;
        true
    }

    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn three_way<T: ?Sized + ThreeWay>(&mut self, left: &T, right: &T) -> bool {
        self.settle() && left.three_way(right).is_eq()
    }

    #[inline(always)]
    fn equal<T: ?Sized + ThreeWay + PartialEq>(&mut self, left: &T, right: &T) -> bool {
        match T::__COST {
            Cost::Scalar => self.skips_scalars || *left == *right,
            Cost::Text | Cost::Pure => *left == *right,
            Cost::Unknown => self.settle() && *left == *right,
        }
    }
}

/// The first pass. Any step that it does not know ends it.
struct Scalars {
    are_equal: bool,
}

impl Walk for Scalars {
    const EQUALITY: bool = true;

    #[inline(always)]
    fn record(&mut self, _: impl Category) -> bool {
        false
    }

    #[inline(always)]
    fn narrow(&mut self, _: u32, _: u32, _: u32) -> bool {
        false
    }

    #[inline(always)]
    fn settle(&mut self) -> bool {
        false
    }

    #[inline(always)]
    fn three_way<T: ?Sized + ThreeWay>(&mut self, _: &T, _: &T) -> bool {
        false
    }

    #[inline(always)]
    fn equal<T: ?Sized + ThreeWay + PartialEq>(&mut self, left: &T, right: &T) -> bool {
        if const { matches!(T::__COST, Cost::Scalar) } {
            self.are_equal = *left == *right;
        }
        self.are_equal && const { !matches!(T::__COST, Cost::Unknown) }
    }
}
