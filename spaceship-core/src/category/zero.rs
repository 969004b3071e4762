//! Comparison of a result with zero.

use core::cmp::Ordering;

use super::no_order::{IsOrder, Operand};
use super::{
    Category, OrderingCategory, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality,
    WeakOrdering,
};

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

macro_rules! equals_zero {
    ($($category:ty),*) => {$(
        impl PartialEq<Zero> for $category {
            #[inline]
            fn eq(&self, _: &Zero) -> bool {
                self.is_eq()
            }
        }
    )*};
}

macro_rules! orders_with_zero {
    ($($ordering:ty),*) => {$(
        impl PartialOrd<Zero> for $ordering {
            #[inline]
            fn partial_cmp(&self, _: &Zero) -> Option<Ordering> {
                PartialOrdering::from(*self).into()
            }
        }
    )*};
}

/// These impls never apply. They word the error for `<`, as [`IsOrder`] explains.
macro_rules! refuses_order {
    ($($equality:ty),*) => {$(
        #[doc(hidden)]
        impl<R: ?Sized> PartialOrd<R> for $equality
        where
            Operand<R>: IsOrder<Self>,
            Self: PartialEq<R>,
        {
            fn partial_cmp(&self, _: &R) -> Option<Ordering> {
                None
            }
        }
    )*};
}

equals_zero!(StrongOrdering, WeakOrdering, PartialOrdering, StrongEquality, WeakEquality);
orders_with_zero!(StrongOrdering, WeakOrdering, PartialOrdering);
refuses_order!(StrongEquality, WeakEquality);
