//! The value of a term of `comparing!` as something that compares: itself, or its items.

use core::cell::Cell;

use crate::private::field::key_function::{AsItems, AsValue, ChooseReader};
use crate::private::items::{ItemSource, ItemsOf};
use crate::private::ladder::{Ladder, Passes, Rung, Verdict};

#[deprecated(note = "this `;` makes the term `()`, so all values tie on it; remove the `;`")]
pub const SEMICOLON: () = ();

/// The check of a parameter whose type is not spelt as a reference. Each term is given a copy of it.
#[diagnostic::on_unimplemented(
    message = "the parameter must be a shared reference, and this is `{Self}`",
    label = "each term would move this, as it is not `Copy`",
    note = "put `&` ahead of the type, as in `comparing!(|it: &String| ..)`"
)]
pub trait IsParameter {
    #[inline(always)]
    fn check(&self) {}
}

#[diagnostic::do_not_recommend]
impl<T: Copy> IsParameter for T {}

/// The ladder that tells whether a term compares as itself or by its items.
#[inline(always)]
pub fn term_reader<T>(_: &T) -> Rung<T, ChooseReader> {
    Rung::Top
}

/// Gives the value that is compared for one side of a term.
pub trait ReadsTerm<T> {
    type Output;

    fn read(value: T) -> Self::Output;
}

impl<T> ReadsTerm<T> for AsValue {
    type Output = T;

    #[inline(always)]
    fn read(value: T) -> T {
        value
    }
}

impl<I: Iterator> ReadsTerm<I> for AsItems {
    type Output = ItemsOf<OnePass<I>>;

    #[inline(always)]
    fn read(iterator: I) -> Self::Output {
        ItemsOf(OnePass(Cell::new(Some(iterator))))
    }
}

impl<T, L: Ladder> Rung<T, L>
where
    Verdict<T, L::Test>: Passes,
{
    #[inline(always)]
    pub fn __read_term(self, value: T) -> <L::Then as ReadsTerm<T>>::Output
    where
        L::Then: ReadsTerm<T>,
    {
        L::Then::read(value)
    }
}

/// An iterator that can be read once, which is all that an ordering or a sort key needs.
pub struct OnePass<I>(Cell<Option<I>>);

impl<I: Iterator> ItemSource for OnePass<I> {
    type Item = I::Item;

    #[inline(always)]
    fn items(&self) -> impl Iterator<Item = I::Item> {
        self.0.take().expect("a comparator reads each term once")
    }
}
