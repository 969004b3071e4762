//! Run time beside std's derives and three peers.
//!
//! Criterion paces the runs and filters them by name. Within each run the contenders take turns,
//! so a slow moment of the machine hits them all, and the tables come from those turns.
//! They go to a file, apart from Criterion's progress.

mod caseless;
mod comparators;
mod shapes;
mod text;
mod workloads;

use std::path::Path;
use std::time::Duration;
use std::{fs, io};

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

const ROWS: [(&str, Contenders<5>); 23] = rows! {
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
    Person: "two names and an age",
    Word: "words of 3 to 12 letters",
    Code: "codes of 3 letters",
    Hex: "hex identifiers",
    Url: "URLs that share 25 bytes",
    Visit: "URLs of 33 bytes, and a number",
    Path: "file paths",
    Numbered: "names like family123",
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

macro_rules! comparators {
    ($($module:ident),*) => {
        [$((
            concat!("comparing! on ", stringify!($module)),
            [Workload::run::<comparators::$module::ByMacro>, Workload::run::<comparators::$module::ByHand>],
        )),*]
    };
}

const COMPARATORS: [(&str, Contenders<2>); 6] =
    comparators!(integers, strings, words, floats, option, descending_option);

fn main() -> io::Result<()> {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .nresamples(2000)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(1500))
        .configure_from_args();

    let results = measure(&mut criterion, ROWS);
    let mut tables = String::new();
    for (index, rival) in RIVALS.iter().enumerate() {
        let rows = results.iter().filter(|(shape, _)| (*rival, *shape) != UNSUPPORTED);
        tables += &table(rival, rows, |_, turns| format!("{:.2}", median_ratio(turns, index + 1)));
    }
    tables += &table("std, and then of the fastest peer,", results.iter(), |shape, turns| {
        let peers = (1..RIVALS.len()).filter(|&it| (RIVALS[it], shape) != UNSUPPORTED);
        let best = peers.map(|it| median_ratio(turns, it + 1)).fold(f64::INFINITY, f64::min);
        format!("{:.2} / {best:.2}", median_ratio(turns, 1))
    });
    let names = measure(&mut criterion, CASELESS);
    tables += &table(
        "the same iterators by hand, and then of `to_lowercase`,",
        names.iter(),
        |_, turns| format!("{:.2} / {:.2}", median_ratio(turns, 1), median_ratio(turns, 2)),
    );
    let comparators = measure(&mut criterion, COMPARATORS);
    tables += &table("the same chain by hand", comparators.iter(), |_, turns| {
        format!("{:.2}", median_ratio(turns, 1))
    });

    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("run_time.md");
    println!("The tables are in {}", path.display());
    fs::write(path, tables)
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
) -> String {
    let names = Workload::ALL.map(|(_, name)| format!("`{name}`")).join(" | ");
    let rule = "--:|".repeat(Workload::ALL.len());
    let mut table =
        format!("The time of {rival} divided by ours:\n\n| Shape | {names} |\n|---|{rule}\n");
    for (shape, turns) in rows {
        let cells =
            turns.each_ref().map(|it| if it.is_empty() { String::new() } else { cell(shape, it) });
        table += &format!("| {shape} | {} |\n", cells.join(" | "));
    }
    table + "\n"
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
