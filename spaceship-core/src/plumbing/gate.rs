//! The bounds that let an operator's impl apply only where the category allows.
//!
//! Each is on a plain type, and reaches the category through an impl here. rustc may evaluate the
//! consts in an impl's own bounds while it checks all impls of `Ord`. A `with` function that calls
//! `cmp` waits for that check, and deduction waits for the function, which would be a cycle.

use core::marker::PhantomData;

use super::errors::{HasOrder, IsEq, IsOrd};
use super::facts::{self, Facts};
use crate::{
    PartialOrdering, StrongEquality, StrongOrdering, ThreeWay, WeakEquality, WeakOrdering,
};

/// A derived comparison. With the bound on `T` itself, rustc would not show the gate's message.
pub struct Derived<T: ?Sized>(PhantomData<*const T>);

pub trait Deduced {
    /// The facts of its strongest instantiation.
    type Ceiling;
}

/// A comparison under `#[operators]`.
pub struct Written<L: ?Sized, R: ?Sized>(PhantomData<(*const L, *const R)>);

macro_rules! gates {
    ($($gate:ident: $($allowed:ty),*;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized + Deduced<Ceiling: $gate<T>>> $gate<T> for Derived<T> {}

        #[diagnostic::do_not_recommend]
        impl<L: ?Sized + ThreeWay<R, Category: $gate<L>>, R: ?Sized> $gate<L> for Written<L, R> {}

        $(
            #[diagnostic::do_not_recommend]
            impl<T: ?Sized> $gate<T> for $allowed {}
        )*
    )*};
}

gates! {
    IsEq: StrongOrdering, WeakOrdering, StrongEquality, WeakEquality,
        facts::Strong, facts::Weak, facts::StrongEquality, facts::WeakEquality;
    HasOrder: StrongOrdering, WeakOrdering, PartialOrdering,
        facts::Strong, facts::Weak, facts::Partial, Facts<0b101>;
    IsOrd: StrongOrdering, WeakOrdering, facts::Strong, facts::Weak;
}
