use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
#[three_way(variants = unordered)]
struct Struct(u8);

#[derive(ThreeWay)]
#[three_way(category = weak, variants = unordered)]
enum Total {
    Null,
    Number(u8),
}

#[derive(ThreeWay)]
#[three_way(variants = unorderd)]
enum Misspelt {
    Null,
}

#[derive(ThreeWay)]
#[three_way(hash, with = |a, b| a.0.cmp(&b.0))]
struct Unhashed(u8, #[three_way(skip)] u8);

fn main() {}
