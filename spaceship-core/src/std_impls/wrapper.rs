//! Pointers and wrappers, which compare as the one value that they hold.

use core::cmp::Reverse;

use super::lists::for_each_wrapper;
use crate::private::deduction::answers::shape::shaped;
use crate::three_way::sort_key::walker::{key, key_of};
use crate::three_way::{Access, Cost, OPTIMIZED, ThreeWay, Walk, Window};

macro_rules! references {
    ($([$($pointer:tt)+]),*) => {$(
        shaped!([T: ?Sized] $($pointer)+ T as T);

        impl<A: ?Sized + ThreeWay<B>, B: ?Sized> ThreeWay<$($pointer)+ B> for $($pointer)+ A {
            type Category = A::Category;

            #[inline]
            fn three_way(&self, other: &$($pointer)+ B) -> A::Category {
                A::three_way(self, other)
            }

            const __COST: Cost = A::__COST.behind(Access::Free);

            #[inline(always)]
            fn __walk(&self, other: &$($pointer)+ B, walk: &mut impl Walk) -> bool {
                A::__walk(self, other, walk)
            }

            #[inline(always)]
            fn __key(&self, same: &$($pointer)+ B, window: &mut Window) -> bool {
                A::__key(self, same, window)
            }
        }
    )*};
}

references!([&], [&mut]);

macro_rules! wrapper {
    ([$($param:tt)+] $ty:ty, holds: $inner:ty = |$this:ident| $view:expr, access: $access:ident $(, owns: $owned:ty)?) => {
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

            const __COST: Cost = <$inner as ThreeWay>::__COST.behind(Access::$access);

            /// Passing the walker on saves an unoptimized build three frames for each level.
            #[inline(always)]
            fn __walk(&self, other: &Self, walk: &mut impl Walk) -> bool {
                let $this = self;
                let left: &$inner = &$view;
                let $this = other;
                if OPTIMIZED { walk.three_way(left, &$view) } else { left.__walk(&$view, walk) }
            }

            key!(|$this, window| window.may_access(Access::$access) && key_of::<$inner>(&$view, window));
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

    key!(|this, window| window.flip() && key_of(&this.0, window) && window.flip());
}
