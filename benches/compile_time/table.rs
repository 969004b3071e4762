//! Rows of measurements, printed as Markdown.

use std::env;

use crate::contenders::ALL;

/// `None` where a contender does not compile, or a tool is missing.
pub type Figure = Option<f64>;

#[derive(Clone, Copy)]
pub enum Unit {
    Seconds,
    Instructions,
    Bytes,
}

/// Whether the command line picks this row.
pub fn is_wanted(row: &str) -> bool {
    env::args().skip(1).find(|it| !it.starts_with('-')).is_none_or(|filter| row.contains(&filter))
}

pub fn heading(title: &str) {
    println!("\n| {title} | {} |", ALL.map(|it| it.name).join(" | "));
    println!("|---|{}", "--:|".repeat(ALL.len()));
}

/// Each figure against the first.
pub fn beside_std(name: &str, unit: Unit, figures: &[Figure]) {
    row(&format!("{name}, against std"), figures.iter().map(|&it| cell(it, figures[0], unit)));
}

pub fn cell(figure: Figure, baseline: Figure, unit: Unit) -> String {
    let Some(figure) = figure else { return "fails".to_owned() };
    let ratio = baseline.map(|it| format!("{:.2}x, ", figure / it)).unwrap_or_default();
    match unit {
        Unit::Seconds => format!("{ratio}{figure:.2} s"),
        Unit::Instructions => format!("{ratio}{:.1} M", figure / 1e6),
        Unit::Bytes => format!("{ratio}{figure} B"),
    }
}

pub fn row(name: &str, cells: impl Iterator<Item = String>) {
    println!("| {name} | {} |", cells.collect::<Vec<String>>().join(" | "));
}
