//! A *walk* is one pass over the subobjects of two values.
//!
//! A type lists its subobjects once, as steps joined by `&&`. Each step returns whether the values are equal
//! so far. The *walker* that receives the steps decides what the walk computes, so the ordering, `==` and
//! the sort key cannot disagree about what is compared. Their walkers are in `order`, `equality` and
//! `sort_key::walker`.

pub(crate) mod equality;
pub(crate) mod order;

use core::mem;

use super::{EqCost, OPTIMIZED, SortsAs, ThreeWay};
use crate::category::{Category, PartialOrdering, StrongOrdering};

pub trait Walker: Sized {
    /// Whether the walk asks only for equality, so that a subobject's own `==` will do.
    const IS_EQUALITY: bool;

    /// Whether the walk writes a sort key, and so has one value on both sides.
    const IS_SORT_KEY: bool = false;

    /// Takes the result of one subobject.
    fn record(&mut self, result: impl Category) -> bool;

    /// Takes a pair of unsigned integers of so many `bits`, and may pack them with the next, to compare
    /// later.
    fn small_integer(&mut self, bits: u32, left: u32, right: u32) -> bool;

    /// Compares the packed integers, and ends the sort key. Any step that runs a user's code, or that
    /// records a result of its own, calls this first.
    fn before_user_code(&mut self) -> bool;

    /// Takes two strings of bytes.
    #[inline(always)]
    fn text(&mut self, left: &[u8], right: &[u8]) -> bool {
        self.before_user_code() && self.record(StrongOrdering::from(left.cmp(right)))
    }

    /// The step of a subobject that has `ThreeWay`.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn three_way<T: ?Sized + ThreeWay>(&mut self, left: &T, right: &T) -> bool {
        // An optimizer must see the whole of a walker's life, which it cannot through recursion. So only a
        // type that gains from sharing the walker is given it.
        if const { !OPTIMIZED || T::__PROFILE.is_packed() || matches!(T::__EQ_COST, EqCost::Text) }
        {
            left.__walk(right, self)
        } else {
            self.before_user_code() && self.record(left.three_way(right))
        }
    }

    /// The step of a subobject that has `ThreeWay` and its own `==`, in an optimized walk for equality.
    #[inline(always)]
    fn equal<T: ?Sized + ThreeWay + PartialEq>(&mut self, left: &T, right: &T) -> bool {
        self.before_user_code() && *left == *right
    }

    /// The step of a subobject that has `SortsAs`, in a walk for a sort key.
    #[inline(always)]
    fn sorts_as<T: ?Sized + SortsAs>(&mut self, _: &T) -> bool {
        false
    }

    /// The step ahead of the `match` on two values of an enum with payloads.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn variants<T>(&mut self, left: &T, right: &T) -> bool {
        !OPTIMIZED
            || self.before_user_code()
                && (!Self::IS_EQUALITY || mem::discriminant(left) == mem::discriminant(right))
    }

    /// The step that takes the place of `variants` for an enum of several variants.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn tagged<T: Tagged>(&mut self, left: &T, right: &T) -> bool {
        !OPTIMIZED || self.variants(left, right)
    }

    /// The step ahead of a `key` function, or of a term that does more than name a field. The sort key
    /// pauses here, and a later pass makes the call.
    #[inline(always)]
    fn before_call(&mut self) -> bool {
        self.before_user_code()
    }

    /// The step before and after the steps whose operands are swapped, as under `reverse`.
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
