//! Numbers, characters and times, as pieces of a sort key.

#[cfg(feature = "std")]
use core::time::Duration;

use super::Window;

impl Window<'_> {
    /// Writes an integer of `count` bits, from 1 to 64.
    #[inline(always)]
    pub(crate) fn fixed(&mut self, value: u64, count: u32) -> bool {
        self.piece(value << (64 - count), count)
    }

    /// Writes the number of the value's binary digits, and then the digits after the first. Most wide
    /// integers are small, and so take few bits.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    pub(crate) fn unsigned(&mut self, value: u64) -> bool {
        let digits = u64::BITS - value.leading_zeros();
        let rest = value.unbounded_shl(65 - digits);
        let count = if digits == 0 {
            7
        } else if digits > 58 {
            64
        } else {
            digits + 6
        };
        self.piece((digits as u64) << 57 | rest >> 7, count)
            && (digits <= 58 || self.piece(rest << 57, digits - 58))
    }

    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    pub(crate) fn signed(&mut self, value: i64) -> bool {
        // A negative number grows as its complement shrinks.
        let negative = (value >> 63) as u64;
        self.fixed(!negative, 1) && {
            self.flip ^= negative;
            let goes_on = self.unsigned(value as u64 ^ negative);
            self.flip ^= negative;
            goes_on
        }
    }

    /// Writes a character. The common scripts take few bits, as they do in UTF-8.
    #[inline(always)]
    pub(crate) fn character(&mut self, value: char) -> bool {
        let (code, count) = match value as u64 {
            code @ ..0x80 => (code, 8),
            code @ ..0x800 => (0b10 << 11 | code, 13),
            code @ ..0x1_0000 => (0b110 << 16 | code, 19),
            code => (0b111 << 21 | code, 24),
        };
        self.fixed(code, count)
    }

    /// Writes a point in time, whose `offset` is `Ok` after some origin and `Err` before it.
    ///
    /// The offset is slow to work out. So a time takes a fixed number of bits, which can be skipped without
    /// it. They reach a thousand years each way, and a time beyond that ends the sort key.
    #[cfg(feature = "std")]
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    pub(crate) fn time(&mut self, offset: impl FnOnce() -> Result<Duration, Duration>) -> bool {
        const SECOND_BITS: u32 = 36;
        const NANO_BITS: u32 = 30;
        const BITS: isize = (SECOND_BITS + NANO_BITS) as isize;
        const ORIGIN: u64 = 1 << (SECOND_BITS - 1);

        if self.at + BITS <= 0 {
            self.at += BITS;
            return true;
        }
        if let super::Role::Prefetch = self.role {
            return true;
        }
        let (distance, before) = match offset() {
            Ok(after) => (after, 0),
            Err(before) => (before, !0),
        };
        let seconds = distance.as_secs().min(ORIGIN - 1);
        self.fixed((ORIGIN + seconds) ^ before, SECOND_BITS)
            && seconds < ORIGIN - 1
            && self.fixed(u64::from(distance.subsec_nanos()) ^ before, NANO_BITS)
    }
}
