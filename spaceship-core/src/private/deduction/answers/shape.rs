//! A type's answers, in a form that holds through cycles.
//!
//! Folding `Common` over the fields of two types that hold each other never ends. Auto traits are
//! the one thing that rustc solves through a cycle, so deduction is put to it as an auto trait.
//!
//! For each [`Question`], a type has a *shape*: a type that is `Unpin` if the answer is yes. A
//! container has its element's shape. A derived type's shape is a struct that says yes just when
//! all the parts of its fields do.

use core::marker::PhantomData;

use super::authors::{No, Ours, Yes};
use super::question::Question;
use crate::private::ladder::{Passes, Verdict, tests};

/// A type that can answer the questions without its category being known first.
pub trait Shaped {
    type Shape<Q: Question>;
}

pub type ShapeOf<T, Q> = <T as Shaped>::Shape<Q>;

/// A type of std's whose shape is that of its arguments.
pub trait StdContainer {}

/// Gives a container the shape of what it holds.
macro_rules! shaped {
    ([$($param:tt)*] $ty:ty as $inner:ty) => {
        impl<$($param)*> $crate::private::deduction::answers::shape::StdContainer for $ty {}

        impl<$($param)*> $crate::private::deduction::answers::shape::Shaped for $ty
        where
            $inner: $crate::private::deduction::answers::shape::Shaped,
        {
            type Shape<Q: $crate::private::deduction::answers::question::Question> =
                <$inner as $crate::private::deduction::answers::shape::Shaped>::Shape<Q>;
        }
    };
}

pub(crate) use shaped;

/// The answer of `T` to `Q`, which is no if `T` has no shape. A struct can hold this although `T` holds the
/// struct.
pub struct Ask<T: ?Sized, Q>(PhantomData<Q>, PhantomData<*const T>);

impl<T: ?Sized + Shaped<Shape<Q>: Unpin>, Q: Question> Unpin for Ask<T, Q> {}

tests! {
    /// Whether the answer to `Q` is yes.
    Says<Q>: [Ask<T, Q>: Unpin];
    IsYes: [T: Unpin];
    HasShape: [T: Shaped];
    IsStdContainer: [T: StdContainer];
}

/// Whether `T` passes the test `X`, both as an answer and as the const `__YES`. The inherent const hides
/// that of [`Otherwise`], but only where its bound holds.
pub struct Probe<T: ?Sized, X = IsYes>(PhantomData<(*const T, X)>);

impl<T: ?Sized, X> Unpin for Probe<T, X> where Verdict<T, X>: Passes {}

impl<T: ?Sized, X> Probe<T, X>
where
    Verdict<T, X>: Passes,
{
    pub const __YES: bool = true;
}

pub trait Otherwise {
    const __YES: bool = false;
}

impl<T: ?Sized, X> Otherwise for Probe<T, X> {}

/// A field of the type `T` under `total`, which answers as if its floats were ordered.
pub struct FieldUnderTotal<T: ?Sized>(PhantomData<*const T>);

impl<T: ?Sized + Shaped> Shaped for FieldUnderTotal<T> {
    type Shape<Q: Question> = T::Shape<Q::UnderTotal>;
}

/// The shape of a derived type, or of its concrete fields if it is generic.
pub type Derived<Q, Fields, I = Ours, Known = Yes, TellsEq = Yes, TellsOrd = Yes> =
    <Q as Question>::Derived<Fields, I, Known, TellsEq, TellsOrd>;
/// The answer of the fields of a declared equality. `total` does not reach into one.
pub type AsEquality<Q, Reflexive, Strong> =
    <<Q as Question>::ForFields as Question>::Leaf<No, Reflexive, Strong, Reflexive, Strong>;

// The other members of a generic type's shape. Each is the answer `S` for the questions that look at it, and
// yes for the rest. They stand side by side, as a tuple of them would take a step of rustc's recursion
// limit.

/// The generic fields as they are.
pub type IfExact<Q, S> = <Q as Question>::Generic<S, Yes, Yes>;
/// The atoms that the generic fields compare: the parameters, and projections from them.
pub type IfAtoms<Q, S> = <Q as Question>::Generic<Yes, S, S>;
/// The generic fields with stand-ins for the parameters.
pub type IfBest<Q, S> = <Q as Question>::Generic<Yes, Yes, S>;
/// The generic types that are spelt in those fields, with stand-ins for the parameters.
pub type IfNesting<Q, S> = <Q as Question>::Nested<S, S>;
/// Those generic types that take no stand-in, as they are.
pub type IfDeferred<Q, S> = <Q as Question>::Nested<Yes, S>;
