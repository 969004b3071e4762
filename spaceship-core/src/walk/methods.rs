//! The bodies of std's methods, each as one call of `three_way`.

use core::cmp::Ordering;

use super::order::{ordering, partial_ordering};
use crate::{Category, ThreeWay};

#[inline(always)]
pub fn eq<L: ?Sized + ThreeWay<R>, R: ?Sized>(left: &L, right: &R) -> bool {
    left.three_way(right).is_eq()
}

#[inline(always)]
pub fn partial_cmp<L: ?Sized + ThreeWay<R>, R: ?Sized>(left: &L, right: &R) -> Option<Ordering> {
    partial_ordering(left.three_way(right))
}

#[inline(always)]
pub fn cmp<L: ?Sized + ThreeWay<R>, R: ?Sized>(left: &L, right: &R) -> Ordering {
    ordering(left.three_way(right))
}
