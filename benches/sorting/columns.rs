//! Two ways to sort by columns that are chosen at run time, on the table of the example `list`.

use chrono::{DateTime, Utc};
use rust_decimal::Decimal;
use spaceship_core::{ThreeWay, sort_by};

use crate::by_hand::{compare, invoice};
use crate::table::{self, Column, Invoice, OrderBy};
use crate::turns::{median, time};

/// Each length, with its number of turns.
const SIZES: [(u64, u64); 2] = [(3_000, 41), (100_000, 7)];

const ORDERS: [(&str, &[Column]); 6] = [
    ("created", &[Column::Created]),
    ("total", &[Column::Total]),
    ("paid, total", &[Column::Paid, Column::Total]),
    ("customer, created", &[Column::Customer, Column::Created]),
    ("customer, total, paid", &[Column::Customer, Column::Total, Column::Paid]),
    (
        "created, customer, total, paid",
        &[Column::Created, Column::Customer, Column::Total, Column::Paid],
    ),
];

pub fn report(is_wanted: impl Fn(String) -> bool) {
    let orders: Vec<_> =
        ORDERS.iter().filter(|it| is_wanted(format!("endpoint {}", it.0))).collect();
    if orders.is_empty() {
        return;
    }
    println!(
        "\n| endpoint, by columns and then the id: one sort for each, by cells | {} | {} |",
        SIZES[0].0, SIZES[1].0
    );
    println!("|---|--:|--:|");
    for (name, columns) in orders {
        let by = |&column: &Column| OrderBy { column, descending: true, none_first: false };
        let order: Vec<OrderBy> = columns.iter().map(by).collect();
        let cells = SIZES.map(|(size, turns)| {
            let turns: Vec<[f64; 2]> =
                (0..turns).map(|it| turn((it * size..).take(size as usize), &order)).collect();
            [0, 1]
                .map(|way| format!("{:.2}", median(turns.iter().map(|it| it[way]).collect())))
                .join(", ")
        });
        println!("| {name} | {} |", cells.join(" | "));
    }
}

fn turn(numbers: impl Iterator<Item = u64>, order: &[OrderBy]) -> [f64; 2] {
    let rows: Vec<Invoice> = numbers.map(invoice).collect();
    let seconds = |sort: &dyn Fn(&mut [Invoice])| time(&rows, rows.len(), Invoice::clone, sort);
    let by_std = seconds(&|it| it.sort_by(|a, b| compare(a, b, order)));
    [seconds(&|it| table::sort(it, order)), seconds(&|it| sort_by_cells(it, order))]
        .map(|it| by_std / it)
}

/// One sort, by a term that yields a cell for each column.
fn sort_by_cells(invoices: &mut [Invoice], order: &[OrderBy]) {
    sort_by!(invoices, |it| (cells(it, order), it.id));
}

#[derive(ThreeWay)]
enum Value<'a> {
    Text(&'a str),
    Amount(Decimal),
    Time(DateTime<Utc>),
}

/// What an invoice has in one column, as that column orders it.
#[derive(ThreeWay)]
enum Cell<'a> {
    NoneFirst,
    Ascending(Value<'a>),
    Descending(#[three_way(reverse)] Value<'a>),
    NoneLast,
}

fn cells<'a>(invoice: &'a Invoice, order: &'a [OrderBy]) -> impl Iterator<Item = Cell<'a>> {
    order.iter().map(|by| {
        let value = match by.column {
            Column::Customer => Some(Value::Text(&invoice.customer)),
            Column::Total => Some(Value::Amount(invoice.total)),
            Column::Created => Some(Value::Time(invoice.created)),
            Column::Paid => invoice.paid.map(Value::Time),
        };
        match value {
            Some(value) if by.descending => Cell::Descending(value),
            Some(value) => Cell::Ascending(value),
            None if by.none_first => Cell::NoneFirst,
            None => Cell::NoneLast,
        }
    })
}
