//! Points in time, as leaves of a sort key. Each shows only its distance from another, which is slow to work
//! out.

use std::sync::OnceLock;
use std::time::{Duration, Instant, SystemTime};

use super::{Leaf, Piece, Window};

macro_rules! times {
    ($($ty:ty: $parts:ident),*) => {$(
        impl Leaf for $ty {
            /// Std has no cheap way to make a word of a time.
            #[inline(always)]
            fn load(self) -> u64 {
                0
            }

            #[inline(never)]
            fn write(self, window: &mut Window) -> bool {
                let (seconds, fraction) = $parts(self);
                seconds.write(window) && window.piece(fraction)
            }

            #[inline(always)]
            fn write_if_open(self, window: &mut Window) -> bool {
                let (seconds, fraction) = $parts(self);
                seconds.write_if_open(window) && window.keep(fraction)
            }
        }
    )*};
}

times!(SystemTime: parts_of_system_time, Instant: parts_of_instant);

#[inline(never)]
fn parts_of_system_time(time: SystemTime) -> (i64, Piece) {
    match time.duration_since(SystemTime::UNIX_EPOCH) {
        Ok(after) => parts(after, false),
        Err(before) => parts(before.duration(), true),
    }
}

/// The first instant that gets a sort key is the origin of all.
#[inline(never)]
fn parts_of_instant(instant: Instant) -> (i64, Piece) {
    static ORIGIN: OnceLock<Instant> = OnceLock::new();
    let origin = *ORIGIN.get_or_init(|| instant);
    parts(instant.max(origin) - instant.min(origin), instant < origin)
}

/// The seconds and their fraction. Archives and databases often keep whole seconds, so that takes one bit.
#[inline]
fn parts(distance: Duration, is_before: bool) -> (i64, Piece) {
    // No platform has a time that is further from the origin.
    let seconds = distance.as_secs().min(i64::MAX as u64) as i64;
    let fraction = match distance.subsec_nanos() {
        0 => Piece::of(0, 1),
        nanos => Piece::of(1 << 30 | u64::from(nanos), 31),
    };
    let flip = -i64::from(is_before);
    (seconds ^ flip, fraction.flipped(flip as u64))
}
