//! `none_first` and `none_last`: `None` before every `Some`, or after.

use crate::category::StrongOrdering;
use crate::private::field::way::errors::{NoNoneToPutFirst, NoNoneToPutLast};
use crate::private::field::way::ways;
use crate::private::ladder::{Finally, ladders, tests};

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

/// Where `None` goes.
pub trait End {
    const IS_LAST: bool;
}

ways! {
    /// Compares only which of the two is `None`. It branches as a `match` would, so that the values' own
    /// step need not test the tags again.
    ByAbsence<E>: [T: Optional, E: End] |left, right, walker: W| {
        let is_later = (left.is_none() == E::IS_LAST, right.is_none() == E::IS_LAST);
        if const { W::IS_SORT_KEY } {
            return walker.three_way(&is_later.0, &is_later.1);
        }
        walker.before_user_code()
            && match is_later {
                (false, false) | (true, true) => true,
                (false, true) => walker.record(StrongOrdering::Less),
                (true, false) => walker.record(StrongOrdering::Greater),
            }
    };
}

// The ladder of each option. Its step goes ahead of the step that compares the values.
ladders! {
    NoneFirst { IsOptional => ByAbsence<NoneFirst>, ; else Finally<NoNoneToPutFirst> }
    NoneLast { IsOptional => ByAbsence<NoneLast>, ; else Finally<NoNoneToPutLast> }
}

impl End for NoneFirst {
    const IS_LAST: bool = false;
}

impl End for NoneLast {
    const IS_LAST: bool = true;
}
