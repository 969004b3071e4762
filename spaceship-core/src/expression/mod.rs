//! What `spaceship!(a <=> b)` calls.

mod arithmetic;
mod errors;
pub(crate) mod operands;
