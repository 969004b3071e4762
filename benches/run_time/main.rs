//! Run time beside std's derives and three peers.
//!
//! Criterion paces the runs and filters them by name. Within each run the contenders take turns,
//! so a slow moment of the machine hits them all, and the tables come from those turns.

mod shapes;
mod workloads;

use std::time::Duration;

use criterion::{Criterion, SamplingMode};

use crate::shapes::{by_derive_ex, by_educe, by_partial_cmp, by_std, ours};
use crate::workloads::Workload;

const RIVALS: [&str; 4] = ["std", "educe", "derive-ex", "partial-cmp-derive"];
const UNSUPPORTED: (&str, &str) = ("partial-cmp-derive", "floats");

/// Ours, and then each of the rivals.
type Contenders = [fn(Workload, u64) -> Duration; 5];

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

const ROWS: [(&str, Contenders); 16] = rows! {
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

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .nresamples(2000)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(1500))
        .configure_from_args();

    let mut results: Vec<(&str, [Vec<[Duration; 5]>; 6])> = Vec::new();
    for (shape, contenders) in ROWS {
        let mut group = criterion.benchmark_group(shape);
        group.sampling_mode(SamplingMode::Flat);
        let turns = Workload::ALL.map(|(workload, name)| {
            let mut turns: Vec<[Duration; 5]> = Vec::new();
            group.bench_function(name, |bencher| {
                bencher.iter_custom(|runs| {
                    let first = turns.len();
                    turns.extend((0..runs).map(|_| take_turns(&contenders, workload)));
                    turns[first..].iter().map(|times| times[0]).sum()
                });
            });
            turns
        });
        results.push((shape, turns));
    }

    results.retain(|(_, turns)| turns.iter().any(|it| !it.is_empty()));
    for (index, rival) in RIVALS.iter().enumerate() {
        println!("\nThe time of {rival} divided by ours:\n");
        println!("| Shape | {} |", Workload::ALL.map(|(_, name)| format!("`{name}`")).join(" | "));
        println!("|---|{}", "--:|".repeat(Workload::ALL.len()));
        for (shape, turns) in results.iter().filter(|(shape, _)| (*rival, *shape) != UNSUPPORTED) {
            println!(
                "| {shape} | {} |",
                turns.each_ref().map(|it| median_ratio(it, index + 1)).join(" | ")
            );
        }
    }
}

/// Runs each contender once, in a random order. They do not share a seed: the compiler merges
/// identical code, and the later turns would find the branch predictor trained.
fn take_turns(contenders: &Contenders, workload: Workload) -> [Duration; 5] {
    let (mut order, mut times) = ([0, 1, 2, 3, 4], [Duration::ZERO; 5]);
    fastrand::shuffle(&mut order);
    for index in order {
        times[index] = contenders[index](workload, fastrand::u64(..));
    }
    times
}

fn median_ratio(turns: &[[Duration; 5]], rival: usize) -> String {
    let mut ratios: Vec<f64> =
        turns.iter().map(|times| times[rival].div_duration_f64(times[0])).collect();
    ratios.sort_by(f64::total_cmp);
    ratios.get(ratios.len() / 2).map_or_else(String::new, |ratio| format!("{ratio:.2}"))
}
