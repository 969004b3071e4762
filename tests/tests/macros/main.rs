//! The macros other than the derive.

mod comparing;
mod expression;
mod operators;
#[rustfmt::skip] // It would give each option of a term a line of its own.
mod terms;
