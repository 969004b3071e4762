//! What only generated code names.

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
