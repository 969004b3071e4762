//! Pointers and wrappers, which compare as the one value that they hold.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, borrow::ToOwned, boxed::Box, rc::Rc};
use core::cell::{Cell, RefCell};
use core::cmp::Reverse;
use core::mem::ManuallyDrop;
use core::num::{Saturating, Wrapping};
use core::ops::Deref;
use core::pin::Pin;

use crate::ThreeWay;
use crate::deduction::answers::shape::shaped;
use crate::three_way::{Cost, OPTIMIZED, Walk, Window};
use crate::walk::keys::{key, key_of};

macro_rules! references {
    ($([$($pointer:tt)+]),*) => {$(
        shaped!([T: ?Sized] $($pointer)+ T as T);

        impl<A: ?Sized + ThreeWay<B>, B: ?Sized> ThreeWay<$($pointer)+ B> for $($pointer)+ A {
            type Category = A::Category;

            #[inline]
            fn three_way(&self, other: &$($pointer)+ B) -> A::Category {
                A::three_way(self, other)
            }

            const __COST: Cost = A::__COST.behind(Cost::Pure);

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

/// `$view` is the `$inner` that `$this` holds, and `$cost` is that of getting at it.
macro_rules! wrappers {
    ($cost:ident: $([$($param:tt)+] $ty:ty as $inner:ty = |$this:ident| $view:expr;)*) => {$(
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

            const __COST: Cost = <$inner as ThreeWay>::__COST.behind(Cost::$cost);

            /// Passing the walker on saves an unoptimized build three frames for each level.
            #[inline(always)]
            fn __walk(&self, other: &Self, walk: &mut impl Walk) -> bool {
                let $this = self;
                let left: &$inner = &$view;
                let $this = other;
                if OPTIMIZED { walk.three_way(left, &$view) } else { left.__walk(&$view, walk) }
            }

            // A borrow may panic, and a pin's `deref` may be the user's, so each waits as a call does.
            key!(|$this, window| (matches!(Cost::$cost, Cost::Pure) || window.may_call()) && key_of::<$inner>(&$view, window));
        }
    )*};
}

wrappers! { Pure:
    [T: ?Sized] ManuallyDrop<T> as T = |this| **this;
    [T: Copy] Cell<T> as T = |this| this.get();
    [T] Saturating<T> as T = |this| this.0;
    [T] Wrapping<T> as T = |this| this.0;
}

wrappers! { Unknown:
    [P: Deref] Pin<P> as P::Target = |this| **this;
    [T: ?Sized] RefCell<T> as T = |this| *this.borrow();
}

#[cfg(feature = "alloc")]
wrappers! { Pure:
    [T: ?Sized] Box<T> as T = |this| **this;
    [T: ?Sized] Rc<T> as T = |this| **this;
    [T: ?Sized + ToOwned] Cow<'_, T> as T = |this| **this;
}

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
wrappers! { Pure:
    [T: ?Sized] alloc::sync::Arc<T> as T = |this| **this;
}

shaped!([T] Reverse<T> as T);

impl<T: ThreeWay> ThreeWay for Reverse<T> {
    type Category = T::Category;

    #[inline]
    fn three_way(&self, other: &Self) -> T::Category {
        other.0.three_way(&self.0)
    }

    key!(|this, window| window.flip() && key_of(&this.0, window) && window.flip());
}
