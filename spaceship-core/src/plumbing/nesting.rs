//! Finding the generic types that hold each other.
//!
//! The `ThreeWay` bounds of `Dir<T>` and `Entry<T>` lead back to themselves, and to ask whether such
//! a bound holds is an overflow error. A type with a `Dir<u8>` field must be able to ask, and then to
//! fall back on `Ord`. So in a cycle the bounds name an `AsIs<false>`, which nothing implements.
//!
//! A shape cannot tell a cycle from a long chain, so this counts the levels and gives up at twelve.

use core::marker::{PhantomData, PhantomPinned};

use super::shape::Question;
use super::stand_in::Double;

/// Do the generic types inside end within as many levels as `Levels` has parentheses?
pub struct IsShallow<Levels = Four<Four<Four<()>>>>(PhantomData<Levels>);

type Four<More> = ((((More,),),),);

macro_rules! levels {
    ($([$($rest:ident)?] $levels:ty: $nested:ty, $deeper:ty;)*) => {$(
        impl<$($rest)?> Question for IsShallow<$levels> $(where IsShallow<$rest>: Question)? {
            type Pick<A, B, C, D> = ();
            type Inside<S> = ();
            type IfReflexive<S> = S;
            type Totalled = Self;
            type Either<Exact, Best> = Exact;
            type Exact = Self;
            type Nested<S> = $nested;
            type Deeper = $deeper;
            type StandIn<'z, S> = Double<S, ()>;
        }
    )*};
}

levels! {
    [] (): PhantomPinned, Self;
    [Rest] (Rest,): S, IsShallow<Rest>;
}
