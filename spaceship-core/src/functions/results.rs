//! The tests of a result, as free functions with the names that C++ gives them.

use crate::category::{Category, OrderingCategory};

/// Whether `==` holds of a result.
///
/// ```
/// use spaceship_core::{ThreeWay, is_eq};
///
/// assert!(is_eq(1_u8.three_way(&1)));
/// ```
#[inline]
#[must_use]
pub fn is_eq<C: Category>(result: C) -> bool {
    result.is_eq()
}

/// Whether `!=` holds of a result.
///
/// ```
/// use spaceship_core::{ThreeWay, is_neq};
///
/// assert!(is_neq(1_u8.three_way(&2)));
/// ```
#[inline]
#[must_use]
pub fn is_neq<C: Category>(result: C) -> bool {
    result.is_ne()
}

/// Whether `<` holds of a result.
///
/// ```
/// use spaceship_core::{ThreeWay, is_lt};
///
/// assert!(is_lt(1_u8.three_way(&2)));
/// ```
#[inline]
#[must_use]
pub fn is_lt<C: OrderingCategory>(result: C) -> bool {
    result.is_lt()
}

/// Whether `<=` holds of a result.
///
/// ```
/// use spaceship_core::{ThreeWay, is_lteq};
///
/// assert!(is_lteq(1_u8.three_way(&1)));
/// ```
#[inline]
#[must_use]
pub fn is_lteq<C: OrderingCategory>(result: C) -> bool {
    result.is_le()
}

/// Whether `>` holds of a result.
///
/// ```
/// use spaceship_core::{ThreeWay, is_gt};
///
/// assert!(is_gt(2_u8.three_way(&1)));
/// ```
#[inline]
#[must_use]
pub fn is_gt<C: OrderingCategory>(result: C) -> bool {
    result.is_gt()
}

/// Whether `>=` holds of a result.
///
/// ```
/// use spaceship_core::{ThreeWay, is_gteq};
///
/// assert!(is_gteq(1_u8.three_way(&1)));
/// ```
#[inline]
#[must_use]
pub fn is_gteq<C: OrderingCategory>(result: C) -> bool {
    result.is_ge()
}
