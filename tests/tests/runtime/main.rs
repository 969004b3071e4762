//! The categories, the impls for std's types, the fast paths and the laws.

mod allocation;
mod categories;
mod fast_paths;
mod laws;
mod maps;
mod p0515;
mod promises;
mod sorting;
mod stack;
mod std_impls;
mod strings;
