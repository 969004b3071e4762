//! The trait `SortsAs`.

use core::cmp::Ordering;

use super::sort_key::walker::outermost_sort_key_of;
use super::{ThreeWay, Window};

/// Gives a sort key to a type that has `Ord` and no [`ThreeWay`], by naming a value that orders alike.
///
/// The sorts then order its values by their bits, where it is a field, the result of a `key` or a term.
/// They do so too behind an `Option`, a reference, a smart pointer or `Reverse`. An impl changes speed
/// alone: comparisons still go by `Ord`, and no type's category changes.
///
/// ```
/// use spaceship_core::{SortsAs, ThreeWay, laws};
/// use std::cmp::Ordering;
///
/// #[derive(PartialEq, Eq, PartialOrd, Ord)]
/// struct Version { major: u32, minor: u32, label: &'static str }
///
/// impl SortsAs for Version {
///     const IS_EXACT: bool = false; // Versions with equal numbers may still differ.
///
///     fn sorts_as(&self) -> impl ThreeWay<Category: Into<Ordering>> {
///         (self.major, self.minor)
///     }
/// }
///
/// let versions = [(1, 9, ""), (2, 0, "alpha"), (2, 0, "beta")];
/// laws::check_sorts_as(&versions.map(|(major, minor, label)| Version { major, minor, label })).unwrap();
/// ```
///
/// A wrong impl makes a sort give a wrong order, so put yours through
/// [`check_sorts_as`](crate::laws::check_sorts_as). For common crates' types, turn on
/// [their features](crate::guide::sorting#other-crates-types).
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `SortsAs`",
    note = "implement it for a type of your own; for another crate's type, turn on that crate's feature of spaceship-core, such as `uuid1`",
    note = "a type that has `ThreeWay` needs none"
)]
pub trait SortsAs: Ord {
    /// Whether values with equal results are equal, so that the sort key can go on to the next field.
    /// Otherwise it ends here, and comparison settles the ties.
    const IS_EXACT: bool = true;

    /// A value that orders alike: where two results differ, the values are in that order.
    ///
    /// It may borrow. It must be cheap and never panic, since a sort may call it at any time.
    #[cfg(doc)]
    #[must_use]
    fn sorts_as(&self) -> impl ThreeWay<Category: Into<Ordering>>;

    // The same method, as other crates see it. The bound above names the result itself, as its `Rhs`, and rustdoc
    // overflows its stack on such a type in any dependency. So here the bound has another name, and the method is
    // hidden, which keeps rustdoc from reading the impls of it.
    #[cfg(not(doc))]
    #[doc(hidden)]
    #[must_use]
    fn sorts_as(&self) -> impl SortValue;

    /// Writes the value's sort key. Returns whether the sort key goes on after this value.
    #[doc(hidden)]
    #[inline]
    fn __write_sort_key(&self, window: &mut Window) -> bool {
        outermost_sort_key_of(&self.sorts_as(), window) && Self::IS_EXACT
    }
}

/// The bound on the result of [`SortsAs::sorts_as`].
pub trait SortValue: ThreeWay<Category: Into<Ordering>> {}

impl<T: ThreeWay<Category: Into<Ordering>>> SortValue for T {}
