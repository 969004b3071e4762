//! How a field compares. A derive sees names and no types, so that is chosen here.
//!
//! Each of these uses only those above it:
//!
//! - `way/`: the ways to compare two values, and the refusals that word an error.
//! - `choice/`: the ladders that pick a way, one for each option.
//! - `key_function`: calls a `key` function, whose result stands in the field's place.
//! - `hash`, `const_fn`, `packed` and `profile`: what else the derive asks of a field.

pub(crate) mod choice;
pub(crate) mod const_fn;
pub(crate) mod hash;
pub(crate) mod key_function;
pub(crate) mod packed;
pub(crate) mod profile;
pub(crate) mod way;
