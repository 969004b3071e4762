//! Sorts the files of a folder in four ways, and times `sort_by!` beside `slice::sort_by`.
//!
//! `cargo run --release --example sort [FOLDER]`. With no folder, it takes the Rust toolchain's.

mod files;

use std::cmp::Ordering;
use std::env;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use spaceship_core::sort_by;

use crate::files::File;

/// Each time is the best of so many.
const ROUNDS: usize = 5;

fn main() -> ExitCode {
    let (folder, files) = match files::list(env::args_os().nth(1)) {
        Ok(listing) => listing,
        Err(message) => {
            eprintln!("error: {message}");
            return ExitCode::FAILURE;
        }
    };
    println!("{} files and folders in {}", files.len(), folder.display());
    if cfg!(debug_assertions) {
        println!("This is a dev build. Add `--release` for times that mean something.");
    }

    race("by path", &files, |a, b| a.path.cmp(&b.path), |all| sort_by!(all, |it| it.path));
    race(
        "by size",
        &files,
        |a, b| b.size.cmp(&a.size),
        |all| sort_by! { all, |it| #[reverse] it.size },
    );
    race(
        "by time, then name",
        &files,
        |a, b| b.modified.cmp(&a.modified).then_with(|| a.name.cmp(&b.name)),
        |all| sort_by! { all, |it| (#[reverse] it.modified, it.name) },
    );
    race(
        "folders first, without case",
        &files,
        |a, b| b.is_folder.cmp(&a.is_folder).then_with(|| letters(&a.name).cmp(letters(&b.name))),
        |all| sort_by! { all, |it| (#[reverse] it.is_folder, letters(&it.name)) },
    );
    println!("Each order is the same as std's.");
    ExitCode::SUCCESS
}

fn letters(name: &str) -> impl Iterator<Item = char> {
    name.chars().flat_map(char::to_lowercase)
}

fn race(
    title: &str,
    files: &[File],
    by_hand: impl Fn(&File, &File) -> Ordering,
    by_keys: impl Fn(&mut [File]),
) {
    let (mut theirs, mut ours) = (Duration::MAX, Duration::MAX);
    for _ in 0..ROUNDS {
        let expected = sorted(files, |all| all.sort_by(&by_hand), &mut theirs);
        let found = sorted(files, &by_keys, &mut ours);
        assert!(found == expected, "the two orders {title} differ");
    }
    let ratio = theirs.div_duration_f64(ours);
    println!("{title:<28} std {theirs:>8.1?}   spaceship {ours:>8.1?}   {ratio:.1} times as fast");
}

/// Sorts a copy, and keeps the time in `best` if it is.
fn sorted(files: &[File], sort: impl Fn(&mut [File]), best: &mut Duration) -> Vec<File> {
    let mut files = files.to_vec();
    let start = Instant::now();
    sort(&mut files);
    *best = start.elapsed().min(*best);
    files
}
