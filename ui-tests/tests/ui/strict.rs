use spaceship_core::ThreeWay;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Uuid(u128);

#[derive(ThreeWay)]
#[three_way(strict)]
struct Row {
    id: Uuid,
    count: u32,
}

fn main() {}
