//! Std's types that hold no borrow, so that a term of such a type can let its guard go.

use core::{cmp, net, num, task, time};

use super::lists::{for_each_tuple, for_each_wrapper};
use crate::private::comparator::detach::BorrowsNothing;

macro_rules! owned {
    ($($(<$($param:ident),+>)? [$ty:ty]),* $(,)?) => { $(impl $(<$($param: BorrowsNothing),+>)? BorrowsNothing for $ty {})* };
}

macro_rules! tuple {
    ([$($param:ident $index:tt)*] $last:ident $last_index:tt) => { owned!(<$($param,)* $last> [($($param,)* $last,)]); };
}

macro_rules! wrapper {
    ([$($param:tt)+] $ty:ty, holds: $inner:ty = $value:expr, access: $access:ident, owns: $owned:ty) => {
        impl<$($param)+> BorrowsNothing for $ty where $owned: BorrowsNothing {}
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
super::lists::for_each_collection!(collection);
impl<T: BorrowsNothing, const N: usize> BorrowsNothing for [T; N] {}
#[cfg(feature = "alloc")]
owned!([alloc::string::String], <T> [alloc::vec::Vec<T>]);
#[cfg(feature = "std")]
owned! {
    [std::ffi::OsStr], [std::ffi::OsString], [std::path::Path], [std::path::PathBuf],
    [std::time::Instant], [std::time::SystemTime],
}
