//! `None` after every `Some`.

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
    ByAbsence: [T: Optional] |left, right, walk: W| walk.three_way(&left.is_none(), &right.is_none());
}

ladders! {
    /// The step of `none_last`, which goes ahead of the values' own.
    NoneLast { IsOptional => ByAbsence, ; else Finally<NoOption> }
}
