//! What `comparing!` and `sort_by!` call.

pub(crate) mod detach;
#[cfg(feature = "alloc")]
pub(crate) mod slice_argument;
#[cfg(feature = "alloc")]
pub(crate) mod sort_by;
pub mod term;
