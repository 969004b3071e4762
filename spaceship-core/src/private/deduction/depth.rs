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

/// The question of whether the generic types nest at most `L` levels deep, as far as the `Sight` sees.
pub struct IsShallow<Sight = ByDefinition, L = Five<Five<Five<Five<()>>>>>(PhantomData<(Sight, L)>);

type Five<More> = (((((More,),),),),);

/// The test of whether a type is shallow, with its arguments.
pub type Shallow = Says<IsShallow<ByInstance>>;
/// The test of whether a type is shallow apart from its arguments, which may have no shape.
pub type ShallowHeads = Says<IsShallow<ByHeads>>;

macro_rules! sights {
    ($($(#[$doc:meta])* $name:ident { generic: $generic:ty, nested: $nested:ty })*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl<L: Levels> Question for IsShallow<$name, L> {
            type Leaf<A, B, C, D, E> = Yes;
            type Derived<Fields, I: Impls, Known, TellsEq, TellsOrd> = Yes;
            type Generic<Exact, Atoms, Best> = L::IfAny<$generic>;
            type Nested<Defined, Instantiated> = L::IfAny<$nested>;
            type ForFields = Self;
            type UnderTotal = Self;
            // Only a part reads this, and no part is asked this question.
            type Exact = IsKnown;
            type Inner = IsShallow<$name, L::Fewer>;
            type Levels = L;
        }
    )*};
}

sights! {
    /// Sees what a type's definition holds, around stand-ins. It cannot see past a user's own bounds, which
    /// those do not meet.
    ByDefinition { generic: Yes, nested: Defined }
    /// Sees the definition and the arguments. It says no to an argument without a shape.
    ByExpansion { generic: Atoms, nested: Defined }
    /// Sees what an instantiation holds, past any bounds.
    ByHeads { generic: Yes, nested: Instantiated }
    /// Sees the instantiation and its arguments.
    ByInstance { generic: Atoms, nested: Instantiated }
}

/// The route of a generic type that has the name of a container of std's, and may be another, as the `Arc`
/// of a graph is.
pub type DecideStdLikeDepth<T> = Rung<(), AskIfStd<T>>;

ladders! {
    /// The ladder `L` of a type inside the container whose skeleton is `S`. A container that has a shape
    /// whatever its arguments are, such as a pointer, compares none of them, and so ends any cycle there.
    UnlessBehind<S, L> { TestSkeleton<S, Weakest, Says<IsShaped>> => Foreign, ; else L }

    /// The route of any other generic type that is spelt in a field.
    ///
    /// - `T` is that type with stand-ins for the parameters and for the holder itself.
    /// - `Hollow` has stand-ins for its generic arguments too, which are asked apart.
    /// - `Unbound` is `Hollow`, free of the holder's bounds.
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

/// What a generic type in a field gives to the depth of the holder's definition.
pub struct DepthPart<const ROUTE: u8, T, Hollow>(PhantomData<(T, Hollow)>);
/// What that type gives to the depth of an instantiation, in which it is `Real`.
pub type Instantiated<const ROUTE: u8, Real, Q> = <Route<ROUTE> as DepthRoute>::Shape<Real, Q>;

pub trait DepthRoute {
    type Shape<Real: ?Sized, Q>;
}

macro_rules! depth_routes {
    ($(
        $(#[$doc:meta])*
        $id:literal $name:ident {
            $(needs_shape_of: [$($shaped:ident),+],)?
            defined: $defined:ty,
            instantiated: $instantiated:ty $(,)?
        }
    )*) => {$(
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
    /// The type and its arguments have shapes. It may be an alias, which holds more than the field spells.
    0 Expanded {
        needs_shape_of: [T, Hollow],
        defined: (ShapeInSight<T, ByDefinition, Q>, ShapeInSight<Hollow, ByExpansion, Q>),
        instantiated: Yes,
    }
    /// The type has a shape, and one of its arguments has none.
    1 Seen { needs_shape_of: [T], defined: ShapeInSight<T, ByDefinition, Q>, instantiated: Yes }
    /// The type has no `ThreeWay` bounds of ours beyond those of its arguments, or is not compared.
    2 Foreign { defined: Yes, instantiated: Yes }
    /// Stand-ins do not meet the type's bounds, so only an instantiation can tell.
    3 Deferred { defined: Yes, instantiated: Ask<Real, Q> }
}
