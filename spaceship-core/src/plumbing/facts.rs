//! A category as three answers, which is the form in which deduction starts and ends.

use core::marker::PhantomPinned as No;

use super::errors::{HasOrder, IsEq, IsOrd};
use super::shape::{Question, Shaped};
use crate::{Category, PartialOrdering, StrongOrdering, WeakOrdering};

type Yes = ();

/// The answers, as [`bits`] joins them.
pub struct Facts<const BITS: u8>;

#[must_use]
pub const fn bits(ordered: bool, reflexive: bool, strong: bool) -> u8 {
    ordered as u8 | (reflexive as u8) << 1 | (strong as u8) << 2
}

pub type Strong = Facts<{ bits(true, true, true) }>;
pub type Weak = Facts<{ bits(true, true, false) }>;
pub type Partial = Facts<{ bits(true, false, false) }>;
pub type StrongEquality = Facts<{ bits(false, true, true) }>;
pub type WeakEquality = Facts<{ bits(false, true, false) }>;

pub trait Conclude {
    type Category: Category;
}

macro_rules! facts {
    ($($bits:literal: $ordered:ty, $reflexive:ty, $strong:ty, $once_total:ty => $category:ty;)*) => {$(
        impl Shaped for Facts<$bits> {
            type Shape<Q: Question> = Q::Pick<$ordered, $reflexive, $strong, $once_total>;
        }

        impl Conclude for Facts<$bits> {
            type Category = $category;
        }

        super::shape::shaped!([T: ?Sized, P: ?Sized] super::route::Part<T, $bits, P> as Facts<$bits>);
    )*};
}

facts! {
    0b111: Yes, Yes, Yes, Yes => StrongOrdering;
    0b011: Yes, Yes, No, No => WeakOrdering;
    0b001: Yes, No, No, Yes => PartialOrdering;
    0b101: Yes, No, Yes, Yes => PartialOrdering;
    0b110: No, Yes, Yes, Yes => crate::StrongEquality;
    0b100: No, No, Yes, Yes => crate::StrongEquality;
    0b010: No, Yes, No, No => crate::WeakEquality;
    0b000: No, No, No, No => crate::WeakEquality;
}

macro_rules! allows {
    ($gate:ident: $($facts:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized> $gate<T> for $facts {}
    )*};
}

allows!(IsEq: Strong, Weak, StrongEquality, WeakEquality);
allows!(HasOrder: Strong, Weak, Partial, Facts<0b101>);
allows!(IsOrd: Strong, Weak);

// `#[operators]` has a category in hand, and no facts.
allows!(IsEq: StrongOrdering, WeakOrdering, crate::StrongEquality, crate::WeakEquality);
allows!(HasOrder: StrongOrdering, WeakOrdering, PartialOrdering);
allows!(IsOrd: StrongOrdering, WeakOrdering);
