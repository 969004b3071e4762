//! Seeded random types, written into a crate whose own tests then run.

mod comparators;
mod families;
mod options;
mod sorting;
mod spellings;

/// Compiled here too, so that it is formatted and linted.
#[allow(dead_code, unused_macros)]
mod support;

const SUPPORT: &str = concat!("#![allow(dead_code, unused_macros)]\n", include_str!("support.rs"));

/// The same runtime crate, but the body of `sort_by!` takes no sample.
const BY_SORT_KEYS_ALONE: &str = "pub mod __private { \
    pub use spaceship_core::__private::{*, by_sort_keys_alone::sort_by as sort_by_terms}; }";
