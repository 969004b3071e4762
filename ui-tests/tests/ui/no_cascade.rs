use std::collections::BTreeSet;
use std::ops::Range;

use spaceship_core::ThreeWay;

struct Socket;

#[derive(ThreeWay)]
#[three_way(hash)]
struct Bad(Socket, Range<u8>, u8, Box<dyn Fn()>);

#[derive(ThreeWay)]
#[three_way(category = strong)]
struct Holder(Vec<Bad>);

fn uses(a: Bad, b: Bad, mut all: Vec<Bad>) {
    let _ = [a == b, a != b, a < b, a <= b, a > b, a.three_way(&b).is_ge(), a.cmp(&b).is_eq()];
    let _ = spaceship_core::strong_order(&a, &b);
    all.sort();
    let _ = BTreeSet::from([Holder(all)]);
}

fn main() {}
