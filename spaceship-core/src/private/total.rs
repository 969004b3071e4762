//! What `total` can reach: a type's own comparison, but with its floats in a total order.
//!
//! A type with no floats in its category compares as it is. A partial one is rebuilt as a *total view*, in
//! which each float is its ordinal, and the view's own `ThreeWay` and `Hash` do the rest. So the order and
//! the hash cannot disagree. `std_impls/total.rs` has the views of std's types.

use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use crate::category::{Category, Lattice, StrongEquality, StrongOrdering, WeakOrdering};
use crate::functions::float_order::OrdersFloats;
use crate::three_way::sort_key::walker::{sort_key, sort_key_of};
use crate::three_way::{CategoryOf, ThreeWay, Window};

#[diagnostic::on_unimplemented(
    message = "`total` cannot reach the floats in `{Self}`",
    label = "`total` on a generic field needs floats, or types that have `ThreeWay`",
    note = "to let the parameter be any `Ord` type, put `#[three_way(total)]` on the float fields alone"
)]
pub trait Total {
    /// The category with the floats counted as strong.
    type Category: Category;

    fn total<O: OrdersFloats>(&self, other: &Self) -> Self::Category;

    fn total_sort_key<O: OrdersFloats>(&self, window: &mut Window) -> bool;
}

/// A hash that agrees with [`Total`].
pub trait TotalHash {
    fn total_hash<O: OrdersFloats>(&self, state: &mut impl Hasher);
}

// The impls for floats and containers would overlap those for "any type with no floats". These two traits
// keep them apart by `C`, which is the type's own category.

pub trait TotalAs<C> {
    type Category: Category;

    fn compare<O: OrdersFloats>(&self, other: &Self) -> Self::Category;

    fn sort_key<O: OrdersFloats>(&self, window: &mut Window) -> bool;
}

pub trait TotalHashAs<C> {
    fn feed<O: OrdersFloats>(&self, state: &mut impl Hasher);
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + ThreeWay + TotalAs<CategoryOf<T>>> Total for T {
    type Category = <T as TotalAs<CategoryOf<T>>>::Category;

    #[inline]
    fn total<O: OrdersFloats>(&self, other: &Self) -> <Self as Total>::Category {
        self.compare::<O>(other)
    }

    #[inline]
    fn total_sort_key<O: OrdersFloats>(&self, window: &mut Window) -> bool {
        self.sort_key::<O>(window)
    }
}

impl<T: ?Sized + ThreeWay + TotalHashAs<CategoryOf<T>>> TotalHash for T {
    #[inline]
    fn total_hash<O: OrdersFloats>(&self, state: &mut impl Hasher) {
        self.feed::<O>(state);
    }
}

macro_rules! without_floats {
    ($($category:ty),*) => {$(
        impl<T: ?Sized + ThreeWay> TotalAs<$category> for T {
            type Category = $category;

            #[inline]
            fn compare<O: OrdersFloats>(&self, other: &Self) -> $category {
                self.three_way(other).__cast()
            }

            #[inline]
            fn sort_key<O: OrdersFloats>(&self, window: &mut Window) -> bool {
                sort_key_of(self, window)
            }
        }

        impl<T: ?Sized + Hash> TotalHashAs<$category> for T {
            #[inline]
            fn feed<O: OrdersFloats>(&self, state: &mut impl Hasher) {
                self.hash(state);
            }
        }
    )*};
}

without_floats!(StrongOrdering, WeakOrdering, StrongEquality);

/// A value as `total` sees it, with its floats in the order `O`.
pub struct TotalView<'a, T: ?Sized, O>(pub(crate) &'a T, PhantomData<O>);

#[inline]
pub(crate) fn total_view<O, T: ?Sized>(value: &T) -> TotalView<'_, T, O> {
    TotalView(value, PhantomData)
}

impl<T: ?Sized + Total, O: OrdersFloats> ThreeWay for TotalView<'_, T, O> {
    type Category = T::Category;

    #[inline]
    fn three_way(&self, other: &Self) -> T::Category {
        self.0.total::<O>(other.0)
    }

    sort_key!(|this, window| this.0.total_sort_key::<O>(window));
}

impl<T: ?Sized + TotalHash, O: OrdersFloats> Hash for TotalView<'_, T, O> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.total_hash::<O>(state);
    }
}
