//! Deducing a category, through cycles too. `docs/architecture.md` follows a type through it.
//!
//! Each file uses only those above it:
//!
//! - `question`: the yes-or-no questions that a category consists of.
//! - `shape`: a type's answers, in the one form that rustc solves through a cycle.
//! - `facts`: the answers read back as a category.
//! - `stand_in`: types to put in the place of parameters and arguments.
//! - `skeleton`: asking about a field's type with stand-ins inside it.
//! - `part`: the shapes that a field can contribute.
//! - `route`: which of those it does contribute.
//! - `gate`: the bounds that let an operator exist only where the category allows.

pub mod facts;
pub(crate) mod gate;
pub(crate) mod part;
pub(crate) mod question;
pub mod route;
pub(crate) mod shape;
pub(crate) mod skeleton;
pub(crate) mod stand_in;
