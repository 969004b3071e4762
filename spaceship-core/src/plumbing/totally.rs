//! How a field compares under `total`.

use super::errors::{Converts, NeedsNoOrder, NotStrict, Reachable};
use super::ladder::{Pair, ladder};
use super::subobject::{by_eq, by_ord};
use super::total::Total;
use super::walk::Walk;
use crate::{StrongOrder, ThreeWay};

// A type that is `Ord` or `Eq` has no floats to reach, and compares as it would without `total`.
ladder!(IsReached -> HasStrongOrder -> HasOrd -> HasThreeWayAndEq -> HasEq -> IsOutOfReach);

#[inline(always)]
pub fn totally<'a, T: ?Sized>(left: &'a T, right: &'a T) -> IsReached<Pair<'a, T>> {
    IsReached::new(Pair { left, right })
}

impl<T: ?Sized + Total> IsReached<Pair<'_, T>> {
    #[inline(always)]
    pub fn __compare<R, const WEAK: bool>(&self, walk: &mut impl Walk) -> bool
    where
        R: Converts<T, T::Category>,
    {
        walk.step(|| self.left.total::<WEAK>(self.right))
    }
}

impl<T: ?Sized + StrongOrder> HasStrongOrder<Pair<'_, T>> {
    #[inline(always)]
    pub fn __compare<R, const WEAK: bool>(&self, walk: &mut impl Walk) -> bool {
        walk.step(|| self.left.strong_order(self.right))
    }
}

impl<T: ?Sized + Ord> HasOrd<Pair<'_, T>> {
    #[inline(always)]
    pub fn __compare<R, const WEAK: bool>(&self, walk: &mut impl Walk) -> bool
    where
        R: NotStrict<T>,
    {
        by_ord(self.left, self.right, walk)
    }
}

impl<T: ?Sized + ThreeWay + Eq> HasThreeWayAndEq<Pair<'_, T>> {
    #[inline(always)]
    pub fn __compare<R, const WEAK: bool>(&self, walk: &mut impl Walk) -> bool
    where
        R: Converts<T, T::Category>,
    {
        walk.three_way(self.left, self.right)
    }
}

impl<T: ?Sized + Eq> HasEq<Pair<'_, T>> {
    #[inline(always)]
    pub fn __compare<R, const WEAK: bool>(&self, walk: &mut impl Walk) -> bool
    where
        R: NeedsNoOrder<T>,
    {
        by_eq(self.left, self.right, walk)
    }
}

impl<T: ?Sized> IsOutOfReach<Pair<'_, T>> {
    pub fn __compare<R, const WEAK: bool>(&self, _: &mut impl Walk) -> bool
    where
        R: Reachable<T>,
    {
        unreachable!("nothing implements `Reachable`")
    }
}
