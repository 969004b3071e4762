//! The walkers, which run a type's steps, and the fast paths.
//!
//! `order` and `equality::Equal` are the plain rule, and all that an unoptimized build runs. Each
//! fast path gives the same result, and a type opts in by overriding a hidden item of `ThreeWay`,
//! so aliases and nested types gain too.

pub(crate) mod byte_arrays;
pub(crate) mod integer_slices;
pub(crate) mod small_integers;
pub(crate) mod strings;

/// Whether the fast paths that only an optimizer can repay are on.
pub(crate) const OPTIMIZED: bool = !cfg!(any(debug_assertions, no_optimizer));
