//! The operands that do not compare. Each is a trait whose failure is the message.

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

#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{B}` have only `==` between them, so `<`, `<=`, `>` and `>=` do not apply",
    label = "these have no `ThreeWay` in either direction, and no `PartialOrd`",
    note = "std orders text and sequences only within one type, so give both sides one, as with `as_str()` on a `String` or `as_slice()` on a `Vec` and an array",
    note = "or test the result with `== 0` or `!= 0`"
)]
pub trait OrdersWith<B: ?Sized> {}
