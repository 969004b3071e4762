//! Probing a generic field, though a const cannot mention a type parameter.
//!
//! The derive puts a strong [`StandIn`] in each parameter's place. What is left of the field's
//! category is the best that any instantiation can have: `Weighted<StandIn>` is still partial if it
//! holds a float.
//!
//! The stand-in may not meet the parameter's bounds, and such a type is an error wherever it is
//! named. So it is only named with a bound lifetime, inside [`Unchecked`], where a failed bound
//! just means that no impl applies.

use core::cmp::Ordering;
use core::convert::Infallible;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::Deref;

use super::facts::Strong;
use super::shape::shaped;
use crate::{StrongOrdering, ThreeWay};

/// Has the shape of `S`, and the traits that type parameters most often ask for. `L` holds a
/// lifetime, or none.
pub struct Double<S: ?Sized, L>(PhantomData<fn(L) -> *const S>);

pub type StandIn<'z, S = Strong> = Double<S, &'z ()>;

shaped!([S: ?Sized, L] Double<S, L> as S);

impl<S: ?Sized, L> ThreeWay for Double<S, L> {
    type Category = StrongOrdering;

    fn three_way(&self, _: &Self) -> StrongOrdering {
        StrongOrdering::Equal
    }
}

impl<S: ?Sized, L> Copy for Double<S, L> {}

impl<S: ?Sized, L> Clone for Double<S, L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S: ?Sized, L> Default for Double<S, L> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<S: ?Sized, L> Deref for Double<S, L> {
    type Target = Self;

    fn deref(&self) -> &Self {
        self
    }
}

impl<S: ?Sized, L> Hash for Double<S, L> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl<S: ?Sized, L> fmt::Debug for Double<S, L> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("StandIn")
    }
}

impl<S: ?Sized, L> fmt::Display for Double<S, L> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, formatter)
    }
}

/// Has the shape and the comparisons of `T`, given `fn(&()) -> PhantomData<T>`.
pub struct Unchecked<F>(Infallible, PhantomData<F>);

pub trait Names {
    type Type: ?Sized;
}

impl<F: FnOnce(&'static ()) -> PhantomData<T>, T: ?Sized> Names for F {
    type Type = T;
}

shaped!([F: Names] Unchecked<F> as F::Type);

impl<F: Names<Type: ThreeWay>> ThreeWay for Unchecked<F> {
    type Category = <F::Type as ThreeWay>::Category;

    fn three_way(&self, _: &Self) -> Self::Category {
        match self.0 {}
    }
}

/// Like [`Unchecked`], given `fn(PhantomData<T>)` where `T` holds `Q::StandIn<'_, _>`.
///
/// That lifetime is gone once `Q` is known. It matters because rustc does not reuse a proof that
/// involves a lifetime, and would walk a large cycle anew for each type in it.
pub struct Peeled<F>(PhantomData<F>);

shaped!([T: ?Sized] Peeled<fn(PhantomData<T>)> as T);

/// Has the comparisons of `T`, or none.
pub struct Admitted<T, const YES: bool>(PhantomData<T>);

/// Std's comparisons for a type whose values are all alike, each where `$inner` has it.
macro_rules! operators {
    ([$($param:tt)*] $ty:ty where $inner:ty) => {
        impl<$($param)*> PartialEq for $ty where $inner: PartialEq {
            fn eq(&self, _: &Self) -> bool {
                true
            }
        }

        impl<$($param)*> Eq for $ty where $inner: Eq {}

        #[allow(clippy::non_canonical_partial_ord_impl, reason = "`Ord` has other bounds")]
        impl<$($param)*> PartialOrd for $ty where $inner: PartialOrd {
            fn partial_cmp(&self, _: &Self) -> Option<Ordering> {
                Some(Ordering::Equal)
            }
        }

        impl<$($param)*> Ord for $ty where $inner: Ord {
            fn cmp(&self, _: &Self) -> Ordering {
                Ordering::Equal
            }
        }
    };
}

operators!([S: ?Sized, L] Double<S, L> where ());
operators!([T] Admitted<T, true> where T);
operators!([F: Names] Unchecked<F> where F::Type);

/// A value to put in the place of a const parameter.
pub trait ConstStandIn {
    const VALUE: Self;
}

macro_rules! values {
    ($($value:literal: $($ty:ty),+;)*) => {$($(
        impl ConstStandIn for $ty {
            const VALUE: Self = $value;
        }
    )+)*};
}

values! {
    1: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize;
    true: bool;
    'a': char;
}
