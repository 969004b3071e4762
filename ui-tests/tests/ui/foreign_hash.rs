use std::collections::HashSet;

use spaceship_core::ThreeWay;

#[derive(Hash, ThreeWay)]
struct Email(#[three_way(key = |it| it.to_lowercase())] String);

#[derive(Hash, ThreeWay)]
struct Spanned<T> {
    value: T,
    #[three_way(skip)]
    offset: usize,
}

#[derive(ThreeWay)]
#[three_way(hash, omit(Hash))]
struct Both(u8);

fn main() {
    assert!(HashSet::from([Email("A".into())]).contains(&Email("a".into())));
}
