//! How the result of a `with` function counts. `R` is the holder's rule.

use super::generic::{EqImpl, Serves};
use super::rule::{CategoryUnder, Rule};
use crate::category::{Outcome, StrongEquality, WeakEquality};
use crate::private::deduction::answers::facts::AnyFacts;
use crate::private::field::way::ByOutcome;
use crate::private::field::way::errors::{
    Irreflexive, Measure, NoResult, UnsortableResult, WeakResult,
};
use crate::private::ladder::{Finally, Test, ladders, tests};

/// Passing a closure through this gives its parameters their types.
#[inline(always)]
pub fn with<'a, T: ?Sized, O>(
    left: &'a T,
    right: &'a T,
    with: impl FnOnce(&'a T, &'a T) -> O,
) -> O {
    with(left, right)
}

pub struct IsBool;

impl Test<bool> for IsBool {}

/// A category in which each value is known to equal itself. That of a parameter may turn out to be partial.
pub trait Reflexive {}

impl<C: Serves<EqImpl>> Reflexive for C {}
impl Reflexive for StrongEquality {}
impl Reflexive for WeakEquality {}

tests! {
    IsOutcome: [T: Outcome];
    IsReflexive: [T: Outcome<__Category: Reflexive>];
    ResultSuffices<R>: [R: Rule, T: Outcome<__Promises: Into<CategoryUnder<R>>>];
}

ladders! {
    ChooseForWith<R: Rule> {
        IsBool => R::IfBool,
        (ResultSuffices<R>, IsReflexive) => ByOutcome,
        (ResultSuffices<R>, <R::Facts as AnyFacts>::IsEquality, <R::Facts as AnyFacts>::IsReflexive) => Irreflexive,
        ResultSuffices<R> => ByOutcome,
        IsOutcome => R::ForFieldOrTerm<WeakResult<PromisedCategory, CategoryUnder<R>>, UnsortableResult>,
        ; else Finally<R::ForFieldOrTerm<NoResult, UnsortableResult>>
    }
}

/// Makes an error name the strongest category that the result allows.
pub struct PromisedCategory;

impl<T: Outcome> Measure<T> for PromisedCategory {
    type Category = T::__Promises;
}
