//! Taking a term's value out from among its temporaries, so that a lock is free for the other side.
//!
//! That is sound only for a value that borrows nothing, and no bound can ask whether a type is
//! `'static` without failing if it is not. So the types are listed.
//!
//! A ladder would choose where the term stands, when a `with` function or a later statement may have
//! yet to give it a type. So an integer literal chooses, at the end of inference. A value that cannot be
//! detached leaves one impl, which makes the literal a `u8`. Any other has two, and the literal falls
//! back to `i32`. Either way the term compiles.

use core::convert::Infallible;
use core::{cmp, net, num, task, time};

use crate::std_impls::containers::for_each_wrapper;
use crate::std_impls::tuples::for_each_tuple;

/// A type that holds no borrow.
pub trait Owned {}

macro_rules! owned {
    ($($(<$($param:ident),+>)? [$ty:ty]),* $(,)?) => { $(impl $(<$($param: Owned),+>)? Owned for $ty {})* };
}

macro_rules! tuple {
    ([$($param:ident $index:tt)*] $last:ident $last_index:tt) => { owned!(<$($param,)* $last> [($($param,)* $last,)]); };
}

macro_rules! wrapper {
    ([$($param:tt)+] $ty:ty, holds: $inner:ty = $value:expr, cost: $cost:ident, owns: $owned:ty) => {
        impl<$($param)+> Owned for $ty where $owned: Owned {}
    };
    ($($may_borrow:tt)*) => {};
}

#[cfg(feature = "alloc")]
macro_rules! collection {
    ($ty:ty, item: $item:ty, parts: $parts:pat => $($part:ident: $param:ident),+) => { owned!(<$($param),+> [$ty]); };
}

owned! {
    [str], [()], [bool], [char], [f32], [f64], [i8], [i16], [i32], [i64], [i128], [isize],
    [u8], [u16], [u32], [u64], [u128], [usize],
    [num::NonZeroI8], [num::NonZeroI16], [num::NonZeroI32], [num::NonZeroI64], [num::NonZeroI128], [num::NonZeroIsize],
    [num::NonZeroU8], [num::NonZeroU16], [num::NonZeroU32], [num::NonZeroU64], [num::NonZeroU128], [num::NonZeroUsize],
    [cmp::Ordering], [time::Duration],
    [net::IpAddr], [net::Ipv4Addr], [net::Ipv6Addr], [net::SocketAddr], [net::SocketAddrV4], [net::SocketAddrV6],
    <T> [Option<T>], <T, E> [Result<T, E>], <T> [cmp::Reverse<T>], <T> [task::Poll<T>], <T> [[T]],
}
for_each_tuple!(tuple);
for_each_wrapper!(wrapper);
#[cfg(feature = "alloc")]
crate::std_impls::containers::for_each_collection!(collection);
impl<T: Owned, const N: usize> Owned for [T; N] {}
#[cfg(feature = "alloc")]
owned!([alloc::string::String], <T> [alloc::vec::Vec<T>]);
#[cfg(feature = "std")]
owned! {
    [std::ffi::OsStr], [std::ffi::OsString], [std::path::Path], [std::path::PathBuf],
    [std::time::Instant], [std::time::SystemTime],
}

/// The left value of a term, apart from its temporaries or still among them.
pub enum Held<D, T> {
    Detached(D),
    InPlace(T),
}

/// Detaches `value` in the way `How`, if it can be. `choice` is an integer literal with no suffix.
#[inline(always)]
pub fn detach<How, T: Detach<How, Choice>, Choice>(
    value: T,
    _choice: Choice,
) -> Held<T::Output, T> {
    value.detach()
}

/// The value itself is taken.
pub struct Moved;
/// The value is a reference, and its target is copied.
pub struct Copied;

pub trait Detach<How, Choice>: Sized {
    type Output;

    fn detach(self) -> Held<Self::Output, Self>;
}

impl<T: Owned> Detach<Moved, i32> for T {
    type Output = Detached<T>;

    #[inline(always)]
    fn detach(self) -> Held<Detached<T>, T> {
        Held::Detached(Detached(self))
    }
}

impl<T: Owned + Copy> Detach<Copied, i32> for &T {
    type Output = Detached<T>;

    #[inline(always)]
    fn detach(self) -> Held<Detached<T>, Self> {
        Held::Detached(Detached(*self))
    }
}

impl<T, How> Detach<How, u8> for T {
    type Output = NeverDetached;

    #[inline(always)]
    fn detach(self) -> Held<NeverDetached, T> {
        Held::InPlace(self)
    }
}

pub struct Detached<T>(T);
/// Its field is private, so that rustc does not report the code after it as unreachable.
pub struct NeverDetached(Infallible);

/// Gives a detached value the type of the right one, which is known before the choice is made.
pub trait Reattach<T: ?Sized> {
    fn moved(self, right: &T) -> T
    where
        T: Sized;

    fn borrowed(&self, right: &T) -> &T;
}

impl<T> Reattach<T> for Detached<T> {
    #[inline(always)]
    fn moved(self, _: &T) -> T {
        self.0
    }

    #[inline(always)]
    fn borrowed(&self, _: &T) -> &T {
        &self.0
    }
}

impl<T: ?Sized> Reattach<T> for NeverDetached {
    fn moved(self, _: &T) -> T
    where
        T: Sized,
    {
        match self.0 {}
    }

    fn borrowed(&self, _: &T) -> &T {
        match self.0 {}
    }
}
