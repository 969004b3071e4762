//! What the macros' output calls. None of it is public API, and any release may change it.
//!
//! A derive sees names and no types, so the decisions that need types are made here:
//!
//! - `ladder` picks the first of several rules that a type meets.
//! - `subobject`, `generic`, `totally`, `outcome`, `hash` and `operands` are such ladders.
//! - `walk` makes one pass over the subobjects.
//! - `shape`, `facts`, `route`, `stand_in` and `nesting` deduce a category, even through cycles.
//! - `gate` lets an operator exist only where the category allows.
//! - `profile` passes on what the fast paths of `tuned` may assume.
//! - `errors` holds the traits whose failure is an error message.

#![allow(clippy::extra_unused_type_parameters, reason = "the rungs of a ladder take the same ones")]

mod adapters;
mod arithmetic;
mod errors;
pub mod facts;
mod float;
mod gate;
mod generic;
mod hash;
mod ladder;
mod nesting;
mod operands;
mod outcome;
mod profile;
pub mod route;
pub mod rule;
mod shape;
mod stand_in;
mod subobject;
mod total;
mod totally;
mod walk;

pub use core::cmp::{Eq, Ord, Ordering, PartialEq, PartialOrd};
pub use core::convert::Into;
pub use core::hash::{Hash, Hasher};
pub use core::marker::{Copy, PhantomData, Sized};
pub use core::mem::discriminant;
pub use core::option::Option;
pub use core::primitive::{bool, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize};

#[cfg(feature = "derive")]
pub use spaceship_core_derive::expression;

pub use self::adapters::{hash_with, key, keys, none_last, with};
pub use self::errors::{AtLeast, HasOrder, IsEq, IsOrd, IsStrongFor, Operand};
pub(crate) use self::float::Float;
pub use self::gate::{Deduced, Derived, Written};
pub use self::generic::{AsIs, EqWitness, Serves, Subobject, Totally, generic, need, recursive};
pub use self::hash::{HashedSubobject, hashed, hashed_totally};
pub use self::nesting::IsShallow;
pub use self::operands::operands;
pub use self::outcome::outcome;
pub use self::profile::{Members, Profile, Unprofiled};
pub(crate) use self::shape::shaped;
pub use self::shape::{
    Ask, AtBest, IsKnown, IsOrdered, IsReflexive, IsStrong, No, Probe, Question, Reflexively,
    Shaped, Totalled,
};
pub use self::stand_in::{Admitted, ConstStandIn, Peeled, StandIn, Unchecked};
pub use self::subobject::subobject;
pub use self::totally::totally;
pub use self::walk::{
    Tagged, Walk, cmp, operator_cmp, operator_eq, operator_partial_cmp, ordering, partial_cmp,
    partial_ordering, three_way,
};
pub use crate::tuned::equality::eq;
pub use crate::{Category, Common, OrderingCategory, ThreeWay};
