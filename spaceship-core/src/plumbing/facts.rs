//! A category as three answers, which is the form in which deduction starts and ends.

use core::marker::PhantomPinned as No;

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
