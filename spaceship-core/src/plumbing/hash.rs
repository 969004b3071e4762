//! How a field is hashed, so that fields which compare equal hash alike.

use core::hash::{Hash, Hasher};

use super::errors::Hashable;
use super::generic::Totally;
use super::ladder::ladder;
use super::total::{Total, TotalHash};
use crate::{StrongOrder, ThreeWay};

/// Only of a `CONCRETE` field does the `Hash` impl know every trait.
pub struct Field<'a, T: ?Sized, const CONCRETE: bool, const TOTAL: bool> {
    value: &'a T,
}

// The rungs after `HasFloats` tell a field that can be compared from one that has had its error.
ladder! {
    IsReached -> HasHash -> HasFloats
        -> HasPartialEq -> HasThreeWay -> HasTotal -> HasStrongOrder -> HasEq -> HasNothing
}

#[inline(always)]
pub fn hashed<const CONCRETE: bool, T: ?Sized>(
    value: &T,
) -> HasHash<Field<'_, T, CONCRETE, false>> {
    HasHash::new(Field { value })
}

#[inline(always)]
pub fn hashed_totally<const CONCRETE: bool, T: ?Sized>(
    value: &T,
) -> IsReached<Field<'_, T, CONCRETE, true>> {
    IsReached::new(Field { value })
}

impl<T: ?Sized + TotalHash, const CONCRETE: bool> IsReached<Field<'_, T, CONCRETE, true>> {
    #[inline(always)]
    pub fn __feed<R, const WEAK: bool>(&self, state: &mut impl Hasher) {
        self.value.total_hash::<WEAK>(state);
    }
}

impl<T: ?Sized + Hash, const CONCRETE: bool, const TOTAL: bool>
    HasHash<Field<'_, T, CONCRETE, TOTAL>>
{
    #[inline(always)]
    pub fn __feed<R, const WEAK: bool>(&self, state: &mut impl Hasher) {
        self.value.hash(state);
    }
}

impl<T: ?Sized + TotalHash, const CONCRETE: bool> HasFloats<Field<'_, T, CONCRETE, false>> {
    /// Floats that are `==` are equivalent in their weak order.
    #[inline(always)]
    pub fn __feed<R, const WEAK: bool>(&self, state: &mut impl Hasher) {
        self.value.total_hash::<true>(state);
    }
}

macro_rules! unhashable {
    ($($rung:ident $(if $has:ident)?, concrete: $concrete:literal, total: $total:literal;)*) => {$(
        impl<T: ?Sized $(+ $has)?> $rung<Field<'_, T, $concrete, $total>> {
            pub fn __feed<R: Hashable<T>, const WEAK: bool>(&self, _: &mut impl Hasher) {
                unreachable!("nothing implements `Hashable`")
            }
        }
    )*};
}

unhashable! {
    HasPartialEq if PartialEq, concrete: true, total: false;
    HasThreeWay if ThreeWay, concrete: true, total: false;
    HasTotal if Total, concrete: true, total: true;
    HasStrongOrder if StrongOrder, concrete: true, total: true;
    HasEq if Eq, concrete: true, total: true;
    HasNothing, concrete: false, total: false;
    HasNothing, concrete: false, total: true;
}

impl<T: ?Sized, const TOTAL: bool> HasNothing<Field<'_, T, true, TOTAL>> {
    /// The field has had its one error.
    pub fn __feed<R, const WEAK: bool>(&self, _: &mut impl Hasher) {
        unreachable!("a field that cannot be compared does not compile")
    }
}

/// The bound on a generic field under `total`, numbered like [`Subobject`](super::Subobject).
pub trait HashedSubobject<const INDEX: usize, How> {
    fn __feed(&self, state: &mut impl Hasher);
}

impl<T: ?Sized + TotalHash, const INDEX: usize, const WEAK: bool>
    HashedSubobject<INDEX, Totally<WEAK>> for T
{
    #[inline(always)]
    fn __feed(&self, state: &mut impl Hasher) {
        self.total_hash::<WEAK>(state);
    }
}
