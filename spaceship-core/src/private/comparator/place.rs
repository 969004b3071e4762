//! A term that names a place which may be gone when the term returns, as in `it.lock().unwrap().load`.
//!
//! What is there is copied if it is `Copy`. Anything else is borrowed, and rustc checks that it lasts.

use core::ops::Deref;

use crate::private::ladder::{Finally, Ladder, Passes, Rung, Verdict, ladders, tests};

tests! {
    IsCopy: [T: Copy];
}

ladders! {
    ChooseForPlace { IsCopy => ByCopy, ; else Finally<ByBorrow> }
}

/// The top of that ladder. `rung` would cost a dev build a call for each side.
#[inline(always)]
pub fn place_reader<T: ?Sized>(_: &T) -> Rung<T, ChooseForPlace> {
    Rung::Top
}

pub struct ByCopy;
pub struct ByBorrow;

/// Gives what a term returns for a place. That derefs to a `T`, so a `key` or a `with` function is given
/// one type either way.
pub trait ReadsPlace<'a, T: ?Sized> {
    type Output;

    fn read(place: &'a T) -> Self::Output;
}

impl<T: Copy> ReadsPlace<'_, T> for ByCopy {
    type Output = Copied<T>;

    #[inline(always)]
    fn read(place: &T) -> Copied<T> {
        Copied(*place)
    }
}

impl<'a, T: ?Sized + 'a> ReadsPlace<'a, T> for ByBorrow {
    type Output = &'a T;

    #[inline(always)]
    fn read(place: &'a T) -> &'a T {
        place
    }
}

pub struct Copied<T>(T);

impl<T> Deref for Copied<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: ?Sized, L: Ladder> Rung<T, L>
where
    Verdict<T, L::Test>: Passes,
{
    #[inline(always)]
    pub fn __read_place<'a>(self, place: &'a T) -> <L::Then as ReadsPlace<'a, T>>::Output
    where
        L::Then: ReadsPlace<'a, T>,
    {
        L::Then::read(place)
    }
}

/// The same for a field that may be packed, to which no reference can be passed. A method call copies a
/// receiver that is `Copy`, and borrows any other.
pub trait CopyOrBorrow: Copy {
    #[inline(always)]
    fn __copy_or_borrow(self) -> Self {
        self
    }
}

impl<T: Copy> CopyOrBorrow for T {}
