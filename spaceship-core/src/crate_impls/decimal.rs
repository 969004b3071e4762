//! rust_decimal's `Decimal`, which is an integer of up to 29 digits and a scale. One number has many such
//! forms, as `1.5` and `1.50` do, and they must share a sort key.
//!
//! So a number is put in scientific notation, as one integer: its exponent, and then its digits padded with
//! zeros. That is cut into a *head*, which a sort reads at once, and a *tail*, which most amounts lack.

use core::num::NonZeroU128;

use rust_decimal::Decimal;

const HEAD_DIGITS: u32 = 8;
const TAIL_DIGITS: u32 = 21;

sorts_as! {
    Decimal => |this| head_and_tail(this);
}

#[inline]
fn head_and_tail(number: &Decimal) -> (i64, Option<NonZeroU128>) {
    if let Ok(digits) = i32::try_from(number.mantissa())
        && let Some(first_place @ ..HEAD_DIGITS) = digits.unsigned_abs().checked_ilog10()
    {
        const PADDINGS: [i64; HEAD_DIGITS as usize] =
            [10_000_000, 1_000_000, 100_000, 10_000, 1_000, 100, 10, 1];
        let exponent = i64::from(digits.signum()) * exponent(number, first_place);
        return (
            exponent * 10_i64.pow(HEAD_DIGITS) + i64::from(digits) * PADDINGS[first_place as usize],
            None,
        );
    }
    of_any_length(number)
}

/// The same for any number of digits, which takes a slow division.
fn of_any_length(number: &Decimal) -> (i64, Option<NonZeroU128>) {
    const ALL_DIGITS: u32 = HEAD_DIGITS + TAIL_DIGITS;
    const TAIL: i128 = 10_i128.pow(TAIL_DIGITS);
    let digits = number.mantissa();
    let Some(first_place) = digits.unsigned_abs().checked_ilog10() else { return (0, None) };
    let exponent = digits.signum() * i128::from(exponent(number, first_place));
    let whole =
        exponent * 10_i128.pow(ALL_DIGITS) + digits * 10_i128.pow(ALL_DIGITS - 1 - first_place);
    let head = whole.div_euclid(TAIL);
    (head as i64, NonZeroU128::new((whole - head * TAIL) as u128))
}

/// A scale is stored in a byte, so this offset keeps the exponent from being negative.
#[inline]
fn exponent(number: &Decimal, first_place: u32) -> i64 {
    (first_place + u32::from(u8::MAX) - number.scale()).into()
}
