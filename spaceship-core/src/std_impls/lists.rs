//! The lists of std's wrappers, collections and tuples.
//!
//! The impls of `ThreeWay` and `Total` are both written from these, so a type cannot have one and lack the
//! other. A type with an order of its own, such as `Option`, has its own impls. The macro crate's list is
//! only a guess from names, which saves compile time.

/// Calls `$implement!` for each type that compares as the one value which it holds.
///
/// - `holds`: the type of that value, and how to get at it.
/// - `access`: whether getting at it counts as a call, as `Access` explains.
macro_rules! for_each_wrapper {
    ($implement:ident) => {
        $implement!([T: Copy] core::cell::Cell<T>, holds: T = |this| this.get(), access: Free);
        $implement!([T: ?Sized] core::cell::RefCell<T>, holds: T = |this| *this.borrow(), access: Call);
        $implement!([T: ?Sized] core::mem::ManuallyDrop<T>, holds: T = |this| **this, access: Free);
        $implement!([T] core::num::Saturating<T>, holds: T = |this| this.0, access: Free);
        $implement!([T] core::num::Wrapping<T>, holds: T = |this| this.0, access: Free);
        $implement!([P: core::ops::Deref] core::pin::Pin<P>, holds: P::Target = |this| **this, access: Call);
        #[cfg(feature = "alloc")]
        $implement!([T: ?Sized + alloc::borrow::ToOwned] alloc::borrow::Cow<'_, T>, holds: T = |this| **this, access: Free);
        #[cfg(feature = "alloc")]
        $implement!([T: ?Sized] alloc::boxed::Box<T>, holds: T = |this| **this, access: Free);
        #[cfg(feature = "alloc")]
        $implement!([T: ?Sized] alloc::rc::Rc<T>, holds: T = |this| **this, access: Free);
        #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
        $implement!([T: ?Sized] alloc::sync::Arc<T>, holds: T = |this| **this, access: Free);
    };
}

/// Calls `$implement!` for each ordered collection that is no slice, with the type of one of its items.
/// `parts` takes an item apart into a value for each parameter.
#[cfg(feature = "alloc")]
macro_rules! for_each_collection {
    ($implement:ident) => {
        $implement!(alloc::collections::BTreeMap<K, V>, item: (K, V), parts: (key, value) => key: K, value: V);
        $implement!(alloc::collections::BTreeSet<T>, item: T, parts: element => element: T);
        $implement!(alloc::collections::LinkedList<T>, item: T, parts: element => element: T);
        $implement!(alloc::collections::VecDeque<T>, item: T, parts: element => element: T);
    };
}

/// The common category of one or more categories.
macro_rules! common {
    ($only:ty) => { $only };
    ($first:ty, $($rest:ty),+) => { $crate::category::Common<$first, common!($($rest),+)> };
}

/// Calls `$implement!` for each tuple of 1 to 12 elements, with a parameter and an index for each. The last
/// element comes apart from the others, as it alone may be unsized.
macro_rules! for_each_tuple {
    ($implement:ident) => {
        for_each_tuple!($implement [] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
    };
    ($implement:ident [$($done:tt)*]) => {};
    ($implement:ident [$($done:tt)*] $param:ident $index:tt $($rest:tt)*) => {
        $implement!([$($done)*] $param $index);
        for_each_tuple!($implement [$($done)* $param $index] $($rest)*);
    };
}

pub(super) use common;
#[cfg(feature = "alloc")]
pub(super) use for_each_collection;
pub(super) use for_each_tuple;
pub(super) use for_each_wrapper;
