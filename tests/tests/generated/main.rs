//! Seeded random types, written into a crate whose own tests then run.

/// The source of the module `draw`, for a generated crate. The support files here import it too.
macro_rules! draw_module {
    () => {
        concat!(
            "pub mod draw {\n",
            include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/draw.rs")),
            "}\n"
        )
    };
}

mod comparators;
mod families;
mod options;
mod sorting;
mod spellings;

/// Compiled here too, so that it is formatted and linted.
#[allow(dead_code, unused_macros)]
mod support;

use spaceship_tests::draw;

const SUPPORT: &str = concat!(
    "#![allow(dead_code, unused_imports, unused_macros)]\n",
    "use std::{collections::BTreeMap, marker::PhantomData, path::PathBuf};\n",
    draw_module!(),
    include_str!("support.rs")
);

/// The same runtime crate, but the body of `sort_by!` takes no sample.
const BY_SORT_KEYS_ALONE: &str = "pub mod __private { \
    pub use spaceship_core::__private::{*, by_sort_keys_alone::sort_by as sort_by_terms}; }";
