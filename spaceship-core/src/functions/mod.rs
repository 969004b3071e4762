//! The free functions that compare values, or test a result.

#[doc(hidden)]
pub(crate) mod float_order;
pub(crate) mod lexicographical;
pub(crate) mod orders;
