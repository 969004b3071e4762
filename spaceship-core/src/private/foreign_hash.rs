//! Refuses a `Hash` that the derive did not write, on a type whose different values can tie.
//!
//! Such a `Hash` may exist for only some arguments of a generic type, and a const can name no parameter. So
//! the derive declares a test `X` that the type passes where it has `Hash`, and probes with the type left
//! open. rustc takes the inherent const unless it can rule the test out for every argument.

use core::marker::PhantomData;

use super::field::way::Field;
use super::ladder::Test;

pub struct HashProbe<T: ?Sized, X>(PhantomData<(*const T, X)>);

impl<T: ?Sized, X: Test<T>> HashProbe<T, X> {
    pub const __FOUND: Field<T, ForeignHash> = Field::Picked;
}

/// The answer where the inherent const does not apply. It also settles the open type.
pub trait Unhashed {
    const __FOUND: Field<(), NoForeignHash> = Field::Picked;
}

impl<X> Unhashed for HashProbe<(), X> {}

pub struct ForeignHash;
pub struct NoForeignHash;

/// The derive puts `EXPECTED` in one array with what the probe has found, which gives `Self` and `T`.
#[diagnostic::on_unimplemented(
    message = "`{T}` has a `Hash` that may tell equal values apart, so a map would lose entries",
    label = "values that differ here can be equal",
    note = "remove that `Hash`, and put `#[three_way(hash)]` on the type for one that agrees with `==`",
    note = "if yours does agree, promise that with `#[three_way(omit(Hash))]`"
)]
pub trait HashAgrees<T: ?Sized>: Sized {
    const EXPECTED: Field<T, Self> = Field::Picked;
}

#[diagnostic::do_not_recommend]
impl HashAgrees<()> for NoForeignHash {}
