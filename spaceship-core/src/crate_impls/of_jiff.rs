//! The instants, dates, times of day and durations of the crate jiff.

use jiff::civil::{Date, DateTime, ISOWeekDate, Time};
use jiff::{SignedDuration, Timestamp, ZonedDateTime};

use super::moment::{Moment, day_number, second_number};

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
