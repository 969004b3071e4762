//! A type's answers, in a form that holds through cycles.
//!
//! Folding `Common` over the fields of two types that hold each other never ends. Auto traits are
//! the one thing that rustc solves through a cycle, so deduction is put to it as an auto trait.
//!
//! For each [`Question`], a type has a *shape*: a type that is `Unpin` if the answer is yes. A
//! container has its element's shape. A derived type's shape is a struct that holds its fields'
//! shapes, so it says yes just when they all do.

use core::marker::PhantomData;

use super::question::{AtBest, ByHeads, ByInstance, IsShallow, No, Question, Yes};
use crate::ladder::{Passes, Verdict, tests};

/// A type that can answer without its category being known first.
pub trait Shaped {
    type Shape<Q: Question>;
}

/// Gives a type the shape of another.
macro_rules! shaped {
    ([$($param:tt)*] $ty:ty as $inner:ty) => {
        impl<$($param)*> $crate::deduction::shape::Shaped for $ty
        where
            $inner: $crate::deduction::shape::Shaped,
        {
            type Shape<Q: $crate::deduction::question::Question> =
                <$inner as $crate::deduction::shape::Shaped>::Shape<Q>;
        }
    };
}

pub(crate) use shaped;

/// The shape of `T`, and no if it has none. A struct can hold this though `T` holds the struct.
pub struct Ask<T: ?Sized, Q>(PhantomData<Q>, PhantomData<*const T>);

impl<T: ?Sized + Shaped<Shape<Q>: Unpin>, Q: Question> Unpin for Ask<T, Q> {}

tests! {
    /// Whether the answer to `Q` is yes.
    Says<Q>: [Ask<T, Q>: Unpin];
    IsYes: [T: Unpin];
    HasShape: [T: Shaped];
}

/// Whether it is safe to ask for `ThreeWay`, as far as shapes can tell.
pub type Shallow = Says<IsShallow<ByInstance>>;
/// The same, whatever its arguments are. A type that has a shape and fails this is *deep*.
pub type ShallowHeads = Says<IsShallow<ByHeads>>;

/// Reads an answer. The inherent const hides that of [`Otherwise`], but only where its bound holds.
pub type Probe<S> = Proof<S, IsYes>;

/// The same for any test `X`.
pub struct Proof<T: ?Sized, X>(PhantomData<(*const T, X)>);

impl<T: ?Sized, X> Proof<T, X>
where
    Verdict<T, X>: Passes,
{
    pub const __YES: bool = true;
}

pub trait Otherwise {
    const __YES: bool = false;
}

impl<T: ?Sized, X> Otherwise for Proof<T, X> {}

/// Declares wrappers that change what is asked of `T`.
macro_rules! lenses {
    ($($(#[$doc:meta])* $name:ident => $shape:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name<T: ?Sized>(PhantomData<*const T>);

        impl<T: ?Sized + Shaped> Shaped for $name<T> {
            type Shape<Q: Question> = $shape;
        }
    )*};
}

lenses! {
    /// A field under `total`.
    Totalled => T::Shape<Q::Totalled>;
    /// A type as std's operators see it.
    Best => T::Shape<AtBest<Q::Exact>>;
    /// An argument of another crate's container, which passes on only whether it is `Eq` or `Ord`.
    Enclosed => Q::Leaf<Yes, Ask<T, AtBest<Q::Exact>>, Yes, Yes, Yes>;
}

/// The own shape of a type that is deduced from the members of `S`.
pub type Throughout<Q, S> = <Q as Question>::Leaf<S, S, S, S, S>;
/// That of a declared equality. `total` does not reach into one.
pub type AsEquality<Q, Reflexive, Strong> =
    <Q as Question>::Leaf<No, Reflexive, Strong, Reflexive, Strong>;

// The members of a generic type's shape, by the questions that look at them.

/// The generic fields as they are.
pub type IfExact<Q, S> = <Q as Question>::Generic<S, Yes, Yes, Yes, Yes, Yes>;
/// The parameters and projections that those fields compare.
pub type UnlessExact<Q, S> = <Q as Question>::Generic<Yes, S, S, S, S, Yes>;
/// Those fields with stand-ins for the parameters.
pub type IfBest<Q, S> = <Q as Question>::Generic<Yes, Yes, S, Yes, Yes, Yes>;
/// The generic types that are spelt in them.
pub type IfNesting<Q, S> = <Q as Question>::Generic<Yes, Yes, Yes, S, S, S>;
/// Those among them that take no stand-in.
pub type IfInstanceNesting<Q, S> = <Q as Question>::Generic<Yes, Yes, Yes, Yes, S, S>;
