//! How the result of a `with` function counts.

use core::cmp::Ordering;

use super::errors::{Returns, ReturnsResult};
use super::ladder::ladder;
use super::walk::Walk;
use crate::{Category, PartialOrdering, StrongOrdering, WeakOrdering};

/// What a `with` function may return.
pub trait Outcome: Copy {
    /// The category that it gives a deduced type.
    type Category: Category + From<Self>;
    /// The strongest category that may be declared over it.
    type Promises;
}

impl<C: Category> Outcome for C {
    type Category = C;
    type Promises = C;
}

impl Outcome for Ordering {
    type Category = WeakOrdering;
    type Promises = StrongOrdering;
}

impl Outcome for Option<Ordering> {
    type Category = PartialOrdering;
    type Promises = PartialOrdering;
}

ladder!(IsOutcome -> IsOther);

pub struct Returned<O> {
    value: O,
}

#[inline(always)]
pub fn outcome<O>(value: O) -> IsOutcome<Returned<O>> {
    IsOutcome::new(Returned { value })
}

impl<O: Outcome> IsOutcome<Returned<O>> {
    #[inline(always)]
    pub fn __compare<R>(&self, walk: &mut impl Walk) -> bool
    where
        R: Returns<O, O::Promises>,
    {
        walk.record(O::Category::from(self.value))
    }

    pub fn __route(&self) -> O::Category {
        self.value.into()
    }
}

impl<O> IsOther<Returned<O>> {
    pub fn __compare<R>(&self, _: &mut impl Walk) -> bool
    where
        R: ReturnsResult<O>,
    {
        unreachable!("nothing implements `ReturnsResult`")
    }

    /// The mistake is reported by `__compare`. The strongest category keeps it from spreading.
    pub fn __route(&self) -> StrongOrdering {
        StrongOrdering::Equal
    }
}
