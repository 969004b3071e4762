//! The public functions that compare two values or test a result, and the total orders of floats.

#[doc(hidden)]
pub(crate) mod float_order;
mod lexicographical;
mod orders;
mod results;

pub use self::lexicographical::{
    lexicographical_compare_three_way, lexicographical_compare_three_way_by,
};
pub use self::orders::{
    AtLeast, StrongOrder, partial_order, strong_equal, strong_order, weak_equal, weak_order,
};
pub use self::results::{is_eq, is_gt, is_gteq, is_lt, is_lteq, is_neq};
