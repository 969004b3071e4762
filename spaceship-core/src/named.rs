//! Comparisons in a category that the caller names, and tests of a result by name.

use crate::category::Lattice;
use crate::float::{Kind, key_of_f32, key_of_f64};
use crate::{
    Category, OrderingCategory, PartialOrdering, StrongEquality, StrongOrdering, ThreeWay,
    WeakEquality, WeakOrdering,
};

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
        self.three_way(other).cast()
    }
}

/// `T` is named so that coherence lets a crate implement `StrongOrder` for its own weaker `T`.
pub trait IsStrongFor<T: ?Sized>: Category {}

impl<T: ?Sized> IsStrongFor<T> for StrongOrdering {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be compared as `{R}`",
    label = "this needs a `ThreeWay` whose category converts to `{R}`",
    note = "use a function for a weaker category, or `spaceship!(a <=> b)` for the strongest comparison on offer"
)]
pub trait AtLeast<R> {
    fn compare(&self, other: &Self) -> R;
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + ThreeWay<Category: Into<R>>, R: Category> AtLeast<R> for T {
    #[inline]
    fn compare(&self, other: &Self) -> R {
        self.three_way(other).cast()
    }
}

macro_rules! floats {
    ($($ty:ty => $float:ty, $key:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl StrongOrder for $ty {
            #[inline]
            fn strong_order(&self, other: &Self) -> StrongOrdering {
                <$float>::total_cmp(self, other).into()
            }
        }

        #[diagnostic::do_not_recommend]
        impl AtLeast<WeakOrdering> for $ty {
            #[inline]
            fn compare(&self, other: &Self) -> WeakOrdering {
                let key = |value: &$float| $key(*value, Kind::Weak);
                key(self).cmp(&key(other)).into()
            }
        }
    )*};
}

// References too, as `Iterator::max_by` and its kin hand them out.
floats! {
    f32 => f32, key_of_f32;
    f64 => f64, key_of_f64;
    &f32 => f32, key_of_f32;
    &f64 => f64, key_of_f64;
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

macro_rules! comparisons {
    ($($(#[$doc:meta])* $name:ident -> $category:ty: $example:literal;)*) => {$(
        $(#[$doc])*
        #[doc = concat!("\n```\nuse spaceship_core::", stringify!($name), ";\n\n", $example, "\n```")]
        #[inline]
        #[must_use]
        pub fn $name<T: ?Sized + AtLeast<$category>>(a: &T, b: &T) -> $category {
            T::compare(a, b)
        }
    )*};
}

comparisons! {
    /// Compares two floats, or two values of strong or weak ordering, in a weak order.
    ///
    /// Among floats the negative NaNs come first, then the numbers with `-0.0` equivalent to `0.0`,
    /// then the positive NaNs.
    weak_order -> WeakOrdering: "assert!(weak_order(&-0.0, &0.0).is_eq());";
    /// Compares two values of any ordering category in a partial order.
    partial_order -> PartialOrdering: "assert!(partial_order(\"a\", \"b\").is_lt());";
    /// Compares two values of strong ordering or strong equality for equality.
    strong_equal -> StrongEquality: "assert!(strong_equal(&7, &7).is_eq());";
    /// Compares two values of any category for equivalence.
    weak_equal -> WeakEquality: "assert!(weak_equal(&f32::NAN, &f32::NAN).is_ne());";
}

macro_rules! tests {
    ($($name:ident: $bound:ident::$method:ident, $a:literal $operator:tt $b:literal;)*) => {$(
        #[doc = concat!(
            "Whether `result` means that `", stringify!($operator), "` holds.\n\n```\n",
            "use spaceship_core::{ThreeWay, ", stringify!($name), "};\n\n",
            "assert!(", stringify!($name), "(", $a, ".three_way(&", $b, ")));\n```"
        )]
        #[inline]
        #[must_use]
        pub fn $name<C: $bound>(result: C) -> bool {
            result.$method()
        }
    )*};
}

tests! {
    is_eq: Category::is_eq, 1 == 1;
    is_neq: Category::is_ne, 1 != 2;
    is_lt: OrderingCategory::is_lt, 1 < 2;
    is_lteq: OrderingCategory::is_le, 1 <= 1;
    is_gt: OrderingCategory::is_gt, 2 > 1;
    is_gteq: OrderingCategory::is_ge, 1 >= 1;
}
