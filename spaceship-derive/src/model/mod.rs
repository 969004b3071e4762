//! Checks the options, and lists what is compared. Every impl is written from this one model, so the
//! impls cannot disagree. It imports `syntax` and `options`.

mod against;
mod builder;
mod definition;
mod fields;
mod item;
mod params;
mod subobject;
mod terms;
mod vocabulary;

pub(crate) use self::definition::derived;
pub(crate) use self::item::{Item, Variant};
pub(crate) use self::params::Dependence;
pub(crate) use self::subobject::{Method, Subobject};
pub(crate) use self::terms::{Term, Written, comparator};
pub(crate) use self::vocabulary::{Category, FloatOrder, Nones, Omission, Omitted, Operator};
