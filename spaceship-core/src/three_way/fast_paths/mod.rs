//! Faster ways to compare some types, each with the same result as the plain one.
//!
//! A type opts in by overriding a hidden item of `ThreeWay`, so an alias or a holder of it gains too.

pub(crate) mod byte_arrays;
pub(crate) mod integer_slices;
pub(crate) mod small_integers;
pub(crate) mod strings;

/// Whether this is a release build, with an optimizer and without debug assertions. The fast paths that only
/// an optimizer can repay depend on it. The condition is also spelt out on each function that is inlined
/// only then.
pub(crate) const OPTIMIZED: bool = !cfg!(any(debug_assertions, no_optimizer));
