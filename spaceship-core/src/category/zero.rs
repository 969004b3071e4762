//! Comparison of a result with zero.

use core::cmp::Ordering;

use super::no_order::{IsOrder, Operand};
use super::{
    Category, OrderingCategory, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality,
    WeakOrdering,
};
use crate::ThreeWay;

/// C++'s literal 0: `a.three_way(&b) < Zero` holds just when `a < b` does, and likewise for the
/// other operators, on either side.
///
/// ```
/// use spaceship_core::{ThreeWay, Zero};
///
/// assert!(1.three_way(&2) < Zero);
/// assert!(Zero != f64::NAN.three_way(&f64::NAN));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Zero;

impl<C: Category> PartialEq<C> for Zero {
    #[inline]
    fn eq(&self, result: &C) -> bool {
        result.is_eq()
    }
}

impl<C: OrderingCategory> PartialOrd<C> for Zero {
    #[inline]
    fn partial_cmp(&self, result: &C) -> Option<Ordering> {
        result.reverse().__cast::<PartialOrdering>().into()
    }
}

impl<C: Category> ThreeWay<C> for Zero {
    type Category = C;

    #[inline]
    fn three_way(&self, result: &C) -> C {
        result.reverse()
    }
}

macro_rules! with_zero {
    (orderings: $($ordering:ty),*; equalities: $($equality:ty),*;) => {
        with_zero!(@equal $($ordering,)* $($equality),*);

        $(impl PartialOrd<Zero> for $ordering {
            #[inline]
            fn partial_cmp(&self, _: &Zero) -> Option<Ordering> {
                PartialOrdering::from(*self).into()
            }
        })*

        $(#[doc(hidden)] // Never applies. See `IsOrder`.
        impl<R: ?Sized> PartialOrd<R> for $equality
        where
            Operand<R>: IsOrder<Self>,
            Self: PartialEq<R>,
        {
            fn partial_cmp(&self, _: &R) -> Option<Ordering> {
                None
            }
        })*
    };
    (@equal $($category:ty),*) => {$(
        impl PartialEq<Zero> for $category {
            #[inline]
            fn eq(&self, _: &Zero) -> bool {
                self.is_eq()
            }
        }

        impl ThreeWay<Zero> for $category {
            type Category = Self;

            #[inline]
            fn three_way(&self, _: &Zero) -> Self {
                *self
            }
        }
    )*};
}

with_zero! {
    orderings: StrongOrdering, WeakOrdering, PartialOrdering;
    equalities: StrongEquality, WeakEquality;
}
