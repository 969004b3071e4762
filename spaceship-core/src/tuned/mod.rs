//! Fast paths. Each gives the same result as the plain order, and a type opts in by overriding a
//! hidden item of `ThreeWay`, so aliases and nested types gain too.

pub(crate) mod bytes;
pub(crate) mod equality;
pub(crate) mod narrow;
pub(crate) mod words;
