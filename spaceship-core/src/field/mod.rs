//! The choice of how a field compares. A derive sees names and no types, so it is made here.
//!
//! For each field the derive starts a ladder, whose rungs end in a `way` to compare. Which ladder
//! depends on the field's options, and each has a file: `as_is`, `total`, `with` and `generic`. The
//! holder's `rule` fills in what its category allows. `key`, `term`, `against` and `hash` build on
//! these, and `constant` is their counterpart in a `const fn`.

#[path = "choice/against.rs"]
pub(crate) mod against;
#[path = "choice/as_is.rs"]
pub(crate) mod as_is;
#[path = "const_fn.rs"]
pub(crate) mod constant;
#[path = "way/errors.rs"]
pub(crate) mod errors;
#[path = "choice/generic.rs"]
pub(crate) mod generic;
pub(crate) mod hash;
#[path = "key/items.rs"]
mod items;
#[path = "key/function.rs"]
pub(crate) mod key;
#[path = "profile.rs"]
pub(crate) mod members;
#[path = "choice/none_last.rs"]
pub(crate) mod none_last;
pub(crate) mod packed;
#[path = "../float/reach.rs"]
pub(crate) mod reach;
#[path = "choice/rule.rs"]
pub mod rule;
#[path = "key/term.rs"]
pub(crate) mod term;
#[path = "choice/total.rs"]
pub(crate) mod total;
#[path = "way/mod.rs"]
pub(crate) mod way;
#[path = "choice/with.rs"]
pub(crate) mod with;
