//! Picking the first of several cases that a type meets, which stable Rust has no specialization for.
//!
//! A *ladder* is a list of tests, each with what follows if it passes: another ladder, or a final choice. A
//! [`Rung`] is one of them, and derefs to the one below. A method call skips the impls whose bounds
//! fail, so it lands on the first rung whose test passes, and runs no later test. In generic code it goes by
//! the bounds in scope.
//!
//! Bounds on the method itself do not skip a rung. They fail the call, with a message of our own.

use core::convert::Infallible;
use core::marker::PhantomData;
use core::ops::Deref;

/// A condition on a type. A tuple of tests passes if all do, and stops at the first no.
pub trait Test<T: ?Sized> {}

/// One rung: its test, what follows if that passes, and the rest of the ladder.
pub trait Ladder {
    type Test;
    type Then;
    type Else;
}

pub struct If<Test, Then, Else>(PhantomData<(Test, Then, Else)>);

impl<Test, Then, Else> Ladder for If<Test, Then, Else> {
    type Test = Test;
    type Then = Then;
    type Else = Else;
}

/// The last rung of a ladder, which always applies.
pub type Finally<Then> = If<Always, Then, ()>;

/// A final choice, in the place of a ladder. Any picks that are left change nothing, and cost little.
pub struct Settled<Choice>(PhantomData<Choice>);

/// Declares ladders, as rows of `test => what follows`. The ladder after `else` goes on from the last row,
/// with no pick between them. Each is a struct, so that rustc need not check its rungs wherever it is named.
macro_rules! ladders {
    ($(
        $(#[$doc:meta])*
        $name:ident $(<$($param:ident $(: $bound:path)?),+>)? {
            $test:ty => $then:ty, $($tests:ty => $thens:ty,)* ; else $else:ty
        }
    )*) => {$(
        $(#[$doc])*
        pub struct $name $(<$($param),+>(core::marker::PhantomData<($($param,)+)>))?;

        impl $(<$($param $(: $bound)?),+>)? $crate::private::ladder::Ladder for $name $(<$($param),+>)? {
            type Test = $test;
            type Then = $then;
            type Else = ladders!(@below $($tests => $thens,)* ; $else);
        }
    )*};
    (@below ; $else:ty) => { $else };
    (@below $test:ty => $then:ty, $($rest:tt)*) => {
        $crate::private::ladder::If<$test, $then, ladders!(@below $($rest)*)>
    };
}

pub(crate) use ladders;

/// A rung of the ladder `L`, for the type `T`. It is an enum since rustc would evaluate a const `TOP` at
/// each use, and need not evaluate a variant.
pub enum Rung<T: ?Sized, L> {
    Top,
    Marker(Infallible, PhantomData<(*const T, *const L)>),
}

/// [`Rung::Top`] for a value whose type has no name.
#[inline]
pub const fn rung<L, T: ?Sized>(_: &T) -> Rung<T, L> {
    Rung::Top
}

impl<T: ?Sized, L> Copy for Rung<T, L> {}

impl<T: ?Sized, L> Clone for Rung<T, L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized, L: Ladder> Deref for Rung<T, L> {
    type Target = Rung<T, L::Else>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &Rung::Top
    }
}

impl<T: ?Sized, L: Ladder> Rung<T, L>
where
    Verdict<T, L::Test>: Passes,
{
    /// Goes on to the ladder that follows from the first test that passes.
    #[inline(always)]
    pub fn __pick(self) -> Rung<T, L::Then> {
        Rung::Top
    }
}

impl<T: ?Sized, Choice> Rung<T, Settled<Choice>> {
    #[inline(always)]
    pub fn __pick(self) -> Self {
        self
    }
}

/// `Verdict<T, X>: Passes` means `X: Test<T>`, but is quicker to refuse.
///
/// With one impl to try, rustc follows all of its bounds at once, through any cycle and past any failure.
/// With two, it first weighs the bounds in order, against its cache, and stops at the first no. So this has
/// a second impl, which never applies.
pub trait Passes {}

pub struct Verdict<T: ?Sized, X>(PhantomData<(*const T, X)>);

impl<T: ?Sized, X: Test<T>> Passes for Verdict<T, X> {}
impl<T: ?Sized, X> Passes for Verdict<T, X> where Self: Impossible {}

pub trait Impossible {}

/// Declares tests by the bounds that they put on `T`.
macro_rules! tests {
    ($($(#[$doc:meta])* $name:ident $(<$($param:ident),+>)?: [$($bound:tt)*];)*) => {$(
        $(#[$doc])*
        pub struct $name $(<$($param),+>(core::marker::PhantomData<($($param,)+)>))?;

        impl<T: ?Sized $($(, $param)+)?> $crate::private::ladder::Test<T> for $name $(<$($param),+>)?
        where
            $($bound)*
        {
        }
    )*};
}

pub(crate) use tests;

tests! {
    Always: [];
    HasPartialEq: [T: PartialEq];
    HasEq: [T: Eq];
    HasPartialOrd: [T: PartialOrd];
    HasOrd: [T: Ord];
    HasThreeWay: [T: crate::three_way::ThreeWay];
    HasSortsAs: [T: crate::three_way::SortsAs];
    HasStrongOrder: [T: crate::functions::StrongOrder];
}

/// A test that no type passes.
pub struct Never;

/// The test of whether a type is `S`.
pub struct IsType<S: ?Sized>(PhantomData<*const S>);

impl<S: ?Sized> Test<S> for IsType<S> {}

/// A test whose result the derive has worked out as a const.
pub struct Flag<const PASSES: bool>;

impl<T: ?Sized> Test<T> for Flag<true> {}

/// `A` if the flag `F` passes, and otherwise `B`.
pub type IfFlag<F, A, B> = <F as Selects>::Type<A, B>;

pub trait Selects {
    type Type<A: ?Sized, B: ?Sized>: ?Sized;
}

impl Selects for Flag<true> {
    type Type<A: ?Sized, B: ?Sized> = A;
}

impl Selects for Flag<false> {
    type Type<A: ?Sized, B: ?Sized> = B;
}

/// The test `X` of the type `T`, and not of the ladder's own type.
pub struct TestOf<T: ?Sized, X>(PhantomData<(*const T, X)>);

impl<S: ?Sized, T: ?Sized, X: Test<T>> Test<S> for TestOf<T, X> {}

impl<T: ?Sized, A: Test<T>, B: Test<T>> Test<T> for (A, B) {}
impl<T: ?Sized, A: Test<T>, B: Test<T>, C: Test<T>> Test<T> for (A, B, C) {}
