//! What a type's attributes ask of its fields, beyond `ThreeWay`: the later rows of the manual's
//! table under "How a field compares".
//!
//! `F` is the holder's facts, declared or deduced. Every field is held to them, so a mistake in
//! deduction is an error and never a wrong order. `Told` is [`AskTheField`], or the holder's answer to
//! `Tells` in a tuple.

use core::marker::PhantomData;

use crate::private::deduction::answers::authors::{ForEq, ForOrd};
use crate::private::deduction::answers::facts::{self, AnyFacts};
use crate::private::deduction::answers::question::{IsKnown, Tells};
use crate::private::deduction::answers::shape::Says;
use crate::private::field::way::errors::{
    Misdeduced, NoComparison, NoOrder, OnlyEquality, OnlyStd, TooWeak, Unsortable, UnsortableResult,
};
use crate::private::field::way::{ByEq, ByOrd, ByOutcome, ByPartialOrd, BySynthesis, Warned};
use crate::private::ladder::{
    Always, Finally, HasEq, HasOrd, HasPartialEq, HasPartialOrd, If, Never, Test, ladders,
};

pub trait Rule {
    type Facts: AnyFacts;
    /// The ladder for a field without `ThreeWay`.
    type Std;
    /// The ways for a field that has `Ord`, for one that has only `Eq`, for a `with` function that
    /// returns `bool`, and for a field that is too weak by the measure `M`.
    type Ord;
    type Eq;
    type Bool;
    type TooWeak<M>;
    /// The test of whether std's traits may serve where it is not safe to ask for `ThreeWay`.
    type AllowsStd;
    /// The test of whether the type is deduced to be strong, which no `Ord` by hand can vouch for.
    type WantsProof;
    /// What differs between a field and a term of `comparing!`, such as the wording of a refusal.
    type ForFieldOrTerm<ForField, ForTerm>;
}

pub(super) type CategoryUnder<R> = <<R as Rule>::Facts as AnyFacts>::Category;

macro_rules! rules {
    ($(
        $(#[$doc:meta])*
        $name:ident $(<$part:ident = $default:ty> $([$bound:path])?)?: $ord:ty, $eq:ty, $bool:ty, $too_weak:ty, $allows_std:ty, $wants_proof:ty, $std:ty;
    )*) => {$(
        $(#[$doc])*
        pub struct $name<F $(, $part = $default)?>(PhantomData<(F, $($part)?)>);

        impl<F: AnyFacts $(, $part $(: $bound)?)?> Rule for $name<F $(, $part)?> {
            type Facts = F;
            type Std = $std;
            type Ord = $ord;
            type Eq = $eq;
            type Bool = $bool;
            type TooWeak<M> = $too_weak;
            type AllowsStd = $allows_std;
            type WantsProof = $wants_proof;
            type ForFieldOrTerm<ForField, ForTerm> = ForField;
        }
    )*};
}

rules! {
    DeducedRule<Told = AskTheField>: ByOrd, NoOrder, OnlyEquality, Misdeduced, Always, F::IsStrong, StdIfDeduced<F, Told>;
    StrictRule: OnlyStd, NoOrder, OnlyEquality, Misdeduced, Never, Never, If<HasPartialOrd, OnlyStd, RefuseUnordered>;
    /// `category = strong` or `weak`. `Formula` is the facts by which it synthesizes.
    TotalOrderRule<Formula = F> [AnyFacts]: ByOrd, NoOrder, OnlyEquality, TooWeak<M, F::Category>, Always, Never,
        If<HasOrd, ByOrd, Warned<StdBySynthesis<Formula>>>;
    /// The same with `synthesize`, or `category = partial`.
    SynthesisRule<Formula = F> [AnyFacts]: ByOrd, NoOrder, OnlyEquality, TooWeak<M, F::Category>, Always, Never,
        If<HasOrd, ByOrd, StdBySynthesis<Formula>>;
    EqualityRule<Told = AskTheField>: ByOrd, ByEq, ByOutcome, TooWeak<M, F::Category>, Always, Never, StdForEquality<F, Told>;
}

/// A term of `comparing!`, which must be totally ordered. `IfPartial` is the way of one that has only
/// `PartialOrd`.
pub struct TermRule<IfPartial = Unsortable>(PhantomData<IfPartial>);
/// Under `synthesize`. The walker takes `None` as greater, as the formula does.
pub type SynthesizedTermRule = TermRule<ByPartialOrd>;

impl<IfPartial> Rule for TermRule<IfPartial> {
    type Facts = facts::WeakFacts;
    type Std = If<HasOrd, ByOrd, If<HasPartialOrd, IfPartial, Finally<Unsortable>>>;
    type Ord = ByOrd;
    type Eq = Unsortable;
    type Bool = UnsortableResult;
    type TooWeak<M> = Unsortable;
    type AllowsStd = Always;
    type WantsProof = Never;
    type ForFieldOrTerm<ForField, ForTerm> = ForTerm;
}

ladders! {
    StdIfDeduced<F: AnyFacts, Told> {
        // Only the `Ord` of a type that is derived throughout can be strong.
        (HasOrd, Says<IsKnown>) => ByOrd,
        (HasOrd, F::IsStrong) => Misdeduced,
        HasOrd => ByOrd,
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

/// Whether deduction expected the field to have the trait that `N` needs. It does not where a total
/// order inside leaves out the trait, as under `omit(Ord)`.
pub struct Expects<Told, N>(PhantomData<(Told, N)>);

/// In the place of the holder's shape, for a field that has its own or was asked as it is.
pub struct AskTheField;

impl<T: ?Sized, N> Test<T> for Expects<AskTheField, N> where Says<Tells<N>>: Test<T> {}
impl<T: ?Sized, Shape: Unpin, N> Test<T> for Expects<(Shape,), N> {}
