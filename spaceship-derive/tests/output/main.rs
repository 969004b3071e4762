//! The tests that need the macros' output as tokens.
//!
//! A macro crate can export only macros, so its modules are compiled here again. As unit tests these would
//! be published with the crate, and they need the rest of the workspace.

#[path = "../../src"]
mod source {
    pub mod body;
    pub mod deduction;
    pub mod generics;
    pub mod impls;
    pub mod macros;
    pub mod model;
    pub mod options;
    pub mod output;
    pub mod syntax;
}

mod fuzz;
mod snapshots;
mod well_formed;

use source::*;
