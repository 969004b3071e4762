//! What `comparing!` and `sort_by!` call.
//!
//! - `term`: reads the two sides of a term as values that compare.
//! - `detach`: takes a term's value out from among its temporaries.
//! - `sort_by`: hands the terms to the sort.
//! - `slice_argument`: checks and coerces the first argument of `sort_by!`.

pub(crate) mod detach;
#[cfg(feature = "alloc")]
pub(crate) mod slice_argument;
#[cfg(feature = "alloc")]
pub(crate) mod sort_by;
pub mod term;
