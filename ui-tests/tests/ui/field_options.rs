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

fn main() {}
