//! The choice of how a field compares. A derive sees names and no types, so it is made here.
//!
//! For each field the derive starts a ladder, whose rungs end in a `way` to compare. Which ladder
//! depends on the field's options, and each has a file: `as_is`, `total`, `with` and `generic`. The
//! holder's `rule` fills in what its category allows. `key`, `term`, `against` and `hash` build on
//! these, and `constant` is their counterpart in a `const fn`.

pub(crate) mod against;
pub(crate) mod as_is;
pub(crate) mod constant;
pub(crate) mod errors;
pub(crate) mod generic;
pub(crate) mod hash;
mod items;
pub(crate) mod key;
pub(crate) mod members;
pub(crate) mod none_last;
pub(crate) mod packed;
pub(crate) mod reach;
pub mod rule;
pub(crate) mod term;
pub(crate) mod total;
pub(crate) mod way;
pub(crate) mod with;
