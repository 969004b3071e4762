//! What only the macros' output names. None of it is public API, and any release may change it.
//!
//! Each of these uses only those above it:
//!
//! - `ladder`: picks the first of several cases that a type meets.
//! - `operators`: the bodies of std's operators.
//! - `total`: a type's comparison with its floats in a total order.
//! - `items`: an iterator as a value that compares.
//! - `deduction/`: finds a derived type's category.
//! - `field/`: picks the way in which a field compares.
//! - `foreign_hash`: refuses another's `Hash` on a type whose different values can tie.
//! - `comparator/`: what `comparing!` and `sort_by!` call.
//! - `expression/`: what `spaceship!` calls.
//! - `by_sort_keys_alone`: the sorts with no sample, which only this project's tests compile.
//! - `exports`: the module `__private`, through which the output reaches all this.

#[cfg(feature = "__test_hooks")]
pub mod by_sort_keys_alone;
pub(crate) mod comparator;
pub(crate) mod deduction;
#[doc(hidden)]
pub mod exports;
pub(crate) mod expression;
pub(crate) mod field;
pub(crate) mod foreign_hash;
pub(crate) mod items;
pub(crate) mod ladder;
pub mod operators;
pub(crate) mod total;
