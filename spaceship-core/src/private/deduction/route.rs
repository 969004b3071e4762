//! The *parts* that a type in a field can give to the holder's shape. A *route* names one kind of part.
//!
//! A field's type is taken apart from the outside in, and each type in it gives one part. A container's part
//! is what it adds to its arguments, and its route says how those arguments are seen in turn. The holder's
//! shape lists all the parts side by side, so no proof grows with the depth of a field.
//!
//! `decision` picks each type's route, and a const carries it here as a number.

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
    /// The test of whether the type's shape tells all that this view needs.
    type Tells;
    /// The test of whether the view counts the type's `ThreeWay`.
    type IsExact;
    /// The test of whether a type that lacks the needed trait can be compared at all.
    type Comparable;
    /// The question that it puts to the type's shape, when the holder is asked `Q`.
    type Asks<Q: Question>: Question;
    /// The route of a type whose shape tells all.
    type IfShaped;
    /// The route of a container whose shape tells all but its arguments.
    type IfPeeled;
}

macro_rules! views {
    ($(
        $(#[$doc:meta])*
        $name:ident {
            tells: $tells:ty, is_exact: $is_exact:ty, comparable: $comparable:ty;
            asks: $asks:ty, if_shaped: $if_shaped:ty, if_peeled: $if_peeled:ty;
        }
    )*) => {$(
        $(#[$doc])*
        pub struct $name<N = ForOrd>(PhantomData<N>);

        impl<N: Need> View for $name<N> {
            type Need = N;
            type Tells = $tells;
            type IsExact = $is_exact;
            type Comparable = $comparable;
            type Asks<Q: Question> = $asks;
            type IfShaped = $if_shaped;
            type IfPeeled = $if_peeled;
        }
    )*};
}

// Only the exact view asks for `PartialOrd`, which may wait for a generic type's ceiling.
views! {
    /// The view of a concrete field, which compares by `ThreeWay` where it can.
    ExactView {
        tells: Says<IsKnown>, is_exact: Always, comparable: N::Partial;
        asks: Q::Exact, if_shaped: WholeShape, if_peeled: Peeled;
    }
    /// The view of a generic field, at the best that any instantiation can be.
    CeilingView {
        tells: Says<IsKnownAtBest>, is_exact: Never, comparable: HasPartialEq;
        asks: Best<Q, N>, if_shaped: WholeShapeAtBest, if_peeled: PeeledAtBest;
    }
    /// The view of an argument whose container compares by std's traits.
    OperatorsView {
        tells: Says<Tells<N>>, is_exact: Never, comparable: HasPartialEq;
        asks: Best<Q, N>, if_shaped: WholeShapeAtBest, if_peeled: PeeledByOperators;
    }
}

/// The end of one of the ladders of `decision`. A const can pass it on by its number.
pub type Route<const ID: u8> = Settled<RouteId<ID>>;

pub struct RouteId<const ID: u8>;

/// What a container's route means for its arguments.
pub trait Opens {
    type View<N: Need>: View;
    /// The test of whether the argument at `I` in the skeleton `S` counts for nothing.
    type Ignores<S, I: HoleIndex, N: Need>;
}

/// Where in a field a type stands: a [`View`] for the field's whole type, or [`Inside`] a container.
pub trait Position {
    type View: View;
    /// The ladder `L`, after any rung by which the type counts for nothing.
    type IfItCounts<L>;
}

impl<V: View> Position for V {
    type View = V;
    type IfItCounts<L> = L;
}

/// The argument at `I` in the skeleton `S`, whose container took this route.
pub struct Inside<const ROUTE: u8, S, I = (), N = ForOrd>(PhantomData<(S, I, N)>);

impl<const ROUTE: u8, S, I: HoleIndex, N: Need> Position for Inside<ROUTE, S, I, N>
where
    Route<ROUTE>: Opens,
{
    type View = <Route<ROUTE> as Opens>::View<N>;
    type IfItCounts<L> = If<<Route<ROUTE> as Opens>::Ignores<S, I, N>, GivesNothing, L>;
}

/// What the type `T` gives to its holder by this route. `N` is the holder's need, and `S` is the skeleton
/// of `T`. `Sole` is its one argument, where that has no route of its own.
pub struct Part<const ROUTE: u8, T: ?Sized = (), N = ForOrd, S = (), Sole: ?Sized = ()>(
    PhantomData<(*const T, N, S, *const Sole)>,
);

/// Declares routes. Their numbers are literals, since rustc would evaluate an expression whenever it looks
/// for an impl.
///
/// - `needs_shape_of`: a type that must have a shape for the part to have one.
/// - `shape`: the part's answer to the question `Q`.
/// - `arguments_in`: the view of a container's arguments. Any other route ignores them.
/// - `ignored_if`: a test. An argument counts for nothing if the container passes it with the weakest
///   stand-in in that argument's place.
macro_rules! routes {
    ($(
        $(#[$doc:meta])*
        $id:literal $name:ident {
            $(needs_shape_of: $shaped:ty,)?
            shape: $shape:ty
            $(, arguments_in: $view:ident, ignored_if: $ignored_if:ty)?
        }
    )*) => {
        $(
            $(#[$doc])*
            pub type $name = Route<$id>;

            impl<T: ?Sized, N: Need, S, Sole: ?Sized> Shaped for Part<$id, T, N, S, Sole>
            $(where $shaped: Shaped)?
            {
                type Shape<Q: Question> = routes!(@shape $shape $(, Ask<Sole, <$view<N> as View>::Asks<Q>>)?);
            }

            routes!(@opens $name $($view, TestSkeleton<S, I::Only<Weakest>, $ignored_if>)?);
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

/// The `Answer` of a category that a type's `ThreeWay` states. That says nothing of std's traits.
type Stated<Q, Answer> = Derived<<Q as Question>::Exact, Answer, Ours, Yes, No, No>;
type WeakShape<Q> = ShapeOf<facts::WeakFacts, Q>;
/// The shape of the container around the strongest stand-ins.
type FilledShapeOf<S, Q> = ShapeOf<Filled<S>, Q>;
/// `Q::Exact` undoes the `AtBest` of a holder, as each part says for itself which of the two it means.
type Best<Q, N> = AtBest<<Q as Question>::Exact, N>;

routes! {
    /// The type is strong, or its container ignores it, or it is an error that must not spread.
    0 GivesNothing { shape: Yes }

    /// The type has a shape, which answers for all of it.
    1 WholeShape { needs_shape_of: T, shape: T::Shape<Q::Exact> }
    2 WholeShapeAtBest { needs_shape_of: T, shape: T::Shape<Best<Q, N>> }
    /// A derived type that has only std's traits, and so is weak at best.
    3 WholeShapeAsWeak { needs_shape_of: T, shape: (WeakShape<Q>, T::Shape<Best<Q, N>>) }

    // The type has no shape, and its traits show this category.
    4 GivesStrong { shape: Stated<Q, ShapeOf<facts::StrongFacts, Q>> }
    5 GivesWeak { shape: Stated<Q, WeakShape<Q>> }
    6 GivesPartial { shape: Stated<Q, ShapeOf<facts::PartialFacts, Q>> }
    /// The type is partial, and weak under `total`.
    7 GivesPartialOrWeak { shape: Stated<Q, Q::Leaf<Yes, No, No, Yes, No>> }
    8 GivesStrongEquality { shape: Stated<Q, ShapeOf<facts::StrongEqualityFacts, Q>> }
    9 GivesWeakEquality { shape: Stated<Q, ShapeOf<facts::WeakEqualityFacts, Q>> }
    10 GivesStrongPartialEquality { shape: Stated<Q, ShapeOf<facts::StrongPartialEqualityFacts, Q>> }
    11 GivesWeakPartialEquality { shape: Stated<Q, ShapeOf<facts::WeakPartialEqualityFacts, Q>> }
    /// The type has `Ord`, or `Eq` where the holder needs no more.
    12 GivesLawful { shape: WeakShape<Q> }

    /// A container with a shape, around arguments that may have none.
    13 Peeled {
        shape: FilledShapeOf<S, Q::Exact>,
        arguments_in: ExactView, ignored_if: Says<IsKnown>
    }
    14 PeeledAtBest {
        shape: FilledShapeOf<S, Best<Q, N>>,
        arguments_in: CeilingView, ignored_if: Says<IsKnownAtBest>
    }
    15 PeeledByOperators {
        shape: FilledShapeOf<S, Best<Q, N>>,
        arguments_in: OperatorsView, ignored_if: Says<Tells<N>>
    }
    /// A derived container that has only std's traits, and so is weak at best.
    16 PeeledAsWeak {
        shape: (WeakShape<Q>, FilledShapeOf<S, Best<Q, N>>),
        arguments_in: OperatorsView, ignored_if: Says<Tells<N>>
    }
    /// A container with `ThreeWay` by hand. It has the common category of the named one and its argument's.
    17 StrongAround {
        shape: Stated<Q, ShapeOf<facts::StrongFacts, Q>>,
        arguments_in: ExactView, ignored_if: Never
    }
    18 WeakAround {
        shape: Stated<Q, WeakShape<Q>>,
        arguments_in: ExactView, ignored_if: Never
    }
    19 PartialAround {
        shape: Stated<Q, ShapeOf<facts::PartialFacts, Q>>,
        arguments_in: ExactView, ignored_if: Never
    }
    /// Another crate's container, which has the needed trait if its arguments do.
    20 Enclosing {
        shape: WeakShape<Q>,
        arguments_in: OperatorsView, ignored_if: N::Lawful
    }
}

// A const cannot call a method of a ladder. So the derive writes the picks in a closure that never runs,
// and `read` takes the routes from its return type.

/// The numbers of up to four routes, as each closure costs compile time.
pub type RouteBatch = (u8, u8, u8, u8);

/// What such a closure returns: a tuple of ladders, each at its end.
pub trait PickedRoutes {
    const ROUTES: RouteBatch;
}

macro_rules! batches {
    ($(routes: [$($id:ident of $subject:ident),+], padding: [$($unused:literal),*];)*) => {$(
        impl<$($subject: ?Sized,)+ $(const $id: u8),+> PickedRoutes for ($(Rung<$subject, Route<$id>>,)+) {
            const ROUTES: RouteBatch = ($($id,)+ $($unused),*);
        }
    )*};
}

batches! {
    routes: [A of T], padding: [0, 0, 0];
    routes: [A of T, B of U], padding: [0, 0];
    routes: [A of T, B of U, C of V], padding: [0];
    routes: [A of T, B of U, C of V, D of W], padding: [];
}

pub const fn read<B: PickedRoutes>(_: fn() -> B) -> RouteBatch {
    B::ROUTES
}

/// A value of any type, which the closure passes to a `key` or a `with` function.
#[must_use]
pub fn any<T>() -> T {
    unreachable!("the closure that spells a route is never called")
}

/// The route of a `key` or a `with` function. The derive's impl has a copy of the function that never runs, and
/// code coverage leaves out only what is in a derived impl.
pub trait Function {
    const ROUTE: u8;
}

pub struct RouteOf<F>(PhantomData<F>);

impl<F: Function> RouteOf<F> {
    pub const __ROUTE: u8 = F::ROUTE;
}

/// The route of a `with` function on a generic field, where stand-ins do not meet the holder's bounds.
/// Where they do, the const above hides this one.
pub trait Unmet {
    const __ROUTE: u8 = <(Rung<(), GivesLawful>,)>::ROUTES.0;
}

impl<T> Unmet for T {}
