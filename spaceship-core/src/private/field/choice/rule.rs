//! A *rule* is what a holder's options allow a field that lacks `ThreeWay`, or has too weak a one. The rules
//! are the later rows of the manual's table under "How a field compares".
//!
//! `F` is the holder's facts, declared or deduced. Every field is held to them, so a mistake in
//! deduction is an error and never a wrong order. [`Expects`] explains `Told`.

use core::marker::PhantomData;

use super::guard::GuardedOr;
use crate::private::deduction::answers::authors::{ForEq, ForOrd};
use crate::private::deduction::answers::facts::{self, AnyFacts};
use crate::private::deduction::answers::question::{IsKnown, Tells};
use crate::private::deduction::answers::shape::Says;
use crate::private::field::way::errors::{
    Misdeduced, NoComparison, NoOrder, OnlyEquality, OnlyStd, TooWeak, Unsortable, UnsortableResult,
};
use crate::private::field::way::{
    ByEq, ByOrd, ByOrdAndSortsAs, ByOutcome, ByPartialOrd, BySynthesis, Warned,
};
use crate::private::ladder::{
    Always, Finally, HasEq, HasOrd, HasPartialEq, HasPartialOrd, HasSortsAs, If, Never, Test,
    ladders,
};

pub trait Rule {
    type Facts: AnyFacts;
    /// The ladder for a field without `ThreeWay`.
    type WithoutThreeWay;
    /// The way of a field under `total` that has `Ord`, and no floats to reach.
    type IfOrd;
    /// The way of such a field that has only `Eq`.
    type IfOnlyEq;
    /// The way of a `with` function that returns `bool`.
    type IfBool;
    /// The refusal of a field whose category, as the [`Measure`](crate::private::field::way::errors::Measure)
    /// `M` gives it, is weaker than the holder's.
    type IfTooWeak<M>;
    /// The test of whether std's traits may serve where it is not safe to ask for `ThreeWay`.
    type AllowsStd;
    /// The test of whether the holder is deduced to be strong, which no `Ord` by hand can vouch for.
    type IsDeducedStrong;
    /// Selects what differs between a field and a term of `comparing!`, such as the wording of a refusal.
    type ForFieldOrTerm<ForField, ForTerm>;
}

pub(super) type CategoryUnder<R> = <<R as Rule>::Facts as AnyFacts>::Category;

macro_rules! rules {
    ($(
        $(#[$doc:meta])*
        $name:ident<F $(, $param:ident $(: $bound:path)? = $default:ty)?> {
            without_three_way: $without_three_way:ty;
            if_ord: $if_ord:ty, if_only_eq: $if_only_eq:ty, if_bool: $if_bool:ty, if_too_weak: $if_too_weak:ty;
            allows_std: $allows_std:ty, is_deduced_strong: $is_deduced_strong:ty;
        }
    )*) => {$(
        $(#[$doc])*
        pub struct $name<F $(, $param = $default)?>(PhantomData<(F, $($param)?)>);

        impl<F: AnyFacts $(, $param $(: $bound)?)?> Rule for $name<F $(, $param)?> {
            type Facts = F;
            type WithoutThreeWay = $without_three_way;
            type IfOrd = $if_ord;
            type IfOnlyEq = $if_only_eq;
            type IfBool = $if_bool;
            type IfTooWeak<M> = $if_too_weak;
            type AllowsStd = $allows_std;
            type IsDeducedStrong = $is_deduced_strong;
            type ForFieldOrTerm<ForField, ForTerm> = ForField;
        }
    )*};
}

rules! {
    /// No category is declared.
    DeducedRule<F, Told = AskTheField> {
        without_three_way: StdIfDeduced<F, Told>;
        if_ord: ByOrd, if_only_eq: NoOrder, if_bool: OnlyEquality, if_too_weak: Misdeduced;
        allows_std: Always, is_deduced_strong: F::IsStrong;
    }
    /// No category is declared, and `strict` is.
    StrictRule<F> {
        without_three_way: If<HasPartialOrd, OnlyStd, RefuseUnordered>;
        if_ord: OnlyStd, if_only_eq: NoOrder, if_bool: OnlyEquality, if_too_weak: Misdeduced;
        allows_std: Never, is_deduced_strong: Never;
    }
    /// `category = strong` or `weak`. `Formula` is the facts of the category in which it synthesizes.
    TotalOrderRule<F, Formula: AnyFacts = F> {
        without_three_way: ByOrdOr<Warned<StdBySynthesis<Formula>>>;
        if_ord: ByOrd, if_only_eq: NoOrder, if_bool: OnlyEquality, if_too_weak: TooWeak<M, F::Category>;
        allows_std: Always, is_deduced_strong: Never;
    }
    /// `category = partial`, or a total order with `synthesize`. It synthesizes with no warning.
    SynthesisRule<F, Formula: AnyFacts = F> {
        without_three_way: ByOrdOr<StdBySynthesis<Formula>>;
        if_ord: ByOrd, if_only_eq: NoOrder, if_bool: OnlyEquality, if_too_weak: TooWeak<M, F::Category>;
        allows_std: Always, is_deduced_strong: Never;
    }
    /// An equality category, or a field that is `unordered`.
    EqualityRule<F, Told = AskTheField> {
        without_three_way: StdForEquality<F, Told>;
        if_ord: ByOrd, if_only_eq: ByEq, if_bool: ByOutcome, if_too_weak: TooWeak<M, F::Category>;
        allows_std: Always, is_deduced_strong: Never;
    }
}

/// The rule of a term of `comparing!`, which must be totally ordered. `IfPartial` is the way of a term
/// that has only `PartialOrd`.
pub struct TermRule<IfPartial = Unsortable>(PhantomData<IfPartial>);
/// The rule of a term under `synthesize`. The walker takes an unordered pair as greater, as the formula
/// of [class.spaceship] does.
pub type SynthesizedTermRule = TermRule<ByPartialOrd>;

impl<IfPartial> Rule for TermRule<IfPartial> {
    type Facts = facts::WeakFacts;
    type WithoutThreeWay = ByOrdOr<If<HasPartialOrd, IfPartial, GuardedOr<Unsortable>>>;
    type IfOrd = ByOrd;
    type IfOnlyEq = Unsortable;
    type IfBool = UnsortableResult;
    type IfTooWeak<M> = Unsortable;
    type AllowsStd = Always;
    type IsDeducedStrong = Never;
    type ForFieldOrTerm<ForField, ForTerm> = ForTerm;
}

ladders! {
    /// The ladder of a field that has `Ord`, and `Else` for any other.
    ByOrdOr<Else> { HasSortsAs => ByOrdAndSortsAs, HasOrd => ByOrd, ; else Else }
    StdIfDeduced<F: AnyFacts, Told> {
        // Only the `Ord` of a type that is derived throughout can be strong.
        (HasSortsAs, Says<IsKnown>) => ByOrdAndSortsAs,
        (HasOrd, Says<IsKnown>) => ByOrd,
        (HasOrd, F::IsStrong) => Misdeduced,
        ; else ByOrdOr<PartialIfDeduced<F, Told>>
    }
    PartialIfDeduced<F: AnyFacts, Told> {
        (F::IsReflexive, HasPartialOrd, Expects<Told, ForOrd>) => Misdeduced,
        HasPartialOrd => ByPartialOrd,
        ; else RefuseUnordered
    }
    StdBySynthesis<F: AnyFacts> { HasPartialOrd => BySynthesis<F::Category>, ; else RefuseUnordered }
    StdForEquality<F: AnyFacts, Told> {
        HasOrd => ByOrd,
        HasEq => ByEq,
        (F::IsReflexive, HasPartialEq, Expects<Told, ForEq>) => Misdeduced,
        HasPartialEq => ByEq,
        ; else Finally<NoComparison>
    }
    RefuseUnordered { HasPartialEq => NoOrder, ; else Finally<NoComparison> }
}

/// The test of whether deduction expected the field to have the trait that `N` needs. It did not where a
/// totally ordered type in the field leaves out that trait, as under `omit(Ord)`.
///
/// For a field that deduction took apart, `Told` is the holder's answer to `Tells`, in a tuple of one.
pub struct Expects<Told, N>(PhantomData<(Told, N)>);

/// `Told` for any other field, whose own shape is asked.
pub struct AskTheField;

impl<T: ?Sized, N> Test<T> for Expects<AskTheField, N> where Says<Tells<N>>: Test<T> {}
impl<T: ?Sized, Shape: Unpin, N> Test<T> for Expects<(Shape,), N> {}
