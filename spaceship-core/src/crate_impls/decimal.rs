//! rust_decimal's `Decimal`, which is an integer of up to 29 digits and a scale. One number has many such
//! forms, as `1.5` and `1.50` do, and they must share a sort key.

use rust_decimal::Decimal;

const MAX_DIGITS: usize = 29;
/// The bits of the greatest integer with so many digits.
const DIGIT_BITS: u32 = 10_u128.pow(MAX_DIGITS as u32).ilog2() + 1;

const POWERS_OF_TEN: [u128; MAX_DIGITS] = {
    let (mut powers, mut at) = ([1; MAX_DIGITS], 1);
    while at < MAX_DIGITS {
        powers[at] = 10 * powers[at - 1];
        at += 1;
    }
    powers
};

sorts_as! {
    Decimal => |this| scientific(this);
}

/// The number in scientific notation, as one integer: its exponent, above its digits padded with zeros.
#[inline]
fn scientific(number: &Decimal) -> i128 {
    let digits = number.mantissa().unsigned_abs();
    let Some(first_place) = digits.checked_ilog10() else { return 0 };
    // A scale is stored in a byte, so this offset keeps the exponent from being negative.
    let exponent = first_place + u32::from(u8::MAX) - number.scale();
    let padded = digits * POWERS_OF_TEN[MAX_DIGITS - 1 - first_place as usize];
    let magnitude = (u128::from(exponent) << DIGIT_BITS | padded) as i128;
    if number.is_sign_negative() { -magnitude } else { magnitude }
}
