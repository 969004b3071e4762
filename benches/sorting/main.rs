//! `sort` and `sort_by!` beside `slice::sort` on std's derives, and beside other sorts.
//!
//! Each argument must be in a row's name for that row to run, as in `-- real` or `-- random words`.

#[path = "../../spaceship-core/examples/list/by_hand.rs"]
mod by_hand;
mod columns;
#[path = "../../spaceship-core/examples/sort/files.rs"]
mod files;
mod real;
mod service;
mod shapes;
mod small;
#[allow(dead_code, reason = "the example uses the rest")]
#[path = "../../spaceship-core/examples/list/table.rs"]
mod table;
#[allow(dead_code, reason = "the other benchmark uses the rest")]
#[path = "../run_time/text.rs"]
mod text;
mod turns;

use std::env;

use crate::shapes::SHAPES;
use crate::turns::{Pattern, Ratios};

const SIZES: [usize; 7] = [20, 100, 300, 1_000, 4_096, 100_000, 1_000_000];
/// The other sorts run at these, and the mean over them is the headline.
const HEADLINE: [usize; 2] = [4_096, 100_000];
const OTHERS: [&str; 4] = ["`sort_unstable`", "`sort_by_cached_key`", "brainsort", "radsort"];

fn main() {
    let words: Vec<String> = env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
    let is_wanted = |row: String| words.iter().all(|it| row.contains(it));
    println!("The time of `slice::sort`, divided by ours and by each other sort's.");
    real::report(is_wanted);
    service::report(is_wanted);
    columns::report(is_wanted);
    small::report(is_wanted);
    for (pattern, title) in Pattern::ALL {
        let shapes = SHAPES.iter().filter(|it| is_wanted(format!("{title} {}", it.0)));
        let mut shapes = shapes.peekable();
        if shapes.peek().is_none() {
            continue;
        }
        let sizes = SIZES.map(|it| it.to_string()).join(" | ");
        println!("\n| {title} | {sizes} | Mean | {} |", OTHERS.join(" | "));
        println!("|---|{}", "--:|".repeat(SIZES.len() + 1 + OTHERS.len()));
        for (name, measure) in shapes {
            // Drawing a million values takes long, so only random input goes that far.
            let sizes =
                SIZES.map(|it| (it <= HEADLINE[1] || pattern == Pattern::Random).then_some(it));
            let all: [Ratios; 7] = sizes.map(|size| {
                size.map_or([None; 5], |it| {
                    measure(pattern, it, HEADLINE.contains(&it) && pattern == Pattern::Random)
                })
            });
            let mean = |sort: usize| {
                let ratios = SIZES.iter().zip(&all).filter(|it| HEADLINE.contains(it.0));
                ratios.map(|it| it.1[sort]).product::<Option<f64>>().map(f64::sqrt)
            };
            let cells = all.iter().map(|it| it[0]).chain((0..=OTHERS.len()).map(mean));
            let cells: Vec<String> =
                cells.map(|it| it.map(|it| format!("{it:.2}")).unwrap_or_default()).collect();
            println!("| {name} | {} |", cells.join(" | "));
        }
    }
}
