//! `None` after every `Some`.

use crate::StrongOrdering;
use crate::field::way::errors::NoOption;
use crate::field::way::ways;
use crate::ladder::{Finally, ladders, tests};

pub trait Optional {
    fn is_none(&self) -> bool;
}

impl<T> Optional for Option<T> {
    #[inline]
    fn is_none(&self) -> bool {
        self.is_none()
    }
}

impl<T: ?Sized + Optional> Optional for &T {
    #[inline]
    fn is_none(&self) -> bool {
        T::is_none(self)
    }
}

tests! {
    IsOptional: [T: Optional];
}

ways! {
    /// It branches as a `match` would, so that the values' own step need not test the tags again.
    ByAbsence: [T: Optional] |left, right, walk: W| {
        if const { W::KEY } {
            return walk.three_way(&left.is_none(), &right.is_none());
        }
        walk.settle()
            && match (left.is_none(), right.is_none()) {
                (false, false) | (true, true) => true,
                (false, true) => walk.record(StrongOrdering::Less),
                (true, false) => walk.record(StrongOrdering::Greater),
            }
    };
}

ladders! {
    /// The step of `none_last`, which goes ahead of the values' own.
    NoneLast { IsOptional => ByAbsence, ; else Finally<NoOption> }
}
