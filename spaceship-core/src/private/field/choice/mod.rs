//! The ladders that pick a field's way. Which one the derive starts depends on the field's options,
//! and the holder's `rule` fills in what its category allows.

pub(crate) mod against;
pub(crate) mod as_is;
pub(crate) mod generic;
pub(crate) mod nones;
pub mod rule;
pub(crate) mod total;
pub(crate) mod with;
