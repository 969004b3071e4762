//! How a field is hashed, so that fields which compare equal hash alike.

use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::way::errors::ThisField;
use super::way::{Accepts, Field};
use crate::functions::float_order::{OrdersFloats, WeakFloats};
use crate::private::ladder::{Finally, Ladder, Passes, Rung, Settled, Verdict, ladders, tests};
use crate::private::total::TotalHash;

/// Passing a closure through this gives its parameters their types.
#[inline(always)]
pub fn hash_with<'a, T: ?Sized, H: Hasher>(
    value: &'a T,
    state: &mut H,
    hash_with: impl FnOnce(&'a T, &mut H),
) {
    hash_with(value, state);
}

tests! {
    HasHash: [T: Hash];
    HasTotalHash: [T: TotalHash];
}

ladders! {
    /// A float with no `total` hashes as in its weak order, where floats that are `==` are equivalent.
    ChooseHash { HasHash => ByHash, HasTotalHash => ByFloats<WeakFloats>, ; else Finally<NoHash> }
    ChooseHashUnderTotal<O> { HasTotalHash => ByFloats<O>, HasHash => ByHash, ; else Finally<NoHash> }
}

impl<T: ?Sized, L: Ladder> Rung<T, L>
where
    Verdict<T, L::Test>: Passes,
{
    /// From the ladder that compares the field, goes on to the ladder `H`. A field that cannot be compared
    /// has had its error, and gets no second one.
    #[inline(always)]
    pub fn __hashed<H>(self) -> Rung<T, <L::Then as Accepts>::Either<H, Finally<AlreadyRefused>>>
    where
        L::Then: Accepts,
    {
        Rung::Top
    }
}

impl<T: ?Sized, W: Accepts> Rung<T, Settled<W>> {
    #[inline(always)]
    pub fn __hashed<H>(self) -> Rung<T, W::Either<H, Finally<AlreadyRefused>>> {
        Rung::Top
    }
}

/// The derive calls this to hash a field, as it calls `Compare` to compare one.
pub trait Feed<T: ?Sized> {
    fn feed(self, value: &T, state: &mut impl Hasher);
}

impl<T: ?Sized, F: HashStep<T>> Feed<T> for F {
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn feed(self, value: &T, state: &mut impl Hasher) {
        <F as HashStep<T>>::feed(value, state);
    }
}

/// A field that can be hashed in its way, as one with `Step` can be compared.
pub trait HashStep<T: ?Sized>: Copy {
    fn feed(_: &T, _: &mut impl Hasher) {
        unreachable!("a field that cannot be compared or hashed does not compile")
    }
}

pub struct ByHash;
pub struct ByFloats<O>(PhantomData<O>);
pub struct NoHash;
pub struct AlreadyRefused;

impl<T: ?Sized + Hash> HashStep<T> for Field<T, ByHash> {
    #[inline(always)]
    fn feed(value: &T, state: &mut impl Hasher) {
        value.hash(state);
    }
}

impl<T: ?Sized + TotalHash, O: OrdersFloats> HashStep<T> for Field<T, ByFloats<O>> {
    #[inline(always)]
    fn feed(value: &T, state: &mut impl Hasher) {
        value.total_hash::<O>(state);
    }
}

impl<T: ?Sized> HashStep<T> for Field<T, NoHash> where ThisField: Hashable<T> {}
impl<T: ?Sized> HashStep<T> for Field<T, AlreadyRefused> {}

#[diagnostic::on_unimplemented(
    message = "`{T}` cannot be hashed",
    label = "this has no `Hash`, which the `hash` option needs",
    note = "say how to hash it with `#[three_way(hash_with = ..)]`, or compare and hash a `#[three_way(key = ..)]`, or leave it out with `#[three_way(skip)]`",
    note = "if it depends on a parameter, ask for what it needs on the type, as in `#[three_way(bound(T: Ord + Hash))]`"
)]
pub trait Hashable<T: ?Sized> {}
