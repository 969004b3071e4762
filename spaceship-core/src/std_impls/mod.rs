//! The impls for the types of `core`, `alloc` and `std`, and for `Zero`.
//!
//! Each impl of `ThreeWay` comes with the type's sort key, and with its shape, from which a derived type
//! deduces its category. The set is complete on purpose: a new impl would change the category of the types
//! that hold it.
//!
//! - `leaf/`, `composite`, `sequence`, `wrapper` and `zero`: `ThreeWay`, for each kind of type.
//! - `total`: how `total` reaches the floats in them.
//! - `sorts_as`: those that pass `SortsAs` on.
//! - `lists`: the wrappers, collections and tuples that those files go through.

mod composite;
mod leaf;
mod lists;
mod sequence;
mod sorts_as;
mod total;
mod wrapper;
mod zero;
