//! What takes a crate of its own. Each of these runs the compiler.

mod builds;
mod coverage;
mod formatting;
mod limits;
mod machine_code;
mod sorts_as;
mod traps;
