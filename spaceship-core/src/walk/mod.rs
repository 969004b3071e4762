//! The walkers, which run a type's steps, and the fast paths.
//!
//! `order` and `equality::Equal` are the plain rule, and all that an unoptimized build runs. Each
//! fast path gives the same result, and a type opts in by overriding a hidden item of `ThreeWay`,
//! so aliases and nested types gain too.

pub(crate) mod bytes;
pub(crate) mod equality;
pub(crate) mod keys;
pub mod methods;
pub(crate) mod narrow;
pub(crate) mod order;
pub(crate) mod strings;
pub(crate) mod words;
