//! A table of invoices, sorted by columns that a request chooses, and paged by a cursor.

use chrono::{DateTime, Utc};
use compact_str::CompactString;
use rust_decimal::Decimal;
use spaceship_core::{ThreeWay, comparing, sort_by};
use uuid::Uuid;

#[derive(Clone, PartialEq)]
pub struct Invoice {
    pub id: Uuid,
    pub customer: CompactString,
    pub total: Decimal,
    pub created: DateTime<Utc>,
    pub paid: Option<DateTime<Utc>>,
}

#[derive(Clone, Copy)]
pub enum Column {
    Customer,
    Total,
    Created,
    Paid,
}

/// One column of a request's order.
#[derive(Clone, Copy)]
pub struct OrderBy {
    pub column: Column,
    pub descending: bool,
    pub none_first: bool,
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

/// The id settles every tie, so that a cursor names one place.
pub fn sort(invoices: &mut [Invoice], order: &[OrderBy]) {
    sort_by!(invoices, |it| (cells(it, order), it.id));
}

/// Up to `size` of the `sorted` invoices that follow the `cursor`. That is the last invoice of the page before,
/// and need not be in the table any more.
pub fn page_after<'a>(
    sorted: &'a [Invoice],
    order: &[OrderBy],
    cursor: &Invoice,
    size: usize,
) -> &'a [Invoice] {
    let compare = comparing!(|it: &Invoice| (cells(it, order), it.id));
    let later = &sorted[sorted.partition_point(|it| compare(it, cursor).is_le())..];
    &later[..size.min(later.len())]
}
