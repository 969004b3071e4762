//! What a comparison function may return, and how it counts.

use core::cmp::Ordering;

use super::{
    Category, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality, WeakOrdering,
};

/// What a comparison function may return: a category, an `Ordering` for a total order, an
/// `Option<Ordering>` for a partial one, or a `bool` for an equality. This trait is sealed.
///
/// It is the result of a `with` function, and of a comparator for [`check_by`](crate::laws::check_by).
///
/// ```
/// use spaceship_core::{Outcome, laws};
///
/// fn is_lawful<R: Outcome>(compare: fn(&f64, &f64) -> R) -> bool {
///     laws::check_by(&[0.0, 1.5, f64::NAN], compare).is_ok()
/// }
///
/// assert!(is_lawful(f64::total_cmp) && is_lawful(f64::partial_cmp));
/// assert!(!is_lawful(f64::lt));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the result of a comparison",
    label = "this must return a category such as `WeakOrdering`, an `Ordering`, an `Option<Ordering>` or a `bool`"
)]
pub trait Outcome: Sealed + Copy {
    /// The category that this result counts as.
    #[doc(hidden)]
    type __Category: Category;
    /// The strongest category that a type may declare over this result.
    #[doc(hidden)]
    type __Promises;

    #[doc(hidden)]
    const __IS_BOOL: bool;

    #[doc(hidden)]
    fn __category(self) -> Self::__Category;
}

/// No other crate can name this.
pub trait Sealed {}

macro_rules! outcomes {
    ($([$($param:tt)*] $ty:ty {
        category: $category:ty = |$this:ident| $value:expr, promises: $promises:ty, is_bool: $is_bool:literal
    })*) => {$(
        impl<$($param)*> Sealed for $ty {}

        #[diagnostic::do_not_recommend]
        impl<$($param)*> Outcome for $ty {
            type __Category = $category;
            type __Promises = $promises;

            const __IS_BOOL: bool = $is_bool;

            #[inline]
            fn __category(self) -> $category {
                let $this = self;
                $value
            }
        }
    )*};
}

outcomes! {
    [C: Category] C { category: C = |this| this, promises: C, is_bool: false }
    [] Ordering { category: WeakOrdering = |this| this.into(), promises: StrongOrdering, is_bool: false }
    [] Option<Ordering> { category: PartialOrdering = |this| this.into(), promises: PartialOrdering, is_bool: false }
    [] bool { category: WeakEquality = |this| this.into(), promises: StrongEquality, is_bool: true }
}
