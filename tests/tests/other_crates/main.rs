//! The features for other crates' types. The CI runs this with them, and without them.

#[cfg(feature = "their-features")]
mod orders;
mod unchanged;
