//! `ThreeWay` between a result and `Zero`, as in `spaceship!(a <=> b <=> 0)`.

use crate::category::{
    Category, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality, WeakOrdering, Zero,
};
use crate::three_way::ThreeWay;

impl<C: Category> ThreeWay<C> for Zero {
    type Category = C;

    #[inline]
    fn three_way(&self, result: &C) -> C {
        result.reverse()
    }
}

macro_rules! with_zero {
    ($($category:ty),*) => {$(
        impl ThreeWay<Zero> for $category {
            type Category = Self;

            #[inline]
            fn three_way(&self, _: &Zero) -> Self {
                *self
            }
        }
    )*};
}

with_zero!(StrongOrdering, WeakOrdering, PartialOrdering, StrongEquality, WeakEquality);
