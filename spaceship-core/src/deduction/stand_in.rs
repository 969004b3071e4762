//! Types to put in the place of a parameter, which a const cannot mention, and of a container's
//! argument, which may be waiting for the very category that is being deduced.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::Deref;

use super::facts::{self, Conclusion};
use super::shape::shaped;
use crate::{Category, ThreeWay};

/// Has the shape of `S`, and the traits that type parameters most often ask for. It has std's
/// comparisons as `Like` has them, and the category of the facts `F`. `Mark` is any other type.
pub struct StandIn<S: ?Sized = facts::Strong, Like: ?Sized = (), F = facts::Strong, Mark = ()>(
    PhantomData<fn(&S, &Like, F, Mark)>,
);

/// For a parameter. Unlike the others, it derefs to itself.
pub type Param = StandIn<facts::Strong, (), facts::Strong, Derefs>;
/// Has no total order, and the weakest category. A container that does not mind ignores it.
pub type Weakest = StandIn<facts::Strong, f32, facts::WeakEquality>;
/// Has none of std's comparisons.
pub type Bare = StandIn<facts::Strong, Derefs, facts::WeakEquality>;
/// Strong, and marked with a lifetime for `Unchecked`.
pub type Bound<'z> = StandIn<facts::Strong, (), facts::Strong, &'z ()>;

pub struct Derefs;

shaped!([S: ?Sized, L: ?Sized, F, M] StandIn<S, L, F, M> as S);

impl Deref for Param {
    type Target = Self;

    fn deref(&self) -> &Self {
        self
    }
}

/// Implements traits for a type whose values are all alike.
macro_rules! alike {
    ($($(#[$attr:meta])* $name:path $(where [$($bound:tt)+])? { $($item:tt)* })*) => {$(
        $(#[$attr])*
        impl<S: ?Sized, L: ?Sized, F, M> $name for StandIn<S, L, F, M> $(where $($bound)+)? {
            $($item)*
        }
    )*};
}

// `PartialOrd` does not ask `Like` for the same, which might wait for deduction.
alike! {
    ThreeWay where [F: Conclusion] {
        type Category = F::Category;
        fn three_way(&self, _: &Self) -> F::Category { Category::EQUIVALENT }
    }
    PartialEq where [L: PartialEq] { fn eq(&self, _: &Self) -> bool { true } }
    Eq where [L: Eq] {}
    #[allow(clippy::non_canonical_partial_ord_impl, reason = "`Ord` has other bounds")]
    PartialOrd where [L: PartialEq] { fn partial_cmp(&self, _: &Self) -> Option<Ordering> { Some(Ordering::Equal) } }
    Ord where [L: Ord] { fn cmp(&self, _: &Self) -> Ordering { Ordering::Equal } }
    Copy {}
    Clone { fn clone(&self) -> Self { *self } }
    Default { fn default() -> Self { Self(PhantomData) } }
    Hash { fn hash<H: Hasher>(&self, _: &mut H) {} }
    fmt::Debug { fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result { to.write_str("StandIn") } }
    fmt::Display { fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(self, to) } }
}

/// A value to put in the place of a const parameter.
pub trait ConstStandIn {
    const VALUE: Self;
}

macro_rules! values {
    ($($value:literal: $($ty:ty),+;)*) => {$($(
        impl ConstStandIn for $ty {
            const VALUE: Self = $value;
        }
    )+)*};
}

values! {
    1: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize;
    true: bool;
    'a': char;
}
