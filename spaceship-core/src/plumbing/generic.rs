//! How a field compares when its type depends on a type parameter.
//!
//! The `ThreeWay` impl bounds such a field by [`Subobject`]. Std's operators bound only the
//! parameters, and call the field's impl of the same trait.

use core::marker::PhantomData;

use super::errors::{GenericComparable, GenericOrd, GenericPartialOrd};
use super::ladder::{Pair, ladder};
use super::profile::Profile;
use super::rule::Auto;
use super::subobject::{by_eq, by_ord, by_partial_ord};
use super::total::Total;
use super::walk::Walk;
use crate::{Category, ThreeWay};

/// See [`IsShallow`](super::IsShallow) for the parameter.
pub struct AsIs<const ACYCLIC: bool = true>;
pub struct Totally<const WEAK: bool>;

/// `ThreeWay`, for the field that is numbered `INDEX`. Without the number, the bounds on `&'a T` and
/// `&'b T`, or on two spellings of one type, would be ambiguous.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` has no three-way comparison",
    label = "the `ThreeWay` impl of a generic type needs `ThreeWay` of its generic fields",
    note = "std's operators and `spaceship!(a <=> b)` need only std's traits",
    note = "generic types that hold each other, or nest more than twelve deep, need a category and bounds, as in `#[three_way(category = weak, bound(T: Ord))]`"
)]
pub trait Subobject<const INDEX: usize, How = AsIs> {
    type Category: Category;

    const PROFILE: Profile = Profile::OPAQUE;

    fn __compare(&self, other: &Self, walk: &mut impl Walk) -> bool;
}

impl<T: ?Sized + ThreeWay, const INDEX: usize> Subobject<INDEX> for T {
    type Category = T::Category;

    const PROFILE: Profile = T::__PROFILE;

    #[inline(always)]
    fn __compare(&self, other: &Self, walk: &mut impl Walk) -> bool {
        walk.three_way(self, other)
    }
}

impl<T: ?Sized + Total, const INDEX: usize, const WEAK: bool> Subobject<INDEX, Totally<WEAK>>
    for T
{
    type Category = T::Category;

    #[inline(always)]
    fn __compare(&self, other: &Self, walk: &mut impl Walk) -> bool {
        walk.step(|| self.total::<WEAK>(other))
    }
}

/// The trait that an operator's impl needs of each generic field.
pub mod need {
    pub struct PartialEq;
    pub struct Eq;
    pub struct PartialOrd;
    pub struct Ord;
}

/// `Eq` has no method in which to check its fields, so the derive implements this beside it.
pub trait EqWitness {
    fn check(&self, other: &Self, walk: &mut impl Walk) -> bool;
}

pub trait Offers<Need> {
    fn compare(&self, other: &Self, walk: &mut impl Walk) -> bool;
}

/// A category that is enough for the operator.
pub trait Serves<Need> {}

/// Facts that rule the operator out. Its impl then has a false bound, and its body is never run.
pub trait RulesOut<Need> {}

macro_rules! needs {
    ($($need:ident: $compare:expr, served by [$($category:ident),*], not by [$($bits:literal),*];)*) => {$(
        impl<T: ?Sized + $need> Offers<need::$need> for T {
            #[inline(always)]
            fn compare(&self, other: &Self, walk: &mut impl Walk) -> bool {
                $compare(self, other, walk)
            }
        }

        $(impl Serves<need::$need> for crate::$category {})*
        $(impl RulesOut<need::$need> for super::facts::Facts<$bits> {})*
    )*};
}

impl<C: Category> Serves<need::PartialEq> for C {}

needs! {
    PartialEq: by_eq, served by [], not by [];
    Eq: by_eq,
        served by [StrongOrdering, WeakOrdering],
        not by [0b000, 0b001, 0b100, 0b101];
    PartialOrd: by_partial_ord::<Auto, T>,
        served by [StrongOrdering, WeakOrdering, PartialOrdering],
        not by [0b000, 0b010, 0b100, 0b110];
    Ord: by_ord,
        served by [StrongOrdering, WeakOrdering],
        not by [0b000, 0b001, 0b010, 0b100, 0b101, 0b110];
}

/// A field, the trait that is needed of it, and the best facts that its holder can have.
pub struct Needed<'a, T: ?Sized, Need, Ceiling> {
    pair: Pair<'a, T>,
    marker: PhantomData<(Need, Ceiling)>,
}

// The last three rungs do not name the need, so that rustc merges the errors of all four impls.
ladder!(HasNeed -> IsRuledOut -> HasThreeWay -> HasPartialOrd -> HasPartialEq -> HasNothing);

#[inline(always)]
pub fn generic<'a, Need, Ceiling, T: ?Sized>(
    left: &'a T,
    right: &'a T,
) -> HasNeed<Needed<'a, T, Need, Ceiling>> {
    HasNeed::new(Needed { pair: Pair { left, right }, marker: PhantomData })
}

impl<T: ?Sized + Offers<N>, N, C> HasNeed<Needed<'_, T, N, C>> {
    #[inline(always)]
    pub fn __compare<R>(&self, walk: &mut impl Walk) -> bool {
        T::compare(self.pair.left, self.pair.right, walk)
    }
}

impl<T: ?Sized, N, C: RulesOut<N>> IsRuledOut<Needed<'_, T, N, C>> {
    pub fn __compare<R>(&self, _: &mut impl Walk) -> bool {
        unreachable!("the impl that calls this has a false bound")
    }
}

impl<T: ?Sized + ThreeWay<Category: Serves<N>>, N, C> HasThreeWay<Needed<'_, T, N, C>> {
    #[inline(always)]
    pub fn __compare<R>(&self, walk: &mut impl Walk) -> bool {
        walk.three_way(self.pair.left, self.pair.right)
    }
}

macro_rules! too_weak {
    ($($rung:ident $(if $has:ident)? => $error:ident;)*) => {$(
        impl<T: ?Sized $(+ $has)?, N, C> $rung<Needed<'_, T, N, C>> {
            pub fn __compare<R>(&self, _: &mut impl Walk) -> bool
            where
                R: $error<T>,
            {
                unreachable!("nothing implements the bound")
            }
        }
    )*};
}

too_weak! {
    HasPartialOrd if PartialOrd => GenericOrd;
    HasPartialEq if PartialEq => GenericPartialOrd;
    HasNothing => GenericComparable;
}

ladder!(Recurses -> Unproven);

/// A field that holds the type itself. A bound on it would be circular, so the impl bounds the
/// field's parameters and the containers around the type, and the body must prove the rest.
#[inline(always)]
pub fn recursive<'a, T: ?Sized>(left: &'a T, right: &'a T) -> Recurses<Pair<'a, T>> {
    Recurses::new(Pair { left, right })
}

impl<T: ?Sized + ThreeWay> Recurses<Pair<'_, T>> {
    #[inline(always)]
    pub fn __compare<R>(&self, walk: &mut impl Walk) -> bool {
        walk.three_way(self.left, self.right)
    }
}

impl<T: ?Sized> Unproven<Pair<'_, T>> {
    /// The impl's bounds are nearly always false here, so this fails only if it is instantiated.
    pub fn __compare<R>(&self, _: &mut impl Walk) -> bool {
        const {
            assert!(
                size_of::<&T>() == 0,
                "this recursive type needs `#[three_way(category = .., bound(..))]` for `three_way`"
            );
        }
        false
    }
}
