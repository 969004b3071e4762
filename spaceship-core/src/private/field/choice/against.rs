//! Under `against`, a value and a value of another type compare as a type that both borrow as. This finds
//! it.
//!
//! `Borrow` promises that the two forms compare alike, which is what keeps std's laws across them.

use core::borrow::Borrow;
use core::marker::PhantomData;

use crate::private::field::way::errors::ThisField;
use crate::private::field::way::{Field, Passing, Step};
use crate::private::ladder::{Finally, If, Ladder, Passes, Rung, Test, Verdict};
use crate::three_way::Walker;

/// One way to see the value's type `V` and the other type `R` as one type.
pub trait SharesType<V: ?Sized, R: ?Sized> {
    type Common: ?Sized;
    /// The way of a step that only checks the two types.
    type Check;

    fn share<'a>(value: &'a V, other: &'a R) -> (&'a Self::Common, &'a Self::Common);
}

pub struct BorrowAsOther;
pub struct BorrowAsValue;
/// The way `W`, after a reference is taken off the value or off the other.
pub struct BehindValue<W>(PhantomData<W>);
pub struct BehindOther<W>(PhantomData<W>);

macro_rules! shared_types {
    ($([$($param:tt)*] $way:ty {
        value: $v:ty, other: $r:ty, common: $common:ty = |$value:ident, $other:ident| $pair:expr
    })*) => {$(
        impl<$($param)*> SharesType<$v, $r> for $way {
            type Common = $common;
            type Check = Passing;

            #[inline(always)]
            fn share<'a>($value: &'a $v, $other: &'a $r) -> (&'a $common, &'a $common) {
                $pair
            }
        }
    )*};
}

shared_types! {
    [V: ?Sized + Borrow<R>, R: ?Sized] BorrowAsOther {
        value: V, other: R, common: R = |value, other| (value.borrow(), other)
    }
    [V: ?Sized, R: ?Sized + Borrow<V>] BorrowAsValue {
        value: V, other: R, common: V = |value, other| (value, other.borrow())
    }
    ['v, V: ?Sized, R: ?Sized, W: SharesType<V, R>] BehindValue<W> {
        value: &'v V, other: R, common: W::Common = |value, other| W::share(value, other)
    }
    ['r, V: ?Sized, R: ?Sized, W: SharesType<V, R>] BehindOther<W> {
        value: V, other: &'r R, common: W::Common = |value, other| W::share(value, other)
    }
}

/// Whether the way `W` applies to the ladder's type and `R`.
pub struct Fits<W, R: ?Sized>(PhantomData<(W, R)>);

impl<V: ?Sized, R: ?Sized, W: SharesType<V, R>> Test<V> for Fits<W, R> {}

type BehindBoth<W> = BehindValue<BehindOther<W>>;

macro_rules! tries {
    () => { Finally<Unrelated> };
    ($way:ty $(, $rest:ty)*) => { If<Fits<$way, R>, $way, tries!($($rest),*)> };
}

/// The ladder of those ways. References come off first, so that the lifetimes of the two need not agree.
pub type ChooseCommonType<R> = tries!(
    BehindBoth<BorrowAsOther>,
    BehindBoth<BorrowAsValue>,
    BehindValue<BorrowAsOther>,
    BehindValue<BorrowAsValue>,
    BehindOther<BorrowAsOther>,
    BehindOther<BorrowAsValue>,
    BorrowAsOther,
    BorrowAsValue
);

/// The way of the step that checks the types, and the two values as one type.
type CheckedPair<'a, W, V, R> = (
    Field<V, <W as SharesType<V, R>>::Check>,
    (&'a <W as SharesType<V, R>>::Common, &'a <W as SharesType<V, R>>::Common),
);

impl<V: ?Sized, L: Ladder> Rung<V, L>
where
    Verdict<V, L::Test>: Passes,
{
    #[inline(always)]
    pub fn __share<'a, R: ?Sized>(
        self,
        value: &'a V,
        other: &'a R,
    ) -> CheckedPair<'a, L::Then, V, R>
    where
        L::Then: SharesType<V, R>,
    {
        (Field::Picked, L::Then::share(value, other))
    }
}

pub struct Unrelated<R: ?Sized = ()>(PhantomData<R>);

impl<V: ?Sized, R: ?Sized> SharesType<V, R> for Unrelated {
    type Common = ();
    type Check = Unrelated<R>;

    fn share<'a>(_: &'a V, _: &'a R) -> (&'a (), &'a ()) {
        (&(), &())
    }
}

impl<V: ?Sized, R: ?Sized> Step<V> for Field<V, Unrelated<R>>
where
    ThisField: BorrowsAs<V, R>,
{
    fn step<W: Walker>(_: &V, _: &V, _: &mut W) -> bool {
        unreachable!("nothing implements the bound")
    }
}

#[diagnostic::on_unimplemented(
    message = "`against` cannot compare `{V}` with `{R}`, as neither borrows as the other",
    label = "this must be the value's own type, one that `Borrow` links to it, or a reference to one of those",
    note = "to compare what the field holds or points to, as for an `Arc<String>`, give the type a key, as in `#[three_way(key = |it| it.0.as_str())]`",
    note = "to convert between the two, write `impl ThreeWay<{R}>` by hand, under `#[spaceship_core::operators]`"
)]
pub trait BorrowsAs<V: ?Sized, R: ?Sized> {}
