//! How each field takes part in deduction.
//!
//! A field that has a shape gives that. Any other gives the category of the first comparison that
//! it has. Only a method call can make this choice lazily, and it must be lazy: to ask whether
//! `Box<Expr>` is `Ord` while `Expr` is being deduced is a cycle.
//!
//! So the derive writes a closure that climbs down a ladder for each field. It never runs. Its
//! return type spells the routes, [`read`] turns that into numbers, and each number selects the shape
//! of a [`Part`].

use core::marker::PhantomData;
use core::ops::Deref;

use super::facts::bits;
use super::shape::{Ask, IsKnown, Question, Shaped};
use crate::impls::for_each_tuple;
use crate::{
    PartialOrdering, StrongEquality, StrongOrdering, ThreeWay, WeakEquality, WeakOrdering,
};

const WHOLE: u8 = 8;
const PEELED: u8 = 9;

/// A field of type `T`. `Peeled` is `T` with a `Part` in place of each of its type arguments, for a
/// type such as `(Foreign, Expr)` that has no shape as a whole. Routes below 8 are `Facts`.
pub struct Part<T: ?Sized, const ROUTE: u8, Peeled: ?Sized = ()>(
    PhantomData<Peeled>,
    PhantomData<T>,
);

// `Q::Exact` undoes the `AtBest` of a holder: each part says for itself which shape it means.
impl<T: ?Sized + Shaped, P: ?Sized> Shaped for Part<T, WHOLE, P> {
    type Shape<Q: Question> = T::Shape<Q::Exact>;
}

impl<T: ?Sized, P: ?Sized + Shaped> Shaped for Part<T, PEELED, P> {
    type Shape<Q: Question> = P::Shape<Q::Exact>;
}

pub trait Route {
    const CODE: u8;
}

pub struct Code<const CODE: u8>;

impl<const CODE: u8> Route for Code<CODE> {
    const CODE: u8 = CODE;
}

/// A category whose `==` is not known to be `Eq`.
pub struct NotEq<C>(PhantomData<C>);

pub trait IsEquality {}

impl IsEquality for StrongEquality {}
impl IsEquality for WeakEquality {}

macro_rules! categories {
    ($($category:ty: $ordered:literal, $reflexive:literal, $strong:literal;)*) => {$(
        impl Route for $category {
            const CODE: u8 = bits($ordered, $reflexive, $strong);
        }

        impl Route for NotEq<$category> {
            const CODE: u8 = bits($ordered, $ordered && $reflexive, $strong);
        }
    )*};
}

categories! {
    StrongOrdering: true, true, true;
    WeakOrdering: true, true, false;
    PartialOrdering: true, false, false;
    StrongEquality: false, true, true;
    WeakEquality: false, true, false;
}

/// The routes of up to twelve parts, which share one closure because each closure costs compile time.
/// It is no array, as rustc takes longer over a const that indexes than over one that names a field.
pub struct Routes(
    pub u8,
    pub u8,
    pub u8,
    pub u8,
    pub u8,
    pub u8,
    pub u8,
    pub u8,
    pub u8,
    pub u8,
    pub u8,
    pub u8,
);

pub trait Spells {
    const ROUTES: Routes;
}

macro_rules! tuple {
    ([$($param:ident $index:tt)*] $last:ident $last_index:tt) => {
        impl<$($param: Route,)* $last: Route> Spells for ($($param,)* $last,) {
            const ROUTES: Routes = {
                let mut routes = Routes(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
                $(routes.$index = $param::CODE;)*
                routes.$last_index = $last::CODE;
                routes
            };
        }
    };
}

for_each_tuple!(tuple);

pub const fn read<R: Spells>(_: fn() -> R) -> Routes {
    R::ROUTES
}

/// A value for the closure to be type-checked with.
#[must_use]
pub fn any<T>() -> T {
    unreachable!("the closure that spells the routes is never called")
}

/// Rungs that each test a type of their own, so that ladders can be joined.
macro_rules! rungs {
    ($($rung:ident [$($bound:tt)+] => $route:ty;)*) => {$(
        // A pointer, or the drop check would walk all of `T`.
        pub struct $rung<T: ?Sized, Next>(Next, PhantomData<*const T>);

        impl<T: ?Sized, Next> Deref for $rung<T, Next> {
            type Target = Next;

            fn deref(&self) -> &Next {
                &self.0
            }
        }

        impl<T: ?Sized, Next> $rung<T, Next>
        where
            $($bound)+
        {
            #[must_use]
            pub fn __route(&self) -> $route {
                any()
            }
        }
    )*};
}

rungs! {
    IfWhole [Ask<T, IsKnown>: Unpin] => Code<WHOLE>;
    IfPeeled [Ask<T, IsKnown>: Unpin] => Code<PEELED>;
    IfEqualityAndEq [T: ThreeWay<Category: IsEquality>, T: Eq] => T::Category;
    IfThreeWay [T: ThreeWay] => NotEq<T::Category>;
    IfOrd [T: Ord] => WeakOrdering;
    IfPartialOrd [T: PartialOrd] => PartialOrdering;
    IfEq [T: Eq] => WeakOrdering;
    IfPartialEq [T: PartialEq] => PartialOrdering;
}

/// The foot of a ladder. A field that gets here is an error elsewhere, and the strongest category
/// keeps that error from spreading to the uses of the type.
pub struct Assume<C = StrongOrdering>(PhantomData<C>);

impl<C> Assume<C> {
    #[must_use]
    pub fn __route(&self) -> C {
        any()
    }
}

/// The category of a field with no shape.
pub type Category<T, Next = Assume> =
    IfEqualityAndEq<T, IfThreeWay<T, IfOrd<T, IfPartialOrd<T, Next>>>>;

/// The operators that std's traits give a generic field.
pub type Operators<T, Next = Assume> = IfOrd<T, IfPartialOrd<T, Next>>;

/// Under a declared equality, where it matters only whether the field is reflexive.
pub type Reflexivity<T, Next = Assume> = IfEq<T, IfThreeWay<T, IfPartialEq<T, Next>>>;

/// Declares functions that start a ladder. A short call is cheaper to check than a long type.
macro_rules! ladders {
    ($($(#[$doc:meta])* $name:ident($($value:ty)?) -> $ladder:ty;)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub fn $name<T: ?Sized>($(_: $value)?) -> $ladder {
            any()
        }
    )*};
}

ladders! {
    plain() -> IfWhole<T, Category<T>>;
    /// For a tuple of fields that are spelt like std's types. If two are not, and share no trait,
    /// this assumes little.
    together() -> IfWhole<T, Category<T, Assume<PartialOrdering>>>;
    reflexive_together() -> IfWhole<T, Reflexivity<T, Assume<PartialOrdering>>>;
    /// For a key, whose type has no name.
    category_of(&T) -> Category<T>;
    reflexivity_of(&T) -> Reflexivity<T>;
}
