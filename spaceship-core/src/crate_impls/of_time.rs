//! The instants, dates, times of day and durations of the crate time.

use time::{Date, Duration, OffsetDateTime, PrimitiveDateTime, Time, Timestamp, UtcDateTime};

use super::moment::{Moment, day_number, second_number};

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
