//! How a field compares under `total`. `O` is the order of its floats.

use super::as_is::{Converts, OwnCategory, Plain};
use super::errors::{Measure, OutOfReach};
use super::reach::Total;
use super::rule::{CategoryUnder, Rule};
use super::way::{ByThreeWayAndEq, ways};
use crate::deduction::facts::Conclusion;
use crate::deduction::question::IsShaped;
use crate::deduction::shape::{Says, Shallow};
use crate::float::FloatOrder;
use crate::ladder::{Finally, HasEq, HasOrd, HasThreeWay, ladders, tests};
use crate::{StrongOrder, ThreeWay};

tests! {
    IsReached: [T: Total];
    ConvertsTotally<R>: [R: Rule, T: Total<Category: Into<CategoryUnder<R>>>];
    /// Whether `total` leaves its category as it is.
    HasNoFloats: [T: ThreeWay + Total<Category = <T as ThreeWay>::Category>];
    HasStrongOrder: [T: StrongOrder];
}

ways! {
    ByTotal<O>: [T: Total, O: FloatOrder] |left, right, walk: W| {
        walk.settle() && walk.record(left.total::<O>(right))
    };
    ByStrongOrder: [T: StrongOrder] |left, right, walk: W| {
        walk.settle() && walk.record(left.strong_order(right))
    };
}

ladders! {
    /// Picks the ladder, as `Screened` does.
    Totally<R: Rule, O> {
        Shallow => Finally<Reaching<R, O>>,
        ; else Finally<Wary<R, O>>
    }
    Wary<R: Rule, O> {
        (Says<IsShaped>, HasOrd) => Finally<R::Ord>,
        (Says<IsShaped>, HasEq, <R::Facts as Conclusion>::IsEquality) => Finally<R::Eq>,
        ; else Finally<Reaching<R, O>>
    }
    /// A type that is `Ord` or `Eq` has no floats to reach, and compares as it would without `total`.
    Reaching<R: Rule, O> {
        (HasNoFloats, Plain<R>) => ByThreeWayAndEq,
        ConvertsTotally<R> => ByTotal<O>,
        IsReached => R::TooWeak<TotalCategory>,
        HasStrongOrder => ByStrongOrder,
        HasOrd => R::Ord,
        (Converts<R>, HasEq) => ByThreeWayAndEq,
        (HasThreeWay, HasEq) => R::TooWeak<OwnCategory>,
        HasEq => R::Eq,
        ; else Finally<OutOfReach>
    }
}

pub struct TotalCategory;

impl<T: ?Sized + Total> Measure<T> for TotalCategory {
    type Category = T::Category;
}
