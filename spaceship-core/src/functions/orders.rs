//! Comparisons in a category that the caller names.

use super::float_order::{FloatOrder, ordinal_of_f32, ordinal_of_f64};
use crate::category::{
    Category, Lattice, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality, WeakOrdering,
};
use crate::three_way::ThreeWay;

/// A strong order, which may be finer than the type's own operators.
///
/// Every type of strong category has it, and so do the floats. A weaker type implements it to
/// offer a total order beside its operators. Where the operators say that `a < b`, so must this.
///
/// ```
/// use spaceship_core::{StrongOrder, StrongOrdering, strong_order};
///
/// struct Celsius(f64);
///
/// impl StrongOrder for Celsius {
///     fn strong_order(&self, other: &Self) -> StrongOrdering {
///         strong_order(&self.0, &other.0)
///     }
/// }
///
/// assert!(strong_order(&Celsius(-0.0), &Celsius(0.0)).is_lt());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no strong order",
    label = "its category is not `StrongOrdering`",
    note = "use `weak_order` or `partial_order`, or implement `StrongOrder` for `{Self}` to break its ties"
)]
pub trait StrongOrder {
    /// Compares `self` with `other`.
    #[must_use]
    fn strong_order(&self, other: &Self) -> StrongOrdering;
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + ThreeWay<Category: IsStrongFor<T>>> StrongOrder for T {
    #[inline]
    fn strong_order(&self, other: &Self) -> StrongOrdering {
        self.three_way(other).__cast()
    }
}

/// Only `StrongOrdering` has this. It names `T` so that coherence lets a crate implement `StrongOrder` for a
/// weaker `T` of its own.
pub trait IsStrongFor<T: ?Sized>: Category {}

impl<T: ?Sized> IsStrongFor<T> for StrongOrdering {}

/// A type that compares in the category `R`, or in a stronger one. This trait is sealed.
///
/// It is the bound of [`weak_order`], [`partial_order`], [`strong_equal`] and [`weak_equal`]. Every type
/// has it whose category converts to `R`, and the floats also have `AtLeast<WeakOrdering>`.
///
/// ```
/// use spaceship_core::{AtLeast, WeakOrdering, weak_order};
///
/// fn largest<T: AtLeast<WeakOrdering> + Copy>(values: &[T]) -> Option<T> {
///     values.iter().copied().max_by(|a, b| weak_order(a, b).into())
/// }
///
/// assert_eq!(largest(&[1.5, 2.5]), Some(2.5));
/// assert_eq!(largest(&["b", "a"]), Some("b"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be compared as `{R}`",
    label = "this needs a `ThreeWay` whose category converts to `{R}`",
    note = "use a function for a weaker category, or `spaceship!(a <=> b)` for the strongest comparison on offer"
)]
pub trait AtLeast<R>: ComparesAs<R> {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + ComparesAs<R>, R> AtLeast<R> for T {}

/// The body of [`AtLeast`], which no other crate can name.
pub trait ComparesAs<R> {
    #[doc(hidden)]
    fn __compare_as(&self, other: &Self) -> R;
}

impl<T: ?Sized + ThreeWay<Category: Into<R>>, R: Category> ComparesAs<R> for T {
    #[inline]
    fn __compare_as(&self, other: &Self) -> R {
        self.three_way(other).__cast()
    }
}

macro_rules! floats {
    ($($ty:ty => $float:ty, $ordinal:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl StrongOrder for $ty {
            #[inline]
            fn strong_order(&self, other: &Self) -> StrongOrdering {
                <$float>::total_cmp(self, other).into()
            }
        }

        impl ComparesAs<WeakOrdering> for $ty {
            #[inline]
            fn __compare_as(&self, other: &Self) -> WeakOrdering {
                let ordinal = |value: &$float| $ordinal(*value, FloatOrder::Weak);
                ordinal(self).cmp(&ordinal(other)).into()
            }
        }
    )*};
}

// References to floats have these orders too, as `Iterator::max_by` and its kin hand them out.
floats! {
    f32 => f32, ordinal_of_f32;
    f64 => f64, ordinal_of_f64;
    &f32 => f32, ordinal_of_f32;
    &f64 => f64, ordinal_of_f64;
}

/// Compares in a strong order. Floats follow IEEE 754's totalOrder.
///
/// ```
/// use spaceship_core::strong_order;
///
/// let mut values = [f64::INFINITY, 0.0, -0.0];
/// values.sort_by(|a, b| strong_order(a, b).into());
/// assert_eq!(format!("{values:?}"), "[-0.0, 0.0, inf]");
/// ```
#[inline]
#[must_use]
pub fn strong_order<T: ?Sized + StrongOrder>(a: &T, b: &T) -> StrongOrdering {
    a.strong_order(b)
}

// These four are not made by a macro, since rustc quotes a function whose bound fails, and any macro around
// it.

/// Compares two floats, or two values of strong or weak ordering, in a weak order.
///
/// Among floats the negative NaNs come first, then the numbers with `-0.0` equivalent to `0.0`,
/// then the positive NaNs.
///
/// ```
/// use spaceship_core::weak_order;
///
/// assert!(weak_order(&-0.0, &0.0).is_eq());
/// ```
#[inline]
#[must_use]
pub fn weak_order<T: ?Sized + AtLeast<WeakOrdering>>(a: &T, b: &T) -> WeakOrdering {
    T::__compare_as(a, b)
}

/// Compares two values of any ordering category in a partial order.
///
/// ```
/// use spaceship_core::partial_order;
///
/// assert!(partial_order("a", "b").is_lt());
/// ```
#[inline]
#[must_use]
pub fn partial_order<T: ?Sized + AtLeast<PartialOrdering>>(a: &T, b: &T) -> PartialOrdering {
    T::__compare_as(a, b)
}

/// Compares two values of strong ordering or strong equality for equality.
///
/// ```
/// use spaceship_core::strong_equal;
///
/// assert!(strong_equal(&7, &7).is_eq());
/// ```
#[inline]
#[must_use]
pub fn strong_equal<T: ?Sized + AtLeast<StrongEquality>>(a: &T, b: &T) -> StrongEquality {
    T::__compare_as(a, b)
}

/// Compares two values of any category for equivalence.
///
/// ```
/// use spaceship_core::weak_equal;
///
/// assert!(weak_equal(&f32::NAN, &f32::NAN).is_ne());
/// ```
#[inline]
#[must_use]
pub fn weak_equal<T: ?Sized + AtLeast<WeakEquality>>(a: &T, b: &T) -> WeakEquality {
    T::__compare_as(a, b)
}
