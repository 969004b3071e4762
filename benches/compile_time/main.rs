//! What a dev build costs, beside std's derives and three peers, and what a sort adds to a release build.
//!
//! An argument picks the rows whose names contain it. The rows of instructions need valgrind, and
//! that of machine code needs binutils' `size`.

mod contenders;
mod project;
mod sorts;
mod sources;
mod sqlparser;
mod table;

use std::io;

use crate::contenders::{ALL, Contender, OURS, SERDE, STD};
use crate::project::Project;
use crate::sources::{generic, long_enum, nested_field, wide_struct};
use crate::table::{Figure, Unit, beside_std, cell, heading, is_wanted, row};

/// After one more that builds the dependencies.
const ROUNDS: usize = 3;
/// Whatever takes this many seconds is steady enough after one of those.
const SLOW: f64 = 5.0;

type Source = fn(&Contender, usize) -> String;

fn main() -> io::Result<()> {
    heading("`cargo check`");
    checks()?;
    syntax_trees()?;
    growth()?;
    heading("`cargo build`");
    builds()?;
    programs()?;
    cold_builds()?;
    each_struct()?;
    sorts::report()
}

/// What a derive adds to a check, beyond the struct itself.
fn each_struct() -> io::Result<()> {
    const COUNT: usize = 300;
    if is_wanted("check of each struct") {
        let contenders = [Contender { name: "bare", attributes: "", ..STD }, STD, OURS, SERDE];
        let projects =
            each(&contenders, |it| Project::library("each", it, &sources::structs(it, COUNT)))?;
        let times = best(&projects, "check");
        println!("\n| Derive | Milliseconds to check a struct of 8 fields |\n|---|--:|");
        for (contender, time) in contenders.iter().zip(&times).skip(1) {
            let added = time.zip(times[0]).map(|(time, bare)| (time - bare) * 1e3 / COUNT as f64);
            println!(
                "| {} | {} |",
                contender.name,
                added.map_or("fails".to_owned(), |it| format!("{it:.1}"))
            );
        }
    }
    Ok(())
}

fn checks() -> io::Result<()> {
    if is_wanted("check of 300 structs") {
        let projects =
            each(&ALL, |it| Project::library("structs", it, &sources::structs(it, 300)))?;
        beside_std("300 structs of 8 fields", Unit::Seconds, &best(&projects, "check"));
        let counts: Vec<Figure> = projects.iter().map(Project::instructions_to_check).collect();
        beside_std("the same in instructions", Unit::Instructions, &counts);
    }
    if is_wanted("check of declared structs") {
        let declared = "#[derive(spaceship_core::ThreeWay)] #[three_way(category = weak)]";
        let projects = each(&[STD, Contender { attributes: declared, ..OURS }], |it| {
            Project::library("structs", it, &sources::structs(it, 300))
        })?;
        let counts: Vec<Figure> = projects.iter().map(Project::instructions_to_check).collect();
        beside_std("300 declared structs, in instructions", Unit::Instructions, &counts);
    }
    if is_wanted("check of sqlparser") {
        beside_std("sqlparser 0.64.0", Unit::Seconds, &best(&sqlparsers()?, "check"));
    }
    Ok(())
}

fn syntax_trees() -> io::Result<()> {
    for (is_declared, has_lifetime) in [(false, false), (false, true), (true, false), (true, true)]
    {
        let category = if is_declared { "declared" } else { "deduced" };
        let lifetime = if has_lifetime { ", with a lifetime" } else { "" };
        let name = format!("syntax tree, {category}{lifetime}");
        if !is_wanted(&name) {
            continue;
        }
        let at = |types: usize| -> io::Result<Vec<Figure>> {
            let projects = each(&[STD, OURS], |it| {
                let declares = is_declared && it.name == OURS.name;
                let option = if declares { "#[three_way(category = weak)]" } else { "" };
                let attributes = format!("{} {option}", it.attributes);
                Project::library(
                    "tree",
                    it,
                    &sources::syntax_tree(&attributes, has_lifetime, types),
                )
            })?;
            Ok(best(&projects, "check"))
        };
        let small = at(17)?;
        beside_std(&format!("{name}, 17 types"), Unit::Seconds, &small);
        against("170 types, against 17", &at(170)?, &small);
    }
    Ok(())
}

/// Some peers take minutes on the largest of these, so only std's derives run beside ours.
fn growth() -> io::Result<()> {
    let growing: [(&str, usize, Source); 5] = [
        ("levels in one field", 20, nested_field),
        ("fields", 1000, wide_struct),
        ("generic fields", 1000, |it, count| generic(wide_struct(it, count))),
        ("variants", 2000, long_enum),
        ("generic variants", 2000, |it, count| generic(long_enum(it, count))),
    ];
    for (name, count, source) in growing.into_iter().filter(|row| is_wanted(row.0)) {
        let at = |count: usize| {
            each(&[STD, OURS], |it| Project::library("growing", it, &source(it, count)))
                .map(|projects| best(&projects, "check"))
        };
        against(&format!("{count} {name}, against {}", count / 10), &at(count)?, &at(count / 10)?);
    }
    Ok(())
}

fn builds() -> io::Result<()> {
    if is_wanted("build of 100 structs") {
        let projects =
            each(&ALL, |it| Project::library("compared", it, &sources::compared_structs(it, 100)))?;
        beside_std("100 structs, each compared", Unit::Seconds, &best(&projects, "build"));
        let sizes: Vec<Figure> = projects.iter().map(Project::machine_code).collect();
        beside_std("their machine code", Unit::Bytes, &sizes);
    }
    if is_wanted("build of sqlparser") {
        beside_std("sqlparser 0.64.0", Unit::Seconds, &best(&sqlparsers()?, "build"));
    }
    Ok(())
}

fn programs() -> io::Result<()> {
    if is_wanted("running: stack") {
        let projects = each(&ALL, |it| Project::program("stack", it, &sources::stack(it)))?;
        let bytes: Vec<Figure> = projects.iter().map(Project::printed).collect();
        beside_std("stack for each level of a recursive enum", Unit::Bytes, &bytes);
    }
    if is_wanted("running: records") {
        let projects = each(&ALL, |it| Project::program("records", it, &sources::records(it)))?;
        for task in ["sort", "=="] {
            let count = |it: &Project| Some(it.instructions(task)? - it.instructions("nothing")?);
            let counts: Vec<Figure> = projects.iter().map(count).collect();
            beside_std(&format!("instructions to run `{task}`"), Unit::Instructions, &counts);
        }
    }
    Ok(())
}

fn cold_builds() -> io::Result<()> {
    if is_wanted("cold build") {
        let dependency = "[dependencies]\ndarling = { version = '0.24', default-features = false }";
        let floor = Project::library("cold", &Contender { name: "floor", dependency, ..STD }, "")?;
        let (floor, projects) =
            (floor.cold_build(), each(&ALL, |it| Project::library("cold", it, ""))?);
        let cells = projects.iter().map(|it| cell(it.cold_build(), floor, Unit::Seconds));
        row("cold build of the dependency, against syn with darling", cells);
    }
    Ok(())
}

fn each(
    contenders: &[Contender],
    project: impl Fn(&Contender) -> io::Result<Project>,
) -> io::Result<Vec<Project>> {
    contenders.iter().map(project).collect()
}

fn sqlparsers() -> io::Result<Vec<Project>> {
    let original = sqlparser::download()?;
    each(&ALL, |it| sqlparser::project(&original, it))
}

/// Each project's best time for a command of cargo's, with the rounds interleaved.
fn best(projects: &[Project], command: &str) -> Vec<Figure> {
    let mut best: Vec<Figure> = projects.iter().map(|it| it.time(command)).collect();
    for round in 0..ROUNDS {
        for (project, best) in projects.iter().zip(&mut best) {
            if round == 0 || best.is_some_and(|it| it < SLOW) {
                *best = best.and_then(|best| Some(best.min(project.time(command)?)));
            }
        }
    }
    best
}

fn against(name: &str, large: &[Figure], small: &[Figure]) {
    row(name, large.iter().zip(small).map(|(&large, &small)| cell(large, small, Unit::Seconds)));
}
