use spaceship_core::{ThreeWay, spaceship};

#[derive(ThreeWay)]
#[three_way(category = strong_equality)]
struct Colour(u8);

fn declared(a: Colour, b: Colour) -> bool {
    a < b
}

fn result(a: Colour, b: Colour) -> bool {
    spaceship!(a <=> b < 0)
}

#[derive(ThreeWay)]
struct Pixel(u32, Colour);

fn deduced(a: Pixel, b: Pixel) -> bool {
    a >= b
}

fn main() {}
