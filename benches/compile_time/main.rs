//! Compile time beside std's derives and three peers, in an ordinary dev build.
//!
//! An argument picks the rows whose names contain it.

mod contenders;
mod project;
mod sqlparser;

use std::time::Duration;
use std::{env, io};

use crate::contenders::{ALL, Contender, OURS, STD};
use crate::project::Project;

/// After one more that builds the dependencies.
const ROUNDS: usize = 2;

type Source = fn(&Contender, usize) -> String;

const FIELDS: [&str; 8] =
    ["u8", "u32", "i64", "bool", "String", "Option<u16>", "Vec<u8>", "[u8; 4]"];

/// Structs of eight fields. Most hold an earlier struct in the place of one.
fn structs(contender: &Contender, count: usize) -> String {
    list(count, |n| {
        let fields = list(8, |field| match field {
            7 if n % 10 != 0 => format!("f7: S{},", n - 1),
            _ => format!("f{field}: {},", FIELDS[(n + field) % 8]),
        });
        format!("{} pub struct S{n} {{ {fields} }}\n", contender.attributes)
    })
}

fn wide_struct(contender: &Contender, count: usize) -> String {
    let fields = list(count, |n| format!("f{n}: {},", FIELDS[n % 8]));
    format!("{} pub struct Wide {{ {fields} }}", contender.attributes)
}

fn long_enum(contender: &Contender, count: usize) -> String {
    let variants = list(count, |n| format!("V{n}({}),", FIELDS[n % 8]));
    format!("{} pub enum Long {{ {variants} }}", contender.attributes)
}

fn generic(source: String) -> String {
    source.replacen(" {", "<T: Ord> {", 1).replace("u32", "T").replace("u16", "T")
}

fn list(count: usize, each: impl Fn(usize) -> String) -> String {
    (0..count).map(each).collect()
}

fn main() -> io::Result<()> {
    let filter = env::args().skip(1).find(|it| !it.starts_with('-')).unwrap_or_default();
    println!("| `cargo check` | {} |", ALL.map(|it| it.name).join(" | "));
    println!("|---|{}", "--:|".repeat(ALL.len()));

    if "300 structs".contains(&filter) {
        beside_std(
            "300 structs of 8 fields",
            &check(&ALL, |it| Project::library("structs", it, &structs(it, 300)))?,
        );
    }
    if "sqlparser".contains(&filter) {
        let original = sqlparser::download()?;
        beside_std("sqlparser 0.64.0", &check(&ALL, |it| sqlparser::project(&original, it))?);
    }
    // Some peers take minutes on the largest of these, so only std's derives run beside ours.
    let growing: [(&str, usize, Source); 4] = [
        ("fields", 1000, wide_struct),
        ("generic fields", 1000, |it, count| generic(wide_struct(it, count))),
        ("variants", 2000, long_enum),
        ("generic variants", 2000, |it, count| generic(long_enum(it, count))),
    ];
    for (name, count, source) in growing.into_iter().filter(|row| row.0.contains(&filter)) {
        let at = |count: usize| {
            check(&[STD, OURS], |it| Project::library("growing", it, &source(it, count)))
        };
        let cells =
            at(count)?.into_iter().zip(at(count / 10)?).map(|(large, small)| cell(large, small));
        row(&format!("{count} {name}, against {}", count / 10), cells);
    }
    if "cold build".contains(&filter) {
        let projects = ALL
            .iter()
            .map(|it| Project::library("cold", it, ""))
            .collect::<io::Result<Vec<_>>>()?;
        row("cold build of the dependency", projects.iter().map(|it| cell(it.cold_build(), None)));
    }
    Ok(())
}

/// Each contender's best time, with the rounds interleaved. `None` if it does not compile.
fn check(
    contenders: &[Contender],
    project: impl Fn(&Contender) -> io::Result<Project>,
) -> io::Result<Vec<Option<Duration>>> {
    let projects: Vec<Project> = contenders.iter().map(project).collect::<io::Result<_>>()?;
    let mut best: Vec<Option<Duration>> = projects.iter().map(Project::check).collect();
    for _ in 0..ROUNDS {
        for (project, best) in projects.iter().zip(&mut best) {
            *best = best.and_then(|best| Some(best.min(project.check()?)));
        }
    }
    Ok(best)
}

fn beside_std(name: &str, times: &[Option<Duration>]) {
    row(&format!("{name}, against std"), times.iter().map(|&time| cell(time, times[0])));
}

fn cell(time: Option<Duration>, baseline: Option<Duration>) -> String {
    let Some(time) = time else { return "fails".to_owned() };
    let ratio = baseline.map(|baseline| format!("{:.2}x, ", time.div_duration_f64(baseline)));
    format!("{}{:.1} s", ratio.unwrap_or_default(), time.as_secs_f64())
}

fn row(name: &str, cells: impl Iterator<Item = String>) {
    println!("| {name} | {} |", cells.collect::<Vec<String>>().join(" | "));
}
