//! Deducing a category, through cycles too. `docs/architecture.md` follows a type through it.
//!
//! Each of these uses only those above it:
//!
//! - `answers/`: a category as the answers to three questions.
//! - `asking/`: putting a question to a type that a const cannot name, or must not ask.
//! - `route`: the parts that a type in a field can give to the holder's shape.
//! - `depth`: whether it is safe to ask a type for `ThreeWay`.
//! - `endless_key`: whether a type's own `key` returns that type.
//! - `decision`: which route a type takes.
//! - `gate`: the bounds that let an operator exist only where the category allows.

pub(crate) mod answers;
pub(crate) mod asking;
pub mod decision;
pub mod depth;
pub(crate) mod endless_key;
pub(crate) mod gate;
pub mod route;
