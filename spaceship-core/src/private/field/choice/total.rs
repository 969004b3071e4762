//! How a field compares under `total`. `O` is the order of its floats.

use core::ops::Deref;

use super::as_is::{Converts, ConvertsWithPartialEq, OwnCategory};
use super::guard::GuardedOr;
use super::rule::{CategoryUnder, Rule};
use crate::functions::StrongOrder;
use crate::functions::float_order::OrdersFloats;
use crate::private::deduction::answers::facts::AnyFacts;
use crate::private::deduction::answers::question::IsShaped;
use crate::private::deduction::answers::shape::Says;
use crate::private::deduction::depth::Shallow;
use crate::private::field::way::errors::{Measure, Misdeduced, OutOfReach, TermOutOfReach};
use crate::private::field::way::{ByOrdAndSortsAs, ByThreeWayAndEq, Passing, ways};
use crate::private::ladder::{
    Always, Finally, HasEq, HasOrd, HasSortsAs, HasStrongOrder, HasThreeWay, IfFlag, Never, Test,
    ladders, tests,
};
use crate::private::total::{Total, total_view};
use crate::three_way::ThreeWay;

tests! {
    IsReached: [T: Total];
    ConvertsTotally<R>: [R: Rule, T: Total<Category: Into<CategoryUnder<R>>>];
    /// Whether `total` leaves the field's category as it is.
    HasNoFloats: [T: ThreeWay + Total<Category = <T as ThreeWay>::Category>];
}

/// The test of whether a reference's target has `StrongOrder`. Every other comparison passes through a
/// reference by itself.
pub struct TargetHasStrongOrder;

impl<T: ?Sized + StrongOrder> Test<&T> for TargetHasStrongOrder {}

ways! {
    ByTotal<O>: [T: Total, O: OrdersFloats] |left, right, walker: W| {
        if const { W::IS_SORT_KEY } {
            walker.three_way(&total_view::<O, T>(left), &total_view(right))
        } else {
            walker.before_user_code() && walker.record(left.total::<O>(right))
        }
    };
    ByStrongOrder: [T: StrongOrder] |left, right, walker: W| {
        walker.before_user_code() && walker.record(left.strong_order(right))
    };
    ByStrongOrderOfTarget: [T: Deref<Target: StrongOrder>] |left, right, walker: W| {
        walker.before_user_code() && walker.record(T::Target::strong_order(left, right))
    };
}

ladders! {
    /// The start, which keeps a deep type from being asked for `ThreeWay`, as `ChooseForField` does.
    ChooseUnderTotal<R: Rule, O> {
        Shallow => Finally<TotalIfShallow<R, O>>,
        ; else Finally<TotalIfDeep<R, O>>
    }
    TotalIfDeep<R: Rule, O> {
        (Says<IsShaped>, HasOrd) => Finally<R::IfOrd>,
        (Says<IsShaped>, HasEq, <R::Facts as AnyFacts>::IsEquality) => Finally<R::IfOnlyEq>,
        ; else Finally<TotalIfShallow<R, O>>
    }
    /// A type that is `Ord` or `Eq` has no floats to reach, and compares as it would without `total`.
    TotalIfShallow<R: Rule, O> {
        // A float literal that has no type yet passes `HasNoFloats`, and fails `HasEq`.
        (HasEq, HasNoFloats, ConvertsWithPartialEq<R>) => ByThreeWayAndEq,
        ConvertsTotally<R> => ByTotal<O>,
        IsReached => R::IfTooWeak<TotalCategory>,
        HasStrongOrder => ByStrongOrder,
        // A term means the same with and without its `&`.
        (R::ForFieldOrTerm<Never, Always>, TargetHasStrongOrder) => ByStrongOrderOfTarget,
        (HasOrd, R::IsDeducedStrong) => Misdeduced,
        (R::AllowsStd, HasSortsAs) => ByOrdAndSortsAs,
        HasOrd => R::IfOrd,
        (Converts<R>, HasEq) => ByThreeWayAndEq,
        (HasThreeWay, HasEq) => R::IfTooWeak<OwnCategory>,
        HasEq => R::IfOnlyEq,
        ; else R::ForFieldOrTerm<Finally<OutOfReach>, GuardedOr<TermOutOfReach>>
    }
}

/// The way of a step that only checks a generic field under `total`, where the field holds only the derived
/// type itself. Such a field compares as it is, so its containers must have no floats of their own.
pub type Floatless<const HAS_FLOATS: bool> =
    IfFlag<crate::private::ladder::Flag<HAS_FLOATS>, OutOfReach, Passing>;

/// Makes an error name the field's category under `total`.
pub struct TotalCategory;

impl<T: ?Sized + Total> Measure<T> for TotalCategory {
    type Category = T::Category;
}
