//! What a shape can be asked.

use core::marker::PhantomData;

use super::authors::{ForOrd, Impls, Need, No, Yes};

/// Each kind of type lists all its answers, and the question selects one.
pub trait Question {
    /// For a type of a fixed category. The last two are its answers under `total`.
    type Leaf<Ordered, Reflexive, Strong, TotallyReflexive, TotallyStrong>;
    /// For a derived type, whose concrete fields answer `Fields`. The last three say whether its shape
    /// tells its category, whether it is `Eq` and whether it is `Ord`.
    type Derived<Fields, I: Impls, Known, TellsEq, TellsOrd>;
    /// For the generic fields of one: as they are, by their parameters alone, and at their best.
    type Generic<Exact, Outline, Best>;
    /// For the generic types that are spelt in those, which only `depth` asks about: as far as the
    /// definition shows, and with what the instantiation adds.
    type Nested<Defined, Instantiated>;

    /// The question that a derived type passes on to its own fields.
    type ForFields: Question;
    /// The same question about a field under `total`.
    type UnderTotal: Question;
    /// The same question without [`AtBest`]. The bound spares rustc a projection for each level.
    type Exact: Question<Inner = Self::Exact>;
    /// The same question one level further in. Only `depth` counts levels.
    type Inner: Question;
    type Levels: Levels;
}

/// A count that can go down: as many as the type has parentheses.
pub trait Levels {
    type Fewer: Levels;
    type IfAny<S>;
}

impl Levels for () {
    type Fewer = ();
    type IfAny<S> = No;
}

impl<L: Levels> Levels for (L,) {
    type Fewer = L;
    type IfAny<S> = S;
}

macro_rules! questions {
    ($(
        $(#[$doc:meta])*
        $name:ident $(<$need:ident>)?: $leaf:ty, $derived:ty, $generic:ty, $own:ty, $totalled:ty;
    )*) => {$(
        $(#[$doc])*
        pub struct $name $(<$need>(PhantomData<$need>))?;

        impl $(<$need: Need>)? Question for $name $(<$need>)? {
            type Leaf<Ordered, Reflexive, Strong, TotallyReflexive, TotallyStrong> = $leaf;
            type Derived<Fields, I: Impls, Known, TellsEq, TellsOrd> = $derived;
            type Generic<Exact, Outline, Best> = $generic;
            type Nested<Defined, Instantiated> = Yes;
            type ForFields = $own;
            type UnderTotal = $totalled;
            type Exact = Self;
            type Inner = Self;
            type Levels = ();
        }
    )*};
}

questions! {
    /// Does it have `<`?
    IsOrdered: Ordered, Fields, Exact, Self, Self;
    /// Is every value equal to itself? An ordered type that says yes is totally ordered.
    IsReflexive: Reflexive, Fields, Exact, Self, IsTotallyReflexive;
    /// Are equal values interchangeable?
    IsStrong: Strong, Fields, Exact, Self, IsTotallyStrong;
    /// Is it reflexive, or `Eq` by hand? A declared equality asks this.
    IsEqOrTotal: Reflexive, I::Equivalence<Fields>, Exact, IsReflexive, IsTotallyReflexive;
    IsTotallyReflexive: TotallyReflexive, Fields, Exact, Self, Self;
    IsTotallyStrong: TotallyStrong, I::TotallyStrong<Fields>, Exact, Self, Self;

    // The rest stop short of a derived type's own fields, so a route may ask them.

    /// Do shapes tell its category, all the way down?
    IsKnown: Yes, Known, Exact, Self, Self;
    /// Do they tell it at best?
    IsKnownAtBest: Yes, Known, Outline, Self, Self;
    /// Do they tell whether it has the trait?
    Tells<N>: Yes, N::Select<TellsEq, TellsOrd>, Outline, Self, Self;
    /// Is it made of std's types and derived ones, as far as its arguments show?
    IsShaped: Yes, Yes, Outline, Self, Self;
    /// Is it strong, and made of std's types alone?
    IsStrongBuiltIn: (Reflexive, Strong), No, No, Self, Self;
}

/// `Q`, as std's operators see a type. A generic one goes by its parameters and by the best that its
/// fields can be, which is known even where the exact answer is not, as when it holds a `Bag<T>`.
pub struct AtBest<Q, N = ForOrd>(PhantomData<(Q, N)>);

impl<Q: Question, N: Need> Question for AtBest<Q, N> {
    type Leaf<A, B, C, D, E> = Q::Leaf<A, B, C, D, E>;
    type Derived<Fields, I: Impls, Known, TellsEq, TellsOrd> =
        Q::Leaf<Fields, I::Lawful<N, Fields>, Fields, Fields, Fields>;
    type Generic<Exact, Outline, Best> = Q::Generic<Best, Outline, Best>;
    type Nested<Defined, Instantiated> = Yes;
    type ForFields = Q::ForFields;
    type UnderTotal = AtBest<Q::UnderTotal, N>;
    type Exact = Q::Exact;
    type Inner = Self;
    type Levels = ();
}
