//! Putting a question to a type that a const cannot name, or must not ask.
//!
//! - `stand_in`: types to put in the place of parameters and arguments.
//! - `skeleton`: asking about a type with stand-ins inside it.
//! - `subject`: the forms in which a const can speak of a field's type.

pub mod skeleton;
pub mod stand_in;
pub mod subject;
