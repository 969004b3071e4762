//! A type's *facts* are its category as three answers: whether it is ordered, reflexive and strong.
//! Deduction starts from the facts of the leaves, and ends with those of the holder.

use super::authors::{No, Yes};
use super::question::Question;
use super::shape::Shaped;
use crate::category::{
    Category, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality, WeakOrdering,
};
use crate::private::ladder::{Always, Never};

/// The three answers, as [`bits`] joins them.
pub struct Facts<const BITS: u8>;

#[must_use]
pub const fn bits(ordered: bool, reflexive: bool, strong: bool) -> u8 {
    (ordered as u8) << 2 | (reflexive as u8) << 1 | strong as u8
}

/// Any of the eight [`Facts`].
pub trait AnyFacts: Shaped {
    type Category: Category;
    // Each of these is a test that always passes or never does, for use in a ladder.
    type IsEquality;
    type IsReflexive;
    type IsIrreflexive;
    type IsStrong;
}

/// [`AnyFacts::Category`] of the facts of the type `T`. That type is in the user's crate, which lets
/// coherence work out the category there.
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
        $bits:literal $name:ident => $category:ty {
            ordered: $ordered:ident, reflexive: $reflexive:ident, strong: $strong:ident;
            totally_reflexive: $totally_reflexive:ty, totally_strong: $totally_strong:ty;
        }
    )*) => {$(
        pub type $name = Facts<$bits>;

        const _: () = assert!($bits == bits(facts!(@bool $ordered), facts!(@bool $reflexive), facts!(@bool $strong)));

        impl Shaped for $name {
            type Shape<Q: Question> = Q::Leaf<$ordered, $reflexive, $strong, $totally_reflexive, $totally_strong>;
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

// The last two answers hold under `total`, which makes a partial order strong or else fails to compile. It
// does not reach into an equality.
facts! {
    7 StrongFacts => StrongOrdering {
        ordered: Yes, reflexive: Yes, strong: Yes;
        totally_reflexive: Yes, totally_strong: Yes;
    }
    6 WeakFacts => WeakOrdering {
        ordered: Yes, reflexive: Yes, strong: No;
        totally_reflexive: Yes, totally_strong: No;
    }
    5 StrongPartialFacts => PartialOrdering {
        ordered: Yes, reflexive: No, strong: Yes;
        totally_reflexive: Yes, totally_strong: Yes;
    }
    4 PartialFacts => PartialOrdering {
        ordered: Yes, reflexive: No, strong: No;
        totally_reflexive: Yes, totally_strong: Yes;
    }
    3 StrongEqualityFacts => StrongEquality {
        ordered: No, reflexive: Yes, strong: Yes;
        totally_reflexive: Yes, totally_strong: Yes;
    }
    2 WeakEqualityFacts => WeakEquality {
        ordered: No, reflexive: Yes, strong: No;
        totally_reflexive: Yes, totally_strong: No;
    }
    1 StrongPartialEqualityFacts => StrongEquality {
        ordered: No, reflexive: No, strong: Yes;
        totally_reflexive: No, totally_strong: Yes;
    }
    0 WeakPartialEqualityFacts => WeakEquality {
        ordered: No, reflexive: No, strong: No;
        totally_reflexive: No, totally_strong: No;
    }
}
