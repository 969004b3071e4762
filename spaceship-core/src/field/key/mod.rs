//! The result of a `key` function and a term of `comparing!`, which compare like fields.

pub(crate) mod function;
mod items;
mod owned;
pub mod term;
