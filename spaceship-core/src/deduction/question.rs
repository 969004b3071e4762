//! What a shape can be asked. An answer is a type, which means yes if it is `Unpin`.

use core::marker::{PhantomData, PhantomPinned};

pub type Yes = ();
pub type No = PhantomPinned;

pub trait Question {
    /// Selects among the answers of a leaf. The last two are those under `total`.
    type Leaf<Ordered, Reflexive, Strong, TotallyReflexive, TotallyStrong>;
    /// Selects between a derived type's own answer and what it says of its impls: that its shape
    /// tells its category, and whether it is `Eq`, and whether it is `Ord`.
    type Derived<Own, TellsCategory, TellsEq, TellsOrd>;
    /// Selects among the views of a generic type. The aliases in `shape` say what each holds.
    type Generic<Exact, Outline, Best, Defined, Instance, Heads>;
    /// The same question about a field under `total`.
    type Totalled: Question;
    /// The same question without [`AtBest`].
    type Exact: Question;
    /// The same question one level further in. Only [`IsShallow`] counts.
    type Inner: Question;
}

macro_rules! questions {
    ($($(#[$doc:meta])* $name:ident: $leaf:ty, $derived:ty, $generic:ty, $totalled:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Question for $name {
            type Leaf<Ordered, Reflexive, Strong, TotallyReflexive, TotallyStrong> = $leaf;
            type Derived<Own, TellsCategory, TellsEq, TellsOrd> = $derived;
            type Generic<Exact, Outline, Best, Defined, Instance, Heads> = $generic;
            type Totalled = $totalled;
            type Exact = Self;
            type Inner = Self;
        }
    )*};
}

questions! {
    /// Does it have `<`?
    IsOrdered: Ordered, Own, Exact, Self;
    /// Is every value equal to itself? An ordered type that says yes is totally ordered.
    IsReflexive: Reflexive, Own, Exact, IsTotallyReflexive;
    /// Are equal values interchangeable?
    IsStrong: Strong, Own, Exact, IsTotallyStrong;
    IsTotallyReflexive: TotallyReflexive, Own, Exact, Self;
    IsTotallyStrong: TotallyStrong, Own, Exact, Self;

    // Routes ask the rest, so those stop short of anything that has a route.

    /// Do shapes tell its category, all the way down?
    IsKnown: Yes, TellsCategory, Exact, Self;
    /// Do they tell it at best?
    IsKnownAtBest: Yes, TellsCategory, Outline, Self;
    /// Is it `Eq` just when its shape is reflexive at best?
    TellsEq: Yes, TellsEq, Outline, Self;
    /// The same for `Ord`.
    TellsOrd: Yes, TellsOrd, Outline, Self;
    /// Is it made of std's types and derived ones, as far as its arguments show?
    IsShaped: Yes, Yes, Outline, Self;
    /// Is it strong, and made of std's types alone?
    IsPlain: (Reflexive, Strong), No, No, Self;
}

/// `Q`, as std's operators see a generic type: by its parameters, and by the best that its fields
/// can be. That is known even where the exact answer is not, as when it holds a `Bag<T>`.
pub struct AtBest<Q>(PhantomData<Q>);

impl<Q: Question> Question for AtBest<Q> {
    type Leaf<A, B, C, D, E> = Q::Leaf<A, B, C, D, E>;
    type Derived<A, B, C, D> = Q::Derived<A, B, C, D>;
    type Generic<Exact, Outline, Best, Defined, Instance, Heads> =
        Q::Generic<Best, Outline, Best, Defined, Instance, Heads>;
    type Totalled = AtBest<Q::Totalled>;
    type Exact = Q;
    type Inner = Self;
}

/// Do the generic types inside end within as many levels as `Levels` has parentheses?
///
/// The `ThreeWay` bounds of generic types that hold each other lead back to themselves, and to ask
/// for them is an overflow. A shape cannot tell a cycle from a chain, so this counts to 20,
/// which leaves room within the recursion limit.
/// Stand-ins do not meet a user's own bounds, so the view `ByDefinition` cannot see past those.
/// `ByInstance` can, but says no to an argument without a shape. `ByHeads` skips the arguments.
pub struct IsShallow<View, L = Five<Five<Five<Five<()>>>>>(PhantomData<(View, L)>);

type Five<More> = (((((More,),),),),);

/// A count that can go down.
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

macro_rules! views {
    ($($view:ident: $answer:ty;)*) => {$(
        pub struct $view;

        impl<L: Levels> Question for IsShallow<$view, L> {
            type Leaf<A, B, C, D, E> = Yes;
            type Derived<A, B, C, D> = Yes;
            type Generic<Exact, Outline, Best, Defined, Instance, Heads> = L::IfAny<$answer>;
            type Totalled = Self;
            type Exact = Self;
            type Inner = IsShallow<$view, L::Fewer>;
        }
    )*};
}

views! {
    ByDefinition: Defined;
    ByInstance: Instance;
    ByHeads: Heads;
}
