//! The module `__private`: what the macros' output names. None of it is public API, and any release may
//! change it.

// Rust's own names, which a user's items may hide.
pub use core::cmp::{Eq, Ord, Ordering, PartialEq, PartialOrd};
pub use core::convert::Into;
pub use core::hash::{Hash, Hasher};
pub use core::marker::{Copy, PhantomData, Sized, Unpin};
pub use core::mem::discriminant;
pub use core::option::Option;
pub use core::primitive::{bool, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize};

// The bodies of the macros of the same names.
#[cfg(feature = "derive")]
pub use spaceship_core_derive::{comparing, sort_by, spaceship};

// The categories, the trait and its walkers, and the orders of floats.
pub use crate::category::no_order::{IsOrder, Operand};
pub use crate::category::{
    Category, Common, Outcome, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality,
    WeakOrdering,
};
pub use crate::functions::float_order::{
    FloatOrder, NanFirstFloats, NanLastFloats, StrongFloats, WeakFloats,
};
pub use crate::three_way::walk::equality::{EqualityWalker, eq};
pub use crate::three_way::walk::order::{
    OrderWalker, ordering, partial_ordering, run_walk, three_way_by_walk,
};
pub use crate::three_way::{Profile, SortValue, Tagged, ThreeWay, Walker, Window};

// Ladders, `total`, and the bodies of std's operators.
pub use super::ladder::{
    Always, Flag, HasEq, HasOrd, HasPartialEq, HasSortsAs, HasStrongOrder, HasThreeWay, IfFlag,
    Never, Rung, Test, rung,
};
pub use super::operators::{self, IsCategory};
pub use super::total::{Total, TotalHash};

// Deduction.
pub use super::deduction::answers::authors::{Authors, ForEq, ForOrd, No, Ours, Yes};
pub use super::deduction::answers::facts;
pub use super::deduction::answers::question::{
    AtBest, IsEqOrTotal, IsOrdered, IsReflexive, IsStrong, Question, Tells,
};
pub use super::deduction::answers::shape::{
    AsEquality, Ask, Derived, FieldUnderTotal, HasShape, IfAtoms, IfBest, IfDeferred, IfExact,
    IfNesting, Otherwise, Probe, ShapeOf, Shaped,
};
pub use super::deduction::asking::{skeleton, stand_in, subject};
pub use super::deduction::gate::{
    CategoryOfFields, Comparison, ComparisonOf, Deduced, EqDespiteFloatAt, EqDespiteFloatIn,
    IsEquivalence, IsTotalOrder, OrdDespiteFloatAt, OrdDespiteFloatIn,
};
pub use super::deduction::route::{CeilingView, ExactView, Inside, Part};
pub use super::deduction::{decision, depth, route};

// Fields.
pub use super::field::choice::against::ChooseCommonType;
pub use super::field::choice::as_is::{AsIs, ChooseForField, ChooseForTerm};
pub use super::field::choice::generic::{
    Acyclic, AreOwnArgumentsOrDeclareACategory, AroundItself, ChooseForOperator,
    ChooseForRecursive, EqImpl, EqWitness, GenericField, OrdImpl, PartialEqImpl, PartialOrdImpl,
    RecursiveField, Resolved, Serves, Unsearched,
};
pub use super::field::choice::guard::FindGuard;
pub use super::field::choice::nones::{NoneFirst, NoneLast};
pub use super::field::choice::rule;
pub use super::field::choice::total::{ByTotal, ChooseUnderTotal, Floatless};
pub use super::field::choice::with::{ChooseForWith, with};
pub use super::field::const_fn::{
    ComparesInConstFn, ConstThreeWay, WithinCategory, WithinReach, in_category,
};
pub use super::field::hash::{ChooseHash, ChooseHashUnderTotal, Feed, hash_with};
pub use super::field::key_function::{CheckKeyEnds, key, key_closure};
pub use super::field::packed::Packed;
pub use super::field::profile::{IfShallow, Members, Unprofiled};
pub use super::field::way::{At, ByThreeWay, Compare, Field};

// The check of a `Hash` that the derive did not write.
pub use super::foreign_hash::{ForeignHash, HashAgrees, HashProbe, Unhashed};

// `comparing!`, `sort_by!` and `spaceship!`.
pub use super::comparator::place::{CopyOrBorrow, place_reader};
#[cfg(feature = "alloc")]
pub use super::comparator::slice_argument::{CheckSlice, Coerced, ToSlice};
#[cfg(feature = "alloc")]
pub use super::comparator::sort_by::{Job, out_of_line, sort_by_terms};
#[expect(deprecated, reason = "the deprecation of `SEMICOLON` is a warning for users")]
pub use super::comparator::term::{IsParameter, SEMICOLON, term_reader};
pub use super::expression::operands::{CheckOperands, UsedAsOrder, operands};

// What errors name. rustc prints an item by its shortest public path, so with these exported here, an
// error names none of this crate's inner modules.
#[cfg(feature = "alloc")]
pub use super::comparator::slice_argument::NoSlice;
pub use super::deduction::answers::facts::Facts;
pub use super::expression::errors::*;
pub use super::expression::operands::{
    BoolOnLeft, BoolOnRight, IllFormed, Incomparable, Narrowing, OnlyEquatable, TooWide, WellFormed,
};
pub use super::field::choice::against::{BorrowsAs, Unrelated};
pub use super::field::choice::as_is::OwnCategory;
pub use super::field::choice::generic::InACycleDeclareACategoryAndBound;
pub use super::field::choice::total::TotalCategory;
pub use super::field::choice::with::PromisedCategory;
pub use super::field::hash::{HashStep, Hashable, NoHash};
pub use super::field::way::errors::*;
pub use super::field::way::{Step, UnaskedSynthesis};

// For this project's tests.
#[cfg(feature = "__test_hooks")]
pub use super::by_sort_keys_alone;
