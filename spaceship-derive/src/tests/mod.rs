//! The tests that need the macros' output as tokens.

mod fuzz;
mod snapshots;
mod well_formed;
