//! Run time beside std's derives and three peers.
//!
//! Criterion paces the runs and filters them by name. Within each run the contenders take turns,
//! so a slow moment of the machine hits them all, and the tables come from those turns.

mod caseless;
mod shapes;
mod workloads;

use std::time::Duration;

use criterion::{Criterion, SamplingMode};

use crate::caseless::{ascii, unicode};
use crate::shapes::{by_derive_ex, by_educe, by_partial_cmp, by_std, ours};
use crate::workloads::Workload;

const RIVALS: [&str; 4] = ["std", "educe", "derive-ex", "partial-cmp-derive"];
const UNSUPPORTED: (&str, &str) = ("partial-cmp-derive", "floats");

/// Ours, and then each of the rivals.
type Contenders<const N: usize> = [fn(Workload, u64) -> Duration; N];
/// For each workload, the contenders' times in each turn.
type Turns<const N: usize> = [Vec<[Duration; N]>; 6];

macro_rules! rows {
    ($($shape:ident: $name:literal,)*) => {
        [$((
            $name,
            [
                Workload::run::<ours::$shape>,
                Workload::run::<by_std::$shape>,
                Workload::run::<by_educe::$shape>,
                Workload::run::<by_derive_ex::$shape>,
                Workload::run::<by_partial_cmp::$shape>,
            ],
        )),*]
    };
}

const ROWS: [(&str, Contenders<5>); 16] = rows! {
    Date: "date",
    SignedDate: "signed date",
    Ties: "3 x u64, many ties",
    Unique: "3 x u64, unique first",
    Bytes16: "16 bytes",
    Bytes20: "20 bytes",
    Bytes32: "32 bytes",
    ShortVec: "short vector",
    LongVec: "vector, none shared",
    SharedPrefix: "vector, 64 shared",
    Person: "strings",
    Floats: "floats",
    Nested: "nested",
    Level: "fieldless enum",
    Token: "enum with payloads",
    Generic: "generic wrapper",
};

macro_rules! caseless {
    ($module:ident) => {
        [
            Workload::run::<$module::ByKey>,
            Workload::run::<$module::ByHand>,
            Workload::run::<$module::Allocating>,
        ]
    };
}

const CASELESS: [(&str, Contenders<3>); 2] =
    [("caseless name, ASCII", caseless!(ascii)), ("caseless name, Unicode", caseless!(unicode))];

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .nresamples(2000)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(1500))
        .configure_from_args();

    let results = measure(&mut criterion, ROWS);
    for (index, rival) in RIVALS.iter().enumerate() {
        let rows = results.iter().filter(|(shape, _)| (*rival, *shape) != UNSUPPORTED);
        table(rival, rows, |_, turns| format!("{:.2}", median_ratio(turns, index + 1)));
    }
    table("std, and then of the fastest peer,", results.iter(), |shape, turns| {
        let peers = (1..RIVALS.len()).filter(|&it| (RIVALS[it], shape) != UNSUPPORTED);
        let best = peers.map(|it| median_ratio(turns, it + 1)).fold(f64::INFINITY, f64::min);
        format!("{:.2} / {best:.2}", median_ratio(turns, 1))
    });
    let names = measure(&mut criterion, CASELESS);
    table("the same iterators by hand, and then of `to_lowercase`,", names.iter(), |_, turns| {
        format!("{:.2} / {:.2}", median_ratio(turns, 1), median_ratio(turns, 2))
    });
}

/// The turns of the rows that criterion's filter lets run.
fn measure<const N: usize, const ROWS: usize>(
    criterion: &mut Criterion,
    rows: [(&'static str, Contenders<N>); ROWS],
) -> Vec<(&'static str, Turns<N>)> {
    let results = rows.into_iter().map(|(shape, contenders)| {
        let mut group = criterion.benchmark_group(shape);
        group.sampling_mode(SamplingMode::Flat);
        let turns = Workload::ALL.map(|(workload, name)| {
            let mut turns: Vec<[Duration; N]> = Vec::new();
            group.bench_function(name, |bencher| {
                bencher.iter_custom(|runs| {
                    let first = turns.len();
                    turns.extend((0..runs).map(|_| take_turns(&contenders, workload)));
                    turns[first..].iter().map(|times| times[0]).sum()
                });
            });
            turns
        });
        (shape, turns)
    });
    results.filter(|(_, turns)| turns.iter().any(|it| !it.is_empty())).collect()
}

fn table<'a, const N: usize>(
    rival: &str,
    rows: impl Iterator<Item = &'a (&'static str, Turns<N>)>,
    cell: impl Fn(&str, &[[Duration; N]]) -> String,
) {
    println!("\nThe time of {rival} divided by ours:\n");
    println!("| Shape | {} |", Workload::ALL.map(|(_, name)| format!("`{name}`")).join(" | "));
    println!("|---|{}", "--:|".repeat(Workload::ALL.len()));
    for (shape, turns) in rows {
        let cells =
            turns.each_ref().map(|it| if it.is_empty() { String::new() } else { cell(shape, it) });
        println!("| {shape} | {} |", cells.join(" | "));
    }
}

/// Runs each contender once, in a random order. They do not share a seed: the compiler merges
/// identical code, and the later turns would find the branch predictor trained.
fn take_turns<const N: usize>(contenders: &Contenders<N>, workload: Workload) -> [Duration; N] {
    let (mut order, mut times) = (std::array::from_fn::<usize, N, _>(|it| it), [Duration::ZERO; N]);
    fastrand::shuffle(&mut order);
    for index in order {
        times[index] = contenders[index](workload, fastrand::u64(..));
    }
    times
}

fn median_ratio<const N: usize>(turns: &[[Duration; N]], rival: usize) -> f64 {
    let mut ratios: Vec<f64> =
        turns.iter().map(|times| times[rival].div_duration_f64(times[0])).collect();
    ratios.sort_by(f64::total_cmp);
    ratios[ratios.len() / 2]
}
