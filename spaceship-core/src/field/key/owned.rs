//! Taking a term's value out from among its temporaries, so that a lock is free for the other side.
//!
//! That is sound only for a value that borrows nothing, and no bound can ask whether a type is
//! `'static` without failing if it is not. So the types are listed.

use core::convert::Infallible;
use core::{cmp, net, num, time};

use crate::ladder::{Finally, If, Ladder, Passes, Rung, Test, Verdict, tests};
use crate::tuples::for_each_tuple;

/// A type that holds no borrow.
pub trait Owned {}

macro_rules! owned {
    ($($(<$($param:ident),+>)? [$ty:ty]),* $(,)?) => { $(impl $(<$($param: Owned),+>)? Owned for $ty {})* };
}

macro_rules! tuple {
    ([$($param:ident $index:tt)*] $last:ident $last_index:tt) => { owned!(<$($param,)* $last> [($($param,)* $last,)]); };
}

owned! {
    [()], [bool], [char], [f32], [f64], [i8], [i16], [i32], [i64], [i128], [isize],
    [u8], [u16], [u32], [u64], [u128], [usize],
    [num::NonZeroI8], [num::NonZeroI16], [num::NonZeroI32], [num::NonZeroI64], [num::NonZeroI128], [num::NonZeroIsize],
    [num::NonZeroU8], [num::NonZeroU16], [num::NonZeroU32], [num::NonZeroU64], [num::NonZeroU128], [num::NonZeroUsize],
    [cmp::Ordering], [net::IpAddr], [net::SocketAddr], [time::Duration],
    <T> [Option<T>], <T, E> [Result<T, E>], <T> [cmp::Reverse<T>], <T> [num::Saturating<T>], <T> [num::Wrapping<T>],
}
for_each_tuple!(tuple);
impl<T: Owned, const N: usize> Owned for [T; N] {}
#[cfg(feature = "alloc")]
owned!([alloc::string::String], <T> [alloc::vec::Vec<T>]);
#[cfg(feature = "std")]
owned!([std::path::PathBuf], [std::ffi::OsString], [std::time::Instant], [std::time::SystemTime]);

pub enum Held<D, T> {
    Detached(D),
    InPlace(T),
}

tests! {
    IsOwned: [T: Owned];
}

/// Whether it refers to a value that is owned and `Copy`.
pub struct IsCopyable;

impl<T: Owned + Copy> Test<&T> for IsCopyable {}

/// The ladder for a term that is a value.
#[inline(always)]
pub fn moving<T>(_: &T) -> Rung<T, If<IsOwned, Moved, Finally<Kept>>> {
    Rung::Top
}

/// The ladder for a term that is a place.
#[inline(always)]
pub fn copying<T>(_: T) -> Rung<T, If<IsCopyable, Copied, Finally<Kept>>> {
    Rung::Top
}

pub trait Detaches<T> {
    type Output;

    fn detach(value: T) -> Held<Self::Output, T>;
}

pub struct Moved;
pub struct Copied;
/// Both the choice not to detach, and the value that there then never is.
pub struct Kept(Infallible);

macro_rules! detaches {
    ($([$($param:tt)*] $choice:ty: $ty:ty => $output:ty, |$value:ident| $held:expr;)*) => {$(
        impl<$($param)*> Detaches<$ty> for $choice {
            type Output = $output;

            #[inline(always)]
            fn detach($value: $ty) -> Held<$output, $ty> {
                $held
            }
        }
    )*};
}

detaches! {
    [T] Moved: T => Detached<T>, |value| Held::Detached(Detached(value));
    ['a, T: Copy] Copied: &'a T => Detached<T>, |value| Held::Detached(Detached(*value));
    [T] Kept: T => Kept, |value| Held::InPlace(value);
}

impl<T, L: Ladder> Rung<T, L>
where
    Verdict<T, L::Test>: Passes,
{
    #[inline(always)]
    pub fn __detach(self, value: T) -> Held<<L::Then as Detaches<T>>::Output, T>
    where
        L::Then: Detaches<T>,
    {
        L::Then::detach(value)
    }
}

// Each of these gives its value the type of the other side's.

pub struct Detached<T>(T);

impl<T> Detached<T> {
    #[inline(always)]
    pub fn take(self, _: &T) -> T {
        self.0
    }

    #[inline(always)]
    pub fn get(&self, _: &T) -> &T {
        &self.0
    }
}

impl Kept {
    pub fn take<T>(self, _: &T) -> T {
        match self.0 {}
    }

    pub fn get<'a, T: ?Sized>(&self, _: &'a T) -> &'a T {
        match self.0 {}
    }
}
