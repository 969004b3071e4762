//! An iterator as a value that compares: the result of a `key` function, a term of `comparing!`, or the
//! elements of a collection under `total`.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use crate::category::{Category, PartialOrdering};
use crate::functions::float_order::OrdersFloats;
use crate::functions::lexicographical_compare_three_way_by;
use crate::private::total::{Total, TotalAs, TotalHash, TotalHashAs};
use crate::three_way::sort_key::walker::{sort_key, sort_key_of};
use crate::three_way::{SortsAs, ThreeWay, Window};

/// Something that hands out an iterator each time that it is asked.
pub trait ItemSource {
    type Item;

    fn items(&self) -> impl Iterator<Item = Self::Item>;

    /// The number of items, if they are the elements of a collection. They then hash and give a sort key
    /// as the collection itself would.
    #[inline(always)]
    fn collection_len(&self) -> Option<usize> {
        None
    }
}

/// The items of `S` as one value, which has each comparison that they have, in dictionary order.
pub struct ItemsOf<S>(pub(crate) S);

impl<S: ItemSource> ItemsOf<S> {
    #[inline]
    fn items(&self) -> impl Iterator<Item = S::Item> {
        self.0.items()
    }

    #[inline]
    fn compare_by<C: Category>(
        &self,
        other: &Self,
        compare: impl Fn(&S::Item, &S::Item) -> C,
    ) -> C {
        lexicographical_compare_three_way_by(self.items(), other.items(), |a, b| compare(&a, &b))
    }

    /// A length ahead of the items keeps the bytes prefix-free, and so does a flag ahead of each.
    #[inline]
    fn feed_by<H: Hasher>(&self, state: &mut H, feed: impl Fn(&S::Item, &mut H)) {
        if let Some(length) = self.0.collection_len() {
            state.write_usize(length);
            return self.items().for_each(|item| feed(&item, state));
        }
        self.items().for_each(|item| {
            state.write_u8(1);
            feed(&item, state);
        });
        state.write_u8(0);
    }

    #[inline(always)]
    fn sort_key_by(
        &self,
        window: &mut Window,
        write: impl FnMut(S::Item, &mut Window) -> bool,
    ) -> bool {
        match self.0.collection_len() {
            Some(_) => window.elements(self.items(), write),
            None => window.items(self.items(), write),
        }
    }
}

macro_rules! itemwise {
    ($($(#[$attr:meta])* $name:path where $item:path { $($body:tt)* })*) => {$(
        $(#[$attr])*
        impl<S: ItemSource<Item: $item>> $name for ItemsOf<S> {
            $($body)*
        }
    )*};
}

itemwise! {
    ThreeWay where ThreeWay {
        type Category = <S::Item as ThreeWay>::Category;

        #[inline]
        fn three_way(&self, other: &Self) -> Self::Category {
            self.compare_by(other, ThreeWay::three_way)
        }

        sort_key!(|this, window| this.sort_key_by(window, |item, window| sort_key_of(&item, window)));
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
    SortsAs where SortsAs {
        const IS_EXACT: bool = false;

        /// An item is gone once it is read, so no result can borrow from it. Only the sort key reads the items.
        fn sorts_as(&self) -> impl ThreeWay<Category: Into<Ordering>> {}

        #[inline]
        fn __write_sort_key(&self, window: &mut Window) -> bool {
            self.sort_key_by(window, |item, window| item.__write_sort_key(window))
        }
    }
    Hash where Hash {
        #[inline]
        fn hash<H: Hasher>(&self, state: &mut H) {
            self.feed_by(state, Hash::hash);
        }
    }
    TotalAs<PartialOrdering> where Total {
        type Category = <S::Item as Total>::Category;

        #[inline]
        fn compare<O: OrdersFloats>(&self, other: &Self) -> <S::Item as Total>::Category {
            self.compare_by(other, Total::total::<O>)
        }

        #[inline]
        fn sort_key<O: OrdersFloats>(&self, window: &mut Window) -> bool {
            self.sort_key_by(window, |item, window| item.total_sort_key::<O>(window))
        }
    }
    TotalHashAs<PartialOrdering> where TotalHash {
        #[inline]
        fn feed<O: OrdersFloats>(&self, state: &mut impl Hasher) {
            self.feed_by(state, |item, state| item.total_hash::<O>(state));
        }
    }
}
