//! The *ways* to compare two values, in which the ladders of `choice` end.
//!
//! Everything here is generic over the field's type and not over its holder. So an unoptimized build has one
//! call for each field, to a function that all fields of that type share.

pub(crate) mod errors;

use core::convert::Infallible;
use core::marker::PhantomData;
use core::ops::Deref;

use crate::category::{Outcome, PartialOrdering, StrongOrdering, WeakEquality, WeakOrdering};
use crate::private::ladder::{Ladder, Passes, Rung, Settled, Verdict};
use crate::three_way::{OPTIMIZED, SortsAs, ThreeWay, Walker};

/// A field of the type `T`, and the way `W` that a ladder has picked for it.
pub enum Field<T: ?Sized, W> {
    Picked,
    Marker(Infallible, PhantomData<(*const T, W)>),
}

impl<T: ?Sized, W> Copy for Field<T, W> {}

impl<T: ?Sized, W> Clone for Field<T, W> {
    fn clone(&self) -> Self {
        *self
    }
}

/// A [`Field`] that can be compared in its way.
///
/// As it is `Copy`, an unoptimized `compare` spends none of its frame on dropping it.
pub trait Step<T: ?Sized>: Copy {
    fn step<W: Walker>(left: &T, right: &T, walker: &mut W) -> bool;
}

/// Runs a field's [`Step`]. The derive calls this as `<At<_> as Compare<_>>::compare`, with `At<_>` spanned
/// like the field's type.
///
/// rustc reports a failure at that span, and does not quote our source, as it would for a bound on a
/// function. With only a blanket impl, it lists no other impls either.
pub trait Compare<T: ?Sized> {
    fn compare<W: Walker>(self, left: &T, right: &T, walker: &mut W) -> bool;
}

impl<T: ?Sized, F: Step<T>> Compare<T> for F {
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn compare<W: Walker>(self, left: &T, right: &T, walker: &mut W) -> bool {
        F::step(left, right, walker)
    }
}

/// `T`, in enough tokens to carry both the start and the end of a span.
pub type At<T> = T;

impl<T: ?Sized, L: Ladder> Rung<T, L>
where
    Verdict<T, L::Test>: Passes,
{
    /// The last pick, which gives the field's way.
    #[inline(always)]
    pub fn __way(self) -> Field<T, L::Then> {
        Field::Picked
    }

    /// The last pick and the comparison in one call, which is cheaper to check. It is for a field that is
    /// spelt like std's, and so cannot be refused unless the name means another type.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    pub fn __compare(self, left: &T, right: &T, walker: &mut impl Walker) -> bool
    where
        Field<T, L::Then>: Step<T>,
    {
        Field::<T, L::Then>::step(left, right, walker)
    }
}

impl<T: ?Sized, W> Rung<T, Settled<W>> {
    #[inline(always)]
    pub fn __way(self) -> Field<T, W> {
        Field::Picked
    }
}

/// What follows from whether a way is a refusal. A field that has had its error must get no other.
pub trait Accepts {
    /// `No` for a refusal, and `Yes` for any other way.
    type Either<Yes, No>;
    /// The same way, with any error worded for the result of a `key`.
    type OfKey;
}

impl<T: ?Sized, W: Accepts> Field<T, W> {
    #[inline(always)]
    pub fn __of_key(self) -> Field<T, W::OfKey> {
        Field::Picked
    }
}

/// Declares ways by the bounds that they need and their step.
macro_rules! ways {
    ($(
        $(#[$doc:meta])*
        $name:ident $(<$($param:ident),+>)?: [$($bound:tt)*]
            |$left:pat_param, $right:pat_param, $walker:tt: $walker_type:ident| $step:expr;
    )*) => {$(
        $(#[$doc])*
        pub struct $name $(<$($param),+>(core::marker::PhantomData<($($param,)+)>))?;

        impl<T: ?Sized $($(, $param)+)?> $crate::private::field::way::Step<T> for $crate::private::field::way::Field<T, $name $(<$($param),+>)?>
        where
            $($bound)*
        {
            #[inline(always)]
            fn step<$walker_type: $crate::three_way::Walker>($left: &T, $right: &T, $walker: &mut $walker_type) -> bool {
                $step
            }
        }

        impl $(<$($param),+>)? $crate::private::field::way::Accepts for $name $(<$($param),+>)? {
            type Either<Yes, No> = Yes;
            type OfKey = Self;
        }
    )*};
}

pub(super) use ways;

ways! {
    ByThreeWay: [T: ThreeWay] |left, right, walker: W| walker.three_way(left, right);
    /// By `ThreeWay`, but a walk for equality uses the field's own `==`.
    ByThreeWayAndEq: [T: ThreeWay + PartialEq] |left, right, walker: W| {
        if const { W::IS_EQUALITY && OPTIMIZED } {
            walker.equal(left, right)
        } else if W::IS_EQUALITY {
            *left == *right
        } else if const { OPTIMIZED || W::IS_SORT_KEY } {
            walker.three_way(left, right)
        } else {
            left.__walk(right, walker)
        }
    };
    ByOrd: [T: Ord] |left, right, walker: W| {
        walker.before_user_code()
            && if W::IS_EQUALITY { *left == *right } else { walker.record(WeakOrdering::from(left.cmp(right))) }
    };
    /// By `Ord`, but a sort key goes on through the field.
    ByOrdAndSortsAs: [T: SortsAs] |left, right, walker: W| {
        if const { W::IS_SORT_KEY } { walker.sorts_as(left) } else { Field::<T, ByOrd>::step(left, right, walker) }
    };
    ByPartialOrd: [T: PartialOrd] |left, right, walker: W| {
        walker.before_user_code()
            && if W::IS_EQUALITY { *left == *right } else { walker.record(PartialOrdering::from(left.partial_cmp(right))) }
    };
    /// By the formula that [class.spaceship] gives for the category `C`.
    BySynthesis<C>: [T: PartialOrd, C: Synthesis] |left, right, walker: W| {
        walker.before_user_code() && if W::IS_EQUALITY { *left == *right } else { walker.record(C::of(left, right)) }
    };
    ByEq: [T: PartialEq] |left, right, walker: W| {
        walker.before_user_code()
            && if W::IS_EQUALITY { *left == *right } else { walker.record(WeakEquality::synthesize(left, right)) }
    };
    /// The way of a step that only checks a type, once the check has passed.
    Passing: [] |_, _, _: W| true;
    /// For the result of a `with` function, which is passed as both operands.
    ByOutcome: [T: Outcome] |result, _, walker: W| walker.record(result.__category());
}

/// A category with a formula that makes it from `==` and `<`.
pub trait Synthesis: crate::category::Category {
    fn of<T: ?Sized + PartialOrd>(left: &T, right: &T) -> Self;
}

macro_rules! syntheses {
    ($($category:ty),*) => {$(
        impl Synthesis for $category {
            #[inline]
            fn of<T: ?Sized + PartialOrd>(left: &T, right: &T) -> Self {
                Self::synthesize(left, right)
            }
        }
    )*};
}

syntheses!(StrongOrdering, WeakOrdering, PartialOrdering);

/// The ladder `L`, but with a warning if its first rung applies.
pub struct Warned<L>(PhantomData<L>);

/// The rung that gives that warning. It has a type of its own, as rustc prints the type's name in the
/// warning.
pub struct UnaskedSynthesis<T: ?Sized, L>(Rung<T, L>);

impl<T: ?Sized, L> Deref for Rung<T, Warned<L>> {
    type Target = UnaskedSynthesis<T, L>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &UnaskedSynthesis(Rung::Top)
    }
}

impl<T: ?Sized, L> Deref for UnaskedSynthesis<T, L> {
    type Target = Rung<T, L>;

    #[inline(always)]
    fn deref(&self) -> &Rung<T, L> {
        &self.0
    }
}

impl<T: ?Sized, L: Ladder> UnaskedSynthesis<T, L>
where
    Verdict<T, L::Test>: Passes,
{
    #[deprecated(
        note = "this field is `PartialOrd` but not `Ord`, so a NaN inside it would break the declared total order; order it with `#[three_way(with = ..)]`, declare `category = partial`, or promise with `#[three_way(synthesize)]` that its values are always ordered"
    )]
    #[inline(always)]
    pub fn __way(&self) -> Field<T, L::Then> {
        Field::Picked
    }
}
