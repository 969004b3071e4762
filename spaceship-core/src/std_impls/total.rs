//! How `total` reaches the floats in std's types.

use core::cmp::Reverse;
use core::hash::{Hash, Hasher};
use core::task::Poll;

use super::lists::{common, for_each_tuple, for_each_wrapper};
use crate::category::{Common, Lattice, PartialOrdering, StrongOrdering};
use crate::functions::float_order::{OrdersFloats, ordinal_of_f32, ordinal_of_f64};
use crate::private::items::{ItemSource, ItemsOf};
use crate::private::total::{Total, TotalAs, TotalHash, TotalHashAs, TotalView, total_view};
use crate::three_way::sort_key::walker::sort_key_of;
use crate::three_way::{Access, ThreeWay, Window};

/// Implements `Total` and `TotalHash`. `$view` rebuilds `$this` from the total views of its values of the
/// types `$inner`. A wrapper also gives the `Access` to its value.
macro_rules! total_views {
    ($([$($param:tt)*] $ty:ty: $($inner:ty),* => $category:ty, |$this:ident| $view:expr $(, access: $access:ident)?;)*) => {$(
        impl<$($param)*> TotalAs<PartialOrdering> for $ty where $($inner: Total),* {
            type Category = $category;

            #[inline]
            fn compare<O: OrdersFloats>(&self, other: &Self) -> $category {
                let $this = self;
                // Unlike `let`, this keeps the copy or the guard that a cell hands out alive for its view.
                match ($view, other) {
                    (left, $this) => left.three_way(&$view).__cast(),
                }
            }

            #[inline]
            fn sort_key<O: OrdersFloats>(&self, window: &mut Window) -> bool {
                let $this = self;
                $(window.may_access(Access::$access) &&)? sort_key_of(&$view, window)
            }
        }

        impl<$($param)*> TotalHashAs<PartialOrdering> for $ty where $($inner: TotalHash),* {
            #[inline]
            fn feed<O: OrdersFloats>(&self, state: &mut impl Hasher) {
                let $this = self;
                $view.hash(state);
            }
        }
    )*};
}

macro_rules! wrapper {
    ([$($param:tt)+] $ty:ty, holds: $inner:ty = |$this:ident| $value:expr, access: $access:ident) => {
        total_views! {
            [$($param)+] $ty: $inner => <$inner as Total>::Category,
                |$this| total_view::<O, $inner>(&$value), access: $access;
        }
    };
}

/// The view of a collection is the sequence of the views of its items.
macro_rules! collection {
    ($ty:ty, $(length: $length:ident,)? item: $item:ty, parts: $parts:pat => $($part:ident: $param:ident),+) => {
        impl<'a, $($param,)+ $(const $length: usize,)? O> ItemSource for TotalView<'a, $ty, O> {
            #[allow(unused_parens, reason = "only a map has a pair here")]
            type Item = ($(TotalView<'a, $param, O>),+);

            #[inline]
            fn items(&self) -> impl Iterator<Item = Self::Item> {
                self.0.iter().map(|$parts| ($(total_view($part)),+))
            }

            #[inline(always)]
            fn collection_len(&self) -> Option<usize> {
                Some(self.0.len())
            }
        }

        total_views! {
            [$($param),+ $(, const $length: usize)?] $ty: $($param),+ => common!($($param::Category),+),
                |this| ItemsOf(total_view::<O, Self>(this));
        }
    };
}

macro_rules! tuple {
    ([$($param:ident $index:tt)*] $last:ident $last_index:tt) => {
        total_views! {
            [$($param,)* $last] ($($param,)* $last,): $($param,)* $last
                => common!($($param::Category,)* $last::Category),
                |this| ($(total_view::<O, _>(&this.$index),)* total_view::<O, _>(&this.$last_index),);
        }
    };
}

macro_rules! floats {
    ($($float:ty: $ordinal:ident as $integer:ty),*) => {$(
        impl TotalAs<PartialOrdering> for $float {
            type Category = StrongOrdering;

            #[inline]
            fn compare<O: OrdersFloats>(&self, other: &Self) -> StrongOrdering {
                $ordinal(*self, O::ORDER).three_way(&$ordinal(*other, O::ORDER))
            }

            /// Unlike other integers, an ordinal is seldom small, so it is written at its full width.
            #[inline]
            fn sort_key<O: OrdersFloats>(&self, window: &mut Window) -> bool {
                let unsigned = $ordinal(*self, O::ORDER) ^ <$integer>::MIN;
                window.fixed(unsigned as u64, <$integer>::BITS)
            }
        }

        impl TotalHashAs<PartialOrdering> for $float {
            #[inline]
            fn feed<O: OrdersFloats>(&self, state: &mut impl Hasher) {
                $ordinal(*self, O::ORDER).hash(state);
            }
        }
    )*};
}

floats!(f32: ordinal_of_f32 as i32, f64: ordinal_of_f64 as i64);

total_views! {
    [T] Reverse<T>: T => T::Category, |this| Reverse(total_view::<O, T>(&this.0));
    [T: ?Sized] &T: T => T::Category, |this| total_view::<O, T>(this);
    [T: ?Sized] &mut T: T => T::Category, |this| total_view::<O, T>(this);
    [T] Poll<T>: T => T::Category, |this| match this {
        Poll::Ready(value) => Poll::Ready(total_view::<O, T>(value)),
        Poll::Pending => Poll::Pending,
    };
    [T, E] Result<T, E>: T, E => Common<T::Category, E::Category>,
        |this| this.as_ref().map(total_view::<O, T>).map_err(total_view::<O, E>);
}

/// `Option` is written out, as comparing its views would test each tag twice, and make std's sort take two
/// thirds longer.
impl<T: Total> TotalAs<PartialOrdering> for Option<T> {
    type Category = T::Category;

    #[inline]
    fn compare<O: OrdersFloats>(&self, other: &Self) -> T::Category {
        match (self, other) {
            (Some(left), Some(right)) => left.total::<O>(right),
            // One arm, since a constant in each would put a branch into a binary search.
            _ => self.is_some().three_way(&other.is_some()).__cast(),
        }
    }

    #[inline]
    fn sort_key<O: OrdersFloats>(&self, window: &mut Window) -> bool {
        sort_key_of(&self.as_ref().map(total_view::<O, T>), window)
    }
}

impl<T: TotalHash> TotalHashAs<PartialOrdering> for Option<T> {
    #[inline]
    fn feed<O: OrdersFloats>(&self, state: &mut impl Hasher) {
        self.as_ref().map(total_view::<O, T>).hash(state);
    }
}

for_each_tuple!(tuple);
for_each_wrapper!(wrapper);
collection!([T], item: T, parts: element => element: T);
collection!([T; N], length: N, item: T, parts: element => element: T);
#[cfg(feature = "alloc")]
collection!(alloc::vec::Vec<T>, item: T, parts: element => element: T);
#[cfg(feature = "alloc")]
super::lists::for_each_collection!(collection);
