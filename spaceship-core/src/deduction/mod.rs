//! Deducing a category, through cycles too. `docs/architecture.md` follows a type through it.
//!
//! Each file uses only those above it:
//!
//! - `impls`: who writes a derived type's `Eq` and `Ord`.
//! - `question`: the yes-or-no questions that a category consists of.
//! - `shape`: a type's answers, in the one form that rustc solves through a cycle.
//! - `facts`: the answers read back as a category.
//! - `stand_in`: types to put in the place of parameters and arguments.
//! - `skeleton`: asking about a type with stand-ins inside it.
//! - `subject`: the forms in which a const can speak of a field's type.
//! - `route`: the parts that a type in a field can give to the holder's shape.
//! - `depth`: whether it is safe to ask a type for `ThreeWay`.
//! - `itself`: whether a type's own `key` returns that type.
//! - `decision`: which route a type takes.
//! - `gate`: the bounds that let an operator exist only where the category allows.

pub mod decision;
pub mod depth;
#[path = "answers/facts.rs"]
pub mod facts;
pub(crate) mod gate;
#[path = "answers/authors.rs"]
pub(crate) mod impls;
#[path = "endless_key.rs"]
pub(crate) mod itself;
#[path = "answers/question.rs"]
pub(crate) mod question;
pub mod route;
#[path = "answers/shape.rs"]
pub(crate) mod shape;
#[path = "asking/skeleton.rs"]
pub mod skeleton;
#[path = "asking/stand_in.rs"]
pub mod stand_in;
#[path = "asking/subject.rs"]
pub mod subject;
