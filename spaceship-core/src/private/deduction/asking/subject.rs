//! A *subject* is a form in which a const can speak of a type in a field, to put a test to it.

use core::marker::PhantomData;

use super::skeleton::{Filled, Skeleton, TestSkeleton};
use super::stand_in::Strongest;
use crate::private::deduction::answers::question::Question;
use crate::private::deduction::answers::shape::{ShapeOf, Shaped};
use crate::private::ladder::{Never, Test, TestOf};

pub trait Subject {
    /// The test `X`, put to this type and not to the ladder's own.
    type Test<X>;
}

/// The ladder's own type, which may have no name.
pub struct LadderSubject;
pub struct Named<T: ?Sized>(PhantomData<*const T>);
/// The type that `S` spells. To name that type in a route would check its bounds, which may wait for the
/// route.
pub struct AsWritten<S>(PhantomData<S>);
/// A type that has no form which a const can name. It passes no test.
pub struct Nameless;

macro_rules! subjects {
    ($([$($param:tt)*] $subject:ty: $test:ty;)*) => {$(
        impl<$($param)*> Subject for $subject {
            type Test<X> = $test;
        }
    )*};
}

subjects! {
    [] LadderSubject: X;
    [T: ?Sized] Named<T>: TestOf<T, X>;
    [S] AsWritten<S>: TestOfWritten<S, X>;
    [S] Filled<S>: TestSkeleton<S, Strongest, X>;
    [] Nameless: Never;
}

/// Gives the type behind [`AsWritten`].
///
/// For a generic type, the derive implements this under the holder's own bounds, and asks with stand-ins for
/// the parameters. That is always well-formed, and has no answer where they miss a bound.
pub trait Spells {
    type Type: ?Sized;
}

impl<S: Skeleton> Spells for S {
    type Type = S::Real;
}

pub struct TestOfWritten<S, X>(PhantomData<(S, X)>);

impl<T: ?Sized, S: Spells, X: Test<S::Type>> Test<T> for TestOfWritten<S, X> {}

impl<S: Spells<Type: Shaped>> Shaped for AsWritten<S> {
    type Shape<Q: Question> = ShapeOf<S::Type, Q>;
}
