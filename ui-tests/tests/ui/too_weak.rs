use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
#[three_way(category = strong)]
struct Reading {
    sensor: u32,
    celsius: f64,
}

#[derive(ThreeWay)]
#[three_way(category = weak)]
struct Keyed {
    #[three_way(key = |text| text.parse::<f32>().ok())]
    number: String,
    #[three_way(with = |a, b| a.partial_cmp(b))]
    other: u8,
}

fn main() {}
