use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
struct Fields {
    #[three_way(skip, key = str::len)]
    skipped: String,
    #[three_way(rank = 1)]
    first: u8,
    #[three_way(rank = 1)]
    second: u8,
    #[three_way(with = f32::total_cmp, total)]
    float: f32,
}

#[derive(ThreeWay)]
#[three_way(category = strong)]
enum Variants {
    #[three_way(unordered)]
    Unknown,
    Known(#[three_way(total = weak)] f32),
}

#[derive(ThreeWay)]
enum Ranked {
    #[three_way(unordered, rank = 0)]
    Unknown(#[three_way(reverse)] u8),
}

#[derive(ThreeWay)]
#[three_way(key = |it| it.0)]
struct Keyed(#[three_way(reverse)] u8);

fn main() {}
