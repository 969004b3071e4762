use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
#[three_way(hash)]
struct Person {
    #[three_way(key = |name| name.lowercase())]
    name: String,
}

#[derive(ThreeWay)]
struct Pet {
    #[three_way(key = missing)]
    name: String,
    age: Missing,
}

fn uses(a: Person, b: Pet) -> bool {
    a < a && b < b
}

fn main() {}
