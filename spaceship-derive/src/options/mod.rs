//! The options as the user wrote them. Only this folder reads attributes. It imports `syntax`.

mod attributes;
mod list;
mod terms;
mod values;

pub(crate) use self::attributes::*;
pub(crate) use self::list::{Options, Read};
pub(crate) use self::terms::{TermOptions, option_inside, read_term, separate_options};
pub(crate) use self::values::{Function, Given, Rank, Types, Word};
