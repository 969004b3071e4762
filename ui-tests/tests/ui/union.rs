use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
union Bits {
    int: u32,
    float: f32,
}

fn uses(a: Bits, b: Bits) -> bool {
    a < b
}

fn main() {}
