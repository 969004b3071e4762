//! What `comparing!` and `sort_by!` call.

mod detach;
#[cfg(feature = "alloc")]
pub(crate) mod slice_argument;
pub mod term;
