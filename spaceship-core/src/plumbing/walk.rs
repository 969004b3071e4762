//! One pass over the subobjects of two values.
//!
//! A derived type lists its subobjects once, as steps joined by `&&`. Each step returns whether the
//! values are equal so far. The walker that receives them decides what the pass computes, so `==`
//! and the ordering cannot disagree about what is compared. `Order` computes the ordering, and
//! the walkers of `tuned::equality` compute `==`.

use core::cmp::Ordering;
use core::mem;

use crate::tuned::equality::Rest;
use crate::tuned::narrow::{Keys, Narrow};
use crate::{Category, PartialOrdering, StrongOrdering, ThreeWay};

pub trait Walk: Sized {
    /// Whether the pass asks only for equality, so that a subobject's own `==` will do.
    const EQUALITY: bool;

    /// Takes the result of one subobject.
    fn record(&mut self, result: impl Category) -> bool;

    /// Takes a pair of small integers, and may put off comparing them.
    fn narrow<T: Narrow>(&mut self, left: T, right: T) -> bool;

    /// Compares whatever was put off. This comes before any code of a later subobject.
    fn settle(&mut self) -> bool;

    #[inline(always)]
    fn step<C: Category>(&mut self, compare: impl FnOnce() -> C) -> bool {
        self.settle() && self.record(compare())
    }

    #[inline(always)]
    fn three_way<T: ?Sized + ThreeWay>(&mut self, left: &T, right: &T) -> bool {
        if const { T::__PROFILE.narrow } {
            left.__walk(right, self)
        } else {
            self.step(|| left.three_way(right))
        }
    }

    /// The same for a subobject that also has its own `==`.
    #[inline(always)]
    fn three_way_or_eq<T: ?Sized + ThreeWay + PartialEq>(&mut self, left: &T, right: &T) -> bool {
        self.three_way(left, right)
    }

    /// The step of a subobject that has only std's traits.
    #[inline(always)]
    fn order_or_eq<T: ?Sized + PartialEq, C: Category>(
        &mut self,
        left: &T,
        right: &T,
        order: impl FnOnce() -> C,
    ) -> bool {
        self.settle() && if Self::EQUALITY { *left == *right } else { self.record(order()) }
    }

    /// The step ahead of the `match` on two values of an enum with payloads.
    #[inline(always)]
    fn variants<T>(&mut self, left: &T, right: &T) -> bool {
        self.settle() && (!Self::EQUALITY || mem::discriminant(left) == mem::discriminant(right))
    }

    /// The step of an `unordered` variant.
    #[inline(always)]
    fn unordered(&mut self) -> bool {
        self.step(|| PartialOrdering::Unordered)
    }
}

/// An enum, whose tag puts its variants in order.
pub trait Tagged {
    type Tag;

    fn tag(&self) -> Self::Tag;
}

/// Computes the first result that is not equal, in the category `C`.
pub struct Order<C> {
    result: C,
    pending: Keys,
}

impl<C: Category> Order<C> {
    #[inline(always)]
    pub fn run(steps: impl FnOnce(&mut Self) -> bool) -> C {
        let mut walk = Self { result: C::EQUIVALENT, pending: Keys::default() };
        // Nothing is pending after a difference. Not asking spares the last step a branch.
        steps(&mut walk);
        walk.settle();
        walk.result
    }
}

impl<C: Category> Walk for Order<C> {
    const EQUALITY: bool = false;

    #[inline(always)]
    fn record(&mut self, result: impl Category) -> bool {
        self.result = result.cast();
        result.is_eq()
    }

    #[inline(always)]
    fn narrow<T: Narrow>(&mut self, left: T, right: T) -> bool {
        let equal = self.pending.has_room_for::<T>() || self.settle();
        if equal {
            self.pending.push(left, right);
        }
        equal
    }

    #[inline(always)]
    fn settle(&mut self) -> bool {
        let pending = mem::take(&mut self.pending);
        pending.is_empty() || self.record(StrongOrdering::from(pending.compare()))
    }
}

// The bodies of a derived type's methods.

#[inline(always)]
pub fn three_way<T: ?Sized + ThreeWay>(left: &T, right: &T) -> T::Category {
    Order::run(|walk| left.__walk(right, walk))
}

#[inline(always)]
pub fn partial_cmp<T: ?Sized + ThreeWay>(left: &T, right: &T) -> Option<Ordering> {
    partial_ordering(left.three_way(right))
}

#[inline(always)]
pub fn cmp<T: ?Sized + ThreeWay>(left: &T, right: &T) -> Ordering {
    ordering(left.three_way(right))
}

// A result as std's traits return it. The bounds of the calling impl make sure that it fits.

#[inline(always)]
pub fn partial_ordering(result: impl Category) -> Option<Ordering> {
    result.cast::<PartialOrdering>().into()
}

#[inline(always)]
pub fn ordering(result: impl Category) -> Ordering {
    result.cast::<StrongOrdering>().into()
}

// The bodies for a generic type, whose operators do not need its `ThreeWay`.

#[inline(always)]
pub fn operator_eq(steps: impl FnOnce(&mut Rest) -> bool) -> bool {
    steps(&mut Rest::default())
}

#[inline(always)]
pub fn operator_partial_cmp(
    steps: impl FnOnce(&mut Order<PartialOrdering>) -> bool,
) -> Option<Ordering> {
    Order::run(steps).into()
}

#[inline(always)]
pub fn operator_cmp(steps: impl FnOnce(&mut Order<StrongOrdering>) -> bool) -> Ordering {
    Order::run(steps).into()
}
