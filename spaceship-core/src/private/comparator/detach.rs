//! Taking a term's value out from among its temporaries, so that a lock is free for the other side.
//!
//! That is sound only for a value that borrows nothing, and no bound can ask whether a type is `'static`
//! without failing if it is not. So `std_impls/owned.rs` lists such types.
//!
//! A ladder would choose at the place of the term, but a `with` function or a later statement may have yet
//! to give the term a type. So an integer literal chooses, at the end of inference. A value that cannot be
//! detached leaves one impl, which makes the literal a `u8`. Any other has two, and the literal falls back
//! to `i32`. Either way the term compiles.

use core::convert::Infallible;

/// A type that holds no borrow.
pub trait BorrowsNothing {}

/// The left value of a term, apart from its temporaries or still among them.
pub enum Held<D, T> {
    Detached(D),
    InPlace(T),
}

/// Detaches `value` in the way `How`, if it can be. `choice` is an integer literal with no suffix.
#[inline(always)]
pub fn detach<How, T: Detach<How, Choice>, Choice>(
    value: T,
    _choice: Choice,
) -> Held<T::Output, T> {
    value.detach()
}

/// The `How` that takes the value itself.
pub struct Moved;
/// The `How` for a value that is a reference, whose target is copied.
pub struct Copied;

pub trait Detach<How, Choice>: Sized {
    type Output;

    fn detach(self) -> Held<Self::Output, Self>;
}

impl<T: BorrowsNothing> Detach<Moved, i32> for T {
    type Output = Detached<T>;

    #[inline(always)]
    fn detach(self) -> Held<Detached<T>, T> {
        Held::Detached(Detached(self))
    }
}

impl<T: BorrowsNothing + Copy> Detach<Copied, i32> for &T {
    type Output = Detached<T>;

    #[inline(always)]
    fn detach(self) -> Held<Detached<T>, Self> {
        Held::Detached(Detached(*self))
    }
}

impl<T, How> Detach<How, u8> for T {
    type Output = NeverDetached;

    #[inline(always)]
    fn detach(self) -> Held<NeverDetached, T> {
        Held::InPlace(self)
    }
}

pub struct Detached<T>(T);
/// The output for a value that stays in place. Its field is private, so that rustc does not report the code
/// after it as unreachable.
pub struct NeverDetached(Infallible);

/// Gives a detached left value the type of the right value, which is known before the literal has chosen.
pub trait Reattach<T: ?Sized> {
    fn moved(self, right: &T) -> T
    where
        T: Sized;

    fn borrowed(&self, right: &T) -> &T;
}

impl<T> Reattach<T> for Detached<T> {
    #[inline(always)]
    fn moved(self, _: &T) -> T {
        self.0
    }

    #[inline(always)]
    fn borrowed(&self, _: &T) -> &T {
        &self.0
    }
}

impl<T: ?Sized> Reattach<T> for NeverDetached {
    fn moved(self, _: &T) -> T
    where
        T: Sized,
    {
        match self.0 {}
    }

    fn borrowed(&self, _: &T) -> &T {
        match self.0 {}
    }
}
