use std::cmp::Ordering;

use spaceship_core::{ThreeWay, WeakOrdering, operators};

struct Length(String);

#[operators]
impl ThreeWay for Length {
    type Category = Ordering;

    fn three_way(&self, other: &Self) -> Self::Category {
        self.0.len().cmp(&other.0.len())
    }
}

struct Hashed;

#[operators(hash)]
impl ThreeWay for Hashed {
    type Category = WeakOrdering;

    fn three_way(&self, _: &Self) -> WeakOrdering {
        WeakOrdering::Equivalent
    }
}

fn main() {
    [Length(String::new())].sort();
}
