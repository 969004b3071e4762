//! How a field is hashed, so that fields which compare equal hash alike.

use core::hash::{Hash, Hasher};

use super::errors::Hashable;
use super::ladder::ladder;
use super::total::TotalHash;

pub struct Field<'a, T: ?Sized> {
    value: &'a T,
}

ladder!(IsReached -> HasHash -> HasFloats -> HasNothing);

#[inline(always)]
pub fn hashed<T: ?Sized>(value: &T) -> HasHash<Field<'_, T>> {
    HasHash::new(Field { value })
}

#[inline(always)]
pub fn hashed_totally<T: ?Sized>(value: &T) -> IsReached<Field<'_, T>> {
    IsReached::new(Field { value })
}

impl<T: ?Sized + TotalHash> IsReached<Field<'_, T>> {
    #[inline(always)]
    pub fn __feed<R, const WEAK: bool>(&self, state: &mut impl Hasher) {
        self.value.total_hash::<WEAK>(state);
    }
}

impl<T: ?Sized + Hash> HasHash<Field<'_, T>> {
    #[inline(always)]
    pub fn __feed<R, const WEAK: bool>(&self, state: &mut impl Hasher) {
        self.value.hash(state);
    }
}

impl<T: ?Sized + TotalHash> HasFloats<Field<'_, T>> {
    /// Floats that are `==` are equivalent in their weak order.
    #[inline(always)]
    pub fn __feed<R, const WEAK: bool>(&self, state: &mut impl Hasher) {
        self.value.total_hash::<true>(state);
    }
}

impl<T: ?Sized> HasNothing<Field<'_, T>> {
    pub fn __feed<R, const WEAK: bool>(&self, _: &mut impl Hasher)
    where
        R: Hashable<T>,
    {
        unreachable!("nothing implements `Hashable`")
    }
}
