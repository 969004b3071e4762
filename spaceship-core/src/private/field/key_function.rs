//! Calling a `key` function, whose result then compares like a field.

use core::marker::PhantomData;

use crate::private::deduction::endless_key::IfItself;
use crate::private::field::way::Passing;
use crate::private::field::way::errors::Endless;
use crate::private::items::{ItemSource, ItemsOf};
use crate::private::ladder::{
    Finally, HasPartialEq, HasStrongOrder, HasThreeWay, Ladder, Passes, Rung, Test, Verdict,
    ladders,
};

/// A `key` function from `&'a T` to `K`, with the ladder that picks how its result is read. It captures
/// nothing, and so is `Copy`.
pub struct KeyFunction<'a, T: ?Sized, K, F> {
    pub reader: Rung<K, ChooseReader>,
    function: F,
    argument: PhantomData<fn(&'a T)>,
}

/// Passing a closure through this gives its parameter its type, and lets it return a borrow.
#[inline(always)]
pub fn key<'a, T: ?Sized, K, F: Copy + Fn(&'a T) -> K>(
    _: &'a T,
    function: F,
) -> KeyFunction<'a, T, K, F> {
    KeyFunction { reader: Rung::Top, function, argument: PhantomData }
}

/// The same for a function whose result needs no second call: a term, its `key`, or a `key` beside `with`.
/// It may change what it captures.
#[inline(always)]
pub fn key_closure<A, K, F: FnMut(A) -> K>(_: &A, function: F) -> F {
    function
}

/// The test of whether a type is an iterator whose items pass `X`.
pub struct Yields<X>(PhantomData<X>);

impl<I: Iterator, X: Test<I::Item>> Test<I> for Yields<X> {}

ladders! {
    /// A key compares as itself, unless it is an iterator with no comparison of its own.
    ChooseReader {
        HasPartialEq => AsValue,
        HasThreeWay => AsValue,
        HasStrongOrder => AsValue,
        Yields<HasPartialEq> => AsItems,
        Yields<HasThreeWay> => AsItems,
        ; else Finally<AsValue>
    }
}

/// The ladder that refuses a `key` on the type `S` as a whole, if it returns that type.
pub type CheckKeyEnds<S> = IfItself<S, Endless, Finally<Passing>>;

/// Gives the value that is compared for a key: the key itself, or its items.
pub trait ReadsKey {
    type Output<'a, T: ?Sized + 'a, K, F>;

    fn read<'a, T: ?Sized, K, F: Fn(&'a T) -> K>(value: &'a T, key: F)
    -> Self::Output<'a, T, K, F>;
}

pub struct AsValue;
pub struct AsItems;

impl ReadsKey for AsValue {
    type Output<'a, T: ?Sized + 'a, K, F> = K;

    #[inline(always)]
    fn read<'a, T: ?Sized, K, F: Fn(&'a T) -> K>(value: &'a T, key: F) -> K {
        key(value)
    }
}

/// The items of a key that is an iterator. It calls the `key` function anew each time, so the iterator need
/// not be `Clone`.
pub struct KeyCall<I, V, F> {
    value: V,
    key: F,
    iterator: PhantomData<fn() -> I>,
}

impl<I: Iterator, V: Copy, F: Fn(V) -> I> ItemSource for KeyCall<I, V, F> {
    type Item = I::Item;

    #[inline]
    fn items(&self) -> impl Iterator<Item = I::Item> {
        (self.key)(self.value)
    }
}

impl ReadsKey for AsItems {
    type Output<'a, T: ?Sized + 'a, K, F> = ItemsOf<KeyCall<K, &'a T, F>>;

    #[inline(always)]
    fn read<'a, T: ?Sized, K, F: Fn(&'a T) -> K>(
        value: &'a T,
        key: F,
    ) -> ItemsOf<KeyCall<K, &'a T, F>> {
        ItemsOf(KeyCall { value, key, iterator: PhantomData })
    }
}

impl<K, L: Ladder> Rung<K, L>
where
    Verdict<K, L::Test>: Passes,
{
    #[inline(always)]
    pub fn __read<'a, T: ?Sized, F: Copy + Fn(&'a T) -> K>(
        self,
        key: &KeyFunction<'a, T, K, F>,
        value: &'a T,
    ) -> <L::Then as ReadsKey>::Output<'a, T, K, F>
    where
        L::Then: ReadsKey,
    {
        L::Then::read(value, key.function)
    }
}
