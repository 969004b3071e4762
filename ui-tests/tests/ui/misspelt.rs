use spaceship_core::ThreeWay;

struct Socket;

#[derive(ThreeWay)]
#[three_way(catgory = strong_equality)]
struct Name(std::collections::HashSet<u8>);

#[derive(ThreeWay)]
#[three_way(category = week, omit(Ordd))]
struct Value(#[three_way(skp)] Socket, #[three_way(total = week)] f32);

#[derive(ThreeWay)]
#[three_way(category = best)]
struct Far(#[three_way(ignore)] Socket);

fn uses(a: Value, b: Value, c: Far) -> bool {
    a < b && c == c
}

fn main() {}
