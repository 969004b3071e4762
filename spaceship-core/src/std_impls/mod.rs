//! `ThreeWay` for the types of `core`, `alloc` and `std`.
//!
//! Each impl comes with the type's shape, from which a derived type deduces its category. The set
//! is complete on purpose: a new impl would change the category of the types that hold it.

mod composite;
mod leaf;
mod lists;
mod owned;
mod sequence;
mod total;
mod wrapper;
mod zero;
