use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
#[three_way(against(u8))]
struct Pair(u8, u8);

#[derive(ThreeWay)]
#[three_way(against(u8, u32))]
struct Byte(u8);

#[derive(ThreeWay)]
#[three_way(against(u8))]
struct Descending(#[three_way(reverse)] u8);

#[derive(ThreeWay)]
#[three_way(against(Self, u8, u8))]
struct Repeated(u8);

#[derive(ThreeWay)]
#[three_way(against(Option<u8>))]
struct Due(#[three_way(none_first)] Option<u8>);

#[derive(ThreeWay)]
#[three_way(against(&str))]
struct Header(#[three_way(key = |it| it.to_lowercase())] String);

fn main() {
    assert!(Byte(1) == 1_u8 && Repeated(1) == 1);
}
