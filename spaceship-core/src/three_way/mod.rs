//! The traits `ThreeWay` and `SortsAs`. The other modules beneath are hidden, and are what their hidden items
//! name:
//!
//! - `hints`: what a type tells its holders about its comparison.
//! - `walk/`: the one pass over a type's subobjects, and the walkers that give an ordering and `==`.
//! - `fast_paths/`: faster ways to compare integers, strings and slices.
//! - `sort_key/`: the walker that turns a value into bits for the sort.

#[doc(hidden)]
pub(crate) mod fast_paths;
#[doc(hidden)]
mod hints;
#[doc(hidden)]
#[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only the sort reads a window"))]
pub(crate) mod sort_key;
mod sorts_as;
#[doc(hidden)]
pub(crate) mod walk;

pub(crate) use self::fast_paths::OPTIMIZED;
pub use self::hints::{Access, EqCost, Profile};
pub use self::sort_key::Window;
use self::sort_key::walker::KeyWalker;
#[cfg(feature = "alloc")]
pub(crate) use self::sort_key::{Excerpt, Met, Pivot, Rest, Skip};
pub use self::sorts_as::{SortValue, SortsAs};
pub use self::walk::{Tagged, Walker};
use crate::category::{Category, Lattice};

/// One comparison that answers for all six operators, like C++'s `operator<=>`.
///
/// Derive it, or write it by hand under `#[operators]`, which adds std's operators. An impl must
/// agree with the type's own `==`, `<` and `Hash`, where it has them.
///
/// ```
/// use spaceship_core::{ThreeWay, WeakOrdering};
///
/// struct ByLength(&'static str);
///
/// impl ThreeWay for ByLength {
///     type Category = WeakOrdering;
///
///     fn three_way(&self, other: &Self) -> WeakOrdering {
///         self.0.len().three_way(&other.0.len()).into()
///     }
/// }
///
/// assert!(ByLength("one").three_way(&ByLength("two")).is_eq());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no three-way comparison with `{Rhs}`",
    label = "no `ThreeWay<{Rhs}>` for `{Self}`",
    note = "`#[derive(ThreeWay)]` implements it, and `spaceship!(a <=> b)` also takes types that have only std's traits"
)]
pub trait ThreeWay<Rhs: ?Sized = Self> {
    /// The kind of ordering or equality that the comparison forms.
    type Category: Category;

    /// Compares `self` with `other`.
    #[must_use]
    fn three_way(&self, other: &Rhs) -> Self::Category;

    // The rest lets a type tell its holders how best to compare it. It is not public API.

    #[doc(hidden)]
    const __PROFILE: Profile = Profile::UNKNOWN;

    /// It is not part of the profile, because a container passes it on, and the profile of a recursive type
    /// would then depend on itself.
    #[doc(hidden)]
    const __EQ_COST: EqCost =
        if Self::__PROFILE.has_pure_eq { EqCost::Pure } else { EqCost::MayRunUserCode };

    /// Hands the subobjects to `walker` in order. Returns whether the walk should go on.
    #[doc(hidden)]
    #[inline]
    fn __walk(&self, other: &Rhs, walker: &mut impl Walker) -> bool {
        walker.before_user_code() && walker.record(self.three_way(other))
    }

    /// Writes the value's sort key. `same` is `self` again, as the type `Rhs`. Returns whether the sort key
    /// goes on after this value.
    #[doc(hidden)]
    #[inline]
    fn __sort_key(&self, same: &Rhs, window: &mut Window) -> bool {
        self.__walk(same, &mut KeyWalker::<false>(window))
    }

    /// Whether the sort key is a short `__walk`, which a sort may inline in the place of `__sort_key`.
    #[doc(hidden)]
    const __SORT_INLINES_WALK: bool = false;

    /// Writes the sort key of a slice of this type. `same` is the slice again.
    #[doc(hidden)]
    #[inline]
    fn __slice_sort_key(values: &[Self], same: &[Rhs], window: &mut Window) -> bool
    where
        Self: Sized,
        Rhs: Sized,
    {
        window.elements(values.iter().zip(same), |(value, same), window| {
            value.__sort_key(same, window)
        })
    }

    /// Compares two slices of this type.
    #[doc(hidden)]
    #[inline]
    fn __slices(left: &[Self], right: &[Rhs]) -> Self::Category
    where
        Self: Sized,
        Rhs: Sized,
    {
        // Indices, since an unoptimized build pays for each layer of an iterator.
        let mut index = 0;
        while index < left.len() && index < right.len() {
            let result = left[index].three_way(&right[index]);
            if result.is_ne() {
                return result;
            }
            index += 1;
        }
        crate::category::StrongOrdering::from(left.len().cmp(&right.len())).__cast()
    }

    /// Compares two arrays of this type.
    #[doc(hidden)]
    #[inline]
    fn __arrays<const N: usize>(left: &[Self; N], right: &[Rhs; N]) -> Self::Category
    where
        Self: Sized,
        Rhs: Sized,
    {
        Self::__slices(left, right)
    }
}

/// The category in which `T` compares with itself.
///
/// ```
/// use spaceship_core::{CategoryOf, PartialOrdering};
///
/// let _: CategoryOf<(u8, f32)> = PartialOrdering::Unordered;
/// ```
pub type CategoryOf<T> = <T as ThreeWay>::Category;

/// Whether two values of `T` are equal just when they are built alike from equal scalars.
///
/// It holds for the strong built-in scalars. It also holds for arrays, tuples and derived types of
/// strong category that are made of such types and compare every field as it is. It fails for
/// everything else: floats, references, containers and hand-written impls.
///
/// ```
/// use spaceship_core::has_strong_structural_equality;
///
/// const { assert!(has_strong_structural_equality::<(u8, [char; 2])>()) };
/// const { assert!(!has_strong_structural_equality::<&u8>()) };
/// ```
#[must_use]
pub const fn has_strong_structural_equality<T: ?Sized + ThreeWay>() -> bool {
    T::__PROFILE.is_structural
}
