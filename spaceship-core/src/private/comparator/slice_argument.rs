//! The first argument of `sort_by!`, and the error where it is no slice.
//!
//! The macro passes it to a function pointer. That coerces it as any argument is coerced, and rustc reports
//! a mismatch there ahead of the terms, and quotes no source for it. Where the argument only names a
//! variable or a field, a ladder first looks at its type, and so can say how to mend it.

use core::ops::DerefMut;

use crate::private::field::way::Field;
use crate::private::ladder::{Finally, Test, ladders, tests};

pub struct IsSliceOrArray;
pub struct DerefsMutably;

impl<T> Test<&mut [T]> for IsSliceOrArray {}
impl<T, const N: usize> Test<&mut [T; N]> for IsSliceOrArray {}
impl<D: ?Sized + DerefMut> Test<&mut D> for DerefsMutably {}

tests! {
    IsSized: [T: Sized];
}

ladders! {
    /// An argument with no size is left to rustc, whose own error suggests the `&mut`. Ours would come with
    /// several more.
    CheckSlice {
        IsSliceOrArray => Coerced,
        DerefsMutably => Coerced,
        IsSized => NoSlice,
        ; else Finally<Coerced>
    }
}

pub struct Coerced;
pub struct NoSlice;

/// The macro calls this as the derive calls `Compare`, and for the same reasons.
#[diagnostic::on_unimplemented(
    message = "`sort_by!` needs a `&mut` to a slice, and this is `{V}`",
    label = "this does not coerce to `&mut [_]`",
    note = "borrow a `Vec`, an array or a slice with `&mut`, as in `sort_by!(&mut self.entries, ..)`",
    note = "for a `VecDeque`, pass the slice that `make_contiguous()` returns; collect any other collection into a `Vec`"
)]
pub trait ToSlice<'a, V: ?Sized, Argument, T>: Sized {
    /// Returns the function pointer. After our error, `Argument` is still unknown, so no mismatch follows.
    fn conversion(way: Field<V, Self>) -> fn(Argument) -> &'a mut [T];
}

#[diagnostic::do_not_recommend]
impl<'a, V: ?Sized, T> ToSlice<'a, V, &'a mut [T], T> for Coerced {
    #[inline(always)]
    fn conversion(_: Field<V, Self>) -> fn(&'a mut [T]) -> &'a mut [T] {
        |values| values
    }
}
