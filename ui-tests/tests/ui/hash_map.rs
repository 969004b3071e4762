use std::collections::HashMap;

use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
struct Config {
    name: String,
    values: HashMap<String, u32>,
}

fn main() {}
