//! Each test here holds with the features and without them.

use std::collections::HashSet;
use std::fmt::Debug;
use std::hash::Hash;

use ordered_float::{FloatCore, NotNan, OrderedFloat};
use spaceship_core::{SortsAs, ThreeWay, comparing, sort, sort_by, spaceship};
use spaceship_tests::{assert_category, assert_ordering, assert_traits, fed, has};

const MANY: u32 = 3_000;

/// Each of the numbers below 500, several times and out of order.
fn numbers() -> impl Iterator<Item = u32> {
    (0..MANY).map(|it| it.wrapping_mul(0x9e37_79b9) % 500)
}

/// The rows must sort, compare and hash as the fields in them do.
#[track_caller]
fn acts_as_its_field<F: Clone + Debug + Ord + Hash, R: ThreeWay + Ord + Hash>(
    field: fn(u32) -> F,
    row: impl Fn(F) -> R,
) {
    let mut fields: Vec<F> = numbers().map(field).collect();
    let mut rows: Vec<R> = fields.iter().cloned().map(&row).collect();
    for (rows, fields) in rows.windows(2).zip(fields.windows(2)) {
        assert_eq!(rows[0].cmp(&rows[1]), fields[0].cmp(&fields[1]), "{fields:?}");
    }
    assert_eq!(fed(&rows[1]), fed(&fields[1]));
    assert_eq!(HashSet::<&R>::from_iter(&rows).len(), HashSet::<&F>::from_iter(&fields).len());
    sort(&mut rows);
    fields.sort();
    assert!(rows.into_iter().eq(fields.into_iter().map(row)));
}

macro_rules! types {
    (|$number:ident| $($name:ident: $ty:ty = $value:expr;)*) => {$(
        #[test]
        fn $name() {
            macro_rules! rows {
                ($row:ident $options:tt: $category:ident) => {
                    #[derive(ThreeWay)]
                    #[three_way $options]
                    struct $row(#[allow(dead_code)] $ty);
                    assert_category!($category: $row);
                };
            }
            let field: fn(u32) -> $ty = |$number| $value;
            assert_eq!(has!($ty: SortsAs), cfg!(feature = "their-features"));
            // So `strict` refuses it, and `sort` names `sort_by!`.
            assert!(!has!($ty: ThreeWay) && !has!(Option<$ty>: ThreeWay));

            rows!(Deduced(hash): WeakOrdering);
            rows!(Total(total, hash): WeakOrdering);
            rows!(Strong(category = strong, hash): StrongOrdering);
            rows!(Weak(category = weak, hash): WeakOrdering);
            rows!(Partial(category = partial): PartialOrdering);
            rows!(StrongEq(category = strong_equality): StrongEquality);
            rows!(WeakEq(category = weak_equality): WeakEquality);
            acts_as_its_field(field, Deduced);
            acts_as_its_field(field, Total);
            acts_as_its_field(field, Strong);
            acts_as_its_field(field, Weak);
            assert_traits!(Partial: PartialEq, PartialOrd);
            assert_traits!(StrongEq: PartialEq, Eq);
            assert_traits!(WeakEq: PartialEq, Eq);
            assert!(Partial(field(1)) < Partial(field(2)) && WeakEq(field(1)) != WeakEq(field(2)));

            #[derive(ThreeWay)]
            struct Beside<T>(T, Option<$ty>);
            #[derive(ThreeWay)]
            #[three_way(hash)]
            struct Holder(Generic<$ty>);
            assert_ordering!(WeakOrdering: Beside<u8>, Holder, Bounded<$ty>);
            assert_ordering!(PartialOrdering: Beside<f32>);
            assert_traits!(Generic<$ty>: PartialEq, Eq, PartialOrd, Ord);
            assert!(!has!(Generic<$ty>: ThreeWay));
            acts_as_its_field(field, |it| Holder(Generic(it)));
            acts_as_its_field(field, Bounded);

            assert_eq!(spaceship!(field(1) <=> field(2)), spaceship_core::WeakOrdering::Less);
        }
    )*};
}

#[derive(ThreeWay)]
#[three_way(hash)]
struct Generic<T>(T);

#[derive(ThreeWay)]
#[three_way(category = weak, bound(T: Ord), hash)]
struct Bounded<T>(T);

types! { |number|
    bytes: bytes::Bytes = number.to_be_bytes().to_vec().into();
    camino: camino::Utf8PathBuf = format!("a/{number}").into();
    chrono: chrono::DateTime<chrono::Utc> = chrono::DateTime::from_timestamp(number.into(), 0).unwrap();
    compact_str: compact_str::CompactString = number.to_string().into();
    jiff: jiff::Timestamp = jiff::Timestamp::from_second(number.into()).unwrap();
    ordered_float: OrderedFloat<f64> = f64::from(number).into();
    rust_decimal: rust_decimal::Decimal = number.into();
    smol_str: smol_str::SmolStr = number.to_string().into();
    time: time::Duration = time::Duration::seconds(number.into());
    url: url::Url = format!("https://example.com/{number}").parse().unwrap();
    uuid: uuid::Uuid = uuid::Uuid::from_u128(number.into());
}

#[test]
fn a_term_whose_type_is_generic_or_inferred_later() {
    fn by_any_float<F: FloatCore>(values: &mut [F]) {
        sort_by!(values, |it| OrderedFloat(*it));
    }
    fn by_any_zone<Tz: chrono::TimeZone>(times: &mut [Option<chrono::DateTime<Tz>>]) {
        sort_by!(times, |it| it);
    }
    let mut floats: Vec<f32> = numbers().map(|it| it as f32).collect();
    by_any_float(&mut floats);
    let mut times =
        Vec::from_iter(numbers().map(|it| chrono::DateTime::from_timestamp(it.into(), 0)));
    by_any_zone(&mut times);
    assert!(floats.is_sorted() && times.is_sorted());

    let (mut late, mut fallback) = ([2.5, 1.5], [2.5, 1.5]);
    sort_by!(&mut late, |it| OrderedFloat(*it));
    fallback.sort_by(comparing!(|it| NotNan::new(*it).ok()));
    assert!(late == [1.5_f32, 2.5] && size_of_val(&fallback[0]) == 8 && fallback.is_sorted());
}
