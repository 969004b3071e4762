use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
struct Keyed<T> {
    #[three_way(key = Vec::len)]
    items: Vec<T>,
}

trait Node {}

#[derive(ThreeWay)]
struct Weighted<T: Node>(T, f64);

#[derive(ThreeWay)]
struct Edge<T: Node>(Weighted<T>);

struct Slot<T>(T);

#[derive(ThreeWay)]
struct Slots<T>(Vec<Slot<T>>, std::collections::HashSet<u8>);

#[derive(ThreeWay)]
#[three_way(total)]
struct Tree<T>(T, Vec<(f32, Tree<T>)>);

fn main() {}
