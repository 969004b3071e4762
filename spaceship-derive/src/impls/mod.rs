//! One file for each thing that a user gets. It imports `body` and the folders above that.

mod against;
mod const_fn;
mod foreign_hash;
mod forwarding;
mod hash;
mod std_traits;
mod three_way;

pub(crate) use self::against::against;
pub(crate) use self::const_fn::const_fn;
pub(crate) use self::foreign_hash::no_foreign_hash;
pub(crate) use self::forwarding::{ThreeWayImpl, forwarded};
pub(crate) use self::hash::hash;
pub(crate) use self::std_traits::std_traits;
pub(crate) use self::three_way::three_way;
