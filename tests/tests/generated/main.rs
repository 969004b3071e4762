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
