//! A list endpoint: sorts a table by the columns of a request, takes a page, and checks both against std.
//!
//! ```sh
//! cargo run --release --example list --features chrono04,compact_str010,rust_decimal1,uuid1 -- -paid total
//! ```
//!
//! Each argument is a column. `-paid` descends, and `paid:none_first` puts the unpaid invoices first.

mod by_hand;
mod table;

use std::env;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use crate::table::{Column, Invoice, OrderBy};

const INVOICES: u64 = 50_000;
const PAGE_SIZE: usize = 5;
/// Each time is the best of so many.
const ROUNDS: usize = 5;

fn main() -> ExitCode {
    let mut request: Vec<String> = env::args().skip(1).collect();
    if request.is_empty() {
        request = vec!["customer".to_owned(), "-paid".to_owned()];
    }
    let order: Vec<OrderBy> = match request.iter().map(|it| parse(it)).collect() {
        Ok(order) => order,
        Err(message) => {
            eprintln!("error: {message}");
            return ExitCode::FAILURE;
        }
    };
    if cfg!(debug_assertions) {
        println!("This is a dev build. Add `--release` for times that mean something.");
    }

    let invoices: Vec<Invoice> = (0..INVOICES).map(by_hand::invoice).collect();
    let (expected, theirs) =
        timed(&invoices, |all| all.sort_by(|a, b| by_hand::compare(a, b, &order)));
    let (sorted, ours) = timed(&invoices, |all| table::sort(all, &order));
    assert!(sorted == expected, "the two orders differ");
    let ratio = theirs.div_duration_f64(ours);
    println!("{INVOICES} invoices by {}", request.join(", "));
    println!("std {theirs:.1?}   spaceship {ours:.1?}   {ratio:.1} times as fast");

    let cursor = &sorted[PAGE_SIZE - 1];
    let page = table::page_after(&sorted, &order, cursor, PAGE_SIZE);
    let later = expected.iter().filter(|it| by_hand::compare(it, cursor, &order).is_gt());
    assert!(page.iter().eq(later.take(PAGE_SIZE)), "the two pages differ");
    println!("\nThe page after {}:", cursor.id);
    for Invoice { id, customer, total, created, paid } in page {
        let paid = paid.map_or("unpaid".to_owned(), |it| format!("paid {}", it.date_naive()));
        println!("{id}  {customer:<13}  {total:>7}  created {}  {paid}", created.date_naive());
    }
    println!("\nThe order and the page are the same as std's.");
    ExitCode::SUCCESS
}

fn parse(argument: &str) -> Result<OrderBy, String> {
    let (name, descending) = argument.strip_prefix('-').map_or((argument, false), |it| (it, true));
    let (name, none_first) =
        name.strip_suffix(":none_first").map_or((name, false), |it| (it, true));
    let column = match name {
        "customer" => Column::Customer,
        "total" => Column::Total,
        "created" => Column::Created,
        "paid" => Column::Paid,
        _ => {
            return Err(format!(
                "there is no column `{name}`; try `customer`, `total`, `created` or `paid`"
            ));
        }
    };
    Ok(OrderBy { column, descending, none_first })
}

/// A sorted copy, and the best time to sort one.
fn timed(invoices: &[Invoice], sort: impl Fn(&mut [Invoice])) -> (Vec<Invoice>, Duration) {
    let (mut copy, mut best) = (Vec::new(), Duration::MAX);
    for _ in 0..ROUNDS {
        invoices.clone_into(&mut copy);
        let start = Instant::now();
        sort(&mut copy);
        best = best.min(start.elapsed());
    }
    (copy, best)
}
