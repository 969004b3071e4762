//! What is timed. Each run draws its data anew, so the branch predictor cannot learn it.

use std::collections::BTreeSet;
use std::hint::black_box;
use std::time::{Duration, Instant};

use fastrand::Rng;

use crate::shapes::Shape;

const VALUES: usize = 4096;

#[derive(Clone, Copy)]
pub enum Workload {
    Sort,
    SortUnstable,
    Search,
    Set,
    /// On pairs of which half are equal.
    Equal,
    /// `is_sorted` on sorted values. It takes about a nanosecond for each, so the alignment of the code can
    /// move it by a quarter.
    Scan,
}

impl Workload {
    pub const ALL: [(Self, &str); 6] = [
        (Self::Sort, "sort"),
        (Self::SortUnstable, "sort_unstable"),
        (Self::Search, "search"),
        (Self::Set, "BTreeSet"),
        (Self::Equal, "=="),
        (Self::Scan, "scan"),
    ];

    /// The time that one run takes, without drawing or dropping its data.
    pub fn run<T: Shape>(self, seed: u64) -> Duration {
        let rng = &mut Rng::with_seed(seed);
        let mut values: Vec<T> = (0..VALUES).map(|_| T::draw(rng)).collect();
        // Half of these are the value at the same index.
        let mut others = || -> Vec<T> {
            values.iter().map(|it| if rng.bool() { it.clone() } else { T::draw(rng) }).collect()
        };
        match self {
            Self::Sort => time(&mut values, |values| values.sort()),
            Self::SortUnstable => time(&mut values, |values| values.sort_unstable()),
            Self::Search => {
                let wanted = others();
                values.sort_unstable();
                time(&mut values, |values| {
                    wanted.iter().filter(|it| values.binary_search(it).is_ok()).count()
                })
            }
            Self::Set => {
                let mut set: BTreeSet<T> = BTreeSet::new();
                time(&mut values, |values| {
                    values.drain(..).map(|it| usize::from(set.insert(it))).sum::<usize>()
                })
            }
            Self::Equal => {
                let others = others();
                time(&mut values, |values| {
                    values.iter().zip(&others).filter(|(a, b)| a == b).count()
                })
            }
            Self::Scan => {
                values.sort_unstable();
                time(&mut values, |values| values.is_sorted())
            }
        }
    }
}

#[inline(never)]
fn time<T, R>(values: &mut Vec<T>, work: impl FnOnce(&mut Vec<T>) -> R) -> Duration {
    let start = Instant::now();
    black_box(work(black_box(values)));
    start.elapsed()
}
