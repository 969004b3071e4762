//! Points in time, as leaves of a sort key. Each shows only its distance from another, which is slow to work
//! out.

use std::sync::OnceLock;
use std::time::{Duration, Instant, SystemTime};

use super::{Leaf, Piece, Window};

impl Leaf for SystemTime {
    #[inline(always)]
    fn load(self) -> u64 {
        u64::from(self < Self::UNIX_EPOCH)
    }

    #[inline(never)]
    fn write(self, window: &mut Window) -> bool {
        match self.duration_since(Self::UNIX_EPOCH) {
            Ok(after) => write_distance(after, false, window),
            Err(before) => write_distance(before.duration(), true, window),
        }
    }
}

impl Leaf for Instant {
    #[inline(always)]
    fn load(self) -> u64 {
        0
    }

    /// The first instant that gets a sort key is the origin of all.
    #[inline(never)]
    fn write(self, window: &mut Window) -> bool {
        static ORIGIN: OnceLock<Instant> = OnceLock::new();
        let origin = *ORIGIN.get_or_init(|| self);
        write_distance(self.max(origin) - self.min(origin), self < origin, window)
    }
}

/// Archives and databases often keep whole seconds, so those take one bit for their fraction.
#[inline]
fn write_distance(distance: Duration, is_before: bool, window: &mut Window) -> bool {
    // No platform has a time that is further from the origin.
    let seconds = distance.as_secs().min(i64::MAX as u64) as i64;
    let fraction = match distance.subsec_nanos() {
        0 => Piece::of(0, 1),
        nanos => Piece::of(1 << 30 | u64::from(nanos), 31),
    };
    let flip = -i64::from(is_before);
    (seconds ^ flip).write(window) && window.piece(fraction.flipped(flip as u64))
}
