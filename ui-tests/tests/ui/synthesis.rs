// A warning alone would let the file compile.
#![deny(deprecated)]

use spaceship_core::ThreeWay;

#[derive(PartialEq, PartialOrd)]
struct SmallVec<T>(T);

#[derive(ThreeWay)]
#[three_way(category = weak)]
struct Scores(u8, SmallVec<[f64; 4]>);

fn main() {}
