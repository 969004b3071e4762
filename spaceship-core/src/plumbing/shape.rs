//! Deduction through cycles.
//!
//! Folding `Common` over the fields of two types that hold each other never ends. Auto traits are
//! the one thing that rustc solves through a cycle, so deduction is put to it as an auto trait.
//!
//! For each yes-or-no [`Question`], a type has a *shape*: a type that is `Unpin` if the answer is
//! yes. A container has its element's shape. A derived type's shape is a struct that holds its
//! fields' shapes, so it says yes just when they all do. Three answers spell a category.

use core::marker::PhantomData;

use super::stand_in::Double;

/// A type that can answer without its category being known first.
pub trait Shaped {
    type Shape<Q: Question>;
}

/// Gives a type the shape of another.
macro_rules! shaped {
    ([$($param:tt)*] $ty:ty as $inner:ty) => {
        impl<$($param)*> $crate::__private::Shaped for $ty
        where
            $inner: $crate::__private::Shaped,
        {
            type Shape<Q: $crate::__private::Question> =
                <$inner as $crate::__private::Shaped>::Shape<Q>;
        }
    };
}

pub(crate) use shaped;

pub trait Question {
    /// Selects this question's answer from those of a leaf.
    type Pick<Ordered, Reflexive, Strong, StrongOnceTotal>;
    /// The shape of a derived type's concrete fields, unless the question stops short of them.
    type Inside<S>;
    /// `S` if this is [`IsReflexive`], and otherwise yes.
    type IfReflexive<S>;
    /// What to ask of a field under `total`.
    type Totalled: Question;
    /// Selects between the two shapes of a generic type. See [`AtBest`].
    type Either<Exact, Best>;
    /// This question, about the exact shape.
    type Exact: Question;
    /// Like `Inside`, for the best shape of a derived type's generic fields.
    type Nested<S>;
    /// What to ask of those fields.
    type Deeper: Question;
    /// A stand-in that drops its lifetime. See [`Peeled`](super::Peeled).
    type StandIn<'z, S>;
}

macro_rules! questions {
    ($($(#[$doc:meta])* $name:ident: $pick:ty, $inside:ty, $if_reflexive:ty, $totalled:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Question for $name {
            type Pick<Ordered, Reflexive, Strong, StrongOnceTotal> = $pick;
            type Inside<S> = $inside;
            type IfReflexive<S> = $if_reflexive;
            type Totalled = $totalled;
            type Either<Exact, Best> = Exact;
            type Exact = Self;
            type Nested<S> = $inside;
            type Deeper = Self;
            type StandIn<'z, S> = Double<S, ()>;
        }
    )*};
}

questions! {
    /// Does it have `<`?
    IsOrdered: Ordered, S, (), IsOrdered;
    /// Is every value equal to itself? An ordered type that says yes is totally ordered.
    IsReflexive: Reflexive, S, S, IsKnown;
    /// Are equal values interchangeable?
    IsStrong: Strong, S, (), IsStrongOnceTotal;
    /// Would they be, with the floats in `strong_order`?
    IsStrongOnceTotal: StrongOnceTotal, S, (), IsStrongOnceTotal;
    /// Is it shaped all the way down? Routes ask this, so it must not need any route.
    IsKnown: (), (), (), IsKnown;
}

/// `Q`, about the best shape.
pub struct Hopefully<Q>(PhantomData<Q>);

impl<Q: Question> Question for Hopefully<Q> {
    type Pick<A, B, C, D> = Q::Pick<A, B, C, D>;
    type Inside<S> = Q::Inside<S>;
    type IfReflexive<S> = Q::IfReflexive<S>;
    type Totalled = Hopefully<Q::Totalled>;
    type Either<Exact, Best> = Best;
    type Exact = Q;
    type Nested<S> = Q::Nested<S>;
    type Deeper = Q::Deeper;
    type StandIn<'z, S> = Double<S, ()>;
}

/// The shape of `T`, and no if it has none. A struct can hold this though `T` holds the struct.
pub struct Ask<T: ?Sized, Q>(PhantomData<Q>, PhantomData<T>);

impl<T: ?Sized + Shaped<Shape<Q>: Unpin>, Q: Question> Unpin for Ask<T, Q> {}

/// Declares wrappers that change what is asked of `T`.
macro_rules! lenses {
    ($($(#[$doc:meta])* $name:ident => $shape:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name<T: ?Sized>(PhantomData<T>);

        impl<T: ?Sized + Shaped> Shaped for $name<T> {
            type Shape<Q: Question> = $shape;
        }
    )*};
}

lenses! {
    /// A field under `total`.
    Totalled => T::Shape<Q::Totalled>;
    /// A field under a declared equality, which settles every other question.
    Reflexively => Q::IfReflexive<T::Shape<Q>>;
    /// A generic field, when the question is which operators its holder can have at all.
    ///
    /// A generic type's exact shape is unknown as soon as it holds a foreign container. Its best
    /// shape is always known, because there the stand-ins' routes fill such gaps.
    AtBest => T::Shape<Hopefully<Q::Exact>>;
}

/// Reads a shape's answer. The inherent const hides the trait's, but only where its bound holds.
pub struct Probe<S>(PhantomData<S>);

impl<S> Probe<S>
where
    Self: SaysYes,
{
    pub const __YES: bool = true;
}

pub trait No {
    const __YES: bool = false;
}

impl<S> No for Probe<S> {}

/// `S: Unpin`, but quick to refuse.
///
/// With one impl to try, rustc walks a whole cycle to find out why a bound fails, once for each type
/// in the cycle. With two, it first weighs them against its cache.
pub trait SaysYes {}

impl<S: Unpin> SaysYes for Probe<S> {}
impl<S> SaysYes for Probe<S> where Self: Impossible {}

pub trait Impossible {}
