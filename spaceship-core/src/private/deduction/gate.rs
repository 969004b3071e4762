//! *Gates* are the bounds that let an operator's impl apply only where the category allows. They appear in
//! the user's rustdoc, as in `Comparison<Self>: IsTotalOrder<Self>`.
//!
//! A gate names no const, and reaches the category through an impl here. rustc may evaluate the consts in an
//! impl's own bounds while it checks all impls of `Ord`. A `with` function that calls `cmp` waits for that
//! check, and deduction waits for the function, which would be a cycle.

use core::marker::PhantomData;

use super::answers::facts::{self, CommonTo};
use crate::category::no_order::IsOrder;
use crate::category::{
    PartialOrdering, StrongEquality, StrongOrdering, WeakEquality, WeakOrdering,
};
use crate::three_way::ThreeWay;

/// The subject of the gates of the derived type `T`. With the bound on `T` itself, rustc would not show the
/// gate's message.
pub struct Comparison<T: ?Sized>(PhantomData<*const T>);

/// The subject of the gates of a `ThreeWay<R>` for `L`, under `#[operators]` or `against`.
pub struct ComparisonOf<L: ?Sized, R: ?Sized>(PhantomData<(*const L, *const R)>);

/// The derive implements this for each type that has gates.
pub trait Deduced {
    /// The facts of the type's concrete fields, and those of its strongest instantiation.
    type Fields;
    type Ceiling;
}

/// The common category of the concrete fields.
pub type CategoryOfFields<T> = <<T as Deduced>::Fields as CommonTo<T>>::Category;

#[diagnostic::on_unimplemented(
    message = "`{T}` is not `Eq`, because it holds something that may differ from itself",
    label = "`Eq` is needed here",
    note = "if floats are the cause, put `#[three_way(total)]` on their fields"
)]
pub trait IsEquivalence<T: ?Sized> {}

#[diagnostic::on_unimplemented(
    message = "`{T}` is not `Ord`, because its category is not a total order",
    label = "`Ord` is needed here",
    note = "if floats are the cause, put `#[three_way(total)]` on their fields",
    note = "`#[three_way(total)]` on `{T}` orders every float that it can reach, and points out each field that it cannot",
    note = "if a field's type declares an equality category and has `Ord` by hand, put `#[three_way(category = weak)]` on `{T}` to use that"
)]
pub trait IsTotalOrder<T: ?Sized>: IsEquivalence<T> + IsOrder<T> {}

macro_rules! gates {
    ($($gate:ident: $($allowed:ty),*;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized + Deduced<Ceiling: $gate<T>>> $gate<T> for Comparison<T> {}

        #[diagnostic::do_not_recommend]
        impl<L: ?Sized + ThreeWay<R, Category: $gate<L>>, R: ?Sized> $gate<L> for ComparisonOf<L, R> {}

        $(
            #[diagnostic::do_not_recommend]
            impl<T: ?Sized> $gate<T> for $allowed {}
        )*
    )*};
}

gates! {
    IsEquivalence: StrongOrdering, WeakOrdering, StrongEquality, WeakEquality,
        facts::StrongFacts, facts::WeakFacts, facts::StrongEqualityFacts, facts::WeakEqualityFacts;
    IsOrder: StrongOrdering, WeakOrdering, PartialOrdering,
        facts::StrongFacts, facts::WeakFacts, facts::PartialFacts, facts::StrongPartialFacts;
    IsTotalOrder: StrongOrdering, WeakOrdering, facts::StrongFacts, facts::WeakFacts;
}

/// Declares gates whose message names a field that holds a float: the field `F`, or the field `N` of `F`. A
/// message can take a name only from a type, so `F` is a namesake of the field or of its variant.
macro_rules! naming_a_float {
    ($($name:ident $([$index:ident])? as $gate:ident [$($implied:tt)*] = $message:literal, $label:literal;)*) => {$(
        #[diagnostic::on_unimplemented(
            message = $message,
            label = $label,
            note = "order it with `#[three_way(total)]` on that field, or on the type to order every float, or with `#[three_way(with = ..)]` inside another crate's type"
        )]
        pub trait $name<T: ?Sized, F: ?Sized $(, const $index: usize)?>: $($implied)* {}

        #[diagnostic::do_not_recommend]
        impl<T: ?Sized, F: ?Sized $(, const $index: usize)?> $name<T, F $(, $index)?> for Comparison<T>
        where
            Self: $gate<T>,
        {
        }
    )*};
}

naming_a_float! {
    EqDespiteFloatIn as IsEquivalence []
        = "`{T}` is not `Eq`, and its field `{F}` holds a float", "`Eq` is needed here";
    OrdDespiteFloatIn as IsTotalOrder [IsOrder<T> + EqDespiteFloatIn<T, F>]
        = "`{T}` is not `Ord`, and its field `{F}` holds a float", "`Ord` is needed here";
    EqDespiteFloatAt[N] as IsEquivalence []
        = "`{T}` is not `Eq`, and field `{N}` of `{F}` holds a float", "`Eq` is needed here";
    OrdDespiteFloatAt[N] as IsTotalOrder [IsOrder<T> + EqDespiteFloatAt<T, F, N>]
        = "`{T}` is not `Ord`, and field `{N}` of `{F}` holds a float", "`Ord` is needed here";
}
