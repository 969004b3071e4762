//! The categories, the impls for std's types, the fast paths, the laws, the sort, and the layers of the source.

mod allocation;
mod categories;
mod fast_paths;
mod laws;
mod layers;
mod maps;
mod p0515;
mod promises;
mod sorting;
mod stack;
mod std_impls;
mod strings;
