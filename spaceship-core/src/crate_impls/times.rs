//! The instants, dates, times of day and durations of chrono, jiff and time.
//!
//! An instant sorts the same in any zone. A duration sorts as its seconds and its nanoseconds, which never differ
//! in sign, and so order as their sum does.

/// A number for a date that orders as dates do, and is small near 1970. It leaves gaps, which spares it the
/// leap years. `day` orders the days of one year, and is below 512.
#[inline]
fn day_number(year: i32, day: u32) -> i64 {
    (i64::from(year) - 1970) * 512 + i64::from(day)
}

/// The same for a second of that day.
#[inline]
fn second_number(day_number: i64, hour: u8, minute: u8, second: u8) -> i64 {
    ((day_number * 24 + i64::from(hour)) * 60 + i64::from(minute)) * 60 + i64::from(second)
}

#[cfg(feature = "chrono04")]
mod of_chrono {
    use chrono::{
        DateTime, Datelike, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, TimeZone, Timelike,
    };

    use super::{day_number, second_number};
    use crate::crate_impls::moment::Moment;

    sorts_as! {
        DateTime<Tz> where Tz: TimeZone => |this| of_date_time(this.naive_utc());
        NaiveDateTime => |this| of_date_time(*this);
        NaiveDate => |this| of_date(*this);
        NaiveTime => |this| of_time(0, *this);
        TimeDelta => |this| (this.num_seconds(), this.subsec_nanos());
    }

    #[inline]
    fn of_date_time(it: NaiveDateTime) -> Moment {
        of_time(of_date(it.date()), it.time())
    }

    #[inline]
    fn of_date(date: NaiveDate) -> i64 {
        day_number(date.year(), date.ordinal())
    }

    /// A leap second counts as the second before it, with over a billion nanoseconds.
    #[inline]
    fn of_time(day_number: i64, time: NaiveTime) -> Moment {
        let seconds =
            second_number(day_number, 0, 0, 0) + i64::from(time.num_seconds_from_midnight());
        Moment { seconds, nanos: time.nanosecond() }
    }
}

#[cfg(feature = "jiff1")]
mod of_jiff {
    use jiff::civil::{Date, DateTime, ISOWeekDate, Time};
    use jiff::{SignedDuration, Timestamp, ZonedDateTime};

    use super::{day_number, second_number};
    use crate::crate_impls::moment::Moment;

    sorts_as! {
        Timestamp => |this| of_timestamp(*this);
        ZonedDateTime => |this| of_timestamp(this.timestamp());
        DateTime => |this| of_time(of_date(this.date()), this.time());
        Date => |this| of_date(*this);
        ISOWeekDate => |this| (this.year(), this.week(), this.weekday().to_monday_one_offset());
        Time => |this| of_time(0, *this);
        SignedDuration => |this| (this.as_secs(), this.subsec_nanos());
    }

    /// Before 1970 its fraction is negative, and counts back from the next second.
    #[inline]
    fn of_timestamp(it: Timestamp) -> Moment {
        let nanos = it.subsec_nanosecond();
        let seconds = it.as_second() - i64::from(nanos < 0);
        Moment { seconds, nanos: nanos.rem_euclid(1_000_000_000) as u32 }
    }

    #[inline]
    fn of_date(date: Date) -> i64 {
        day_number(date.year().into(), 32 * date.month() as u32 + date.day() as u32)
    }

    #[inline]
    fn of_time(day_number: i64, time: Time) -> Moment {
        let [hour, minute, second] = [time.hour() as u8, time.minute() as u8, time.second() as u8];
        let seconds = second_number(day_number, hour, minute, second);
        Moment { seconds, nanos: time.subsec_nanosecond() as u32 }
    }
}

#[cfg(feature = "time03")]
mod of_time {
    use time::{Date, Duration, OffsetDateTime, PrimitiveDateTime, Time, Timestamp, UtcDateTime};

    use super::{day_number, second_number};
    use crate::crate_impls::moment::Moment;

    sorts_as! {
        Timestamp => |this| Moment { seconds: this.as_seconds(), nanos: this.nanosecond() };
        OffsetDateTime => |this| Moment { seconds: this.unix_timestamp(), nanos: this.nanosecond() };
        UtcDateTime => |this| of_time(of_date(this.date()), this.time());
        PrimitiveDateTime => |this| of_time(of_date(this.date()), this.time());
        Date => |this| of_date(*this);
        Time => |this| of_time(0, *this);
        Duration => |this| (this.whole_seconds(), this.subsec_nanoseconds());
    }

    #[inline]
    fn of_date(date: Date) -> i64 {
        day_number(date.year(), date.ordinal().into())
    }

    #[inline]
    fn of_time(day_number: i64, time: Time) -> Moment {
        let seconds = second_number(day_number, time.hour(), time.minute(), time.second());
        Moment { seconds, nanos: time.nanosecond() }
    }
}
