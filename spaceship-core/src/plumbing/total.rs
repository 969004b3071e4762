//! What `total` can reach: a type's own comparison, but with its floats in a total order.
//!
//! A type with no floats in its category compares as it is. A partial one is rebuilt as a *view*,
//! in which each float is an integer key, and the view's own `ThreeWay` and `Hash` do the rest. So
//! the order and the hash cannot disagree.

#[cfg(feature = "alloc")]
use alloc::{borrow, boxed::Box, collections, rc::Rc, vec::Vec};
use core::cell::Cell;
use core::cmp::Reverse;
use core::hash::{Hash, Hasher};

use super::float::Float;
use crate::category::Lattice;
use crate::impls::{common, for_each_tuple};
use crate::{
    Category, CategoryOf, Common, PartialOrdering, StrongEquality, StrongOrdering, ThreeWay,
    WeakOrdering, lexicographical_compare_three_way,
};

#[diagnostic::on_unimplemented(
    message = "`total` cannot reach the floats in `{Self}`",
    note = "compare it by a function instead, with `#[three_way(with = ..)]`"
)]
pub trait Total {
    /// The category with the floats counted as strong.
    type Category: Category;

    fn total<const WEAK: bool>(&self, other: &Self) -> Self::Category;
}

pub trait TotalHash {
    fn total_hash<const WEAK: bool>(&self, state: &mut impl Hasher);
}

// The impls for floats and containers would overlap those for "any type with no floats". These two
// traits keep them apart by the type's category.

pub trait TotalAs<C> {
    type Category: Category;

    fn compare<const WEAK: bool>(&self, other: &Self) -> Self::Category;
}

pub trait TotalHashAs<C> {
    fn feed<const WEAK: bool>(&self, state: &mut impl Hasher);
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + ThreeWay + TotalAs<CategoryOf<T>>> Total for T {
    type Category = <T as TotalAs<CategoryOf<T>>>::Category;

    #[inline]
    fn total<const WEAK: bool>(&self, other: &Self) -> <Self as Total>::Category {
        self.compare::<WEAK>(other)
    }
}

impl<T: ?Sized + ThreeWay + TotalHashAs<CategoryOf<T>>> TotalHash for T {
    #[inline]
    fn total_hash<const WEAK: bool>(&self, state: &mut impl Hasher) {
        self.feed::<WEAK>(state);
    }
}

macro_rules! without_floats {
    ($($category:ty),*) => {$(
        impl<T: ?Sized + ThreeWay> TotalAs<$category> for T {
            type Category = $category;

            #[inline]
            fn compare<const WEAK: bool>(&self, other: &Self) -> $category {
                self.three_way(other).cast()
            }
        }

        impl<T: ?Sized + Hash> TotalHashAs<$category> for T {
            #[inline]
            fn feed<const WEAK: bool>(&self, state: &mut impl Hasher) {
                self.hash(state);
            }
        }
    )*};
}

without_floats!(StrongOrdering, WeakOrdering, StrongEquality);

/// The view of one value.
struct View<'a, T: ?Sized, const WEAK: bool>(&'a T);

impl<T: ?Sized + Total, const WEAK: bool> ThreeWay for View<'_, T, WEAK> {
    type Category = T::Category;

    #[inline]
    fn three_way(&self, other: &Self) -> T::Category {
        self.0.total::<WEAK>(other.0)
    }
}

impl<T: ?Sized + TotalHash, const WEAK: bool> Hash for View<'_, T, WEAK> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.total_hash::<WEAK>(state);
    }
}

/// The view of a sequence.
struct Views<I>(I);

impl<I: Clone + Iterator<Item: ThreeWay<J::Item>>, J: Clone + Iterator> ThreeWay<Views<J>>
    for Views<I>
{
    type Category = <I::Item as ThreeWay<J::Item>>::Category;

    #[inline]
    fn three_way(&self, other: &Views<J>) -> Self::Category {
        lexicographical_compare_three_way(self.0.clone(), other.0.clone())
    }
}

impl<I: Clone + ExactSizeIterator<Item: Hash>> Hash for Views<I> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.0.len());
        self.0.clone().for_each(|view| view.hash(state));
    }
}

/// `$view` rebuilds `$this` from the views of its values of the types `$inner`.
macro_rules! views {
    ($([$($param:tt)*] $ty:ty: $($inner:ty),* => $category:ty, |$this:ident| $view:expr;)*) => {$(
        impl<$($param)*> TotalAs<PartialOrdering> for $ty where $($inner: Total),* {
            type Category = $category;

            #[inline]
            fn compare<const WEAK: bool>(&self, other: &Self) -> $category {
                let $this = self;
                // Unlike `let`, this keeps the copy that a `Cell` hands out alive for its view.
                match ($view, other) {
                    (left, $this) => left.three_way(&$view).cast(),
                }
            }
        }

        impl<$($param)*> TotalHashAs<PartialOrdering> for $ty where $($inner: TotalHash),* {
            #[inline]
            fn feed<const WEAK: bool>(&self, state: &mut impl Hasher) {
                let $this = self;
                $view.hash(state);
            }
        }
    )*};
}

macro_rules! pointers {
    ($([$($param:tt)*] $ty:ty),*) => {
        views!($([$($param)*] $ty: T => T::Category, |this| View::<T, WEAK>(&**this);)*);
    };
}

macro_rules! sequences {
    ($([$($param:tt)*] $ty:ty),*) => {
        views!($([$($param)*] $ty: T => T::Category, |this| Views(this.iter().map(View::<T, WEAK>));)*);
    };
}

macro_rules! tuple {
    ([$($param:ident $index:tt)*] $last:ident $last_index:tt) => {
        views! {
            [$($param,)* $last] ($($param,)* $last,): $($param,)* $last
                => common!($($param::Category,)* $last::Category),
                |this| ($(View::<_, WEAK>(&this.$index),)* View::<_, WEAK>(&this.$last_index),);
        }
    };
}

views! {
    [] f32: => StrongOrdering, |this| if WEAK { this.weak_key() } else { this.strong_key() };
    [] f64: => StrongOrdering, |this| if WEAK { this.weak_key() } else { this.strong_key() };
    [T] Option<T>: T => T::Category, |this| this.as_ref().map(View::<T, WEAK>);
    [T] Reverse<T>: T => T::Category, |this| Reverse(View::<T, WEAK>(&this.0));
    [T: Copy] Cell<T>: T => T::Category, |this| View::<T, WEAK>(&this.get());
    [T, E] Result<T, E>: T, E => Common<T::Category, E::Category>,
        |this| this.as_ref().map(View::<T, WEAK>).map_err(View::<E, WEAK>);
}
for_each_tuple!(tuple);
pointers!([T: ?Sized] &T, [T: ?Sized] &mut T);
sequences!([T] [T], [T, const N: usize] [T; N]);

#[cfg(feature = "alloc")]
pointers!([T: ?Sized] Box<T>, [T: ?Sized] Rc<T>, [T: ?Sized + borrow::ToOwned] borrow::Cow<'_, T>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pointers!([T: ?Sized] alloc::sync::Arc<T>);
#[cfg(feature = "alloc")]
sequences!([T] Vec<T>, [T] collections::VecDeque<T>, [T] collections::LinkedList<T>);
#[cfg(feature = "alloc")]
views! {
    [K, V] collections::BTreeMap<K, V>: K, V => Common<K::Category, V::Category>,
        |this| Views(this.iter().map(|(key, value)| (View::<K, WEAK>(key), View::<V, WEAK>(value))));
}
