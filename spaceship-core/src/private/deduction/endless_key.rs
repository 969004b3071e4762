//! Whether a type's own `key` returns that type, and so would be applied without end.

#[cfg(feature = "alloc")]
use alloc::{borrow, boxed::Box, rc::Rc};
use core::cmp::Reverse;
use core::marker::PhantomData;

use crate::private::ladder::{If, IsType, Test};

/// Goes on to `Then` if the type is `S`, behind at most two pointers.
pub type IfItself<S, Then, Else> = If<
    IsType<S>,
    Then,
    If<BehindPointer<IsType<S>>, Then, If<BehindPointer<BehindPointer<IsType<S>>>, Then, Else>>,
>;

/// The test `X` of the one value that a pointer always holds.
pub struct BehindPointer<X>(PhantomData<X>);

macro_rules! pointers {
    ($([$($param:tt)*] $ty:ty),*) => {$(
        impl<$($param)*, X: Test<T>> Test<$ty> for BehindPointer<X> {}
    )*};
}

pointers!([T: ?Sized] &T, [T: ?Sized] &mut T, [T] Reverse<T>);
#[cfg(feature = "alloc")]
pointers!([T: ?Sized] Box<T>, [T: ?Sized] Rc<T>, [T: ?Sized + borrow::ToOwned] borrow::Cow<'_, T>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pointers!([T: ?Sized] alloc::sync::Arc<T>);
