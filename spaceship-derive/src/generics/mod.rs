//! What an impl asks of the parameters. It imports `deduction` and the folders above that.

mod bounds;
mod fields;
mod gates;
mod header;
mod instantiations;
mod projections;
mod recursion;
mod twins;

pub(crate) use self::bounds::Bounds;
pub(crate) use self::fields::{Gate, comparable, comparison};
pub(crate) use self::header::Header;
