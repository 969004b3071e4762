//! How a field compares: the first of `ThreeWay`, `Ord`, `PartialOrd` and `PartialEq` that it has.
//!
//! `R` is the holder's [`rule`](super::rule). The derive gives it the span of the field's type, which
//! is where rustc then reports a failed bound. Every field calls this ladder, and rustc finds a
//! method that takes `self` sooner than one that takes `&self`.

use super::errors::{Comparable, Converts, NeedsNoOrder, NotStrict};
use super::ladder::{Pair, ladder};
use super::rule::Rule;
use super::walk::Walk;
use crate::{ThreeWay, WeakEquality, WeakOrdering};

ladder!(HasThreeWayAndEq -> HasThreeWay -> HasOrd -> HasPartialOrd -> HasPartialEq -> HasNothing);

#[inline(always)]
pub fn subobject<'a, T: ?Sized>(left: &'a T, right: &'a T) -> HasThreeWayAndEq<Pair<'a, T>> {
    HasThreeWayAndEq::new(Pair { left, right })
}

impl<T: ?Sized + ThreeWay + PartialEq> HasThreeWayAndEq<Pair<'_, T>> {
    #[inline(always)]
    pub fn __compare<R>(self, walk: &mut impl Walk) -> bool
    where
        R: Converts<T, T::Category>,
    {
        walk.three_way_or_eq(self.left, self.right)
    }
}

impl<T: ?Sized + ThreeWay> HasThreeWay<Pair<'_, T>> {
    #[inline(always)]
    pub fn __compare<R>(self, walk: &mut impl Walk) -> bool
    where
        R: Converts<T, T::Category>,
    {
        walk.three_way(self.left, self.right)
    }
}

impl<T: ?Sized + Ord> HasOrd<Pair<'_, T>> {
    #[inline(always)]
    pub fn __compare<R>(self, walk: &mut impl Walk) -> bool
    where
        R: NotStrict<T>,
    {
        by_ord(self.left, self.right, walk)
    }
}

impl<T: ?Sized + PartialOrd> HasPartialOrd<Pair<'_, T>> {
    #[inline(always)]
    pub fn __compare<R>(self, walk: &mut impl Walk) -> bool
    where
        R: Rule + NotStrict<T>,
    {
        by_partial_ord::<R, T>(self.left, self.right, walk)
    }
}

impl<T: ?Sized + PartialEq> HasPartialEq<Pair<'_, T>> {
    #[inline(always)]
    pub fn __compare<R>(self, walk: &mut impl Walk) -> bool
    where
        R: NeedsNoOrder<T>,
    {
        by_eq(self.left, self.right, walk)
    }
}

impl<T: ?Sized> HasNothing<Pair<'_, T>> {
    pub fn __compare<R>(self, _: &mut impl Walk) -> bool
    where
        R: Comparable<T>,
    {
        unreachable!("nothing implements `Comparable`")
    }
}

#[inline(always)]
pub(super) fn by_ord<T: ?Sized + Ord>(left: &T, right: &T, walk: &mut impl Walk) -> bool {
    walk.order_or_eq(left, right, || WeakOrdering::from(left.cmp(right)))
}

#[inline(always)]
pub(super) fn by_partial_ord<R: Rule, T: ?Sized + PartialOrd>(
    left: &T,
    right: &T,
    walk: &mut impl Walk,
) -> bool {
    walk.order_or_eq(left, right, || R::synthesize(left, right))
}

#[inline(always)]
pub(super) fn by_eq<T: ?Sized + PartialEq>(left: &T, right: &T, walk: &mut impl Walk) -> bool {
    walk.step(|| WeakEquality::synthesize(left, right))
}
