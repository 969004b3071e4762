use std::hint::black_box;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Record {
    active: bool,
    group: u8,
    date: Date,
    parent: Option<u16>,
    name: String,
    id: u64,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Date(i32, u8, u8);

fn record(seed: u64) -> Record {
    let bits = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
    let pick = |shift: u32| (bits >> shift) as u8 & 1;
    Record {
        active: pick(0) == 0,
        group: pick(1),
        date: Date(pick(2).into(), pick(3), pick(4)),
        parent: (pick(5) == 0).then_some(pick(6).into()),
        name: format!("name {}", pick(7)),
        id: bits >> 8,
    }
}

fn main() {
    let mut records: Vec<Record> = (0..5000).map(record).collect();
    let others: Vec<Record> = (0..5000).map(|it| record(it - it % 2)).collect();
    match std::env::args().nth(1).as_deref() {
        Some("sort") => records.sort(),
        Some("==") => (0..5000).for_each(|it| drop(black_box(records[it] == others[it]))),
        _ => {}
    }
}
