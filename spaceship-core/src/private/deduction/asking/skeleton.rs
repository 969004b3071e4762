//! Asking about a type with stand-ins inside it.
//!
//! A *skeleton* is a type from a field with a [`Hole`] for each of some arguments. It is written
//! under `for<'z>`, and each hole mentions `'z`. Around std's containers, and around any other type
//! that takes a stand-in, it is well-formed as it stands. Where a container has a bound that the
//! stand-in does not meet, it relies on rustc not checking a type that has a bound lifetime.
//!
//! rustc does normalize there, and an alias may project from its argument. So a type that is not
//! spelt like std's goes into the field of a struct, where a failure only makes the answer no. The
//! struct's bounds say what its holes are, by the test [`Normalizes`].

use core::convert::Infallible;
use core::marker::PhantomData;

use super::stand_in::{Bare, Grade, Mirroring, Parameter, StandIn, Strongest};
use crate::private::deduction::answers::question::Question;
use crate::private::deduction::answers::shape::{Ask, Probe, Shaped};
use crate::private::ladder::{Always, Test};
use crate::three_way::ThreeWay;

pub trait Skeleton {
    /// The type as the user wrote it, where a const can name that.
    type Real: ?Sized;
    /// `for<'z> fn(PhantomData<X::Of<Type>>)`, where `Type` has its holes filled with stand-ins of the
    /// grades `G`.
    type Under<G: Grades, X: Examiner>;
}

/// A type, or an answer about one, that is named under a binder as in [`Skeleton::Under`]. rustc does not
/// check its bounds there.
pub struct Unchecked<F>(Infallible, PhantomData<F>);

/// This impl applies once the lifetime is gone, as it is when the grades are known. That matters because
/// rustc does not reuse a proof that involves a bound lifetime.
impl<T: Unpin> Unpin for Unchecked<fn(PhantomData<T>)> {}

/// In the bounds of an impl, the type is given as `fn(&()) -> PhantomData<T>`, and keeps its lifetime.
impl<F: FnOnce(&'static ()) -> PhantomData<T>, T: ?Sized + ThreeWay> ThreeWay for Unchecked<F> {
    type Category = T::Category;

    fn three_way(&self, _: &Self) -> Self::Category {
        match self.0 {}
    }
}

impl<F: FnOnce(&'static ()) -> PhantomData<T>, T: ?Sized + Shaped> Shaped for Unchecked<F> {
    type Shape<Q: Question> = T::Shape<Q>;
}

/// A grade for each hole: one for all of them, or a pair of the first and the rest.
pub trait Grades: 'static {
    type First<'z>: Grade;
    type Rest: Grades;
}

impl<G: Grade> Grades for G {
    type First<'z> = G;
    type Rest = G;
}

impl<G: Grade, Rest: Grades> Grades for (G, Rest) {
    type First<'z> = G;
    type Rest = Rest;
}

/// The grades for the derived type itself, where the user writes its `Eq` or `Ord`. The stand-in has those
/// traits just where `Real` does. `G` only lends its lifetime.
pub struct AsLawfulAs<Real: ?Sized, G>(PhantomData<(G, Real)>);

impl<Real: ?Sized + 'static, G: Grades> Grades for AsLawfulAs<Real, G> {
    type First<'z> = Mirroring<Real, G::First<'z>>;
    type Rest = Self;
}

/// The index of a hole in a skeleton: `()` for the first, and `(I,)` for the one after `I`.
pub trait HoleIndex: 'static {
    type In<L: Grades>: Grades;
    /// The grades that are `G` at this index, and the strongest at the others.
    type Only<G: Grade>: Grades;
}

impl HoleIndex for () {
    type In<L: Grades> = L;
    type Only<G: Grade> = (G, Strongest);
}

impl<I: HoleIndex> HoleIndex for (I,) {
    type In<L: Grades> = I::In<L::Rest>;
    type Only<G: Grade> = (Strongest, I::Only<G>);
}

/// The stand-in for the argument `Real` at the index `I`, among the grades `G`.
pub type Hole<'z, G, I, Real> = StandIn<Real, <<I as HoleIndex>::In<G> as Grades>::First<'z>>;
/// The stand-in for a parameter of a skeleton's struct.
pub type Param<'z, G> = StandIn<Parameter, Strongest, <G as Grades>::First<'z>>;

/// A hole as a parameter of a skeleton's struct, whose bounds can then equate it with another type.
pub trait HoleType {
    type Type<'z>: ?Sized;
}

pub struct HoleArgument<G, I, Real: ?Sized, Mark = ()>(PhantomData<(G, I, Mark, Real)>);

impl<G: Grades, I: HoleIndex, Real: ?Sized, Mark> HoleType for HoleArgument<G, I, Real, Mark> {
    type Type<'z> = Hole<'z, G, I, Real>;
}

/// The test of whether a skeleton's type can be normalized around stand-ins. While rustc checks its
/// struct, the holes are stand-ins if so, and otherwise the real arguments. Only in the second case
/// does a use of the struct break its bounds.
pub type Normalizes<S> = TestSkeleton<S, Bare, Always>;

/// What to find out about a skeleton's type: its answer to a question, or whether it passes a test.
pub trait Examiner {
    type Of<T: ?Sized>;
}

pub struct AskQuestion<Q>(PhantomData<Q>);
pub struct RunTest<X>(PhantomData<X>);

impl<Q> Examiner for AskQuestion<Q> {
    type Of<T: ?Sized> = Ask<T, Q>;
}

impl<X> Examiner for RunTest<X> {
    type Of<T: ?Sized> = Probe<T, X>;
}

/// The skeleton `S` around the strongest stand-ins.
pub struct Filled<S>(PhantomData<S>);

impl<S> Shaped for Filled<S> {
    type Shape<Q: Question> = FilledShape<S, Q>;
}

/// The shape of a [`Filled`] skeleton. If it were spelt out, two of these could differ only in a lifetime,
/// and be ambiguous as bounds.
pub struct FilledShape<S, Q>(PhantomData<(S, Q)>);

impl<S: Skeleton, Q> Unpin for FilledShape<S, Q> where
    Unchecked<S::Under<Strongest, AskQuestion<Q>>>: Unpin
{
}

/// The test `X` of the skeleton `S` around stand-ins of the grades `G`, and not of the ladder's own type.
pub struct TestSkeleton<S, G, X>(PhantomData<(S, G, X)>);

impl<T: ?Sized, S: Skeleton, G: Grades, X> Test<T> for TestSkeleton<S, G, X> where
    Unchecked<S::Under<G, RunTest<X>>>: Unpin
{
}

/// That test with the grade `G` in the hole `I`, and the strongest stand-ins in the others.
pub type TestWithOneHole<S, I, G, X> = TestSkeleton<S, <I as HoleIndex>::Only<G>, X>;
