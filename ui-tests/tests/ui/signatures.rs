use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
struct ByValue(#[three_way(key = u32::count_ones)] u32);

#[derive(ThreeWay)]
struct Annotated(#[three_way(key = |it: &u8| *it)] String);

#[derive(ThreeWay)]
struct OneParameter(#[three_way(with = |it| it.len())] String);

#[derive(ThreeWay)]
#[three_way(category = weak, hash, bound(T: Ord))]
struct Generic<T>(#[three_way(key = |it| it.first())] Vec<T>);

fn main() {}
