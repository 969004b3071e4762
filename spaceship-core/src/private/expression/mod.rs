//! What `spaceship!(a <=> b)` calls.

mod arithmetic;
pub(crate) mod errors;
pub(crate) mod operands;
