use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
#[three_way(category = weak)]
struct Scaled {
    scale: u8,
    #[three_way(key = |it| it * self.scale)]
    value: u8,
}

#[derive(ThreeWay)]
struct Deduced(#[three_way(synthesize)] u8);

#[derive(ThreeWay)]
#[three_way(category = weak)]
struct Total(#[three_way(unordered)] u8, #[three_way(total, synthesize)] f32);

#[derive(ThreeWay)]
struct Placed(#[three_way(unordered, reverse)] u8);

#[derive(ThreeWay)]
#[three_way(category = strong_equality)]
struct Equality(#[three_way(unordered)] u8, #[three_way(total = nan_last)] f32);

#[derive(ThreeWay)]
enum Skipped {
    #[three_way(skip)]
    Payload(#[three_way(reverse)] u8),
}

fn main() {}
