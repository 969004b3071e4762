//! The parts that a type in a field can give to the holder's shape. A *route* names one.
//!
//! A field is taken apart from the outside in, and each type in it gives one part. A container's part
//! is what it adds to its arguments, and its route says how those are seen in turn. The holder's
//! shape lists all the parts side by side, so no proof grows with the depth of a field.

use core::marker::PhantomData;

use super::answers::authors::{ForOrd, Need, No, Ours, Yes};
use super::answers::facts;
use super::answers::question::{AtBest, IsKnown, IsKnownAtBest, Question, Tells};
use super::answers::shape::{Ask, Derived, Says, ShapeOf, Shaped};
use super::asking::skeleton::{Filled, HoleIndex, TestSkeleton};
use super::asking::stand_in::Weakest;
use crate::private::ladder::{Always, HasPartialEq, If, Never, Rung, Settled};

/// How the holder's comparison sees a type in a field.
pub trait View {
    type Need: Need;
    /// The test of whether a shape tells what this view needs.
    type Tells;
    /// The test of whether the view counts `ThreeWay`.
    type IsExact;
    /// The test of whether a type that lacks the needed trait can be compared at all.
    type Comparable;
    /// The question that it puts to a shape, for the holder's `Q`.
    type Asks<Q: Question>: Question;
    /// Its forms of the routes [`WholeShape`] and [`Peeled`].
    type IfShaped;
    type IfPeeled;
}

macro_rules! views {
    ($($(#[$doc:meta])* $name:ident: $tells:ty, $exact:ty, $comparable:ty, $asks:ty, $own:ty, $peeled:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name<N = ForOrd>(PhantomData<N>);

        impl<N: Need> View for $name<N> {
            type Need = N;
            type Tells = $tells;
            type IsExact = $exact;
            type Comparable = $comparable;
            type Asks<Q: Question> = $asks;
            type IfShaped = $own;
            type IfPeeled = $peeled;
        }
    )*};
}

// Only the exact view asks for `PartialOrd`, which may wait for a generic type's ceiling.
views! {
    /// A concrete field, which compares by `ThreeWay` where it can.
    ExactView: Says<IsKnown>, Always, N::Partial, Q::Exact, WholeShape, Peeled;
    /// A generic field, at the best that any instantiation can be.
    CeilingView: Says<IsKnownAtBest>, Never, HasPartialEq, Best<Q, N>, WholeShapeAtBest, PeeledAtBest;
    /// An argument of a container that compares by std's traits.
    OperatorsView: Says<Tells<N>>, Never, HasPartialEq, Best<Q, N>, WholeShapeAtBest, PeeledByOperators;
}

/// The outcome of a ladder, which a const can pass on by its number.
pub type Route<const ID: u8> = Settled<RouteId<ID>>;

pub struct RouteId<const ID: u8>;

/// What a container's route means for its arguments.
pub trait Opens {
    type View<N: Need>: View;
    /// The test of whether the argument at `I` in the skeleton `S` counts for nothing.
    type Ignores<S, I: HoleIndex, N: Need>;
}

/// Where a type stands: a view for a whole field, or [`Inside`].
pub trait Place {
    type View: View;
    /// The ladder `L`, after any rung by which the type counts for nothing.
    type IfItCounts<L>;
}

impl<V: View> Place for V {
    type View = V;
    type IfItCounts<L> = L;
}

/// The argument at `I` in the skeleton `S`, whose container took this route.
pub struct Inside<const ROUTE: u8, S, I = (), N = ForOrd>(PhantomData<(S, I, N)>);

impl<const ROUTE: u8, S, I: HoleIndex, N: Need> Place for Inside<ROUTE, S, I, N>
where
    Route<ROUTE>: Opens,
{
    type View = <Route<ROUTE> as Opens>::View<N>;
    type IfItCounts<L> = If<<Route<ROUTE> as Opens>::Ignores<S, I, N>, GivesNothing, L>;
}

/// What the type `T` gives by this route. `N` is the holder's need, and `S` is its skeleton.
/// `Sole` is an argument that has no route of its own.
pub struct Part<const ROUTE: u8, T: ?Sized = (), N = ForOrd, S = (), Sole: ?Sized = ()>(
    PhantomData<(*const T, N, S, *const Sole)>,
);

/// The numbers are literals, since rustc would evaluate an expression whenever it looks for an impl.
macro_rules! routes {
    ($(
        $(#[$doc:meta])*
        $id:literal $name:ident $(if $shaped:ty)?: $shape:ty $(, opens $view:ident unless $ignores:ty)?;
    )*) => {
        $(
            $(#[$doc])*
            pub type $name = Route<$id>;

            impl<T: ?Sized, N: Need, S, Sole: ?Sized> Shaped for Part<$id, T, N, S, Sole>
            $(where $shaped: Shaped)?
            {
                type Shape<Q: Question> = routes!(@shape $shape $(, Ask<Sole, <$view<N> as View>::Asks<Q>>)?);
            }

            routes!(@opens $name $($view, TestSkeleton<S, I::Only<Weakest>, $ignores>)?);
        )*
    };
    (@shape $shape:ty) => { $shape };
    (@shape $shape:ty, $sole:ty) => { ($shape, $sole) };
    (@opens $name:ident) => { routes!(@opens $name ExactView, Always); };
    (@opens $name:ident $view:ident, $ignores:ty) => {
        impl Opens for $name {
            type View<N: Need> = $view<N>;
            type Ignores<S, I: HoleIndex, N: Need> = $ignores;
        }
    };
}

/// A category that `ThreeWay` gave, which says nothing of std's traits.
type Stated<Q, Answer> = Derived<<Q as Question>::Exact, Answer, Ours, Yes, No, No>;
type WeakShape<Q> = ShapeOf<facts::WeakFacts, Q>;
/// The shape of the container around strong stand-ins.
type FilledShapeOf<S, Q> = ShapeOf<Filled<S>, Q>;
/// `Q::Exact` undoes the `AtBest` of a holder: each part says for itself which it means.
type Best<Q, N> = AtBest<<Q as Question>::Exact, N>;

routes! {
    /// It is strong, or its container ignores it, or it is an error that must not spread.
    0 GivesNothing: Yes;

    /// It has a shape, which answers for all of it.
    1 WholeShape if T: T::Shape<Q::Exact>;
    2 WholeShapeAtBest if T: T::Shape<Best<Q, N>>;
    /// The same for a derived type that has only std's traits.
    3 WholeShapeAsWeak if T: (WeakShape<Q>, T::Shape<Best<Q, N>>);

    /// It has `ThreeWay` by hand, in this category.
    4 GivesStrong: Stated<Q, ShapeOf<facts::StrongFacts, Q>>;
    5 GivesWeak: Stated<Q, WeakShape<Q>>;
    6 GivesPartial: Stated<Q, ShapeOf<facts::PartialFacts, Q>>;
    /// Partial, and weak under `total`.
    7 GivesPartialOrWeak: Stated<Q, Q::Leaf<Yes, No, No, Yes, No>>;
    8 GivesStrongEquality: Stated<Q, ShapeOf<facts::StrongEqualityFacts, Q>>;
    9 GivesWeakEquality: Stated<Q, ShapeOf<facts::WeakEqualityFacts, Q>>;
    10 GivesStrongPartialEquality: Stated<Q, ShapeOf<facts::StrongPartialEqualityFacts, Q>>;
    11 GivesWeakPartialEquality: Stated<Q, ShapeOf<facts::WeakPartialEqualityFacts, Q>>;
    /// It has `Ord`, or `Eq` where no more is needed.
    12 GivesLawful: WeakShape<Q>;

    /// A container with a shape, around arguments that may have none.
    13 Peeled: FilledShapeOf<S, Q::Exact>, opens ExactView unless Says<IsKnown>;
    14 PeeledAtBest: FilledShapeOf<S, Best<Q, N>>, opens CeilingView unless Says<IsKnownAtBest>;
    15 PeeledByOperators: FilledShapeOf<S, Best<Q, N>>, opens OperatorsView unless Says<Tells<N>>;
    /// The same for a derived type that has only std's traits.
    16 PeeledAsWeak: (WeakShape<Q>, FilledShapeOf<S, Best<Q, N>>), opens OperatorsView unless Says<Tells<N>>;
    /// A container with `ThreeWay` by hand, which has the common category of this and its argument.
    17 StrongAround: Stated<Q, ShapeOf<facts::StrongFacts, Q>>, opens ExactView unless Never;
    18 WeakAround: Stated<Q, WeakShape<Q>>, opens ExactView unless Never;
    19 PartialAround: Stated<Q, ShapeOf<facts::PartialFacts, Q>>, opens ExactView unless Never;
    /// Another crate's container, which is lawful if its arguments are.
    20 Enclosing: WeakShape<Q>, opens OperatorsView unless N::Lawful;
}

// The derive writes a closure that picks from ladders. It never runs, and `read` takes the routes
// from its return type.

pub type RouteBatch = (u8, u8, u8, u8);

/// Up to four routes, as each closure costs compile time.
pub trait PickedRoutes {
    const ROUTES: RouteBatch;
}

macro_rules! batches {
    ($([$($subject:ident $id:ident),+] $($unused:literal)*;)*) => {$(
        impl<$($subject: ?Sized,)+ $(const $id: u8),+> PickedRoutes for ($(Rung<$subject, Route<$id>>,)+) {
            const ROUTES: RouteBatch = ($($id,)+ $($unused),*);
        }
    )*};
}

batches! {
    [T A] 0 0 0;
    [T A, U B] 0 0;
    [T A, U B, V C] 0;
    [T A, U B, V C, W D];
}

pub const fn read<B: PickedRoutes>(_: fn() -> B) -> RouteBatch {
    B::ROUTES
}

/// A value for the closure to be type-checked with.
#[must_use]
pub fn any<T>() -> T {
    unreachable!("the closure that spells a route is never called")
}

/// The route of a `with` function on a generic field, where stand-ins do not meet the bounds.
pub trait Unmet {
    const __ROUTE: u8 = <(Rung<(), GivesLawful>,)>::ROUTES.0;
}

impl<T> Unmet for T {}
