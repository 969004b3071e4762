//! A category as three answers, which is the form in which deduction starts and ends.

use super::question::{No, Question, Yes};
use super::shape::Shaped;
use crate::ladder::{Always, Never};
use crate::{Category, PartialOrdering, StrongOrdering, WeakOrdering};

/// The answers, as [`bits`] joins them.
pub struct Facts<const BITS: u8>;

#[must_use]
pub const fn bits(ordered: bool, reflexive: bool, strong: bool) -> u8 {
    (ordered as u8) << 2 | (reflexive as u8) << 1 | strong as u8
}

pub type Strong = Facts<0b111>;
pub type Weak = Facts<0b110>;
pub type Partial = Facts<0b100>;
pub type StrongEquality = Facts<0b011>;
pub type WeakEquality = Facts<0b010>;
/// The equalities whose values may differ from themselves.
pub type StrongPartialEquality = Facts<0b001>;
pub type WeakPartialEquality = Facts<0b000>;

pub trait Conclusion: Shaped {
    type Category: Category;
    // These are tests for a ladder.
    type IsEquality;
    type IsReflexive;
    type IsIrreflexive;
}

/// [`Conclusion::Category`] for the type `T`. Coherence sees through this, as `T` is the user's.
pub trait CommonTo<T: ?Sized> {
    type Category: Category;
}

macro_rules! facts {
    (@test Yes) => { Always };
    (@test No) => { Never };
    (@not Yes) => { Never };
    (@not No) => { Always };
    ($($bits:literal: $ordered:ident, $reflexive:ident, $strong:ty, $totally:ty, $totally_strong:ty => $category:ty;)*) => {$(
        impl Shaped for Facts<$bits> {
            type Shape<Q: Question> = Q::Leaf<$ordered, $reflexive, $strong, $totally, $totally_strong>;
        }

        impl Conclusion for Facts<$bits> {
            type Category = $category;
            type IsEquality = facts!(@not $ordered);
            type IsReflexive = facts!(@test $reflexive);
            type IsIrreflexive = facts!(@not $reflexive);
        }

        impl<T: ?Sized> CommonTo<T> for Facts<$bits> {
            type Category = $category;
        }
    )*};
}

// `total` makes a partial order strong or fails to compile. It does not reach into an equality.
facts! {
    0b111: Yes, Yes, Yes, Yes, Yes => StrongOrdering;
    0b110: Yes, Yes, No, Yes, No => WeakOrdering;
    0b101: Yes, No, Yes, Yes, Yes => PartialOrdering;
    0b100: Yes, No, No, Yes, Yes => PartialOrdering;
    0b011: No, Yes, Yes, Yes, Yes => crate::StrongEquality;
    0b010: No, Yes, No, Yes, No => crate::WeakEquality;
    0b001: No, No, Yes, No, Yes => crate::StrongEquality;
    0b000: No, No, No, No, No => crate::WeakEquality;
}
