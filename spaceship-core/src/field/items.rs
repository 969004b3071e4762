//! A key that returns an iterator.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::reach::{Total, TotalAs, TotalHash, TotalHashAs};
use crate::float::FloatOrder;
use crate::{Category, PartialOrdering, ThreeWay, lexicographical_compare_three_way_by};

/// The items of the iterator `I` as one value, which has each comparison that they have, in
/// dictionary order. It calls the key anew for each pass, so the iterator need not be `Clone`.
pub struct ItemsOf<I, V, F> {
    value: V,
    key: F,
    iterator: PhantomData<fn() -> I>,
}

impl<I, V, F> ItemsOf<I, V, F> {
    #[inline]
    pub(super) fn new(value: V, key: F) -> Self {
        Self { value, key, iterator: PhantomData }
    }
}

impl<I: Iterator, V: Copy, F: Fn(V) -> I> ItemsOf<I, V, F> {
    #[inline]
    fn items(&self) -> I {
        (self.key)(self.value)
    }

    #[inline]
    fn compare_by<C: Category>(
        &self,
        other: &Self,
        compare: impl Fn(&I::Item, &I::Item) -> C,
    ) -> C {
        lexicographical_compare_three_way_by(self.items(), other.items(), |a, b| compare(&a, &b))
    }

    /// The length is not known ahead, so a flag before each item keeps the bytes prefix-free.
    #[inline]
    fn feed_by<H: Hasher>(&self, state: &mut H, feed: impl Fn(&I::Item, &mut H)) {
        self.items().for_each(|item| {
            state.write_u8(1);
            feed(&item, state);
        });
        state.write_u8(0);
    }
}

macro_rules! itemwise {
    ($($(#[$attr:meta])* $name:path where $item:path { $($body:tt)* })*) => {$(
        $(#[$attr])*
        impl<I: Iterator<Item: $item>, V: Copy, F: Fn(V) -> I> $name for ItemsOf<I, V, F> {
            $($body)*
        }
    )*};
}

itemwise! {
    ThreeWay where ThreeWay {
        type Category = <I::Item as ThreeWay>::Category;

        #[inline]
        fn three_way(&self, other: &Self) -> Self::Category {
            self.compare_by(other, ThreeWay::three_way)
        }
    }
    PartialEq where PartialEq {
        #[inline]
        fn eq(&self, other: &Self) -> bool {
            self.items().eq(other.items())
        }
    }
    Eq where Eq {}
    #[allow(clippy::non_canonical_partial_ord_impl, reason = "`Ord` has other bounds")]
    PartialOrd where PartialOrd {
        #[inline]
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            self.items().partial_cmp(other.items())
        }
    }
    Ord where Ord {
        #[inline]
        fn cmp(&self, other: &Self) -> Ordering {
            self.items().cmp(other.items())
        }
    }
    Hash where Hash {
        #[inline]
        fn hash<H: Hasher>(&self, state: &mut H) {
            self.feed_by(state, Hash::hash);
        }
    }
    TotalAs<PartialOrdering> where Total {
        type Category = <I::Item as Total>::Category;

        #[inline]
        fn compare<O: FloatOrder>(&self, other: &Self) -> <I::Item as Total>::Category {
            self.compare_by(other, Total::total::<O>)
        }
    }
    TotalHashAs<PartialOrdering> where TotalHash {
        #[inline]
        fn feed<O: FloatOrder>(&self, state: &mut impl Hasher) {
            self.feed_by(state, |item, state| item.total_hash::<O>(state));
        }
    }
}
