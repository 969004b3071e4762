//! The terms of `comparing!`, which compare like the results of a `key`.
//!
//! A term is written out once for each side, so that it may borrow from a temporary. A closure inside
//! it then has two types, and so has an iterator that holds the closure.

use core::cell::Cell;

use super::function::{AsItems, AsValue, Reading};
use super::items::{ItemsOf, Source};
use crate::ladder::{Ladder, Passes, Rung, Verdict};

/// The ladder that tells whether a term compares by its items.
#[inline(always)]
pub fn term<T>(_: &T) -> Rung<T, Reading> {
    Rung::Top
}

/// Makes two values of one type from the two sides of a term.
pub trait Pairs<L, R> {
    type Output;

    fn pair(left: L, right: R) -> [Self::Output; 2];
}

impl<T> Pairs<T, T> for AsValue {
    type Output = T;

    #[inline(always)]
    fn pair(left: T, right: T) -> [T; 2] {
        [left, right]
    }
}

impl<L: Iterator, R: Iterator<Item = L::Item>> Pairs<L, R> for AsItems {
    type Output = ItemsOf<Once<Side<L, R>>>;

    #[inline(always)]
    fn pair(left: L, right: R) -> [Self::Output; 2] {
        [Side::Left(left), Side::Right(right)].map(|it| ItemsOf(Once(Cell::new(Some(it)))))
    }
}

impl<T, L: Ladder> Rung<T, L>
where
    Verdict<T, L::Test>: Passes,
{
    #[inline(always)]
    pub fn __pair<R>(self, left: T, right: R) -> [<L::Then as Pairs<T, R>>::Output; 2]
    where
        L::Then: Pairs<T, R>,
    {
        L::Then::pair(left, right)
    }
}

/// An iterator for one pass, which is all that an ordering makes.
pub struct Once<I>(Cell<Option<I>>);

impl<I: Iterator> Source for Once<I> {
    type Item = I::Item;

    #[inline(always)]
    fn items(&self) -> impl Iterator<Item = I::Item> {
        self.0.take().expect("a comparator reads each term once")
    }
}

pub enum Side<L, R> {
    Left(L),
    Right(R),
}

impl<L: Iterator, R: Iterator<Item = L::Item>> Iterator for Side<L, R> {
    type Item = L::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<L::Item> {
        match self {
            Self::Left(items) => items.next(),
            Self::Right(items) => items.next(),
        }
    }
}
