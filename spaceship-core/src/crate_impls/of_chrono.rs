//! The instants, dates, times of day and durations of the crate chrono.

use chrono::{
    DateTime, Datelike, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, TimeZone, Timelike,
};

use super::moment::{Moment, day_number, second_number};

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
    let seconds = second_number(day_number, 0, 0, 0) + i64::from(time.num_seconds_from_midnight());
    Moment { seconds, nanos: time.nanosecond() }
}
