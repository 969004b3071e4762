//! Reads and rewrites Rust syntax, and knows nothing of comparison. It imports no other folder.

mod errors;
mod expression;
pub(crate) mod guess;
mod parameters;
mod respell;
mod tokens;
mod types;

pub(crate) use self::errors::*;
pub(crate) use self::expression::*;
pub(crate) use self::parameters::*;
pub(crate) use self::respell::*;
pub(crate) use self::tokens::*;
pub(crate) use self::types::*;
