use spaceship_core::{StrongOrdering, ThreeWay, operators};

#[operators]
struct Name(String);

#[operators]
impl Name {}

#[operators]
impl Default for Name {
    fn default() -> Self {
        Self(String::new())
    }
}

#[operators(omit(reverse), hash)]
impl ThreeWay for Name {
    type Category = StrongOrdering;

    fn three_way(&self, other: &Self) -> StrongOrdering {
        self.0.three_way(&other.0)
    }
}

fn main() {}
