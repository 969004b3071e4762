//! Slices, arrays and collections, which compare in dictionary order.

#[cfg(feature = "alloc")]
use super::lists::common;
use crate::private::deduction::answers::shape::shaped;
use crate::three_way::sort_key::walker::sort_key;
use crate::three_way::{EqCost, OPTIMIZED, Profile, ThreeWay, Walker};

shaped!([T][T] as T);

impl<T: ThreeWay> ThreeWay for [T] {
    type Category = T::Category;

    #[inline]
    fn three_way(&self, other: &Self) -> T::Category {
        T::__slices(self, other)
    }

    const __EQ_COST: EqCost = EqCost::holding(&[T::__EQ_COST]);

    sort_key!(|this, window| T::__slice_sort_key(this, this, window));
}

shaped!([T, const N: usize] [T; N] as T);

impl<T: ThreeWay, const N: usize> ThreeWay for [T; N] {
    type Category = T::Category;

    #[inline]
    fn three_way(&self, other: &Self) -> T::Category {
        T::__arrays(self, other)
    }

    const __PROFILE: Profile = T::__PROFILE.repeated(N);
    const __EQ_COST: EqCost = EqCost::holding(&[T::__EQ_COST]);

    sort_key!(|this, window| match T::__EQ_COST {
        EqCost::Scalar => window.array_of_numbers(|window| T::__slice_sort_key(this, this, window)),
        _ => T::__slice_sort_key(this, this, window),
    });

    #[inline]
    fn __walk(&self, other: &Self, walker: &mut impl Walker) -> bool {
        if OPTIMIZED {
            self.iter().zip(other).all(|(left, right)| walker.three_way(left, right))
        } else {
            walker.record(T::__arrays(self, other))
        }
    }
}

#[cfg(feature = "alloc")]
shaped!([T] alloc::vec::Vec<T> as T);

#[cfg(feature = "alloc")]
impl<T: ThreeWay> ThreeWay for alloc::vec::Vec<T> {
    type Category = T::Category;

    #[inline]
    fn three_way(&self, other: &Self) -> T::Category {
        T::__slices(self, other)
    }

    const __EQ_COST: EqCost = EqCost::holding(&[T::__EQ_COST]);

    sort_key!(|this, window| T::__slice_sort_key(this, this, window));
}

#[cfg(feature = "alloc")]
macro_rules! collection {
    ($ty:ty, item: $item:ty, parts: $parts:pat => $($part:ident: $param:ident),+) => {
        shaped!([$($param),+] $ty as $item);

        impl<$($param: ThreeWay),+> ThreeWay for $ty {
            type Category = common!($($param::Category),+);

            #[inline]
            fn three_way(&self, other: &Self) -> Self::Category {
                crate::functions::lexicographical_compare_three_way(self, other)
            }

            const __EQ_COST: EqCost = EqCost::holding(&[$($param::__EQ_COST),+]);

            sort_key!(|this, window| window.elements(this, |item, window| crate::three_way::sort_key::walker::sort_key_of(&item, window)));
        }
    };
}

#[cfg(feature = "alloc")]
super::lists::for_each_collection!(collection);

// The hash tables have no order, and so no `ThreeWay`. Their shapes let a type of equality category
// that holds itself in one find out whether it is `Eq`.
#[cfg(feature = "std")]
shaped!([T, S] std::collections::HashSet<T, S> as T);
#[cfg(feature = "std")]
shaped!([K, V, S] std::collections::HashMap<K, V, S> as (K, V));
