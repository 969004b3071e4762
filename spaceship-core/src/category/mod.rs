//! The five comparison categories, and the traits that generic code uses for them.

mod convert;
mod lattice;
mod methods;
#[doc(hidden)]
pub(crate) mod no_order;
mod outcome;
mod synthesize;
mod zero;

use core::fmt::Debug;
use core::hash::Hash;

pub(crate) use self::lattice::Lattice;
pub use self::outcome::Outcome;
pub use self::zero::Zero;

// A value has the same byte in every category, and in `Ordering` and `Option<Ordering>`, so the
// conversions between orderings compile to nothing.

/// A total order in which equal values are interchangeable, like the order of the integers.
///
/// ```
/// use spaceship_core::{StrongOrdering, ThreeWay};
///
/// assert_eq!(1_u32.three_way(&2), StrongOrdering::Less);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(i8)]
pub enum StrongOrdering {
    /// The left value comes first.
    Less = -1,
    /// Either value can stand in for the other.
    Equal = 0,
    /// The right value comes first.
    Greater = 1,
}

/// A total order in which different values can share a place, like names that ignore case.
///
/// ```
/// use spaceship_core::{ThreeWay, WeakOrdering};
/// use std::path::Path;
///
/// assert_eq!(Path::new("a//b").three_way(Path::new("a/b")), WeakOrdering::Equivalent);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(i8)]
pub enum WeakOrdering {
    /// The left value comes first.
    Less = -1,
    /// The values share a place, though they may differ.
    Equivalent = 0,
    /// The right value comes first.
    Greater = 1,
}

/// An order in which some pairs have no answer, like the order of the floats.
///
/// ```
/// use spaceship_core::{PartialOrdering, ThreeWay};
///
/// assert_eq!(f64::NAN.three_way(&1.0), PartialOrdering::Unordered);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(i8)]
pub enum PartialOrdering {
    /// The left value comes first.
    Less = -1,
    /// The values share a place, though they may differ.
    Equivalent = 0,
    /// The right value comes first.
    Greater = 1,
    /// None of the above. Of the six operators, only `!=` holds.
    Unordered = 2,
}

/// No order, and equal values are interchangeable.
///
/// ```
/// use spaceship_core::{StrongEquality, strong_equal};
///
/// assert_eq!(strong_equal("left", "right"), StrongEquality::NonEqual);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(i8)]
pub enum StrongEquality {
    /// Either value can stand in for the other.
    Equal = 0,
    /// The values differ.
    NonEqual = 1,
}

/// No order, and different values can count as the same.
///
/// ```
/// use spaceship_core::{WeakEquality, weak_equal};
///
/// assert_eq!(weak_equal(&0.0, &-0.0), WeakEquality::Equivalent);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(i8)]
pub enum WeakEquality {
    /// The values count as the same, though they may differ.
    Equivalent = 0,
    /// The values do not count as the same.
    NonEquivalent = 1,
}

/// The strongest category that both `A` and `B` convert to.
///
/// ```
/// use spaceship_core::{Common, PartialOrdering, StrongOrdering};
///
/// let _: Common<StrongOrdering, PartialOrdering> = PartialOrdering::Unordered;
/// ```
pub type Common<A, B> = <A as Lattice>::__Meet<B>;

/// Any of the five categories. This trait is sealed.
///
/// ```
/// use spaceship_core::{Category, ThreeWay};
///
/// fn contains<T: ThreeWay>(items: &[T], wanted: &T) -> bool {
///     items.iter().any(|item| item.three_way(wanted).is_eq())
/// }
///
/// assert!(contains(&[1.5, 0.0], &-0.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a comparison category",
    label = "this must be `StrongOrdering`, `WeakOrdering`, `PartialOrdering`, `StrongEquality` or `WeakEquality`",
    note = "`.into()` turns an `Ordering` into either of the first two, and an `Option<Ordering>` into the third"
)]
pub trait Category:
    Lattice + Copy + Debug + Eq + Hash + PartialEq<Zero> + Into<WeakEquality> + Send + Sync + 'static
{
    /// The result for two values that compare equal.
    const EQUIVALENT: Self;

    /// Whether `==` holds.
    #[inline]
    #[must_use]
    fn is_eq(self) -> bool {
        self == Self::EQUIVALENT
    }

    /// Whether `!=` holds.
    #[inline]
    #[must_use]
    fn is_ne(self) -> bool {
        self != Self::EQUIVALENT
    }

    /// The result with the operands swapped.
    #[must_use]
    fn reverse(self) -> Self;

    /// This result, or `other` if this one is equal.
    #[inline]
    #[must_use]
    fn then<C: Category>(self, other: C) -> Common<Self, C> {
        self.then_with(|| other)
    }

    /// This result, or the one that `other` computes if this one is equal.
    #[inline]
    #[must_use]
    fn then_with<C: Category, F: FnOnce() -> C>(self, other: F) -> Common<Self, C> {
        if self.is_eq() { other().__cast() } else { self.__cast() }
    }
}

/// Any of the three categories that order their values. This trait is sealed.
///
/// ```
/// use spaceship_core::{OrderingCategory, ThreeWay};
///
/// fn ascends<T: ThreeWay<Category: OrderingCategory>>(items: &[T]) -> bool {
///     items.windows(2).all(|pair| pair[0].three_way(&pair[1]).is_le())
/// }
///
/// assert!(ascends(&[1, 2, 2]));
/// assert!(!ascends(&[1.0, f64::NAN]));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an ordering, so `<`, `<=`, `>` and `>=` do not apply",
    label = "this tells only whether two values are equal",
    note = "use `==` or `!=`, or give the compared type an ordering such as `#[three_way(category = weak)]`"
)]
pub trait OrderingCategory: Category + PartialOrd<Zero> + Into<PartialOrdering> {
    /// Whether `<` holds.
    #[inline]
    #[must_use]
    fn is_lt(self) -> bool {
        self == Self::__LESS
    }

    /// Whether `<=` holds.
    #[inline]
    #[must_use]
    fn is_le(self) -> bool {
        self.is_lt() || self.is_eq()
    }

    /// Whether `>` holds.
    #[inline]
    #[must_use]
    fn is_gt(self) -> bool {
        self == Self::__GREATER
    }

    /// Whether `>=` holds.
    #[inline]
    #[must_use]
    fn is_ge(self) -> bool {
        self.is_gt() || self.is_eq()
    }
}
