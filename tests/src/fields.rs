//! Field types for each row of the table, as another crate might define them.

use std::cell::Cell;

use spaceship_core::{StrongOrdering, ThreeWay, operators};

use crate::draw::draws;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OrdOnly(pub u8);

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct PartialOnly(pub f32);

draws! { |dice|
    [] OrdOnly => Self(dice.pick(&[0, 1]));
    [] PartialOnly => Self(dice.pick(&[0.0, 1.0, f32::NAN]));
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EqOnly(pub u8);

#[derive(Clone, Copy, Debug)]
pub struct Nothing;

/// A container with only std's traits.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Foreign<T>(pub Vec<T>);

/// Counts its comparisons.
#[derive(Debug)]
pub struct Counted<'a>(pub u8, pub &'a Cell<u32>);

#[operators]
impl ThreeWay for Counted<'_> {
    type Category = StrongOrdering;

    fn three_way(&self, other: &Self) -> StrongOrdering {
        self.1.set(self.1.get() + 1);
        self.0.three_way(&other.0)
    }
}
