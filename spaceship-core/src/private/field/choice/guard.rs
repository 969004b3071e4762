//! Finds an exclusive guard in the value of a term or a key. Both sides' values live at once, so the second
//! would wait for a lock that the first holds.
//!
//! No trait marks a guard, and other crates have their own. But each has `DerefMut`, and neither `Clone` nor
//! `==`, which is true of little else that a function returns to be compared.

use core::cmp::Reverse;
use core::marker::PhantomData;
use core::ops::DerefMut;

use crate::private::field::way::errors::Guarded;
use crate::private::field::way::{Field, Passing};
use crate::private::ladder::{Finally, HasPartialEq, If, Rung, Settled, Test, ladders, tests};

/// The ladder of a value that is passed to a `key` or a `with` function.
pub type FindGuard = Search<Whole, Settled<Passing>>;

/// The end of the ladder of a term that has no order. It is refused in any case, so this only picks the words.
pub type GuardedOr<Refusal> =
    If<IsClone, Refusal, If<IsContainer, Refusal, If<HasDerefMut, Guarded, Finally<Refusal>>>>;

ladders! {
    /// Looks at the member `M` of the value, and then goes on to the ladder `Next`. The first rung also takes
    /// a type that is yet to be inferred.
    Search<M, Next> {
        TestOfMember<M, HasPartialEq> => Next,
        TestOfMember<M, IsClone> => Next,
        TestOfMember<M, IsContainer> => Search<First<M>, Search<Rest<M>, Next>>,
        TestOfMember<M, HasDerefMut> => Settled<Guarded>,
        ; else Finally<Next>
    }
}

impl<T: ?Sized, W> Rung<T, Settled<W>> {
    #[inline(always)]
    pub fn __found(self) -> Field<T, W> {
        Field::Picked
    }
}

impl<T: ?Sized, M, Next> Rung<T, Search<M, Next>> {
    /// Ends a search that has run out of picks.
    #[inline(always)]
    pub fn __found(self) -> Field<T, Passing> {
        Field::Picked
    }
}

tests! {
    IsClone: [T: Clone];
    IsContainer: [T: Container];
    HasDerefMut: [T: DerefMut];
}

/// Names a type within the type `T`.
pub trait MemberOf<T: ?Sized> {
    type Type: ?Sized;
}

pub struct Whole;
pub struct First<M>(PhantomData<M>);
pub struct Rest<M>(PhantomData<M>);

impl<T: ?Sized> MemberOf<T> for Whole {
    type Type = T;
}

impl<T: ?Sized, M: MemberOf<T, Type: Container>> MemberOf<T> for First<M> {
    type Type = <M::Type as Container>::First;
}

impl<T: ?Sized, M: MemberOf<T, Type: Container>> MemberOf<T> for Rest<M> {
    type Type = <M::Type as Container>::Rest;
}

/// The test `X` of the member `M`.
pub struct TestOfMember<M, X>(PhantomData<(M, X)>);

impl<T: ?Sized, M: MemberOf<T>, X: Test<M::Type>> Test<T> for TestOfMember<M, X> {}

/// A type that holds a guard just when one of these two does.
pub trait Container {
    type First: ?Sized;
    type Rest;
}

macro_rules! containers {
    ($([$($param:tt)+] $ty:ty => $first:ty, $rest:ty;)*) => {$(
        impl<$($param)+> Container for $ty {
            type First = $first;
            type Rest = $rest;
        }
    )*};
}

containers! {
    [T] Option<T> => T, ();
    [T, E] Result<T, E> => T, E;
    [T] Reverse<T> => T, ();
    [T, const N: usize] [T; N] => T, ();
    [A] (A,) => A, ();
    [A, B] (A, B) => A, B;
    [A, B, C] (A, B, C) => A, (B, C);
    [A, B, C, D] (A, B, C, D) => (A, B), (C, D);
    [A, B, C, D, E] (A, B, C, D, E) => (A, B), (C, D, E);
    [A, B, C, D, E, F] (A, B, C, D, E, F) => (A, B, C), (D, E, F);
}

#[cfg(feature = "alloc")]
containers! {
    [T: ?Sized] alloc::boxed::Box<T> => T, ();
    [T] alloc::vec::Vec<T> => T, ();
}
