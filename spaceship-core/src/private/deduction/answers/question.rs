//! The yes-or-no questions that a shape can be asked.

use core::marker::PhantomData;

use super::authors::{ForOrd, Impls, Need, No, Yes};

/// A type lists its answers to all the questions, as the arguments of one of the first four items. The
/// question selects one of them.
pub trait Question {
    /// Selects among the answers of a type whose category is fixed. The last two hold under `total`.
    type Leaf<Ordered, Reflexive, Strong, TotallyReflexive, TotallyStrong>;
    /// Selects among those of a derived type. `Fields` is the answer of its concrete fields. The last three
    /// say whether its shape tells its category, whether it is `Eq`, and whether it is `Ord`.
    type Derived<Fields, I: Impls, Known, TellsEq, TellsOrd>;
    /// Selects among those of a derived type's generic fields: as they are, by their atoms alone, and at
    /// the best that any instantiation can be.
    type Generic<Exact, Atoms, Best>;
    /// Selects among those of the generic types that are spelt in such fields: as far as the definition
    /// shows, and with what the instantiation adds. Only `depth` looks at these.
    type Nested<Defined, Instantiated>;

    /// The question that a derived type passes on to its fields.
    type ForFields: Question;
    /// The question for a field under `total`.
    type UnderTotal: Question;
    /// The question without any [`AtBest`] around it. The bound spares rustc a projection for each level.
    type Exact: Question<Inner = Self::Exact>;
    /// The question for a type that is one level further in. Only `depth` counts levels.
    type Inner: Question;
    /// How many levels are left.
    type Levels: Levels;
}

/// A number as a type: `()` is zero, and `(L,)` is one more than `L`.
pub trait Levels {
    type Fewer: Levels;
    /// The answer `S` while any level is left, and then no.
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

/// The labels are the items of [`Question`]. The first three select an argument by its name there.
macro_rules! questions {
    ($(
        $(#[$doc:meta])*
        $name:ident $(<$need:ident>)? {
            leaf: $leaf:ty, derived: $derived:ty, generic: $generic:ty;
            for_fields: $for_fields:ty, under_total: $under_total:ty;
        }
    )*) => {$(
        $(#[$doc])*
        pub struct $name $(<$need>(PhantomData<$need>))?;

        impl $(<$need: Need>)? Question for $name $(<$need>)? {
            type Leaf<Ordered, Reflexive, Strong, TotallyReflexive, TotallyStrong> = $leaf;
            type Derived<Fields, I: Impls, Known, TellsEq, TellsOrd> = $derived;
            type Generic<Exact, Atoms, Best> = $generic;
            type Nested<Defined, Instantiated> = Yes;
            type ForFields = $for_fields;
            type UnderTotal = $under_total;
            type Exact = Self;
            type Inner = Self;
            type Levels = ();
        }
    )*};
}

// The questions of which a category consists.
questions! {
    /// Does the type have `<`?
    IsOrdered {
        leaf: Ordered, derived: Fields, generic: Exact;
        for_fields: Self, under_total: Self;
    }
    /// Is every value equal to itself? An ordered type that says yes is totally ordered.
    IsReflexive {
        leaf: Reflexive, derived: Fields, generic: Exact;
        for_fields: Self, under_total: IsTotallyReflexive;
    }
    /// Are equal values interchangeable?
    IsStrong {
        leaf: Strong, derived: Fields, generic: Exact;
        for_fields: Self, under_total: IsTotallyStrong;
    }
    /// Is the type reflexive, or `Eq` by hand? A declared equality asks this of its fields.
    IsEqOrTotal {
        leaf: Reflexive, derived: I::Equivalence<Fields>, generic: Exact;
        for_fields: IsReflexive, under_total: IsTotallyReflexive;
    }
    /// Is the type reflexive once `total` has ordered its floats?
    IsTotallyReflexive {
        leaf: TotallyReflexive, derived: Fields, generic: Exact;
        for_fields: Self, under_total: Self;
    }
    /// Is the type strong once `total` has ordered its floats?
    IsTotallyStrong {
        leaf: TotallyStrong, derived: I::TotallyStrong<Fields>, generic: Exact;
        for_fields: Self, under_total: Self;
    }
}

// The questions about shapes themselves. None looks at a derived type's concrete fields, so they can be
// asked while the routes of those fields are being decided.
questions! {
    /// Do shapes tell the type's category, all the way down?
    IsKnown {
        leaf: Yes, derived: Known, generic: Exact;
        for_fields: Self, under_total: Self;
    }
    /// Do shapes tell the best category that the type can have, given its arguments?
    IsKnownAtBest {
        leaf: Yes, derived: Known, generic: Atoms;
        for_fields: Self, under_total: Self;
    }
    /// Do shapes tell whether the type has the trait that `N` needs?
    Tells<N> {
        leaf: Yes, derived: N::Select<TellsEq, TellsOrd>, generic: Atoms;
        for_fields: Self, under_total: Self;
    }
    /// Is the type made of std's types and derived ones, as far as its arguments show?
    IsShaped {
        leaf: Yes, derived: Yes, generic: Atoms;
        for_fields: Self, under_total: Self;
    }
    /// Is the type strong, and made of std's types alone?
    IsStrongBuiltIn {
        leaf: (Reflexive, Strong), derived: No, generic: No;
        for_fields: Self, under_total: Self;
    }
}

/// The question `Q`, as std's operators see a type.
///
/// A generic type answers by its atoms, and by the best that its fields can be. That is known even where
/// the exact answer is not, as when a field is another crate's container.
pub struct AtBest<Q, N = ForOrd>(PhantomData<(Q, N)>);

impl<Q: Question, N: Need> Question for AtBest<Q, N> {
    type Leaf<A, B, C, D, E> = Q::Leaf<A, B, C, D, E>;
    type Derived<Fields, I: Impls, Known, TellsEq, TellsOrd> =
        Q::Leaf<Fields, I::Lawful<N, Fields>, Fields, Fields, Fields>;
    type Generic<Exact, Atoms, Best> = Q::Generic<Best, Atoms, Best>;
    type Nested<Defined, Instantiated> = Yes;
    type ForFields = Q::ForFields;
    type UnderTotal = AtBest<Q::UnderTotal, N>;
    type Exact = Q::Exact;
    type Inner = Self;
    type Levels = ();
}
