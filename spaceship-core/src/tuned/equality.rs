//! `==` that tests scalars ahead of strings and vectors, where no user code could tell.
//!
//! It makes two passes. The first tests the scalars up to the first subobject that might run user
//! code, and the second tests everything else in order. Once inlined, neither keeps any state.

use crate::__private::Walk;
use crate::tuned::narrow::Narrow;
use crate::{Category, ThreeWay};

/// What a type's `==` takes.
#[derive(Clone, Copy)]
pub enum Cost {
    /// One instruction.
    Scalar,
    /// More, but no user code.
    Pure,
    Unknown,
}

impl Cost {
    /// The cost of a container that holds these.
    pub(crate) const fn holding(elements: &[Self]) -> Self {
        match elements {
            [] => Self::Pure,
            [Self::Unknown, ..] => Self::Unknown,
            [_, rest @ ..] => Self::holding(rest),
        }
    }
}

/// The body of a derived `eq`.
#[inline(always)]
pub fn eq<T: ?Sized + ThreeWay>(left: &T, right: &T) -> bool {
    let mut scalars = Scalars { are_equal: true };
    left.__walk(right, &mut scalars);
    scalars.are_equal && left.__walk(right, &mut Rest { skips_scalars: true })
}

/// The first pass. Any step that it does not know ends it.
struct Scalars {
    are_equal: bool,
}

impl Walk for Scalars {
    const EQUALITY: bool = false;

    #[inline(always)]
    fn record(&mut self, _: impl Category) -> bool {
        false
    }

    #[inline(always)]
    fn narrow<T: Narrow>(&mut self, _: T, _: T) -> bool {
        false
    }

    #[inline(always)]
    fn settle(&mut self) -> bool {
        false
    }

    #[inline(always)]
    fn three_way<T: ?Sized + ThreeWay>(&mut self, _: &T, _: &T) -> bool {
        false
    }

    #[inline(always)]
    fn three_way_or_eq<T: ?Sized + ThreeWay + PartialEq>(&mut self, left: &T, right: &T) -> bool {
        if const { matches!(T::__COST, Cost::Scalar) } {
            self.are_equal = *left == *right;
        }
        self.are_equal && const { !matches!(T::__COST, Cost::Unknown) }
    }
}

/// The second pass. Every step at which the first one ends settles here, and that stops the skipping.
#[derive(Default)]
pub struct Rest {
    skips_scalars: bool,
}

impl Walk for Rest {
    const EQUALITY: bool = true;

    #[inline(always)]
    fn record(&mut self, result: impl Category) -> bool {
        self.settle() && result.is_eq()
    }

    #[inline(always)]
    fn narrow<T: Narrow>(&mut self, left: T, right: T) -> bool {
        self.settle() && left.bits() == right.bits()
    }

    #[inline(always)]
    fn settle(&mut self) -> bool {
        self.skips_scalars = false;
        true
    }

    #[inline(always)]
    fn three_way<T: ?Sized + ThreeWay>(&mut self, left: &T, right: &T) -> bool {
        self.step(|| left.three_way(right))
    }

    #[inline(always)]
    fn three_way_or_eq<T: ?Sized + ThreeWay + PartialEq>(&mut self, left: &T, right: &T) -> bool {
        match T::__COST {
            Cost::Scalar => self.skips_scalars || *left == *right,
            Cost::Pure => *left == *right,
            Cost::Unknown => self.settle() && *left == *right,
        }
    }
}
