//! The bodies of the methods of std's comparison traits, each as one call of `three_way`, and the check of
//! the category that `#[operators]` is given.

use core::cmp::Ordering;

use crate::category::{Category, PartialOrdering};
use crate::three_way::walk::order::{ordering, partial_ordering, run_walk};
use crate::three_way::{OPTIMIZED, ThreeWay};

#[inline(always)]
pub fn eq<L: ?Sized + ThreeWay<R>, R: ?Sized>(left: &L, right: &R) -> bool {
    left.three_way(right).is_eq()
}

#[inline(always)]
pub fn partial_cmp<L: ?Sized + ThreeWay<R>, R: ?Sized>(left: &L, right: &R) -> Option<Ordering> {
    // Std's sorts call this. Most pairs that they compare are close, and there a string's fast path loses.
    if const { OPTIMIZED && !L::__PROFILE.has_several_strings && !L::__PROFILE.is_structural } {
        partial_ordering(run_walk::<false, L::Category, L, R>(left, right))
    } else {
        partial_ordering(left.three_way(right))
    }
}

#[inline(always)]
pub fn cmp<L: ?Sized + ThreeWay<R>, R: ?Sized>(left: &L, right: &R) -> Ordering {
    ordering(left.three_way(right))
}

/// `partial_cmp` under `against`, where the other value may be a NaN, for which a total order has no result.
#[inline(always)]
pub fn partial_cmp_by_walk<L: ?Sized + ThreeWay<R>, R: ?Sized>(
    left: &L,
    right: &R,
) -> Option<Ordering> {
    run_walk::<false, PartialOrdering, L, R>(left, right).into()
}

/// `Category` without its supertraits, which rustc would report one by one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a comparison category",
    label = "this must be `StrongOrdering`, `WeakOrdering`, `PartialOrdering`, `StrongEquality` or `WeakEquality`",
    note = "`.into()` turns an `Ordering` into either of the first two, and an `Option<Ordering>` into the third"
)]
pub trait IsCategory {
    const CHECKED: () = ();
}

#[diagnostic::do_not_recommend]
impl<C: Category> IsCategory for C {}
