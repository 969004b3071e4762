//! Three-way comparison.
#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod category;
mod impls;
mod lexicographical;
#[cfg(feature = "derive")]
mod macros;
mod named;
mod three_way;
mod tuned;

#[doc(hidden)]
#[path = "plumbing/mod.rs"]
pub mod __private;

pub use crate::category::{
    Category, Common, OrderingCategory, PartialOrdering, StrongEquality, StrongOrdering,
    WeakEquality, WeakOrdering, Zero,
};
pub use crate::lexicographical::{
    lexicographical_compare_three_way, lexicographical_compare_three_way_by,
};
#[cfg(feature = "derive")]
pub use crate::macros::{ThreeWay, operators};
pub use crate::named::{
    StrongOrder, is_eq, is_gt, is_gteq, is_lt, is_lteq, is_neq, partial_order, strong_equal,
    strong_order, weak_equal, weak_order,
};
pub use crate::three_way::{CategoryOf, ThreeWay, has_strong_structural_equality};
