//! What an impl asks of the parameters. It imports `deduction` and the folders above that.
//!
//! Std's operators bound the atoms that are compared, and `ThreeWay` bounds each generic field. A type that
//! needs anything else says so with `bound(..)`.

mod bounds;
mod fields;
mod gates;
mod header;
mod projections;
mod recursion;

pub(crate) use self::bounds::Bounds;
pub(crate) use self::fields::{Gate, comparable, comparison};
pub(crate) use self::header::Header;
