//! One entry for each macro, with the parsing and the output that are its own. It imports any folder.

pub(crate) mod comparing;
pub(crate) mod derive;
pub(crate) mod operators;
pub(crate) mod sort_by;
pub(crate) mod spaceship;
