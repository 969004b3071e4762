use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
struct Weighted<T>(T, f64);

#[derive(ThreeWay)]
struct Tree<T>(T, #[three_way(total)] Vec<Weighted<Tree<T>>>);

fn main() {}
