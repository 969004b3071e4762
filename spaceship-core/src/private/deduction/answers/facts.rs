//! A category as three answers, which is the form in which deduction starts and ends.

use super::authors::{No, Yes};
use super::question::Question;
use super::shape::Shaped;
use crate::category::{Category, PartialOrdering, StrongOrdering, WeakOrdering};
use crate::private::ladder::{Always, Never};

/// The answers, as [`bits`] joins them.
pub struct Facts<const BITS: u8>;

#[must_use]
pub const fn bits(ordered: bool, reflexive: bool, strong: bool) -> u8 {
    (ordered as u8) << 2 | (reflexive as u8) << 1 | strong as u8
}

pub trait AnyFacts: Shaped {
    type Category: Category;
    // These are tests for a ladder.
    type IsEquality;
    type IsReflexive;
    type IsIrreflexive;
    type IsStrong;
}

/// [`AnyFacts::Category`] for the type `T`. Coherence sees through this, as `T` is the user's.
pub trait CommonTo<T: ?Sized> {
    type Category: Category;
}

macro_rules! facts {
    (@bool Yes) => { true };
    (@bool No) => { false };
    (@test Yes) => { Always };
    (@test No) => { Never };
    (@not Yes) => { Never };
    (@not No) => { Always };
    ($(
        $bits:literal $name:ident: $ordered:ident, $reflexive:ident, $strong:ident, [$totally:ty, $totally_strong:ty] => $category:ty;
    )*) => {$(
        pub type $name = Facts<$bits>;

        const _: () = assert!($bits == bits(facts!(@bool $ordered), facts!(@bool $reflexive), facts!(@bool $strong)));

        impl Shaped for $name {
            type Shape<Q: Question> = Q::Leaf<$ordered, $reflexive, $strong, $totally, $totally_strong>;
        }

        impl AnyFacts for $name {
            type Category = $category;
            type IsEquality = facts!(@not $ordered);
            type IsReflexive = facts!(@test $reflexive);
            type IsIrreflexive = facts!(@not $reflexive);
            type IsStrong = facts!(@test $strong);
        }

        impl<T: ?Sized> CommonTo<T> for $name {
            type Category = $category;
        }
    )*};
}

// Ordered, reflexive and strong, and then the last two under `total`. That makes a partial order
// strong or fails to compile, and it does not reach into an equality.
facts! {
    7 StrongFacts: Yes, Yes, Yes, [Yes, Yes] => StrongOrdering;
    6 WeakFacts: Yes, Yes, No, [Yes, No] => WeakOrdering;
    5 StrongPartialFacts: Yes, No, Yes, [Yes, Yes] => PartialOrdering;
    4 PartialFacts: Yes, No, No, [Yes, Yes] => PartialOrdering;
    3 StrongEqualityFacts: No, Yes, Yes, [Yes, Yes] => crate::category::StrongEquality;
    2 WeakEqualityFacts: No, Yes, No, [Yes, No] => crate::category::WeakEquality;
    1 StrongPartialEqualityFacts: No, No, Yes, [No, Yes] => crate::category::StrongEquality;
    0 WeakPartialEqualityFacts: No, No, No, [No, No] => crate::category::WeakEquality;
}
