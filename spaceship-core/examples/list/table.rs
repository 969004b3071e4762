//! A table of invoices, sorted by columns that a request chooses, and paged by a cursor.

use std::cmp::Ordering;

use chrono::{DateTime, Utc};
use compact_str::CompactString;
use rust_decimal::Decimal;
use spaceship_core::{comparing, sort_by};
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

/// Each sort is stable, so the last column goes first. The id settles every tie, so that a cursor names one place.
pub fn sort(invoices: &mut [Invoice], order: &[OrderBy]) {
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

/// The order that `sort` gives.
fn compare(a: &Invoice, b: &Invoice, order: &[OrderBy]) -> Ordering {
    let mut results = order.iter().map(|&OrderBy { column, descending, none_first }| match column {
        Column::Customer => comparing! { |it: &Invoice| #[reverse = descending] it.customer }(a, b),
        Column::Total => comparing! { |it: &Invoice| #[reverse = descending] it.total }(a, b),
        Column::Created => comparing! { |it: &Invoice| #[reverse = descending] it.created }(a, b),
        Column::Paid => comparing! { |it: &Invoice| (it.paid.is_some() == none_first, #[reverse = descending] it.paid) }(a, b),
    });
    results.find(|it| it.is_ne()).unwrap_or_else(|| a.id.cmp(&b.id))
}

/// Up to `size` of the `sorted` invoices that follow the `cursor`. That is the last invoice of the page before,
/// and need not be in the table any more.
pub fn page_after<'a>(
    sorted: &'a [Invoice],
    order: &[OrderBy],
    cursor: &Invoice,
    size: usize,
) -> &'a [Invoice] {
    let later = &sorted[sorted.partition_point(|it| compare(it, cursor, order).is_le())..];
    &later[..size.min(later.len())]
}
