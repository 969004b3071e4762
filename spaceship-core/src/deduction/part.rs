//! The shapes that a field can contribute to its holder's. A route is the number of one.

use core::marker::PhantomData;

use super::facts::{self, Facts};
use super::question::{No, Question, Yes};
use super::shape::{Ask, Best, Shaped, shaped};
use super::skeleton::{Asking, AskingAtBest, Real, Tried};

/// A field, or an argument in its type.
///
/// - `Whole` has the shape of the type itself, if there is one, and `S` is its skeleton.
/// - `Args` lists a stand-in for each argument, which has the shape of that argument's part.
/// - `Enclosed` lists them as another crate's container sees them.
pub struct Part<const ROUTE: u8, Whole: ?Sized = (), S = (), Args = (), Enclosed = ()>(
    PhantomData<(*const Whole, S, Args, Enclosed)>,
);

macro_rules! parts {
    ($($(#[$doc:meta])* $($name:ident =)? $route:literal $(if $shaped:ty)?: $shape:ty;)*) => {$(
        $(pub(super) const $name: u8 = $route;)?

        $(#[$doc])*
        impl<Whole: ?Sized, S, Args, Enclosed> Shaped for Part<$route, Whole, S, Args, Enclosed>
        $(where $shaped: Shaped)?
        {
            type Shape<Q: Question> = $shape;
        }
    )*};
}

type ShapeOf<T, Q> = <T as Shaped>::Shape<Q>;
/// A category that `ThreeWay` gave, which says nothing of std's traits.
type Told<const BITS: u8, Q> = <Q as Question>::Derived<ShapeOf<Facts<BITS>, Q>, Yes, No, No>;

// `Q::Exact` undoes the `AtBest` of a holder: each part says for itself which view it means.
parts! {
    0: Told<0, Q>; 1: Told<1, Q>; 2: Told<2, Q>; 3: Told<3, Q>;
    4: Told<4, Q>; 5: Told<5, Q>; 6: Told<6, Q>; 7: Told<7, Q>;
    /// It has `Ord`, or `Eq` where no more is needed.
    LAWFUL = 8: ShapeOf<facts::Weak, Q>;
    /// The type's own shape.
    WHOLE = 9 if Whole: Whole::Shape<Q::Exact>;
    WHOLE_AT_BEST = 10 if Whole: ShapeOf<Best<Whole>, Q>;
    /// The same for a type that only its skeleton can name.
    REAL_AT_BEST = 11: Tried<S, AskingAtBest<Real, Q>>;
    /// The shape of a container that has one, around the parts of its arguments.
    PEELED = 12: Tried<S, Asking<Args, Q::Exact>>;
    PEELED_AT_BEST = 13: Tried<S, AskingAtBest<Args, Q>>;
    /// A derived generic type that has only std's traits.
    BY_OPERATORS = 14: (ShapeOf<facts::Weak, Q>, Tried<S, AskingAtBest<Enclosed, Q>>);
    WHOLE_BY_OPERATORS = 15 if Whole: (ShapeOf<facts::Weak, Q>, ShapeOf<Best<Whole>, Q>);
    /// Another crate's container, which is lawful if its arguments are.
    ENCLOSING = 16: (ShapeOf<facts::Weak, Q>, Ask<Enclosed, Q>);
    /// A container with a `ThreeWay` by hand, which has the common category of itself and its argument.
    STRONG_AROUND = 17: (Told<0b111, Q>, Ask<Args, Q::Exact>);
    WEAK_AROUND = 18: (Told<0b110, Q>, Ask<Args, Q::Exact>);
    PARTIAL_AROUND = 19: (Told<0b100, Q>, Ask<Args, Q::Exact>);
    /// For `IsShallow`: a type that only its instantiation can ask about.
    DEFERRED = 20: Yes;
}

/// What the instantiation asks of `T`, if its part was deferred.
pub struct Deferred<const ROUTE: u8, T: ?Sized>(PhantomData<*const T>);

impl<T: ?Sized + Shaped> Shaped for Deferred<DEFERRED, T> {
    type Shape<Q: Question> = T::Shape<Q>;
}

shaped!([T: ?Sized] Deferred<PEELED, T> as facts::Strong);
shaped!([T: ?Sized] Deferred<LAWFUL, T> as facts::Strong);
