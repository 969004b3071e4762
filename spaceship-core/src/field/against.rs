//! The type in which a value and another type's compare under `against`: one that both borrow as.
//!
//! `Borrow` promises that the two forms compare alike, which is what keeps std's laws across them.

use core::borrow::Borrow;
use core::marker::PhantomData;

use super::errors::ThisField;
use crate::ladder::{Finally, Ladder, Passes, Rung, Test, Verdict, ladders};

/// A way to see a `V` and an `R` as one type.
pub trait Meets<V: ?Sized, R: ?Sized> {
    type Common: ?Sized;

    fn meet<'a>(self, value: &'a V, other: &'a R) -> (&'a Self::Common, &'a Self::Common);
}

#[derive(Default)]
pub struct AsOther;
#[derive(Default)]
pub struct AsValue;
/// The way `W`, behind the value's reference or the other's.
#[derive(Default)]
pub struct BehindValue<W>(W);
#[derive(Default)]
pub struct BehindOther<W>(W);

macro_rules! meetings {
    ($([$($param:tt)*] $way:ty: $v:ty, $r:ty => $common:ty, |$this:ident, $value:ident, $other:ident| $pair:expr;)*) => {$(
        impl<$($param)*> Meets<$v, $r> for $way {
            type Common = $common;

            #[inline(always)]
            fn meet<'a>($this, $value: &'a $v, $other: &'a $r) -> (&'a $common, &'a $common) {
                $pair
            }
        }
    )*};
}

meetings! {
    [V: ?Sized + Borrow<R>, R: ?Sized] AsOther: V, R => R, |self, value, other| (value.borrow(), other);
    [V: ?Sized, R: ?Sized + Borrow<V>] AsValue: V, R => V, |self, value, other| (value, other.borrow());
    ['v, V: ?Sized, R: ?Sized, W: Meets<V, R>] BehindValue<W>: &'v V, R => W::Common, |self, value, other| self.0.meet(value, other);
    ['r, V: ?Sized, R: ?Sized, W: Meets<V, R>] BehindOther<W>: V, &'r R => W::Common, |self, value, other| self.0.meet(value, other);
}

/// Whether the way `W` applies to the ladder's type and `R`.
pub struct Fits<W, R: ?Sized>(PhantomData<(W, R)>);

impl<V: ?Sized, R: ?Sized, W: Meets<V, R>> Test<V> for Fits<W, R> {}

type Behind<W> = BehindValue<BehindOther<W>>;
type Pointee<R> = <R as Points>::At;

/// The ladder's parameter, as `PhantomData` of the other type, which may be unsized.
pub trait Points {
    type At: ?Sized;
}

impl<R: ?Sized> Points for PhantomData<R> {
    type At = R;
}

macro_rules! tries {
    ($($way:ty),*) => {
        ladders! {
            /// References come off first, so that the lifetimes of the two need not agree.
            Meeting<R: Points> { $(Fits<$way, Pointee<R>> => $way,)* ; else Finally<Unrelated> }
        }
    };
}

tries! {
    Behind<AsOther>, Behind<AsValue>,
    BehindValue<AsOther>, BehindValue<AsValue>,
    BehindOther<AsOther>, BehindOther<AsValue>,
    AsOther, AsValue
}

#[derive(Default)]
pub struct Unrelated;

#[diagnostic::on_unimplemented(
    message = "`against` cannot compare a `{V}` with a `{R}`, as neither borrows as the other",
    label = "this must be the value's own type, one that `Borrow` links to it, or a reference to one of those",
    note = "to convert between the two, write `impl ThreeWay<{R}>` by hand, under `#[spaceship_core::operators]`"
)]
pub trait BorrowsAs<V: ?Sized, R: ?Sized> {}

impl<V: ?Sized, R: ?Sized> Meets<V, R> for Unrelated
where
    ThisField: BorrowsAs<V, R>,
{
    type Common = ();

    fn meet<'a>(self, _: &'a V, _: &'a R) -> (&'a (), &'a ()) {
        (&(), &())
    }
}

impl<V: ?Sized, L: Ladder<Then: Default>> Rung<V, L>
where
    Verdict<V, L::Test>: Passes,
{
    /// The way itself, which the derive calls as it does `Compare`.
    #[inline(always)]
    pub fn __meeting(self) -> L::Then {
        L::Then::default()
    }
}
