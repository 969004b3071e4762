//! Two ways to sort by columns that are chosen at run time, on the table of the example `list`: its one
//! sort by cells, and one sort for each column.

use fastrand::Rng;
use spaceship_core::sort_by;

use crate::by_hand::{compare, invoice};
use crate::table::{self, Column, Invoice, OrderBy};
use crate::turns::{in_random_order, median, time};

/// Each length, with its number of turns.
const SIZES: [(usize, usize); 2] = [(3_000, 101), (100_000, 21)];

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
        "\n| endpoint, by columns and then the id: by cells, one sort for each | {} | {} |",
        SIZES[0].0, SIZES[1].0
    );
    println!("|---|--:|--:|");
    for (name, columns) in orders {
        let by = |&column: &Column| OrderBy { column, descending: true, none_first: false };
        let order: Vec<OrderBy> = columns.iter().map(by).collect();
        let cells = SIZES.map(|(size, turns)| {
            let rng = &mut Rng::with_seed(size as u64);
            let turns: Vec<[f64; 2]> = (0..turns).map(|_| turn(rng, size, &order)).collect();
            [0, 1]
                .map(|way| format!("{:.2}", median(turns.iter().map(|it| it[way]).collect())))
                .join(", ")
        });
        println!("| {name} | {} |", cells.join(" | "));
    }
}

fn turn(rng: &mut Rng, size: usize, order: &[OrderBy]) -> [f64; 2] {
    let rows: Vec<Invoice> = (0..size).map(|_| invoice(rng.u64(..))).collect();
    let sorts = [sort_by_std, table::sort, sort_for_each_column];
    let [by_std, by_cells, by_each_column] =
        in_random_order(rng, |at| time(&rows, size, Invoice::clone, |it| sorts[at](it, order)));
    [by_std / by_cells, by_std / by_each_column]
}

fn sort_by_std(invoices: &mut [Invoice], order: &[OrderBy]) {
    invoices.sort_by(|a, b| compare(a, b, order));
}

/// Each sort is stable, so the last column goes first.
fn sort_for_each_column(invoices: &mut [Invoice], order: &[OrderBy]) {
    sort_by!(invoices, |it| it.id);
    for &OrderBy { column, descending, none_first } in order.iter().rev() {
        match column {
            Column::Customer => sort_by! { invoices, |it| #[reverse = descending] it.customer },
            Column::Total => sort_by! { invoices, |it| #[reverse = descending] it.total },
            Column::Created => sort_by! { invoices, |it| #[reverse = descending] it.created },
            Column::Paid => {
                sort_by! { invoices, |it| (it.paid.is_some() == none_first, #[reverse = descending] it.paid) }
            }
        }
    }
}
