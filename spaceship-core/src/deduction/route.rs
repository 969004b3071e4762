//! Which [`Part`](super::part::Part) a field contributes.
//!
//! The choice must be lazy: to ask whether `Box<Expr>` is `Ord` while `Expr` is being deduced is a
//! cycle. So the derive writes a closure that picks three times from a ladder here. It never runs, and
//! [`read`] takes the route from its return type.
//!
//! Every ladder tries shapes first, then stand-ins, and the real type's traits last. `N` is the
//! trait that matters to the holder: [`ForOrd`], or [`ForEq`] under a declared equality.

use core::marker::PhantomData;

use super::part::{
    BY_OPERATORS, DEFERRED, ENCLOSING, LAWFUL, PARTIAL_AROUND, PEELED, PEELED_AT_BEST,
    REAL_AT_BEST, STRONG_AROUND, WEAK_AROUND, WHOLE, WHOLE_AT_BEST, WHOLE_BY_OPERATORS,
};
use super::question::{IsKnown, IsKnownAtBest, IsPlain, IsShaped, TellsEq, TellsOrd};
use super::shape::{HasShape, Says, ShallowHeads};
use super::skeleton::{Of, Real, RealButItself, Skeleton, With};
use super::stand_in::{Bare, StandIn, Weakest};
use crate::category::outcome::Outcome;
use crate::ladder::{
    Always, Finally, HasEq, HasOrd, HasPartialEq, HasPartialOrd, HasThreeWay, Ladder, Never, Rung,
    Test, ladders, tests,
};
use crate::{
    PartialOrdering, StrongEquality, StrongOrdering, ThreeWay, WeakEquality, WeakOrdering,
};

/// A decision. Those below 8 are the bits of `Facts`. Picking from it again changes nothing.
pub struct Route<const ROUTE: u8>;

impl<const ROUTE: u8> Ladder for Route<ROUTE> {
    type Test = Always;
    type Then = Self;
    type Else = ();
}

pub trait Decided {
    const ROUTE: u8;
}

impl<T: ?Sized, const ROUTE: u8> Decided for Rung<T, Route<ROUTE>> {
    const ROUTE: u8 = ROUTE;
}

/// Fills a place that has no route.
impl Decided for () {
    const ROUTE: u8 = 0;
}

pub type Routes = (u8, u8, u8, u8);

/// Reads four at once, as each closure costs compile time.
pub const fn read<A: Decided, B: Decided, C: Decided, D: Decided>(
    _: fn() -> (A, B, C, D),
) -> Routes {
    (A::ROUTE, B::ROUTE, C::ROUTE, D::ROUTE)
}

/// A value for the closure to be type-checked with.
#[must_use]
pub fn any<T>() -> T {
    unreachable!("the closure that spells a route is never called")
}

/// For a field that is an error elsewhere. The strongest category keeps that error from spreading.
type Assumed = Route<0b111>;
type Partial = Route<0b100>;

pub trait Need {
    /// The tests for the trait, and for its partial form.
    type Lawful;
    type Partial;
    /// Whether a shape tells if the type has it.
    type Tells;
    /// Whether the trait comes ahead of a `ThreeWay` category.
    type Prevails;
}

pub struct ForOrd;
pub struct ForEq;

impl Need for ForOrd {
    type Lawful = HasOrd;
    type Partial = HasPartialOrd;
    type Tells = Says<TellsOrd>;
    type Prevails = Never;
}

impl Need for ForEq {
    type Lawful = HasEq;
    type Partial = HasPartialEq;
    type Tells = Says<TellsEq>;
    type Prevails = Always;
}

/// Where a test is put: to the ladder's type, or to a skeleton filled in some way.
pub trait Subject {
    type Test<X>;
}

pub struct Direct;
pub struct Filling<L>(PhantomData<L>);

impl Subject for Direct {
    type Test<X> = X;
}

impl<L> Subject for Filling<L> {
    type Test<X> = With<L, X>;
}

tests! {
    /// This reads the category even of a type that has none, so it comes after `HasThreeWay`.
    Is<C>: [T: ThreeWay<Category = C>];
    Returns<C>: [T: Outcome<Category = C>];
    IsCategory: [T: crate::Category];
}

/// Whether a skeleton and those inside it have shapes whatever their arguments. Otherwise a bound
/// such as `T: Ord` on the real argument might ask for the very category that is being deduced.
pub struct Unbounded;

impl Test<()> for Unbounded {}

impl<S: Skeleton, Rest> Test<(S, Rest)> for Unbounded where Self: Test<S> + Test<Rest> {}

impl<S: Skeleton> Test<S> for Unbounded
where
    With<Bare, Says<IsShaped>>: Test<S>,
    Self: Test<S::Inner>,
{
}

/// Whether the skeleton `S` has the trait that matters, when it is filled from `L`.
pub type Ignores<S, L, N> = Of<S, With<L, <N as Need>::Lawful>>;

type Known = Says<IsKnown>;
type KnownAtBest = Says<IsKnownAtBest>;
/// A container whose category follows that of its argument, and is at best `C`.
type Around<C> = (With<Weakest, (HasThreeWay, Is<WeakEquality>)>, With<StandIn, Is<C>>);

ladders! {
    /// A type that has `ThreeWay`, if `Guard` passes. One that has a shape and gets past the first
    /// rung is deep and must not be asked, or has been and lacks it.
    ByThreeWay<S: Subject, N: Need, Guard, Else> {
        (Guard, S::Test<(ShallowHeads, HasThreeWay)>) => Told<S, N>,
        (Guard, S::Test<N::Tells>) => Route<WHOLE_BY_OPERATORS>,
        (Guard, S::Test<(HasShape, N::Lawful)>) => Route<LAWFUL>,
        (Guard, S::Test<(HasShape, N::Partial)>) => Partial,
        (Guard, S::Test<HasThreeWay>) => Told<S, N>,
        ; else Else
    }
    /// Its category.
    Told<S: Subject, N: Need> {
        S::Test<(N::Prevails, N::Lawful)> => Route<LAWFUL>,
        S::Test<Is<StrongOrdering>> => Route<0b111>,
        S::Test<Is<WeakOrdering>> => Route<0b110>,
        S::Test<Is<PartialOrdering>> => Partial,
        S::Test<(Is<StrongEquality>, HasEq)> => Route<0b011>,
        S::Test<Is<StrongEquality>> => Route<0b001>,
        S::Test<HasEq> => Route<0b010>,
        ; else Route<0b000>
    }
    /// A type with no shape, by the first comparison that it has.
    Unshaped<S: Subject, N: Need, Else> {
        S::Test<(N::Prevails, N::Tells)> => Route<WHOLE_BY_OPERATORS>,
        S::Test<(N::Prevails, N::Lawful)> => Route<LAWFUL>,
        ; else ByThreeWay<S, N, Always, ByStd<S, N, Else>>
    }
    ByStd<S: Subject, N: Need, Else> {
        S::Test<N::Lawful> => Route<LAWFUL>,
        S::Test<N::Partial> => Partial,
        ; else Else
    }

    /// A type with no arguments to put stand-ins for.
    Leaf<N: Need> { Known => Route<WHOLE>, ; else Finally<Unshaped<Direct, N, Assumed>> }
    /// The same for a tuple of fields that are spelt like std's types, as each route costs compile
    /// time. If two are not, and share no trait, this assumes little.
    Together<N: Need> { Says<IsPlain> => Route<0b111>, Known => Route<WHOLE>, ; else Finally<Unshaped<Direct, N, Partial>> }
    /// A key, whose type has no name to take a shape from.
    Key<N: Need> {
        (N::Prevails, N::Lawful) => Route<LAWFUL>,
        (ShallowHeads, HasThreeWay) => Told<Direct, N>,
        HasShape => ByStd<Direct, N, Assumed>,
        HasThreeWay => Told<Direct, N>,
        ; else ByStd<Direct, N, Assumed>
    }
    /// The result of a `with` function. A `bool` is an error without a declared equality.
    Returned {
        Returns<PartialOrdering> => Partial,
        Returns<WeakOrdering> => Route<0b110>,
        Returns<StrongEquality> => Route<0b011>,
        (Returns<WeakEquality>, IsCategory) => Route<0b010>,
        ; else Assumed
    }

    /// A type with arguments. `Lone` is its only one where that has no part of its own, and `Single`
    /// passes if there is only one.
    Container<N: Need, Lone, Single> {
        (Unbounded, With<Real, Known>) => Route<WHOLE>,
        ; else Finally<Peeling<N, Lone, Single>>
    }
    Peeling<N: Need, Lone, Single> {
        (With<StandIn, Known>, Of<Lone, Known>) => Route<PEELED>,
        (Single, Of<Lone, Known>, Around<StrongOrdering>) => Route<STRONG_AROUND>,
        (Single, Of<Lone, Known>, Around<WeakOrdering>) => Route<WEAK_AROUND>,
        (Single, Of<Lone, Known>, Around<PartialOrdering>) => Route<PARTIAL_AROUND>,
        ; else ByThreeWay<Filling<RealButItself>, N, With<StandIn, HasThreeWay>, Opaque<N, Lone>>
    }
    /// One that stand-ins give no `ThreeWay`.
    Opaque<N: Need, Lone> {
        (With<StandIn, N::Tells>, Of<Lone, N::Tells>) => Route<BY_OPERATORS>,
        With<Real, Known> => Route<WHOLE>,
        ; else ByThreeWay<
            Filling<RealButItself>, N, Always,
            Foreign<N, N::Partial, Lone, Unshaped<Filling<Real>, N, Assumed>>,
        >
    }
    /// Another crate's container. `Comparable` is the test that makes it partial.
    Foreign<N: Need, Comparable, Lone, Else> {
        With<Weakest, N::Lawful> => Route<LAWFUL>,
        (With<StandIn, N::Lawful>, Of<Lone, N::Tells>) => Route<ENCLOSING>,
        With<RealButItself, N::Lawful> => Route<LAWFUL>,
        With<StandIn, Comparable> => Partial,
        With<RealButItself, Comparable> => Partial,
        ; else Else
    }

    /// A generic field with stand-ins for the parameters, where only std's operators matter.
    Generic<N: Need> { Always => Operators<N, KnownAtBest, N::Partial, ()>, ; else () }
    /// The arguments of another crate's container. `Ignored` passes if it does not mind this one.
    EnclosedLeaf<N: Need, Ignored> {
        Ignored => Route<LAWFUL>,
        N::Tells => Route<WHOLE_AT_BEST>,
        N::Lawful => Route<LAWFUL>,
        HasPartialEq => Partial,
        ; else Assumed
    }
    EnclosedContainer<N: Need, Ignored, Lone> {
        Ignored => Route<LAWFUL>,
        ; else Finally<Operators<N, N::Tells, HasPartialEq, Lone>>
    }
    Operators<N: Need, Tells, Comparable, Lone> {
        (Unbounded, With<Real, Tells>) => Route<REAL_AT_BEST>,
        (With<StandIn, Tells>, Of<Lone, Tells>) => Route<PEELED_AT_BEST>,
        With<Real, Tells> => Route<REAL_AT_BEST>,
        ; else Foreign<N, Comparable, Lone, ByStd<Filling<Real>, N, Assumed>>
    }

    /// For `IsShallow`. A type that takes stand-ins and has no shape is another crate's. This must
    /// not ask for `ThreeWay`, whose bounds wait for the answer.
    Nested {
        With<StandIn, Says<IsShaped>> => Route<PEELED>,
        With<StandIn, HasPartialEq> => Route<LAWFUL>,
        ; else Route<DEFERRED>
    }
}

/// The route of a `with` function on a generic field, where stand-ins do not meet the bounds.
pub trait Unmet {
    const __ROUTE: u8 = LAWFUL;
}

impl<T> Unmet for T {}
