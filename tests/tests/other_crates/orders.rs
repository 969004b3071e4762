//! Each impl of `SortsAs` agrees with its crate's `Ord`, on the type's extremes and on random values.

use std::cell::Cell;
use std::cmp::Reverse;
use std::fmt::Debug;

use fastrand::Rng;
use spaceship_core::__private::by_sort_keys_alone;
use spaceship_core::{SortsAs, ThreeWay, laws};
use spaceship_tests::{pick, special_floats};

const BILLION: i32 = 1_000_000_000;

thread_local! {
    static READINGS: Cell<usize> = const { Cell::new(0) };
}

fn count_reading((): &()) {
    READINGS.set(READINGS.get() + 1);
}

/// A number within the `limit` on either side of zero. Most are near zero or the limit, so that they tie.
fn within(rng: &mut Rng, limit: i64) -> i64 {
    let magnitude = [rng.i64(0..3), limit - rng.i64(0..3), rng.i64(0..=limit) >> rng.u32(..40)];
    pick(rng, &magnitude) * pick(rng, &[1, -1])
}

fn nanos(rng: &mut Rng) -> i32 {
    within(rng, (BILLION - 1).into()).abs() as i32
}

fn second_of_day(rng: &mut Rng) -> u32 {
    within(rng, 86_399).unsigned_abs() as u32
}

/// Seconds from 1970. Some are around the place where a sort key takes its long form.
fn seconds(rng: &mut Rng) -> i64 {
    let seconds = [within(rng, 250_000_000_000), within(rng, 1 << 33)];
    pick(rng, &seconds)
}

/// Days from the last of 2023, up to so many `years`. Most are within the leap year that follows, or at its ends.
fn days(rng: &mut Rng, years: i64) -> i64 {
    let days = [rng.i64(-2..370), within(rng, 366), within(rng, 365 * years)];
    pick(rng, &days)
}

fn text(rng: &mut Rng, pieces: &[&str]) -> String {
    (0..pick(rng, &[0, 1, 2, 3, 4, 9])).map(|_| pick(rng, pieces)).collect()
}

/// `value` gives `None` for a draw that the type does not take.
#[track_caller]
fn agrees<T: SortsAs + Clone + Debug>(
    extremes: impl IntoIterator<Item = T>,
    mut value: impl FnMut(&mut Rng) -> Option<T>,
) {
    #[derive(Clone, ThreeWay)]
    #[three_way(category = weak, bound(T: SortsAs))]
    struct Row<T>(#[three_way(key = count_reading)] (), T, u8, #[three_way(skip)] usize);

    let rng = &mut Rng::with_seed(0);
    let samples: Vec<T> = extremes.into_iter().chain((0..600).filter_map(|_| value(rng))).collect();
    assert!(T::IS_EXACT && samples.len() > 300);
    if let Err(violation) = laws::check_sorts_as(&samples) {
        panic!(
            "{violation}: {:?}",
            Vec::from_iter(violation.positions().iter().map(|&it| &samples[it]))
        );
    }

    // The sort key must end where the value does, in either direction.
    let mut ours: Vec<_> = (0..5_000)
        .map(|at| Row((), Reverse(samples[at % samples.len()].clone()), rng.u8(..3), at))
        .collect();
    let mut theirs = ours.clone();
    by_sort_keys_alone::sort(&mut ours);
    let by_keys = READINGS.take();
    theirs.sort();
    assert!(ours.iter().map(|it| it.3).eq(theirs.iter().map(|it| it.3)));
    assert!(2 * by_keys < READINGS.take(), "with {by_keys} readings, it has no sort key");
}

#[test]
fn uuids() {
    use uuid::Uuid;
    agrees([Uuid::nil(), Uuid::max()], |rng| {
        let bits = [rng.u128(..), 1 << rng.u32(..128), !0 << rng.u32(..128)];
        Some(Uuid::from_u128(pick(rng, &bits)))
    });
}

#[test]
fn strings_urls_and_bytes() {
    // Some are longer than a small string holds in line.
    const PIECES: &[&str] =
        &["a", "A", "b", "\0", "é", "\u{10ffff}", " ", "\n", "a piece of twenty bytes"];
    agrees([], |rng| Some(compact_str::CompactString::from(text(rng, PIECES))));
    agrees([], |rng| Some(smol_str::SmolStr::from(text(rng, PIECES))));
    agrees([], |rng| {
        let start =
            pick(rng, &["http://a.b", "https://A.b:443", "https://a.b:80", "file:///", "mailto:"]);
        url::Url::parse(&(start.to_owned() + &text(rng, &["/", "/..", "/a", "?", "#", "-", "é"])))
            .ok()
    });
    let bytes = |rng: &mut Rng| {
        Vec::from_iter((0..rng.usize(..18)).map(|_| pick(rng, &[0, 0, 0, 1, 255_u8])))
    };
    agrees([], |rng| Some(bytes::Bytes::from(bytes(rng))));
    agrees([], |rng| Some(bytes::BytesMut::from(&bytes(rng)[..])));
}

#[test]
fn paths_go_by_their_components() {
    let path = |rng: &mut Rng| {
        camino::Utf8PathBuf::from(text(
            rng,
            &["/", "//", ".", "..", "./", "a", "a/", "-", "é", "C:", "\\"],
        ))
    };
    agrees([], |rng| Some(path(rng)));
    agrees([], |rng| Some(path(rng).into_boxed_path()));
}

#[test]
fn floats_with_both_zeros_and_every_nan() {
    use ordered_float::{NotNan, OrderedFloat};
    macro_rules! check {
        ($($float:ident: $extremes:expr),*) => {$({
            let extremes = $extremes.into_iter();
            let float = |rng: &mut Rng| $float::from_bits(rng.u64(..) as _);
            agrees(extremes.clone().map(OrderedFloat), |rng| Some(OrderedFloat(float(rng))));
            agrees(extremes.flat_map(NotNan::new), |rng| NotNan::new(float(rng)).ok());
        })*};
    }
    check!(f32: special_floats().0, f64: special_floats().1);
}

#[test]
fn decimals_of_any_scale() {
    use rust_decimal::Decimal;
    let mut negative_zero = Decimal::new(0, 5);
    negative_zero.set_sign_negative(true);
    let extremes = [
        Decimal::MIN,
        Decimal::MAX,
        Decimal::ZERO,
        negative_zero,
        Decimal::new(1, 28),
        Decimal::new(-1, 28),
    ];
    agrees(extremes, |rng| {
        // A few numbers in many forms, and the neighbours of each.
        let (zeros, step) = (rng.u32(..29), pick(rng, &[0, 0, 1, -1]));
        let digits = pick(rng, &[1, -1, 7, 15]) * 10_i128.pow(zeros) + step;
        Decimal::try_from_i128_with_scale(digits, zeros + rng.u32(..2)).ok()
    });
    agrees(extremes, |rng| {
        Decimal::try_from_i128_with_scale(rng.i128(..) >> rng.u32(31..128), rng.u32(..29)).ok()
    });
}

#[test]
fn chrono_with_leap_seconds_and_offsets() {
    use chrono::{
        DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Timelike, Utc,
    };
    let date = |rng: &mut Rng| {
        NaiveDate::from_ymd_opt(2023, 12, 31)?
            .checked_add_signed(TimeDelta::days(days(rng, 260_000)))
    };
    let time = |rng: &mut Rng| {
        let whole = NaiveTime::from_num_seconds_from_midnight_opt(second_of_day(rng), 0)?;
        whole.with_nanosecond((nanos(rng) + pick(rng, &[0, BILLION])) as u32)
    };
    let both = |rng: &mut Rng| Some(date(rng)?.and_time(time(rng)?));
    agrees([NaiveDate::MIN, NaiveDate::MAX], date);
    agrees([NaiveTime::MIN], time);
    agrees([NaiveDateTime::MIN, NaiveDateTime::MAX], both);

    let extremes = [DateTime::<Utc>::MIN_UTC, DateTime::<Utc>::MAX_UTC, DateTime::UNIX_EPOCH];
    agrees(extremes, |rng| Some(both(rng)?.and_utc()));
    let zones = [-86_399, 0, 86_399].map(|it| FixedOffset::east_opt(it).unwrap());
    agrees(zones.iter().flat_map(|zone| extremes.map(|it| it.with_timezone(zone))), |rng| {
        Some(both(rng)?.and_utc().with_timezone(&pick(rng, &zones)))
    });
    agrees([TimeDelta::MIN, TimeDelta::MAX], |rng| {
        TimeDelta::new(within(rng, i64::MAX / 1_000), nanos(rng) as u32)
    });
}

#[test]
fn jiff_with_zones_and_negative_durations() {
    use jiff::civil::{Date, DateTime, ISOWeekDate, Time};
    use jiff::tz::{Offset, TimeZone};
    use jiff::{SignedDuration, Timestamp};
    let date = |rng: &mut Rng| {
        jiff::civil::date(2023, 12, 31)
            .checked_add(SignedDuration::from_hours(24 * days(rng, 12_000)))
            .ok()
    };
    let time = |rng: &mut Rng| {
        Time::MIN.checked_add(SignedDuration::new(second_of_day(rng).into(), nanos(rng))).ok()
    };
    agrees([Date::MIN, Date::MAX], date);
    agrees([ISOWeekDate::MIN, ISOWeekDate::MAX], |rng| Some(date(rng)?.iso_week_date()));
    agrees([Time::MIN, Time::MAX], time);
    agrees([DateTime::MIN, DateTime::MAX], |rng| Some(date(rng)?.to_datetime(time(rng)?)));

    let instant =
        |rng: &mut Rng| Timestamp::new(seconds(rng), nanos(rng) * pick(rng, &[1, -1])).ok();
    agrees([Timestamp::MIN, Timestamp::MAX], instant);
    let zoned = |it: Timestamp, offset| jiff::ZonedDateTime::new(it, TimeZone::fixed(offset));
    agrees([zoned(Timestamp::MIN, Offset::MIN), zoned(Timestamp::MAX, Offset::MAX)], |rng| {
        Some(zoned(instant(rng)?, pick(rng, &[Offset::MIN, Offset::UTC, Offset::MAX])))
    });
    agrees([SignedDuration::MIN, SignedDuration::MAX], |rng| {
        Some(SignedDuration::new(within(rng, i64::MAX), nanos(rng) * pick(rng, &[1, -1])))
    });
}

#[test]
fn time_with_offsets_and_negative_durations() {
    use time::{Date, Duration, PrimitiveDateTime, Time, Timestamp, UtcDateTime, UtcOffset};
    let date = |rng: &mut Rng| {
        Date::from_ordinal_date(2023, 365).ok()?.checked_add(Duration::days(days(rng, 12_000)))
    };
    let time =
        |rng: &mut Rng| Time::MIDNIGHT + Duration::new(second_of_day(rng).into(), nanos(rng));
    let both = |rng: &mut Rng| Some(date(rng)?.with_time(time(rng)));
    agrees([Date::MIN, Date::MAX], date);
    agrees([Time::MIDNIGHT, Time::MAX], |rng| Some(time(rng)));
    agrees([PrimitiveDateTime::MIN, PrimitiveDateTime::MAX], both);
    agrees([UtcDateTime::MIN, UtcDateTime::MAX], |rng| Some(both(rng)?.as_utc()));

    let offsets =
        [-93_599, -1, 0, 86_400, 93_599].map(|it| UtcOffset::from_whole_seconds(it).unwrap());
    let extremes = offsets.map(|it| {
        [PrimitiveDateTime::MIN.assume_offset(it), PrimitiveDateTime::MAX.assume_offset(it)]
    });
    agrees(extremes.concat(), |rng| Some(both(rng)?.assume_offset(pick(rng, &offsets))));
    agrees([Timestamp::MIN, Timestamp::MAX], |rng| {
        Timestamp::new(seconds(rng), nanos(rng) as u32).ok()
    });
    agrees([Duration::MIN, Duration::MAX], |rng| {
        Some(Duration::new(within(rng, i64::MAX), nanos(rng) * pick(rng, &[1, -1])))
    });
}
