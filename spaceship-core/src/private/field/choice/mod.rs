//! The ladders that pick a field's way. The field's options decide which one the derive starts from, and the
//! holder's `rule` fills in what its category allows. `guard` has the ladder that refuses a lock's guard.

pub(crate) mod against;
pub(crate) mod as_is;
pub(crate) mod generic;
pub(crate) mod guard;
pub(crate) mod nones;
pub mod rule;
pub(crate) mod total;
pub(crate) mod with;
