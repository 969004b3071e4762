//! The result of a `key` function and a term of `comparing!`, which compare like fields.

mod detach;
pub(crate) mod function;
mod items;
pub mod term;
