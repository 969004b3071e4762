//! What a type's attributes ask of its fields, beyond `ThreeWay`: the later rows of the manual's
//! table under "How a field compares".
//!
//! `F` is the holder's facts, declared or deduced. Every field is held to them, so a mistake in
//! deduction is an error and never a wrong order. `P` is the field's part in that deduction.

use core::marker::PhantomData;

use super::errors::{Misdeduced, NoComparison, NoOrder, OnlyEquality, OnlyStd, TooWeak};
use super::way::{ByEq, ByOrd, ByOutcome, ByPartialOrd, BySynthesis, Warned};
use crate::deduction::facts::Conclusion;
use crate::deduction::question::{TellsEq, TellsOrd};
use crate::deduction::shape::{Says, Shaped};
use crate::ladder::{
    Always, Finally, HasEq, HasOrd, HasPartialEq, HasPartialOrd, If, Never, Test, ladders,
};

pub trait Rule {
    type Facts: Conclusion;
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
}

pub(super) type CategoryUnder<R> = <<R as Rule>::Facts as Conclusion>::Category;

macro_rules! rules {
    ($(
        $(#[$doc:meta])*
        $name:ident $(<$part:ident>)?: $ord:ty, $eq:ty, $bool:ty, $too_weak:ty, $allows_std:ty, $std:ty;
    )*) => {$(
        $(#[$doc])*
        pub struct $name<F $(, $part = Own)?>(PhantomData<(F, $($part)?)>);

        impl<F: Conclusion $(, $part)?> Rule for $name<F $(, $part)?> {
            type Facts = F;
            type Std = $std;
            type Ord = $ord;
            type Eq = $eq;
            type Bool = $bool;
            type TooWeak<M> = $too_weak;
            type AllowsStd = $allows_std;
        }
    )*};
}

rules! {
    Deduced<P>: ByOrd, NoOrder, OnlyEquality, Misdeduced, Always, Deducing<F, P>;
    Strict: OnlyStd, NoOrder, OnlyEquality, Misdeduced, Never, If<HasPartialOrd, OnlyStd, Refusing>;
    /// `category = strong` or `weak`.
    Total: ByOrd, NoOrder, OnlyEquality, TooWeak<M, F::Category>, Always,
        If<HasOrd, ByOrd, Warned<Synthesizing<F>>>;
    /// The same with `synthesize`, or `category = partial`.
    Synthesized: ByOrd, NoOrder, OnlyEquality, TooWeak<M, F::Category>, Always,
        If<HasOrd, ByOrd, Synthesizing<F>>;
    Equality<P>: ByOrd, ByEq, ByOutcome, TooWeak<M, F::Category>, Always, Equating<F, P>;
}

ladders! {
    Deducing<F: Conclusion, P> {
        HasOrd => ByOrd,
        (F::IsReflexive, HasPartialOrd, Expects<P, TellsOrd>) => Misdeduced,
        HasPartialOrd => ByPartialOrd,
        ; else Refusing
    }
    Synthesizing<F: Conclusion> { HasPartialOrd => BySynthesis<F::Category>, ; else Refusing }
    Equating<F: Conclusion, P> {
        HasOrd => ByOrd,
        HasEq => ByEq,
        (F::IsReflexive, HasPartialEq, Expects<P, TellsEq>) => Misdeduced,
        HasPartialEq => ByEq,
        ; else Finally<NoComparison>
    }
    Refusing { HasPartialEq => NoOrder, ; else Finally<NoComparison> }
}

/// Whether deduction expected the field to have the trait that `Q` is about. It does not where the
/// field holds a total order that leaves out the trait, as under `omit(Ord)`.
pub struct Expects<P, Q>(PhantomData<(P, Q)>);

/// The part of a field whose shape, if it has one, is its own.
pub struct Own;

impl<T: ?Sized, Q> Test<T> for Expects<Own, Q> where Says<Q>: Test<T> {}
impl<T: ?Sized, P: Shaped, Q> Test<T> for Expects<P, Q> where Says<Q>: Test<P> {}
