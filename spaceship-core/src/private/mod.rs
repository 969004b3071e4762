//! What only generated code names.

#[cfg(feature = "alloc")]
pub mod by_keys_alone;
pub(crate) mod comparator;
pub(crate) mod deduction;
#[doc(hidden)]
pub mod exports;
pub(crate) mod expression;
pub(crate) mod field;
pub(crate) mod items;
pub(crate) mod ladder;
pub mod operators;
pub(crate) mod total;
