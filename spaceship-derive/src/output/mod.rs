//! What all the output shares: names, stand-ins and calls. It imports `model` and the folders above
//! that.
//!
//! The output is short calls into the runtime crate's hidden module, which it names `__spaceship`.
//! Every name that it declares starts with two underscores, to keep clear of the user's.

mod functions;
mod ladders;
mod own_type;
mod runtime;
mod stand_ins;

pub(crate) use self::functions::*;
pub(crate) use self::ladders::*;
pub(crate) use self::own_type::*;
pub(crate) use self::runtime::*;
pub(crate) use self::stand_ins::*;
