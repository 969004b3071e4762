//! The total orders of floats, and the containers through which `total` reaches them.

pub(crate) mod order;
pub(crate) mod reach;
