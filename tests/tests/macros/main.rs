//! The macros other than the derive.

mod comparing;
mod expression;
mod operators;
