//! A service's rows of 80 bytes, which hold other crates' types, beside brainsort's sort by a comparator.

use chrono::{DateTime, Utc};
use compact_str::CompactString;
use fastrand::Rng;
use ordered_float::OrderedFloat;
use rust_decimal::Decimal;
use spaceship_core::{ThreeWay, sort, sort_by};
use uuid::Uuid;

use crate::shapes::Foreign;
use crate::text::word;
use crate::turns::{Pattern, Ratios, Sort, measure, time};

const ROW_SIZE: usize = 80;
const SIZES: [usize; 4] = [300, 3_000, 100_000, 1_000_000];

/// A row with these fields, by which it is sorted, and padding. Std sorts it by its own derives.
macro_rules! by_terms {
    ($name:literal, |$rng:ident| $($field:ident: $ty:ty = $draw:expr),+) => {
        ($name, |pattern, size| {
            const PADDING: usize = (ROW_SIZE - size_of::<($($ty,)+)>()) / 8;
            #[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
            struct Row { $($field: $ty,)+ padding: [u64; PADDING] }
            fn compare(a: &Row, b: &Row) -> std::cmp::Ordering {
                ($(&a.$field,)+).cmp(&($(&b.$field,)+))
            }
            let sorts = three::<Row>([
                |rows, size| time(rows, size, Row::clone, |it| it.sort_by(compare)),
                |rows, size| time(rows, size, Row::clone, |rows| sort_by!(rows, |it| ($(it.$field,)+))),
                |rows, size| time(rows, size, Row::clone, |it| brainsort::sort_by(it, compare)),
            ]);
            measure(pattern, size, |$rng| Row { $($field: $draw,)+ padding: [0; PADDING] }, sorts)
        })
    };
}

type Job = (&'static str, fn(Pattern, usize) -> Ratios);

const JOBS: [Job; 10] = [
    by_terms!("by a `Uuid`", |rng| id: Uuid = uuid(rng)),
    by_terms!("by a `DateTime`, then a `Uuid`", |rng| at: DateTime<Utc> = instant(rng), id: Uuid = uuid(rng)),
    by_terms!("by a `CompactString`", |rng| name: CompactString = word(rng).into()),
    by_terms!("by an `Option<DateTime>`", |rng| at: Option<DateTime<Utc>> = (rng.u8(..4) > 0).then(|| instant(rng))),
    by_terms!("by an `OrderedFloat`", |rng| score: OrderedFloat<f64> = rng.f64().into()),
    by_terms!("by a `Decimal`", |rng| price: Decimal = price(rng)),
    ("`sort` on a derived row of those", derived),
    by_terms!("by a number with only `Ord`", |rng| account: Foreign<u64> = Foreign(rng.u64(..))),
    by_terms!("by a string with only `Ord`", |rng| name: Foreign<String> = Foreign(word(rng))),
    by_terms!("by one of 300, then a number with only `Ord`", |rng| kind: u16 = rng.u16(..300), account: Foreign<u64> = Foreign(rng.u64(..))),
];

pub fn report(is_wanted: impl Fn(String) -> bool) {
    for (pattern, title) in Pattern::ALL {
        let jobs = JOBS.iter().filter(|it| is_wanted(format!("service {title} {}", it.0)));
        let jobs: Vec<&Job> = jobs.collect();
        if jobs.is_empty() {
            continue;
        }
        // Drawing a million rows takes long, so only random input goes that far.
        let sizes = &SIZES[..SIZES.len() - usize::from(pattern != Pattern::Random)];
        let heads: Vec<String> = sizes.iter().map(usize::to_string).collect();
        println!("\n| service, {title}: ours, brainsort | {} |", heads.join(" | "));
        println!("|---|{}", "--:|".repeat(sizes.len()));
        for (name, measure) in jobs {
            let cells = sizes.iter().map(|&size| {
                let ratios = measure(pattern, size).into_iter().flatten();
                ratios.map(|it| format!("{it:.2}")).collect::<Vec<_>>().join(", ")
            });
            println!("| {name} | {} |", cells.collect::<Vec<_>>().join(" | "));
        }
    }
}

/// Std's sort, ours and brainsort's, as `measure` takes them.
fn three<T>([by_std, ours, brainsort]: [Sort<T>; 3]) -> [Option<Sort<T>>; 6] {
    [Some(by_std), Some(ours), None, None, Some(brainsort), None]
}

fn derived(pattern: Pattern, size: usize) -> Ratios {
    macro_rules! rows {
        ($($name:ident: $($derive:ident),+;)*) => {$(
            #[derive(Clone, $($derive),+)]
            struct $name(DateTime<Utc>, Uuid, CompactString, Decimal, Option<DateTime<Utc>>);
        )*};
    }
    rows! {
        Theirs: PartialEq, Eq, PartialOrd, Ord;
        Ours: ThreeWay;
    }
    let sorts = three::<Theirs>([
        |rows, size| time(rows, size, Theirs::clone, <[_]>::sort),
        |rows, size| time(rows, size, |it| Ours(it.0, it.1, it.2.clone(), it.3, it.4), sort),
        |rows, size| time(rows, size, Theirs::clone, |it| brainsort::sort_by(it, Ord::cmp)),
    ]);
    let draw = |rng: &mut Rng| Theirs(instant(rng), uuid(rng), word(rng).into(), price(rng), None);
    measure(pattern, size, draw, sorts)
}

fn uuid(rng: &mut Rng) -> Uuid {
    Uuid::from_u128(rng.u128(..))
}

/// Within one year, to the microsecond, as a database keeps it.
fn instant(rng: &mut Rng) -> DateTime<Utc> {
    let micros = 1_767_225_600_000_000 + rng.i64(0..31_536_000_000_000);
    DateTime::from_timestamp_micros(micros).expect("it is in 2026")
}

/// Up to a thousand, in cents, so that many repeat in a long table.
fn price(rng: &mut Rng) -> Decimal {
    Decimal::new(rng.i64(0..100_000), 2)
}
