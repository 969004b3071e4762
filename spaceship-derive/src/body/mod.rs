//! The steps of one comparison. It imports `generics` and the folders above that.

mod ladder;
mod operands;
mod step;
mod tag;
mod walk;

pub(crate) use self::ladder::{Caller, Ladders, all, directed, flipped, no_guard};
pub(crate) use self::operands::{Operands, borrow, pair_up, pattern, unchanged};
pub(crate) use self::step::Steps;
pub(crate) use self::tag::{tag_of, tag_type, tagged};
pub(crate) use self::walk::walk;
