use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
struct Plain(u8);

#[derive(ThreeWay)]
#[three_way(const_fn)]
struct Fields(String, Option<(Plain, Vec<u8>)>);

#[derive(ThreeWay)]
#[three_way(const_fn)]
struct Generic<T>(T);

#[derive(ThreeWay)]
#[three_way(const_fn)]
struct Function(#[three_way(key = |it| it / 2)] u8);

#[derive(ThreeWay)]
#[three_way(const_fn, category = strong)]
struct Float(f32);

fn main() {}
