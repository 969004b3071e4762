//! Tuples and std's generic enums, which compare as if they derived `ThreeWay`.

use core::task::Poll;

use super::lists::{common, for_each_tuple};
use crate::category::{Category, Common, Lattice};
use crate::private::deduction::answers::question::Question;
use crate::private::deduction::answers::shape::{Shaped, StdContainer, shaped};
use crate::three_way::sort_key::walker::{sort_key, sort_key_of};
use crate::three_way::walk::order;
use crate::three_way::{Access, EqCost, OPTIMIZED, Profile, ThreeWay, Walker};

macro_rules! tuple {
    ([$($param:ident $index:tt)*] $last:ident $last_index:tt) => {
        impl<$($param,)* $last: ?Sized> StdContainer for ($($param,)* $last,) {}

        impl<$($param: Shaped,)* $last: ?Sized + Shaped> Shaped for ($($param,)* $last,) {
            // A tuple takes a step of rustc's recursion limit, so it counts as a level.
            type Shape<Q: Question> = ($($param::Shape<Q::Inner>,)* $last::Shape<Q::Inner>,);
        }

        impl<$($param: ThreeWay,)* $last: ?Sized + ThreeWay> ThreeWay for ($($param,)* $last,) {
            type Category = common!($($param::Category,)* $last::Category);

            #[inline]
            fn three_way(&self, other: &Self) -> Self::Category {
                order::three_way_by_walk(self, other)
            }

            const __PROFILE: Profile = $last::__PROFILE $(.__and($param::__PROFILE))*.__times($last_index + 1);
            const __EQ_COST: EqCost = EqCost::holding(&[$($param::__EQ_COST,)* $last::__EQ_COST]);
            const __SORT_INLINES_WALK: bool = true;

            #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
            fn __walk(&self, other: &Self, walker: &mut impl Walker) -> bool {
                $(walker.three_way(&self.$index, &other.$index) &&)*
                walker.three_way(&self.$last_index, &other.$last_index)
            }
        }
    };
}

for_each_tuple!(tuple);

/// An enum with one variant that holds a `T`, and one that holds nothing. `$alone` is the result of the
/// first against the second.
macro_rules! optional {
    ($($ty:ident { $full:ident is $alone:ident than $empty:ident })*) => {$(
        shaped!([T] $ty<T> as T);

        impl<T: ThreeWay> ThreeWay for $ty<T> {
            type Category = T::Category;

            #[inline]
            fn three_way(&self, other: &Self) -> T::Category {
                match (self, other) {
                    (Self::$full(left), Self::$full(right)) => left.three_way(right),
                    (Self::$full(_), Self::$empty) => T::Category::$alone,
                    (Self::$empty, Self::$full(_)) => T::Category::$alone.reverse(),
                    (Self::$empty, Self::$empty) => T::Category::EQUIVALENT,
                }
            }

            const __EQ_COST: EqCost = T::__EQ_COST.behind(Access::Free);

            /// A string inside takes the step that the walker chooses for it.
            #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
            fn __walk(&self, other: &Self, walker: &mut impl Walker) -> bool {
                walker.before_user_code() && match (self, other) {
                    (Self::$full(left), Self::$full(right)) if OPTIMIZED => walker.three_way(left, right),
                    _ => walker.record(self.three_way(other)),
                }
            }

            sort_key!(|this, window| {
                let full = u64::from(crate::category::StrongOrdering::$alone.is_gt());
                match this {
                    Self::$full(value) => window.fixed(full, 1) && sort_key_of(value, window),
                    Self::$empty => window.fixed(1 - full, 1),
                }
            });
        }
    )*};
}

optional! {
    Option { Some is __GREATER than None }
    Poll { Ready is __LESS than Pending }
}

shaped!([T, E] Result<T, E> as (T, E));

impl<T: ThreeWay, E: ThreeWay> ThreeWay for Result<T, E> {
    type Category = Common<T::Category, E::Category>;

    #[inline]
    fn three_way(&self, other: &Self) -> Self::Category {
        match (self, other) {
            (Ok(left), Ok(right)) => left.three_way(right).__cast(),
            (Err(left), Err(right)) => left.three_way(right).__cast(),
            (Ok(_), Err(_)) => Self::Category::__LESS,
            (Err(_), Ok(_)) => Self::Category::__GREATER,
        }
    }

    sort_key!(|this, window| match this {
        Ok(value) => window.fixed(0, 1) && sort_key_of(value, window),
        Err(error) => window.fixed(1, 1) && sort_key_of(error, window),
    });
}
