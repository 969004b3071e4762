//! Numbers, scores and indices, by keys that cost next to nothing, beside two radix sorts.

use std::cmp::Ordering;

use fastrand::Rng;
use spaceship_core::{sort, sort_by};

use crate::turns::{median, time};

/// Each length, with its number of turns.
const SIZES: [(usize, usize); 3] = [(3_000, 41), (100_000, 7), (1_000_000, 3)];
const SORTS: [&str; 3] = ["ours", "brainsort", "radsort"];

/// The time of std's stable sort, divided by that of each of the `SORTS`.
type Ratios = [f64; 3];
/// One turn, on so many new values.
type Job = (&'static str, fn(usize, &mut Rng) -> Ratios);

#[rustfmt::skip]
const JOBS: [Job; 7] = [
    ("`u32`", |size, rng| by_key(&draw(size, |_| rng.u32(..)), |it| *it, u32::cmp, sort)),
    ("`u64`, 400 distinct", |size, rng| by_key(&draw(size, |_| rng.u64(..400) << 20), |it| *it, u64::cmp, sort)),
    ("ages, by decade", |size, rng| by_key(
        &draw(size, |_| rng.u32(..100)),
        |it| it / 10,
        |a, b| (a / 10).cmp(&(b / 10)),
        |all| sort_by!(all, |it| it / 10),
    )),
    ("dates of four bytes", |size, rng| {
        let dates = draw(size, |_| (rng.u16(1900..2100), rng.u8(1..13), rng.u8(1..29)));
        by_key(&dates, |it| *it, Ord::cmp, sort)
    }),
    ("an `f32` with an index", |size, rng| by_key(
        &draw(size, |at| (rng.f32(), at)),
        |it| it.0,
        |a, b| a.0.total_cmp(&b.0),
        |all| sort_by!(all, |it| #[total] it.0),
    )),
    ("indices, by an `f64`", |size, rng| {
        let scores = draw(size, |_| rng.f64() - 0.5);
        by_key(
            &Vec::from_iter(0..size),
            |&at| scores[at],
            |&a, &b| scores[a].total_cmp(&scores[b]),
            |all| sort_by!(all, |&at| #[total] scores[at]),
        )
    }),
    ("indices, by two columns", |size, rng| {
        let rows = draw(size, |_| (rng.u32(..50), rng.u32(..), [0_u64; 7]));
        let columns = |at: usize| (rows[at].0, rows[at].1);
        by_key(
            &Vec::from_iter(0..size),
            |&at| columns(at),
            |&a, &b| columns(a).cmp(&columns(b)),
            |all| sort_by!(all, |&at| (rows[at].0, rows[at].1)),
        )
    }),
];

pub fn report(is_wanted: impl Fn(String) -> bool) {
    let jobs: Vec<&Job> = JOBS.iter().filter(|it| is_wanted(format!("small {}", it.0))).collect();
    if jobs.is_empty() {
        return;
    }
    let sizes = SIZES.map(|it| it.0.to_string());
    println!("\n| small: {} | {} |", SORTS.join(", "), sizes.join(" | "));
    println!("|---|{}", "--:|".repeat(SIZES.len()));
    for (name, turn) in jobs {
        let cells = SIZES.map(|(size, turns)| {
            let rng = &mut Rng::with_seed(size as u64);
            let turns: Vec<Ratios> = (0..turns).map(|_| turn(size, rng)).collect();
            let ratios = [0, 1, 2].map(|sort| median(turns.iter().map(|it| it[sort]).collect()));
            ratios.map(|it| format!("{it:.1}")).join(", ")
        });
        println!("| {name} | {} |", cells.join(" | "));
    }
}

fn draw<T>(size: usize, value: impl FnMut(u32) -> T) -> Vec<T> {
    (0..).take(size).map(value).collect()
}

/// The radix sorts go by `key`, and std's by `compare`.
fn by_key<T: Clone, K: brainsort::Key + radsort::Key>(
    values: &[T],
    key: impl Fn(&T) -> K + Copy,
    compare: impl Fn(&T, &T) -> Ordering + Copy,
    ours: impl Fn(&mut [T]),
) -> Ratios {
    let seconds = |sort: &dyn Fn(&mut [T])| time(values, values.len(), T::clone, sort);
    let by_std = seconds(&|it| it.sort_by(compare));
    [
        seconds(&ours),
        seconds(&|it| brainsort::sort_by_key(it, key)),
        seconds(&|it| radsort::sort_by_key(it, key)),
    ]
    .map(|it| by_std / it)
}
