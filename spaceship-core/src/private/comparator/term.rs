//! The terms of `comparing!`, which compare like the results of a `key`.
//!
//! A term is written out once for each side, so that it may borrow from a temporary. A closure inside
//! it then has two types, and so has an iterator that holds the closure.

use core::cell::Cell;

pub use super::detach::{Copied, Held, Moved, Reattach, detach};
use crate::private::field::key_function::{AsItems, AsValue, ChooseReader, Yields};
use crate::private::items::{ItemSource, ItemsOf};
use crate::private::ladder::{Always, Finally, If, IsType, Ladder, Passes, Rung, Verdict};

#[deprecated(note = "this `;` makes the term `()`, so all values tie on it; remove the `;`")]
pub const SEMICOLON: () = ();

/// Gives `return` and `?` a function of their own to leave.
#[inline(always)]
pub fn scoped<T>(term: impl FnOnce() -> T) -> T {
    term()
}

/// What the steps return where a macro might hide a `return`. Such a `return` then fails to compile, and
/// rustc's error shows this name.
pub struct NoReturnInAMacro(pub bool);

/// Reads a field that may be packed. A method call copies a receiver that is `Copy`, and borrows any other.
pub trait CopyOrBorrow: Copy {
    #[inline(always)]
    fn __copy_or_borrow(self) -> Self {
        self
    }
}

impl<T: Copy> CopyOrBorrow for T {}

/// The ladder that tells whether a term compares as itself or by its items.
#[inline(always)]
pub fn for_order<T>(_: &T) -> Rung<T, ChooseReader> {
    Rung::Top
}

/// The ladder that gives a `with` function two values of one type.
#[inline(always)]
pub fn for_with<L, R>(_: &L, _: &R) -> Rung<L, ChooseSidesForWith<R>> {
    Rung::Top
}

pub type ChooseSidesForWith<R> =
    If<IsType<R>, AsValue, If<Yields<Always>, AsSides, Finally<AsValue>>>;

/// Gives a `with` function two iterators of different types as [`Side`]s.
pub struct AsSides;

/// Makes two values of one type from the two sides of a term.
pub trait PairsSides<L, R> {
    type Output;

    fn pair(left: L, right: R) -> [Self::Output; 2];
}

impl<T> PairsSides<T, T> for AsValue {
    type Output = T;

    #[inline(always)]
    fn pair(left: T, right: T) -> [T; 2] {
        [left, right]
    }
}

impl<L: Iterator, R: Iterator<Item = L::Item>> PairsSides<L, R> for AsItems {
    type Output = ItemsOf<OnePass<Side<L, R>>>;

    #[inline(always)]
    fn pair(left: L, right: R) -> [Self::Output; 2] {
        AsSides::pair(left, right).map(OnePass::items_of)
    }
}

impl<L, R> PairsSides<L, R> for AsSides {
    type Output = Side<L, R>;

    #[inline(always)]
    fn pair(left: L, right: R) -> [Side<L, R>; 2] {
        [Side::Left(left), Side::Right(right)]
    }
}

/// Makes the value that gives a term's sort key from its one side. A term under `with` has no sort key.
pub trait ReadsOneSide<T> {
    type Output;

    fn read(side: T) -> Self::Output;
}

impl<T> ReadsOneSide<T> for AsValue {
    type Output = T;

    #[inline(always)]
    fn read(side: T) -> T {
        side
    }
}

impl<I: Iterator> ReadsOneSide<I> for AsItems {
    type Output = ItemsOf<OnePass<I>>;

    #[inline(always)]
    fn read(side: I) -> Self::Output {
        OnePass::items_of(side)
    }
}

impl<T, L: Ladder> Rung<T, L>
where
    Verdict<T, L::Test>: Passes,
{
    #[inline(always)]
    pub fn __pair<R>(self, left: T, right: R) -> [<L::Then as PairsSides<T, R>>::Output; 2]
    where
        L::Then: PairsSides<T, R>,
    {
        L::Then::pair(left, right)
    }

    #[inline(always)]
    pub fn __one_side(self, side: T) -> <L::Then as ReadsOneSide<T>>::Output
    where
        L::Then: ReadsOneSide<T>,
    {
        L::Then::read(side)
    }
}

/// An iterator that can be read once, which is all that an ordering or a sort key needs.
pub struct OnePass<I>(Cell<Option<I>>);

impl<I> OnePass<I> {
    #[inline(always)]
    fn items_of(iterator: I) -> ItemsOf<Self> {
        ItemsOf(Self(Cell::new(Some(iterator))))
    }
}

impl<I: Iterator> ItemSource for OnePass<I> {
    type Item = I::Item;

    #[inline(always)]
    fn items(&self) -> impl Iterator<Item = I::Item> {
        self.0.take().expect("a comparator reads each term once")
    }
}

/// The iterator of either side of a term, as one type.
#[derive(Clone)]
pub enum Side<L, R> {
    Left(L),
    Right(R),
}

macro_rules! either {
    ($side:expr, $method:ident) => {
        match $side {
            Side::Left(items) => items.$method(),
            Side::Right(items) => items.$method(),
        }
    };
}

impl<L: Iterator, R: Iterator<Item = L::Item>> Iterator for Side<L, R> {
    type Item = L::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<L::Item> {
        either!(self, next)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        either!(self, size_hint)
    }
}

impl<L: DoubleEndedIterator, R: DoubleEndedIterator<Item = L::Item>> DoubleEndedIterator
    for Side<L, R>
{
    #[inline]
    fn next_back(&mut self) -> Option<L::Item> {
        either!(self, next_back)
    }
}

impl<L: ExactSizeIterator, R: ExactSizeIterator<Item = L::Item>> ExactSizeIterator for Side<L, R> {}
