// The member types of the random classes. `prelude.cpp` has their twins.

use spaceship_core::{ThreeWay, WeakOrdering};

pub struct Halved(pub i32);

#[spaceship_core::operators]
impl ThreeWay for Halved {
    type Category = WeakOrdering;

    fn three_way(&self, other: &Self) -> WeakOrdering {
        (self.0 / 2).three_way(&(other.0 / 2)).into()
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct LegacyInt(pub i32);

#[derive(PartialEq, PartialOrd)]
pub struct LegacyFloat(pub f64);

#[derive(PartialEq)]
pub struct EqOnly(pub i32);

pub struct Nothing(pub i32);
