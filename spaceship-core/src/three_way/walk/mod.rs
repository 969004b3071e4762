//! One pass over the subobjects of two values.
//!
//! A type lists its subobjects once, as steps joined by `&&`. Each step returns whether the values
//! are equal so far. The walker that receives them decides what the pass computes, so `==` and the
//! ordering cannot disagree about what is compared. The walkers are in `crate::walk`.

pub(crate) mod equality;
pub(crate) mod order;

use core::mem;

use super::{EqCost, OPTIMIZED, ThreeWay};
use crate::category::{Category, PartialOrdering, StrongOrdering};

pub trait Walker: Sized {
    /// Whether the pass asks only for equality, so that a subobject's own `==` will do.
    const IS_EQUALITY: bool;

    /// Whether the pass writes a sort key, and so is given one value twice.
    const IS_SORT_KEY: bool = false;

    /// Takes the result of one subobject.
    fn record(&mut self, result: impl Category) -> bool;

    /// Takes a pair of unsigned integers of so many `bits`, and may put off comparing them.
    fn small_integer(&mut self, bits: u32, left: u32, right: u32) -> bool;

    /// Compares whatever was put off. This comes before any code of a later subobject.
    fn before_user_code(&mut self) -> bool;

    /// Takes two strings of bytes.
    #[inline(always)]
    fn text(&mut self, left: &[u8], right: &[u8]) -> bool {
        self.before_user_code() && self.record(StrongOrdering::from(left.cmp(right)))
    }

    /// The step of a subobject that has `ThreeWay`.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn three_way<T: ?Sized + ThreeWay>(&mut self, left: &T, right: &T) -> bool {
        // An optimizer must see the whole of a walker's life, which it cannot through recursion.
        if const {
            !OPTIMIZED
                || T::__PROFILE.has_only_small_integers
                || matches!(T::__EQ_COST, EqCost::Text)
        } {
            left.__walk(right, self)
        } else {
            self.before_user_code() && self.record(left.three_way(right))
        }
    }

    /// The step of a subobject that has `ThreeWay` and its own `==`, in an optimized pass for equality.
    #[inline(always)]
    fn equal<T: ?Sized + ThreeWay + PartialEq>(&mut self, left: &T, right: &T) -> bool {
        self.before_user_code() && *left == *right
    }

    /// The step ahead of the `match` on two values of an enum with payloads.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn variants<T>(&mut self, left: &T, right: &T) -> bool {
        !OPTIMIZED
            || self.before_user_code()
                && (!Self::IS_EQUALITY || mem::discriminant(left) == mem::discriminant(right))
    }

    /// The same for an enum of several variants.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn tagged<T: Tagged>(&mut self, left: &T, right: &T) -> bool {
        !OPTIMIZED || self.variants(left, right)
    }

    /// The step ahead of a `key` function.
    #[inline(always)]
    fn before_call(&mut self) -> bool {
        self.before_user_code()
    }

    /// The step on each side of those whose operands are swapped.
    #[inline(always)]
    fn flip(&mut self) -> bool {
        true
    }

    /// The step of two values that have no order.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn unordered(&mut self) -> bool {
        self.before_user_code() && self.record(PartialOrdering::Unordered)
    }
}

/// An enum, whose tag puts its variants in order.
pub trait Tagged {
    type Tag: ThreeWay;

    fn tag(&self) -> Self::Tag;
}
