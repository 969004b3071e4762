//! The walkers that compute `==`.
//!
//! An optimized build tests scalars ahead of strings and vectors, where no user code could tell. It makes
//! two walks. The first tests the scalars up to the first subobject that might run user code, and the second
//! tests everything else in order. Once inlined, neither keeps any state.

use crate::category::Category;
use crate::three_way::{EqCost, OPTIMIZED, ThreeWay, Walker};

/// The body of a derived `eq`.
#[inline(always)]
pub fn eq<T: ?Sized + ThreeWay>(left: &T, right: &T) -> bool {
    if OPTIMIZED {
        let mut scalars = ScalarsWalker { are_equal: true };
        left.__walk(right, &mut scalars);
        if !scalars.are_equal {
            return false;
        }
    }
    left.__walk(right, &mut EqualityWalker { skips_scalars: OPTIMIZED })
}

/// Tests each subobject in order. It is the second walk, and the only one in an unoptimized build.
pub struct EqualityWalker {
    /// Whether the first walk has tested the next scalars. Every step that ends the first walk calls
    /// `before_user_code` here, which clears this.
    skips_scalars: bool,
}

impl EqualityWalker {
    #[inline(always)]
    pub fn start() -> Self {
        Self { skips_scalars: false }
    }
}

impl Walker for EqualityWalker {
    const IS_EQUALITY: bool = true;

    #[inline(always)]
    fn record(&mut self, result: impl Category) -> bool {
        self.before_user_code() && result.is_eq()
    }

    #[inline(always)]
    fn small_integer(&mut self, _: u32, left: u32, right: u32) -> bool {
        self.before_user_code() && left == right
    }

    #[inline(always)]
    fn before_user_code(&mut self) -> bool {
        self.skips_scalars = false;
        true
    }

    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn three_way<T: ?Sized + ThreeWay>(&mut self, left: &T, right: &T) -> bool {
        self.before_user_code() && left.three_way(right).is_eq()
    }

    #[inline(always)]
    fn equal<T: ?Sized + ThreeWay + PartialEq>(&mut self, left: &T, right: &T) -> bool {
        match T::__EQ_COST {
            EqCost::Scalar => self.skips_scalars || *left == *right,
            EqCost::Text | EqCost::Pure => *left == *right,
            EqCost::MayRunUserCode => self.before_user_code() && *left == *right,
        }
    }
}

/// The walker of the first walk. Any step that it does not know ends that walk.
struct ScalarsWalker {
    are_equal: bool,
}

impl Walker for ScalarsWalker {
    const IS_EQUALITY: bool = true;

    #[inline(always)]
    fn record(&mut self, _: impl Category) -> bool {
        false
    }

    #[inline(always)]
    fn small_integer(&mut self, _: u32, _: u32, _: u32) -> bool {
        false
    }

    #[inline(always)]
    fn before_user_code(&mut self) -> bool {
        false
    }

    #[inline(always)]
    fn three_way<T: ?Sized + ThreeWay>(&mut self, _: &T, _: &T) -> bool {
        false
    }

    #[inline(always)]
    fn equal<T: ?Sized + ThreeWay + PartialEq>(&mut self, left: &T, right: &T) -> bool {
        if const { matches!(T::__EQ_COST, EqCost::Scalar) } {
            self.are_equal = *left == *right;
        }
        self.are_equal && const { !matches!(T::__EQ_COST, EqCost::MayRunUserCode) }
    }
}
