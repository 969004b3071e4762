use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
#[three_way(hash)]
#[repr(C, packed)]
struct Header {
    tag: u8,
    name: String,
}

fn main() {}
