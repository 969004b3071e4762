//! The fields that do not compare. Each *refusal* is a way that asks for a trait which nothing implements,
//! and the failure of that trait is the message.

use core::marker::PhantomData;

use super::{Accepts, Field, Step};
use crate::three_way::Walker;

/// The subject of those bounds. With `T` there, rustc would quote its definition.
pub struct ThisField;

/// Tells an error which category a field was found to have.
pub trait Measure<T: ?Sized> {
    type Category;
}

macro_rules! refusals {
    (@first $first:ty $(, $second:ty)?) => { $first };
    ($($(#[$message:meta])* $name:ident $(<$measure:ident, $declared:ident>)? unless $error:ident $(, of a key $key:ty)?;)*) => {$(
        $(#[$message])*
        pub trait $error<T: ?Sized $(, C, $declared)?> {}

        pub struct $name $(<$measure, $declared>(PhantomData<($measure, $declared)>))?;

        impl<T: ?Sized $(, $measure: Measure<T>, $declared)?> Step<T> for Field<T, $name $(<$measure, $declared>)?>
        where
            ThisField: $error<T $(, $measure::Category, $declared)?>,
        {
            fn step<W: Walker>(_: &T, _: &T, _: &mut W) -> bool {
                unreachable!("nothing implements the bound")
            }
        }

        impl $(<$measure, $declared>)? Accepts for $name $(<$measure, $declared>)? {
            type Either<Yes, No> = No;
            type OfKey = refusals!(@first $($key,)? Self);
        }
    )*};
}

refusals! {
    #[diagnostic::on_unimplemented(
        message = "`{T}` cannot be compared",
        label = "this has no `ThreeWay`, `Ord`, `PartialOrd` or `PartialEq`",
        note = "leave the field out with `#[three_way(skip)]`, or say how to compare it with `#[three_way(with = ..)]` or `#[three_way(key = ..)]`",
        note = "if the type is yours, add `#[derive(ThreeWay)]` to it"
    )]
    NoComparison unless Comparable, of a key NoKeyComparison;

    #[diagnostic::on_unimplemented(
        message = "the `key` returns `{T}`, which cannot be compared",
        label = "this has no `ThreeWay`, `Ord`, `PartialOrd` or `PartialEq`",
        note = "an iterator compares only as the whole key; to compare one beside other values, list them in `#[three_way(with = comparing!(..))]` in the place of `key`",
        note = "if the type that it returns is yours, add `#[derive(ThreeWay)]` to it"
    )]
    NoKeyComparison unless ComparableKey;

    #[diagnostic::on_unimplemented(
        message = "`{T}` has `==` but no order",
        label = "this has no `ThreeWay`, `Ord` or `PartialOrd`",
        note = "if `==` is all you need, put `#[three_way(category = weak_equality)]` on the type that holds it, or `category = strong_equality` if no field is weak or a float",
        note = "to order by the other fields, mark this one `#[three_way(unordered)]` in a type that may be partial",
        note = "or leave the field out with `#[three_way(skip)]`, or say how to order it with `#[three_way(with = ..)]` or `#[three_way(key = ..)]`"
    )]
    NoOrder unless HasOrder;

    #[diagnostic::on_unimplemented(
        message = "`{T}` compares as `{C}`, which does not convert to the declared `{R}`",
        label = "this is only `{C}`",
        note = "if floats are the cause, order them with `#[three_way(total)]` on the fields that hold them",
        note = "or remove `category` to have it deduced, or say how to compare the field with `#[three_way(with = ..)]` or `#[three_way(key = ..)]`"
    )]
    TooWeak<M, R> unless ConvertsToDeclared;

    #[diagnostic::on_unimplemented(
        message = "`{T}` compares more weakly than its arguments suggest, so the category cannot be deduced",
        label = "this lacks the `ThreeWay`, `Ord` or `Eq` that deduction expected",
        note = "declare the category on the type that holds it, as in `#[three_way(category = weak)]` or `#[three_way(category = partial)]`",
        note = "under an equality category, add `#[three_way(omit(Eq))]`"
    )]
    Misdeduced unless AsDeduced;

    #[diagnostic::on_unimplemented(
        message = "`{T}` has no `ThreeWay`, and `strict` allows nothing else",
        label = "this has only std's comparisons",
        note = "remove `strict` to use them",
        note = "or leave the field out with `#[three_way(skip)]`, or say how to compare it with `#[three_way(with = ..)]` or `#[three_way(key = ..)]`"
    )]
    OnlyStd unless Strictly;

    #[diagnostic::on_unimplemented(
        message = "`total` cannot reach the floats in `{T}`",
        label = "this is not a float, nor a std container of floats and totally ordered `ThreeWay` types",
        note = "say how to order it with `#[three_way(with = ..)]`, or put `#[three_way(total)]` inside the type that holds the floats"
    )]
    OutOfReach unless Reachable;

    #[diagnostic::on_unimplemented(
        message = "`none_first` needs an `Option`, and `{T}` is not one",
        label = "this has no `None`",
        note = "remove `none_first`, or compare a key that is an `Option`"
    )]
    NoNoneToPutFirst unless HasNoneToPutFirst;

    #[diagnostic::on_unimplemented(
        message = "`none_last` needs an `Option`, and `{T}` is not one",
        label = "this has no `None`",
        note = "remove `none_last`, or compare a key that is an `Option`"
    )]
    NoNoneToPutLast unless HasNoneToPutLast;

    #[diagnostic::on_unimplemented(
        message = "the type's `key` returns `{T}`, so it would be applied again without end",
        label = "this returns the type that it is the key of",
        note = "return the values to compare, as in `#[three_way(key = |it| it.reduced().parts())]`, where `parts` gives a tuple",
        note = "or compare the fields of the results with `#[three_way(with = ..)]`"
    )]
    Endless unless Ends;

    // The results of `with` functions.

    #[diagnostic::on_unimplemented(
        message = "the `with` function returns `{T}`, which does not convert to the declared `{R}`",
        label = "this is only `{C}`",
        note = "return a stronger result, or declare a weaker `category`"
    )]
    WeakResult<M, R> unless ResultConverts;

    #[diagnostic::on_unimplemented(
        message = "the `with` function returns `{T}`, which tells only whether two values are equal",
        label = "an order needs a category such as `WeakOrdering`, an `Ordering` or an `Option<Ordering>`",
        note = "if `==` is all you need, put `#[three_way(category = weak_equality)]` on the type",
        note = "to order by the other fields, add `unordered` to this one in a type that may be partial"
    )]
    OnlyEquality unless ResultOrders;

    #[diagnostic::on_unimplemented(
        message = "the `with` function returns `{T}`, so a value may differ from itself, and the type cannot be `Eq`",
        label = "this can say that two values are unordered",
        note = "put `#[three_way(omit(Eq))]` on the type"
    )]
    Irreflexive unless ResultReflects;

    #[diagnostic::on_unimplemented(
        message = "the `with` function returns `{T}`, which is not the result of a comparison",
        label = "this must return a category such as `WeakOrdering`, an `Ordering`, an `Option<Ordering>` or a `bool`",
        note = "to compare by a value that the function computes, use `#[three_way(key = ..)]`"
    )]
    NoResult unless IsResult;

    // The terms of `comparing!`.

    #[diagnostic::on_unimplemented(
        message = "`{T}` has no total order, which a sort needs",
        label = "this has no `Ord`, and no `ThreeWay` that is strong or weak",
        note = "if floats are the cause, put `#[total]` ahead of the term",
        note = "or say how to order it with `#[with = ..]`"
    )]
    Unsortable unless TotallyOrdered;

    #[diagnostic::on_unimplemented(
        message = "`total` cannot reach the floats in `{T}`",
        label = "this is not a float, nor a std container of floats and totally ordered `ThreeWay` types",
        note = "say how to order it with `#[with = ..]`, or list its floats as terms of their own"
    )]
    TermOutOfReach unless TermReachable;

    #[diagnostic::on_unimplemented(
        message = "the `with` function returns `{T}`, which is not a total order",
        label = "this must return an `Ordering`, a `StrongOrdering` or a `WeakOrdering`",
        note = "to order floats, use `#[total]` in its place"
    )]
    UnsortableResult unless TotalResult;

    #[diagnostic::on_unimplemented(
        message = "`{T}` holds a lock, and both sides would hold theirs at once",
        label = "this is an exclusive guard, as it has `DerefMut` and no `Clone`",
        note = "copy or clone what is compared, as in `it.lock().unwrap().name.clone()`",
        note = "for a `RefCell`, call `borrow` in the place of `borrow_mut`"
    )]
    Guarded unless HoldsNoLock;

    // Generic fields.

    #[diagnostic::on_unimplemented(
        message = "`{T}` is only partially ordered, even where its parameters are `Ord`",
        label = "this is `PartialOrd` but not `Ord`",
        note = "declare `#[three_way(category = partial)]` on the type that holds it, or, if you declared an equality, add `omit(Eq)`",
        note = "if it needs more of its parameters, say so with `#[three_way(bound(..))]`"
    )]
    NeverOrd unless GenericOrd;

    #[diagnostic::on_unimplemented(
        message = "`{T}` has `==` but not the other comparisons of its parameters",
        label = "this is only `PartialEq`",
        note = "declare `#[three_way(category = weak_equality)]` on the type that holds it, and add `omit(Eq)` if this is not `Eq`",
        note = "if it needs more of its parameters, say so with `#[three_way(bound(..))]`"
    )]
    NeverPartialOrd unless GenericPartialOrd;

    #[diagnostic::on_unimplemented(
        message = "`{T}` cannot be compared, even where its parameters can",
        label = "this has no `PartialEq` under the bounds in force",
        note = "if it needs more of its parameters, say so with `#[three_way(bound(..))]` on the type that holds it",
        note = "or leave the field out with `#[three_way(skip)]`, or declare a category and say how to compare it with `#[three_way(with = ..)]` or `#[three_way(key = ..)]`"
    )]
    NeverComparable unless GenericComparable;

    #[diagnostic::on_unimplemented(
        message = "`{T}` holds the type itself, and needs more of it than `ThreeWay`",
        label = "the inferred bounds do not give this a three-way comparison",
        note = "declare a category and bounds on the type, as in `#[three_way(category = weak, bound(T: Ord))]`"
    )]
    Unproven unless Recurses;
}
