//! The files of a real folder, in the order in which they are listed: `FOLDER`, or else the toolchain's.

use std::cmp::Ordering;
use std::env;

use spaceship_core::{ThreeWay, sort, sort_by};

use crate::files::{self, File};
use crate::turns::{median, time};

/// Each length, with its number of turns. A smaller folder is taken whole.
const SIZES: [(usize, usize); 2] = [(3_000, 41), (100_000, 7)];

/// For each size, the time of std's stable sort and that of its unstable one, divided by ours.
type Ratios = [[f64; 2]; 2];
type Sort<'a, T> = &'a dyn Fn(&mut [T]);
type Job = (&'static str, fn(&[File]) -> Ratios);

#[rustfmt::skip]
const JOBS: [Job; 9] = [
    ("paths", |files| by_type(&each(files, |it| it.path.clone()))),
    ("paths, as strings", |files| by_type(&each(files, |it| it.path.display().to_string()))),
    ("files by name", |files| by_terms(files, |a, b| a.name.cmp(&b.name), |all| sort_by!(all, |it| it.name))),
    ("files by size", |files| by_terms(files, |a, b| b.size.cmp(&a.size), |all| sort_by!(all, |it| #[reverse] it.size))),
    ("files by size, then path", |files| by_terms(
        files,
        |a, b| b.size.cmp(&a.size).then_with(|| a.path.cmp(&b.path)),
        |all| sort_by!(all, |it| (#[reverse] it.size, it.path)),
    )),
    ("files by time, then name", |files| by_terms(
        files,
        |a, b| b.modified.cmp(&a.modified).then_with(|| a.name.cmp(&b.name)),
        |all| sort_by!(all, |it| (#[reverse] it.modified, it.name)),
    )),
    ("folders first, without case", |files| by_terms(
        files,
        |a, b| b.is_folder.cmp(&a.is_folder).then_with(|| letters(&a.name).cmp(letters(&b.name))),
        |all| sort_by!(all, |it| (#[reverse] it.is_folder, letters(&it.name))),
    )),
    ("references by size", |files| by_terms(&each(files, |it| it), |a, b| a.size.cmp(&b.size), |all| sort_by!(all, |it| it.size))),
    ("the words of the names", |files| by_type(&words(files))),
];

pub fn report(is_wanted: impl Fn(String) -> bool) {
    let jobs: Vec<&Job> = JOBS.iter().filter(|it| is_wanted(format!("real {}", it.0))).collect();
    if jobs.is_empty() {
        return;
    }
    let (folder, files) = match files::list(env::var_os("FOLDER")) {
        Ok(listing) => listing,
        Err(message) => return println!("\nSKIPPED the real records: {message}, in `FOLDER`"),
    };
    let [short, long] = SIZES.map(|it| it.0.min(files.len()));
    println!(
        "\n| real, from {} | {short} | {long} | Mean | Against `sort_unstable` |",
        folder.display()
    );
    println!("|---|--:|--:|--:|--:|");
    let mut all: Vec<Ratios> = Vec::new();
    for (name, measure) in jobs {
        all.push(measure(&files));
        print_row(name, &all[all.len() - 1..]);
    }
    print_row("Mean", &all);
}

/// Each cell is a geometric mean.
fn print_row(name: &str, rows: &[Ratios]) {
    let mean = |size: usize, sort: usize| {
        rows.iter().map(|it| it[size][sort]).product::<f64>().powf(1.0 / rows.len() as f64)
    };
    let [short, long] = [mean(0, 0), mean(1, 0)];
    let [stable, unstable] = [0, 1].map(|sort| (mean(0, sort) * mean(1, sort)).sqrt());
    println!("| {name} | {short:.2} | {long:.2} | {stable:.2} | {unstable:.2} |");
}

fn by_type<T: Clone + Ord + ThreeWay>(values: &[T]) -> Ratios {
    measure(values, [&<[T]>::sort, &<[T]>::sort_unstable, &sort])
}

fn by_terms<T: Clone>(
    values: &[T],
    by_hand: impl Fn(&T, &T) -> Ordering + Copy,
    ours: impl Fn(&mut [T]),
) -> Ratios {
    measure(values, [&|it| it.sort_by(by_hand), &|it| it.sort_unstable_by(by_hand), &ours])
}

/// Each turn takes another stretch of the values, so that the branch predictor cannot learn them.
fn measure<T: Clone>(values: &[T], sorts: [Sort<'_, T>; 3]) -> Ratios {
    SIZES.map(|(size, turns)| {
        let size = size.min(values.len());
        let turn = |number: usize| {
            let stretch = &values[(values.len() - size) / turns * number..][..size];
            let [stable, unstable, ours] = sorts.map(|sort| time(stretch, size, T::clone, sort));
            [stable / ours, unstable / ours]
        };
        let turns: Vec<[f64; 2]> = (0..turns).map(turn).collect();
        [0, 1].map(|sort| median(turns.iter().map(|it| it[sort]).collect()))
    })
}

fn each<'a, T>(files: &'a [File], value: impl Fn(&'a File) -> T) -> Vec<T> {
    files.iter().map(value).collect()
}

/// None is empty. Under AVX-512, `memcmp` is slow on an empty `String`, which would flatter our sort.
fn words(files: &[File]) -> Vec<String> {
    let pieces = files.iter().flat_map(|it| it.name.split(['.', '-', '_']));
    pieces.filter(|it| !it.is_empty()).map(String::from).collect()
}

pub fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().flat_map(char::to_lowercase)
}
