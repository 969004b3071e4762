//! `SortsAs` passes through std's pointers, `Option` and `Reverse`.
//!
//! Each also writes its sort key through the value that it holds. So a tuple there stays in line, and the sort
//! key goes on after a `None` even where it ends after a `Some`.

use core::cmp::{Ordering, Reverse};
use core::ops::Deref;
use core::pin::Pin;

use crate::three_way::{Access, SortsAs, ThreeWay, Window};

/// `holds` is the type that has `SortsAs` itself.
macro_rules! passing_on {
    ($(
        $(#[$cfg:meta])* [$($param:tt)+] $ty:ty {
            holds: $inner:ty, sorts_as: |$this:ident| $result:expr, sort_key: |$window:ident| $sort_key:expr $(,)?
        }
    )*) => {$(
        $(#[$cfg])*
        impl<$($param)+> SortsAs for $ty {
            const IS_EXACT: bool = <$inner>::IS_EXACT;

            #[inline]
            fn sorts_as(&self) -> impl ThreeWay<Category: Into<Ordering>> {
                let $this = self;
                $result
            }

            #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
            fn __write_sort_key(&self, $window: &mut Window) -> bool {
                let $this = self;
                $sort_key
            }
        }
    )*};
}

macro_rules! pointers {
    ($($(#[$cfg:meta])* $ty:ty $(where T: $bound:path)?;)*) => {
        passing_on! {$(
            $(#[$cfg])* [T: ?Sized + SortsAs $(+ $bound)?] $ty {
                holds: T, sorts_as: |this| T::sorts_as(this), sort_key: |window| T::__write_sort_key(this, window),
            }
        )*}
    };
}

pointers! {
    &T;
    &mut T;
    #[cfg(feature = "alloc")] alloc::borrow::Cow<'_, T> where T: alloc::borrow::ToOwned;
    #[cfg(feature = "alloc")] alloc::boxed::Box<T>;
    #[cfg(feature = "alloc")] alloc::rc::Rc<T>;
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))] alloc::sync::Arc<T>;
}

passing_on! {
    [P: Deref<Target: SortsAs>] Pin<P> {
        holds: P::Target,
        sorts_as: |this| P::Target::sorts_as(this),
        sort_key: |window| window.may_access(Access::Call) && P::Target::__write_sort_key(this, window),
    }
    [T: SortsAs] Option<T> {
        holds: T,
        sorts_as: |this| this.as_ref().map(T::sorts_as),
        sort_key: |window| match this {
            Some(value) => window.fixed(1, 1) && value.__write_sort_key(window),
            None => window.fixed(0, 1),
        },
    }
    [T: SortsAs] Reverse<T> {
        holds: T,
        sorts_as: |this| Reverse(this.0.sorts_as()),
        sort_key: |window| window.flip() && this.0.__write_sort_key(window) && window.flip(),
    }
}
