//! What `comparing!` and `sort_by!` call.
//!
//! - `term`: reads a term's value as something that compares.
//! - `place`: copies or borrows a term that names a place.
//! - `sort_by`: hands the terms to the sort.
//! - `slice_argument`: checks and coerces the first argument of `sort_by!`.

pub(crate) mod place;
#[cfg(feature = "alloc")]
pub(crate) mod slice_argument;
#[cfg(feature = "alloc")]
pub(crate) mod sort_by;
pub(crate) mod term;
