//! Asking about a type with stand-ins inside it.
//!
//! Such a type may be ill-formed: a stand-in meets no bound of the user's own, and behind an alias
//! there may be a projection from it. So the derive writes a *skeleton*: a struct that holds the
//! field's type with each argument behind a [`Hole`]. The struct requires [`AsWritten`], under which
//! every hole is the real argument, so its definition is as well-formed as the field.
//!
//! An auto trait looks at a struct's fields and not at its bounds. So `Unpin` can be asked of the
//! skeleton with the holes filled otherwise, and whatever is then ill-formed only makes the answer no.
//!
//! That leaves naming the struct with its bounds unmet, which rustc does not check where the type
//! has a bound lifetime (rust-lang/rust#162200). [`Unchecked`] is the one place that relies on it.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::question::{AtBest, Question};
use super::shape::Shaped;
use super::stand_in::{Bare, Param, StandIn};
use crate::ThreeWay;
use crate::ladder::Test;

/// Names the ill-formed type `T`, given `fn(PhantomData<T>)` where `T` mentions `'_`.
///
/// A lifetime that comes from [`Trial`] is gone once the trial is known. That matters because
/// rustc does not reuse a proof that involves one, and would walk a cycle anew for each type in it.
pub struct Unchecked<F>(Infallible, PhantomData<F>);

pub trait Names {
    type Type: ?Sized;
}

impl<T: ?Sized> Names for fn(PhantomData<T>) {
    type Type = T;
}

/// For a bound, the type is given as `fn(&()) -> PhantomData<T>`, and keeps its lifetime.
impl<F: FnOnce(&'static ()) -> PhantomData<T>, T: ?Sized + ThreeWay> ThreeWay for Unchecked<F> {
    type Category = T::Category;

    fn three_way(&self, _: &Self) -> Self::Category {
        match self.0 {}
    }
}

/// The marker of a skeleton struct, which names it as [`Unchecked`] describes.
pub trait Skeleton {
    type Under<T: Trial>;
    /// A list of the skeletons of its arguments.
    type Inner;
}

/// Fills the holes of a skeleton from a list.
pub trait Fillers {
    type First<Real: ?Sized>: ?Sized;
    type Rest: Fillers;
    /// What becomes of the derived type itself, wherever it is spelt. See [`Itself`].
    type Itself<Real: ?Sized, Like: ?Sized>: ?Sized;
}

/// Leaves each argument as it is.
pub struct Real;
/// The same, except for the derived type itself.
pub struct RealButItself;
/// A strong stand-in for each argument, and a bare one for the derived type.
pub struct BareItself;

macro_rules! fillers {
    ($([$($param:tt)*] $ty:ty: $first:ty, $rest:ty, $itself:ty;)*) => {$(
        impl<$($param)*> Fillers for $ty {
            type First<Real: ?Sized> = $first;
            type Rest = $rest;
            type Itself<Real: ?Sized, Like: ?Sized> = $itself;
        }
    )*};
}

fillers! {
    [] self::Real: Real, Self, Real;
    [] RealButItself: Real, Self, StandIn<super::facts::Strong, Like>;
    [] BareItself: StandIn, Self, Bare;
    [S: ?Sized, L: ?Sized, F] StandIn<S, L, F>: Self, Self, Real;
    [A, Rest: Fillers] (A, Rest): A, Rest, Real;
}

/// A place in a list: `()` for the first, and `(I,)` for the one after `I`.
pub trait Index {
    type In<L: Fillers>: Fillers;
}

impl Index for () {
    type In<L: Fillers> = L;
}

impl<I: Index> Index for (I,) {
    type In<L: Fillers> = I::In<L::Rest>;
}

/// How to fill a skeleton, and what to ask of the result.
pub trait Trial {
    type Fillers: Fillers;
    /// `Self`, and a stand-in for a parameter, as types that seem to have a lifetime.
    type This<'z>;
    type Param<'z>;
}

/// The answer to a trial, for the type `T` that it has filled.
pub trait Examines<T: ?Sized> {
    type Answer;
}

/// Nothing implements this. A skeleton's definition assumes it.
pub trait AsWritten {}

impl<T: AsWritten> Trial for T {
    type Fillers = Real;
    type This<'z> = Self;
    type Param<'z> = Param;
}

impl<T: AsWritten, X: ?Sized> Examines<X> for T {
    type Answer = PhantomData<X>;
}

/// A projection from a parameter. A skeleton's definition equates this with the real one.
pub trait Atom<const INDEX: usize> {
    type Type: ?Sized;
}

/// The argument at the index `I`.
pub type Hole<T, I, Real> = <<I as Index>::In<<T as Trial>::Fillers> as Fillers>::First<Real>;
/// The derived type. A stand-in for it is `Eq` and `Ord` if `Like` is.
pub type Itself<T, Real, Like = ()> = <<T as Trial>::Fillers as Fillers>::Itself<Real, Like>;
/// The one field of a skeleton.
pub type Examined<T, X> = <T as Examines<X>>::Answer;

/// The trials: for a shape, for the same at best, and for a ladder's test.
pub struct Asking<L, Q>(PhantomData<(L, Q)>);
pub struct AskingAtBest<L, Q>(PhantomData<(L, Q)>);
pub struct Testing<L, X>(PhantomData<(L, X)>);

macro_rules! trials {
    ($($trial:ident),*) => {$(
        impl<L: Fillers, X> Trial for $trial<L, X> {
            type Fillers = L;
            type This<'z> = Self;
            type Param<'z> = Param;
        }

        impl<L, X, const INDEX: usize> Atom<INDEX> for $trial<L, X> {
            type Type = Param;
        }
    )*};
}

trials!(Asking, AskingAtBest, Testing);

impl<L, Q: Question, T: ?Sized + Shaped> Examines<T> for Asking<L, Q> {
    type Answer = T::Shape<Q>;
}

impl<L, Q: Question, T: ?Sized + Shaped> Examines<T> for AskingAtBest<L, Q> {
    type Answer = T::Shape<AtBest<Q::Exact>>;
}

impl<L, X: Test<T>, T: ?Sized> Examines<T> for Testing<L, X> {
    type Answer = ();
}

/// The skeleton `S` under the trial `T`.
pub struct Tried<S, T>(PhantomData<(S, T)>);

impl<S: Skeleton<Under<T>: Names<Type: Unpin>>, T: Trial> Unpin for Tried<S, T> {}

/// The test `X` of a skeleton, filled from `L`.
pub struct With<L, X>(PhantomData<(L, X)>);

impl<S, L, X> Test<S> for With<L, X> where Tried<S, Testing<L, X>>: Unpin {}

/// The test `X` of the type `T`, whatever the ladder is about.
pub struct Of<T: ?Sized, X>(PhantomData<(*const T, X)>);

impl<S: ?Sized, T: ?Sized, X: Test<T>> Test<S> for Of<T, X> {}
