use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
#[three_way(base)]
enum Shape {
    #[three_way(reverse)]
    Circle(#[three_way(category = weak)] u8),
    Square(#[three_way(reverse, reverse)] u8),
}

#[derive(ThreeWay)]
#[three_way(omit(Eq, Eq), strict)]
#[three_way(strict)]
struct Twice;

fn main() {}
