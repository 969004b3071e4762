//! How `spaceship!(a <=> b)` compares: by the first rung that applies.

use core::marker::PhantomData;

use super::arithmetic::{Float, Integer, Mixes, Narrows, Number};
use super::errors::{ComparesWith, FitsBoth, MixesWithBool, OrdersWith, WithoutNarrowing};
use crate::category::{Category, PartialOrdering, StrongOrdering, WeakEquality, WeakOrdering};
use crate::private::ladder::{IsType, Test};
use crate::three_way::ThreeWay;

/// Declares the rungs in order, each of which derefs to the next. This is a ladder of its own kind, since it
/// is over two types, and each rung returns a category of its own.
macro_rules! chain {
    ($rung:ident) => {
        chain!(@rung $rung, D, core::convert::identity);
    };
    ($rung:ident -> $next:ident $($rest:tt)*) => {
        chain!(@rung $rung, $next<D>, $next::new);
        chain!($next $($rest)*);
    };
    (@rung $rung:ident, $next:ty, $new:path) => {
        pub struct $rung<D>($next);

        impl<D> $rung<D> {
            #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
            fn new(data: D) -> Self {
                Self($new(data))
            }
        }

        impl<D> core::ops::Deref for $rung<D> {
            type Target = $next;

            #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
            fn deref(&self) -> &$next {
                &self.0
            }
        }
    };
}

chain!(
    Integers -> Floats -> ThreeWayOperands -> MixedExactly -> MixedWithFloat -> Narrowing -> BoolOnLeft
        -> BoolOnRight -> TooWide -> Reversed -> OrdOperands -> PartialOrdOperands -> OnlyEquatable
        -> PartialEqOperands -> Incomparable
);

/// The operands of `<=>`. `Use` is what is done with the result: [`UsedAsOrder`], or else `()`.
pub struct BorrowedOperands<'a, A: ?Sized, B: ?Sized, Use> {
    left: &'a A,
    right: &'a B,
    used: PhantomData<Use>,
}

/// The result goes to `<`, `<=`, `>` or `>=`.
pub struct UsedAsOrder;

#[inline]
pub fn operands<'a, Use, A: ?Sized, B: ?Sized>(
    left: &'a A,
    right: &'a B,
) -> Integers<BorrowedOperands<'a, A, B, Use>> {
    Integers::new(BorrowedOperands { left, right, used: PhantomData })
}

/// A rung returns a check and its result. The check is `()`, which is well-formed, or an [`IllFormed`],
/// which is not.
pub trait WellFormed {}

impl WellFormed for () {}

/// Takes the result from a rung, and fails if its check does. The macro calls this as the derive calls
/// `Compare`, and for the same reasons.
pub trait CheckOperands: Sized {
    #[inline(always)]
    fn result<C>((_, result): (Self, C)) -> C {
        result
    }
}

impl<V: WellFormed> CheckOperands for V {}

/// The operands `A` and `B`, which do not compare for the reason `Why`.
pub struct IllFormed<Why, A: ?Sized, B: ?Sized>(PhantomData<(Why, *const A, *const B)>);

macro_rules! rungs {
    ($(
        $rung:ident<$a:ty, $b:ty> [$($param:tt)*] -> $category:ty = |$left:ident, $right:ident| $result:expr;
    )*) => {$(
        impl<Use, $($param)*> $rung<BorrowedOperands<'_, $a, $b, Use>> {
            #[inline]
            pub fn __three_way(&self) -> ((), $category) {
                let ($left, $right) = (self.left, self.right);
                ((), $result)
            }
        }
    )*};
}

rungs! {
    // These two name their category, so that it is known before an unsuffixed literal has a type.
    Integers<T, T> [T: Integer] -> StrongOrdering = |a, b| a.three_way(b);
    Floats<T, T> [T: Float] -> PartialOrdering = |a, b| a.three_way(b);

    ThreeWayOperands<A, B> [A: ?Sized + ThreeWay<B>, B: ?Sized] -> A::Category = |a, b| a.three_way(b);
    MixedExactly<A, B> [A: Mixes<B, StrongOrdering>, B] -> StrongOrdering = |a, b| a.compare(b);
    MixedWithFloat<A, B> [A: Mixes<B, PartialOrdering>, B] -> PartialOrdering = |a, b| a.compare(b);
    Reversed<A, B> [A: ?Sized, B: ?Sized + ThreeWay<A>] -> B::Category = |a, b| b.three_way(a).reverse();
    OrdOperands<T, T> [T: ?Sized + Ord] -> WeakOrdering = |a, b| a.cmp(b).into();
    PartialOrdOperands<A, B> [A: ?Sized + PartialOrd<B>, B: ?Sized] -> PartialOrdering = |a, b| a.partial_cmp(b).into();
    PartialEqOperands<A, B> [A: ?Sized + PartialEq<B>, B: ?Sized] -> WeakEquality = |a, b| WeakEquality::synthesize(a, b);
}

/// Rungs that end in an error. They return the strongest category so that no other error follows.
macro_rules! ill_formed {
    ($($rung:ident<$a:ty, $b:ty> [$($param:tt)*] $(if $only:ty)? => $blamed:ty: $error:path;)*) => {$(
        impl<Use, $($param)*> $rung<BorrowedOperands<'_, $a, $b, Use>> $(where IsType<$only>: Test<Use>)? {
            pub fn __three_way(&self) -> (IllFormed<$rung<()>, $a, $b>, StrongOrdering) {
                unreachable!("nothing implements the bound")
            }
        }

        impl<$($param)*> WellFormed for IllFormed<$rung<()>, $a, $b> where $blamed: $error {}
    )*};
}

ill_formed! {
    Narrowing<A, B> [A: Narrows<B>, B] => A: WithoutNarrowing<B, A::Wider>;
    BoolOnLeft<bool, N> [N: Number] => N: MixesWithBool;
    BoolOnRight<N, bool> [N: Number] => N: MixesWithBool;
    TooWide<A, B> [A: Integer, B: Integer] => A: FitsBoth<B>;
    OnlyEquatable<A, B> [A: ?Sized + PartialEq<B>, B: ?Sized] if UsedAsOrder => A: OrdersWith<B>;
    Incomparable<A, B> [A: ?Sized, B: ?Sized] => A: ComparesWith<B>;
}
