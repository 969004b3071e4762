use spaceship_core::ThreeWay;

#[derive(PartialEq, PartialOrd)]
struct Celsius(f64);

#[derive(ThreeWay)]
struct Reading {
    #[three_way(total)]
    values: Vec<Celsius>,
    #[three_way(none_last)]
    count: u8,
    #[three_way(with = |a, b| a < b)]
    name: String,
}

#[derive(ThreeWay)]
struct Task {
    #[three_way(none_first)]
    id: u8,
    #[three_way(none_first, none_last)]
    due: Option<u8>,
    #[three_way(unordered, none_first)]
    owner: Option<u8>,
}

fn main() {}
