//! What the macros' output names. None of it is public API, and any release may change it.

pub use core::cmp::{Eq, Ord, Ordering, PartialEq, PartialOrd};
pub use core::convert::Into;
pub use core::hash::{Hash, Hasher};
pub use core::marker::{Copy, PhantomData, Sized, Unpin};
pub use core::mem::discriminant;
pub use core::option::Option;
pub use core::primitive::{bool, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize};

#[cfg(feature = "derive")]
pub use spaceship_core_derive::expression;

pub use crate::category::no_order::{IsOrder, Operand};
pub use crate::deduction::gate::{
    CategoryOfFields, Comparison, ComparisonOf, Deduced, IsEquivalence, IsTotalOrder,
};
pub use crate::deduction::part::{Deferred, Part};
pub use crate::deduction::question::{
    AtBest, ByDefinition, IsOrdered, IsReflexive, IsShallow, IsStrong, No, Question, Yes,
};
pub use crate::deduction::shape::{
    AsEquality, Ask, Enclosed, HasShape, IfBest, IfExact, IfInstanceNesting, IfNesting, Otherwise,
    Probe, Proof, ShallowHeads, Shaped, Throughout, Totalled, UnlessExact,
};
pub use crate::deduction::skeleton::{
    AsWritten, Atom, Examined, Hole, Itself, Skeleton, Trial, Unchecked,
};
pub use crate::deduction::stand_in::{Bound, ConstStandIn, Param, StandIn, Weakest};
pub use crate::deduction::{facts, route};
pub use crate::expression::operands::operands;
pub use crate::field::as_is::{AsIs, Screened};
pub use crate::field::constant::{Constant, WithinCategory, WithinReach, comparer, conclude};
pub use crate::field::generic::{
    Acyclic, AroundItself, EqWitness, GenericField, Operator, Recursive, RecursiveField, Resolved,
    Serves, need,
};
pub use crate::field::hash::{Hashed, HashedTotally, hash_with};
pub use crate::field::key::key;
pub use crate::field::members::{IfShallow, Members, Unprofiled};
pub use crate::field::none_last::none_last;
pub use crate::field::reach::{Total, TotalHash};
pub use crate::field::rule;
pub use crate::field::total::{ByTotal, Totally};
pub use crate::field::way::{ByThreeWay, Field};
pub use crate::field::with::{Returning, with};
pub use crate::float::{Kind, NanLast, Strong, Weak};
pub use crate::ladder::{Always, Finally, Flag, HasThreeWay, Never, Rung, rung};
pub use crate::three_way::{Profile, Tagged, Walk};
pub use crate::walk::equality::{Equal, eq};
pub use crate::walk::order::{Order, cmp, ordering, partial_cmp, partial_ordering, three_way};
pub use crate::{
    Category, Common, PartialOrdering, StrongEquality, StrongOrdering, ThreeWay, WeakEquality,
    WeakOrdering,
};
