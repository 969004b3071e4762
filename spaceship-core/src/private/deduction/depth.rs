//! Whether the generic types inside a type come to an end, so that it is safe to ask for `ThreeWay`.
//!
//! The `ThreeWay` bounds of generic types that hold each other lead back to themselves, and to ask
//! for them is an overflow. A shape cannot tell a cycle from a chain, so the question counts to 20,
//! which leaves room within the recursion limit. A type that has a shape and says no is *deep*.

use core::marker::PhantomData;

use super::answers::authors::{Impls, Yes};
use super::answers::question::{IsKnown, IsShaped, IsStrongBuiltIn, Levels, Question};
use super::answers::shape::{Ask, HasShape, IsStdContainer, Says, Shaped};
use super::asking::skeleton::TestSkeleton;
use super::asking::stand_in::Weakest;
use super::asking::subject::Subject;
use super::route::Route;
use crate::private::ladder::{Always, Finally, HasPartialEq, Rung, ladders};

pub struct IsShallow<Sight = ByDefinition, L = Five<Five<Five<Five<()>>>>>(PhantomData<(Sight, L)>);

type Five<More> = (((((More,),),),),);

/// The test of a type, and the test of a type whatever its arguments are.
pub type Shallow = Says<IsShallow<ByInstance>>;
pub type ShallowHeads = Says<IsShallow<ByHeads>>;

macro_rules! sights {
    ($($(#[$doc:meta])* $name:ident: $arguments:ty, $nested:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl<L: Levels> Question for IsShallow<$name, L> {
            type Leaf<A, B, C, D, E> = Yes;
            type Derived<Own, I: Impls, Known, TellsEq, TellsOrd> = Yes;
            type Generic<Exact, Outline, Best> = L::IfAny<$arguments>;
            type Nested<Defined, Instantiated> = L::IfAny<$nested>;
            type ForFields = Self;
            type UnderTotal = Self;
            // Only a route reads this, and none is asked this question.
            type Exact = IsKnown;
            type Inner = IsShallow<$name, L::Fewer>;
            type Levels = L;
        }
    )*};
}

sights! {
    /// What stand-ins show. They do not meet a user's own bounds, so this cannot see past those.
    ByDefinition: Yes, Defined;
    /// The same, and the arguments. It says no to one without a shape.
    ByExpansion: Outline, Defined;
    /// What an instantiation shows.
    ByHeads: Yes, Instantiated;
    /// The same, and the arguments.
    ByInstance: Outline, Instantiated;
}

/// A generic type that has the name of a container of std's, as the `Arc` of a graph does.
pub type DecideStdLikeDepth<T> = Rung<(), AskIfStd<T>>;

ladders! {
    /// The ladder `L` of a type inside the container whose skeleton is `S`. One that has a shape whatever
    /// its arguments are compares none of them, as a pointer does, and so ends any cycle through them.
    UnlessBehind<S, L> { TestSkeleton<S, Weakest, Says<IsShaped>> => Foreign, ; else L }

    /// A generic type that is spelt in a field. `T` is that type with stand-ins for the parameters and for
    /// the holder itself. `Hollow` has them for its generic arguments too, which are asked apart. `Unbound`
    /// is the same without the holder's bounds.
    ///
    /// This must not ask for `ThreeWay`, whose bounds wait for the answer.
    DecideDepth<T: Subject, Hollow: Subject, Unbound: Subject> {
        (T::Test<HasShape>, Hollow::Test<Says<IsShaped>>) => Expanded,
        T::Test<HasShape> => Seen,
        T::Test<Always> => Foreign,
        Unbound::Test<Says<IsStrongBuiltIn>> => Foreign,
        Unbound::Test<HasShape> => Deferred,
        Unbound::Test<HasPartialEq> => Foreign,
        ; else Finally<Deferred>
    }
    AskIfStd<T: Subject> {
        T::Test<IsStdContainer> => Foreign,
        T::Test<HasShape> => Seen,
        ; else Finally<Foreign>
    }
}

/// What such a type gives to the holder's definition.
pub struct DepthPart<const ROUTE: u8, T, Hollow>(PhantomData<(T, Hollow)>);
/// What it gives to an instantiation, where it is `Real`.
pub type Instantiated<const ROUTE: u8, Real, Q> = <Route<ROUTE> as DepthRoute>::Shape<Real, Q>;

pub trait DepthRoute {
    type Shape<Real: ?Sized, Q>;
}

macro_rules! depth_routes {
    ($($(#[$doc:meta])* $id:literal $name:ident $(if $($shaped:ident),+)?: $defined:ty, $instantiated:ty;)*) => {$(
        $(#[$doc])*
        type $name = Route<$id>;

        impl<T, Hollow> Shaped for DepthPart<$id, T, Hollow> $(where $($shaped: Shaped),+)? {
            type Shape<Q: Question> = $defined;
        }

        impl DepthRoute for $name {
            type Shape<Real: ?Sized, Q> = $instantiated;
        }
    )*};
}

type ShapeInSight<T, Sight, Q> = <T as Shaped>::Shape<IsShallow<Sight, <Q as Question>::Levels>>;

depth_routes! {
    /// It may be an alias, whose arguments hold more than the field spells.
    0 Expanded if T, Hollow: (ShapeInSight<T, ByDefinition, Q>, ShapeInSight<Hollow, ByExpansion, Q>), Yes;
    /// It has a shape, and one of its arguments has none.
    1 Seen if T: ShapeInSight<T, ByDefinition, Q>, Yes;
    /// It has no bounds of ours, or only those of its arguments, or is not compared.
    2 Foreign: Yes, Yes;
    /// Stand-ins do not meet its bounds.
    3 Deferred: Yes, Ask<Real, Q>;
}
