//! Calls of the user's functions. Passing a closure through these gives its parameters their types,
//! and lets it return a borrow.

use core::hash::Hasher;

use super::errors::Optional;
use super::walk::Walk;

#[inline(always)]
pub fn key<'a, T: ?Sized, K>(value: &'a T, key: impl Fn(&'a T) -> K) -> K {
    key(value)
}

#[inline(always)]
pub fn keys<'a, T: ?Sized, K>(left: &'a T, right: &'a T, key: impl Fn(&'a T) -> K) -> (K, K) {
    (key(left), key(right))
}

#[inline(always)]
pub fn with<'a, T: ?Sized, O>(
    left: &'a T,
    right: &'a T,
    with: impl FnOnce(&'a T, &'a T) -> O,
) -> O {
    with(left, right)
}

#[inline(always)]
pub fn hash_with<'a, T: ?Sized, H: Hasher>(
    value: &'a T,
    state: &mut H,
    hash_with: impl FnOnce(&'a T, &mut H),
) {
    hash_with(value, state);
}

/// The step that goes ahead of the values' own. `R` only carries the span for an error.
#[inline(always)]
pub fn none_last<R: Optional<T>, T: ?Sized>(left: &T, right: &T, walk: &mut impl Walk) -> bool {
    walk.three_way(&R::is_none(left), &R::is_none(right))
}
