//! The same order with std alone, and invoices to sort.

use std::cmp::Ordering;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use chrono::{DateTime, TimeDelta};
use compact_str::format_compact;
use rust_decimal::Decimal;
use uuid::Uuid;

use crate::table::{Column, Invoice, OrderBy};

pub fn compare(a: &Invoice, b: &Invoice, order: &[OrderBy]) -> Ordering {
    for by in order {
        let directed = |it: Ordering| if by.descending { it.reverse() } else { it };
        let result = match by.column {
            Column::Customer => directed(a.customer.cmp(&b.customer)),
            Column::Total => directed(a.total.cmp(&b.total)),
            Column::Created => directed(a.created.cmp(&b.created)),
            Column::Paid => match (a.paid, b.paid) {
                (Some(a), Some(b)) => directed(a.cmp(&b)),
                (a, b) if by.none_first => a.is_some().cmp(&b.is_some()),
                (a, b) => a.is_none().cmp(&b.is_none()),
            },
        };
        if result.is_ne() {
            return result;
        }
    }
    a.id.cmp(&b.id)
}

/// A made-up invoice of 2026, from one of 2,000 customers. A quarter are unpaid.
pub fn invoice(number: u64) -> Invoice {
    let random = |salt: u8| BuildHasherDefault::<DefaultHasher>::new().hash_one((number, salt));
    let below = |salt: u8, limit: u64| (random(salt) % limit) as i64;
    let created = DateTime::from_timestamp_nanos(1_767_225_600_000_000_000)
        + TimeDelta::milliseconds(below(0, 365 * 86_400_000));
    Invoice {
        id: Uuid::from_u64_pair(random(1), random(2)),
        customer: format_compact!("customer-{}", below(3, 2_000)),
        total: Decimal::new(below(4, 500_000), 2),
        created,
        paid: (below(5, 4) > 0).then(|| created + TimeDelta::seconds(below(6, 30 * 86_400))),
    }
}
