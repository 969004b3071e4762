//! The compile errors that need types. Each is a trait whose failure is the message.
//!
//! Those about a field of type `T` are bounds on its holder's [`rule`](super::rule), even where the
//! rule plays no part. rustc reports the failure at that type argument, whose span the derive sets.

use core::marker::PhantomData;

use super::rule::{Auto, Strict};
use crate::category::Lattice;
use crate::{Category, StrongEquality, StrongOrdering, ThreeWay, WeakEquality};

// Fields.

#[diagnostic::on_unimplemented(
    message = "`{T}` cannot be compared",
    label = "this has no `ThreeWay`, `Ord`, `PartialOrd` or `PartialEq`",
    note = "leave the field out with `#[three_way(skip)]`, or say how to compare it with `#[three_way(with = ..)]` or `#[three_way(key = ..)]`",
    note = "if the type is yours, add `#[derive(ThreeWay)]` to it"
)]
pub trait Comparable<T: ?Sized> {}

#[diagnostic::on_unimplemented(
    message = "`{T}` has `==` but no order",
    label = "this has no `ThreeWay`, `Ord` or `PartialOrd`",
    note = "if `==` is all you need, put `#[three_way(category = strong_equality)]` on the type that holds it",
    note = "or leave the field out with `#[three_way(skip)]`, or say how to order it with `#[three_way(with = ..)]` or `#[three_way(key = ..)]`"
)]
pub trait NeedsNoOrder<T: ?Sized> {}

#[diagnostic::on_unimplemented(
    message = "`{T}` compares as `{C}`, which does not convert to the declared `{Self}`",
    label = "this is only `{C}`",
    note = "if floats are the cause, order them with `#[three_way(total)]` on the field",
    note = "or declare a weaker `category`, or say how to compare the field with `#[three_way(with = ..)]` or `#[three_way(key = ..)]`"
)]
pub trait Converts<T: ?Sized, C> {}

#[diagnostic::on_unimplemented(
    message = "`{T}` has no `ThreeWay`, and `strict` allows nothing else",
    label = "this has only std's comparisons",
    note = "replace `strict` with a category, such as `#[three_way(category = weak)]`, to use them",
    note = "or leave the field out with `#[three_way(skip)]`, or say how to compare it with `#[three_way(with = ..)]` or `#[three_way(key = ..)]`"
)]
pub trait NotStrict<T: ?Sized> {}

#[diagnostic::on_unimplemented(
    message = "the `with` function returns `{T}`, which does not convert to the declared `{Self}`",
    label = "this is only `{C}`",
    note = "return a stronger result, or declare a weaker `category`"
)]
pub trait Returns<T: ?Sized, C> {}

#[diagnostic::on_unimplemented(
    message = "the `with` function returns `{T}`, which is not the result of a comparison",
    label = "this must return a category such as `WeakOrdering`, an `Ordering` or an `Option<Ordering>`",
    note = "to compare by a value that the function computes, use `#[three_way(key = ..)]`"
)]
pub trait ReturnsResult<T: ?Sized> {}

#[diagnostic::on_unimplemented(
    message = "`total` cannot reach the floats in `{T}`",
    label = "this is not a float, nor a std container of floats and totally ordered `ThreeWay` types",
    note = "say how to order it with `#[three_way(with = ..)]`, or put `#[three_way(total)]` inside the type that holds the floats"
)]
pub trait Reachable<T: ?Sized> {}

#[diagnostic::on_unimplemented(
    message = "`none_last` needs an `Option`, and `{T}` is not one",
    label = "this has no `None`",
    note = "remove `none_last`, or add a `#[three_way(key = ..)]` that returns an `Option`"
)]
pub trait Optional<T: ?Sized> {
    fn is_none(value: &T) -> bool;
}

#[diagnostic::on_unimplemented(
    message = "`{T}` cannot be hashed",
    label = "this has no `Hash`, which the `hash` option needs",
    note = "say how to hash it with `#[three_way(hash_with = ..)]`, or compare and hash a `#[three_way(key = ..)]`, or leave it out with `#[three_way(skip)]`"
)]
pub trait Hashable<T: ?Sized> {}

macro_rules! admits {
    ($([$($param:tt)*] $rule:ty: $error:path;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized, $($param)*> $error for $rule {}
    )*};
}

admits! {
    [] StrongEquality: NeedsNoOrder<T>;
    [] WeakEquality: NeedsNoOrder<T>;
    [] Auto: NotStrict<T>;
    [R: Category] R: NotStrict<T>;
    [C] Auto: Converts<T, C>;
    [C] Strict: Converts<T, C>;
    [C: Into<R>, R: Category] R: Converts<T, C>;
    [C, R: Converts<T, C>] R: Returns<T, C>;
}

#[diagnostic::do_not_recommend]
impl<T, R> Optional<Option<T>> for R {
    #[inline]
    fn is_none(value: &Option<T>) -> bool {
        value.is_none()
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, R: Optional<T>> Optional<&T> for R {
    #[inline]
    fn is_none(value: &&T) -> bool {
        R::is_none(*value)
    }
}

// Generic fields.

#[diagnostic::on_unimplemented(
    message = "`{T}` is only partially ordered, even where its parameters are `Ord`",
    label = "this is `PartialOrd` but not `Ord`",
    note = "put `#[three_way(category = partial)]` on the type that holds it, or `#[three_way(omit(Eq, Ord))]`",
    note = "if it needs more of its parameters, say so with `#[three_way(bound(..))]`"
)]
pub trait GenericOrd<T: ?Sized> {}

#[diagnostic::on_unimplemented(
    message = "`{T}` has `==` but not the other comparisons of its parameters",
    label = "this is only `PartialEq`",
    note = "put `#[three_way(category = weak_equality)]` on the type that holds it, and `#[three_way(omit(Eq))]` if this is not `Eq`",
    note = "if it needs more of its parameters, say so with `#[three_way(bound(..))]`"
)]
pub trait GenericPartialOrd<T: ?Sized> {}

#[diagnostic::on_unimplemented(
    message = "`{T}` cannot be compared, even where its parameters can",
    label = "this has no `PartialEq` under the bounds in force",
    note = "if it needs more of its parameters, say so with `#[three_way(bound(..))]` on the type that holds it",
    note = "or leave the field out with `#[three_way(skip)]`, or say how to compare it with `#[three_way(with = ..)]` or `#[three_way(key = ..)]`"
)]
pub trait GenericComparable<T: ?Sized> {}

// Uses of a type.

#[diagnostic::on_unimplemented(
    message = "`{T}` is not `Eq`, because it holds something that may differ from itself",
    label = "`Eq` is needed here",
    note = "if floats are the cause, put `#[three_way(total)]` on their fields"
)]
pub trait IsEq<T: ?Sized> {}

#[diagnostic::on_unimplemented(
    message = "`{T}` is not `Ord`, because its category is not a total order",
    label = "`Ord` is needed here",
    note = "if floats are the cause, put `#[three_way(total)]` on their fields",
    note = "`#[three_way(category = weak)]` on `{T}` makes the compiler point out each field that is too weak"
)]
pub trait IsOrd<T: ?Sized>: IsEq<T> + HasOrder<T> {}

/// rustc words the error itself when a type has no `PartialOrd` at all, and suggests deriving one.
/// So a type of equality category has an impl for any right operand that meets this bound. None
/// does, but rustc finds that out only after it has chosen the impl.
#[diagnostic::on_unimplemented(
    message = "`{T}` has no order, so `<`, `<=`, `>` and `>=` do not apply",
    label = "an equality category offers only `==` and `!=`",
    note = "to order a derived type, give it an ordering such as `#[three_way(category = weak)]`"
)]
pub trait HasOrder<T: ?Sized> {}

pub struct Operand<R: ?Sized>(PhantomData<R>);

pub trait Never<T: ?Sized> {}

#[diagnostic::do_not_recommend]
impl<R: ?Sized + Never<T>, T: ?Sized> HasOrder<T> for Operand<R> {}

// Named functions.

/// `T` is named so that coherence lets a crate implement `StrongOrder` for its own weaker `T`.
pub trait IsStrongFor<T: ?Sized>: Category {}

impl<T: ?Sized> IsStrongFor<T> for StrongOrdering {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be compared as `{R}`",
    label = "this needs a `ThreeWay` whose category converts to `{R}`",
    note = "use a function for a weaker category, or `spaceship!(a <=> b)` for the strongest comparison on offer"
)]
pub trait AtLeast<R> {
    fn compare(&self, other: &Self) -> R;
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + ThreeWay<Category: Into<R>>, R: Category> AtLeast<R> for T {
    #[inline]
    fn compare(&self, other: &Self) -> R {
        self.three_way(other).cast()
    }
}

// The expression.

#[diagnostic::on_unimplemented(
    message = "comparing `{Self}` with `{B}` would narrow the signed operand",
    label = "a negative value has no unsigned form",
    note = "convert both operands with `as {Wider}`, which keeps every value"
)]
pub trait WithoutNarrowing<B, Wider> {}

#[diagnostic::on_unimplemented(
    message = "comparing `{Self}` with `{B}` would narrow the signed operand",
    label = "a negative value has no unsigned form",
    note = "no type holds both, so convert the signed operand with `u128::try_from`, and take an error to mean that it is less"
)]
pub trait FitsBoth<B> {}

#[diagnostic::on_unimplemented(
    message = "`bool` does not compare with `{Self}`",
    label = "one operand is a `bool` and the other is a number",
    note = "convert the `bool` with `{Self}::from`"
)]
pub trait MixesWithBool {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be compared with `{B}`",
    label = "these have no `ThreeWay` in either direction, and no `PartialOrd` or `PartialEq`",
    note = "convert one operand to the other's type, or implement `ThreeWay<{B}>` for `{Self}`"
)]
pub trait ComparesWith<B: ?Sized> {}
