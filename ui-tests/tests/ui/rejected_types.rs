//! rustc rejects these itself, and the derive adds no error.

use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
struct Borrowed(&str);

#[derive(ThreeWay)]
struct Twice {
    name: u8,
    name: u8,
}

fn main() {}
