//! Types to put in the place of a parameter, which a const cannot mention, and of a container's
//! argument, which may be waiting for the very category that is being deduced.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::Deref;

use crate::category::{Category, StrongOrdering, WeakEquality};
use crate::private::deduction::answers::authors::{No, Yes};
use crate::private::deduction::answers::facts;
use crate::private::deduction::answers::question::Question;
use crate::private::deduction::answers::shape::{ShapeOf, Shaped};
use crate::three_way::ThreeWay;

/// Stands in for the type `Real`, and compares as the grade `G` says. It has the other traits that
/// containers ask for just where `Real` has them. `Mark` is any type, and lets it mention a lifetime.
pub struct StandIn<Real: ?Sized = Parameter, G = Strongest, Mark = ()>(
    PhantomData<Real>,
    PhantomData<fn(G, Mark)>,
);

/// The `Real` of a stand-in for a parameter, which may have any trait.
#[derive(Clone, Copy, Debug, Default, Hash)]
pub struct Parameter;

impl fmt::Display for Parameter {
    fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, to)
    }
}

/// A stand-in for a parameter, marked with a lifetime for `Unchecked`.
pub type Marked<'z> = StandIn<Parameter, Strongest, &'z ()>;

/// How a stand-in compares.
pub trait Grade: 'static {
    /// A type that has the same comparison traits of std's as the stand-in is to have.
    type Std: ?Sized;
    type Category: Category;
    type Shape<Q: Question>;
}

macro_rules! grades {
    ($(
        $(#[$doc:meta])*
        $name:ident $(<$real:ident, $mark:ident>)? { std: $std:ty, category: $category:ty, shape: $shape:ty }
    )*) => {$(
        $(#[$doc])*
        pub struct $name $(<$real: ?Sized, $mark>(PhantomData<($mark, $real)>))?;

        impl $(<$real: ?Sized + 'static, $mark: 'static>)? Grade for $name $(<$real, $mark>)? {
            type Std = $std;
            type Category = $category;
            type Shape<Q: Question> = $shape;
        }
    )*};
}

grades! {
    /// Has every comparison.
    Strongest { std: (), category: StrongOrdering, shape: ShapeOf<facts::StrongFacts, Q> }
    /// Has no total order, and says no to every question. A container that keeps its answers around this
    /// ignores its argument.
    Weakest { std: f32, category: WeakEquality, shape: No }
    /// Has none of std's comparisons.
    Bare { std: Parameter, category: WeakEquality, shape: Yes }
    /// Is `Eq` and `Ord` where the real type is.
    Mirroring<Real, Mark> { std: Real, category: StrongOrdering, shape: ShapeOf<facts::StrongFacts, Q> }
}

impl<Real: ?Sized, G: Grade, Mark> Shaped for StandIn<Real, G, Mark> {
    type Shape<Q: Question> = G::Shape<Q>;
}

impl<G, Mark> Deref for StandIn<Parameter, G, Mark> {
    type Target = Self;

    fn deref(&self) -> &Self {
        self
    }
}

/// `Cow` takes a type that is not `Clone`, such as `Path`, and must take its stand-in.
#[cfg(feature = "alloc")]
use alloc::borrow::ToOwned as Duplicable;
#[cfg(not(feature = "alloc"))]
use core::clone::Clone as Duplicable;

/// Implements traits for the stand-in, whose values are all alike.
macro_rules! alike {
    ($($(#[$attr:meta])* $name:path where [$($bound:tt)*] { $($item:tt)* })*) => {$(
        $(#[$attr])*
        impl<Real: ?Sized, G: Grade, Mark> $name for StandIn<Real, G, Mark> where $($bound)* {
            $($item)*
        }
    )*};
}

// `PartialOrd` asks only for `G::Std: PartialEq`, since its `PartialOrd` might wait for deduction.
alike! {
    ThreeWay where [] {
        type Category = G::Category;
        fn three_way(&self, _: &Self) -> G::Category { Category::EQUIVALENT }
    }
    PartialEq where [G::Std: PartialEq] { fn eq(&self, _: &Self) -> bool { true } }
    Eq where [G::Std: Eq] {}
    #[allow(clippy::non_canonical_partial_ord_impl, reason = "`Ord` has other bounds")]
    PartialOrd where [G::Std: PartialEq] { fn partial_cmp(&self, _: &Self) -> Option<Ordering> { Some(Ordering::Equal) } }
    Ord where [G::Std: Ord] { fn cmp(&self, _: &Self) -> Ordering { Ordering::Equal } }
    Copy where [Real: Copy] {}
    #[allow(clippy::non_canonical_clone_impl, reason = "`Copy` has other bounds")]
    Clone where [Real: Duplicable] { fn clone(&self) -> Self { Self(PhantomData, PhantomData) } }
    Default where [Real: Default] { fn default() -> Self { Self(PhantomData, PhantomData) } }
    Hash where [Real: Hash] { fn hash<H: Hasher>(&self, _: &mut H) {} }
    fmt::Debug where [Real: fmt::Debug] { fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result { Parameter.fmt(to) } }
    fmt::Display where [Real: fmt::Display] { fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result { Parameter.fmt(to) } }
}

/// A value to put in the place of a const parameter.
pub trait ConstStandIn {
    const VALUE: Self;
}

macro_rules! values {
    ($($value:literal: $($ty:ty),+;)*) => {$($(
        impl ConstStandIn for $ty {
            const VALUE: Self = $value;
        }
    )+)*};
}

values! {
    1: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize;
    true: bool;
    'a': char;
}
