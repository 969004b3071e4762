//! The options as the user wrote them. Only this folder reads attributes. It imports `syntax`.

mod attributes;
mod list;
mod values;

pub(crate) use self::attributes::*;
pub(crate) use self::list::{Options, Read};
pub(crate) use self::values::{Function, Given, Rank, Types, Word, Words};
