//! Pointers and wrappers, which compare as the one value that they hold.

use core::cmp::Reverse;

use super::lists::for_each_wrapper;
use crate::private::deduction::answers::shape::shaped;
use crate::three_way::sort_key::walker::{sort_key, sort_key_of};
use crate::three_way::{Access, EqCost, OPTIMIZED, ThreeWay, Walker, Window};

macro_rules! references {
    ($([$($pointer:tt)+]),*) => {$(
        shaped!([T: ?Sized] $($pointer)+ T as T);

        impl<A: ?Sized + ThreeWay<B>, B: ?Sized> ThreeWay<$($pointer)+ B> for $($pointer)+ A {
            type Category = A::Category;

            #[inline]
            fn three_way(&self, other: &$($pointer)+ B) -> A::Category {
                A::three_way(self, other)
            }

            const __EQ_COST: EqCost = A::__EQ_COST.behind(Access::Free);

            #[inline(always)]
            fn __walk(&self, other: &$($pointer)+ B, walker: &mut impl Walker) -> bool {
                A::__walk(self, other, walker)
            }

            #[inline(always)]
            fn __sort_key(&self, same: &$($pointer)+ B, window: &mut Window) -> bool {
                A::__sort_key(self, same, window)
            }
        }
    )*};
}

references!([&], [&mut]);

macro_rules! wrapper {
    ([$($param:tt)+] $ty:ty, holds: $inner:ty = |$this:ident| $view:expr, access: $access:ident) => {
        shaped!([$($param)+] $ty as $inner);

        impl<$($param)+> ThreeWay for $ty
        where
            $inner: ThreeWay,
        {
            type Category = <$inner as ThreeWay>::Category;

            #[inline]
            fn three_way(&self, other: &Self) -> Self::Category {
                let $this = self;
                let left: &$inner = &$view;
                let $this = other;
                left.three_way(&$view)
            }

            const __EQ_COST: EqCost = <$inner as ThreeWay>::__EQ_COST.behind(Access::$access);

            /// Passing the walker on saves an unoptimized build three frames for each level.
            #[inline(always)]
            fn __walk(&self, other: &Self, walker: &mut impl Walker) -> bool {
                let $this = self;
                let left: &$inner = &$view;
                let $this = other;
                if OPTIMIZED { walker.three_way(left, &$view) } else { left.__walk(&$view, walker) }
            }

            sort_key!(|$this, window| window.may_access(Access::$access) && sort_key_of::<$inner>(&$view, window));
        }
    };
}

for_each_wrapper!(wrapper);

shaped!([T] Reverse<T> as T);

impl<T: ThreeWay> ThreeWay for Reverse<T> {
    type Category = T::Category;

    #[inline]
    fn three_way(&self, other: &Self) -> T::Category {
        other.0.three_way(&self.0)
    }

    sort_key!(|this, window| window.flip() && sort_key_of(&this.0, window) && window.flip());
}
