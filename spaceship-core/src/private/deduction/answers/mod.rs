//! A category as the answers to three questions.
//!
//! - `authors`: who writes a derived type's `Eq` and `Ord`.
//! - `question`: the yes-or-no questions that a category consists of.
//! - `shape`: a type's answers, in the one form that rustc solves through a cycle.
//! - `facts`: the answers read back as a category.

pub(crate) mod authors;
pub mod facts;
pub(crate) mod question;
pub(crate) mod shape;
