//! What the macros' output names. None of it is public API, and any release may change it.

pub use core::cmp::{Eq, Ord, Ordering, PartialEq, PartialOrd};
pub use core::convert::Into;
pub use core::hash::{Hash, Hasher};
pub use core::marker::{Copy, PhantomData, Sized, Unpin};
pub use core::mem::discriminant;
pub use core::option::Option;
pub use core::primitive::{bool, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize};

#[cfg(feature = "derive")]
pub use spaceship_core_derive::{comparing, sort_by, spaceship};

pub use crate::category::no_order::{IsOrder, Operand};
pub use crate::category::outcome::{IsCategory, Outcome};
pub use crate::deduction::answers::authors::{Authors, ForEq, ForOrd, No, Ours, Yes};
pub use crate::deduction::answers::facts;
pub use crate::deduction::answers::question::{
    AtBest, IsEqOrTotal, IsOrdered, IsReflexive, IsStrong, Question, Tells,
};
pub use crate::deduction::answers::shape::{
    AsEquality, Ask, Derived, HasShape, IfAtoms, IfBest, IfDeferred, IfExact, IfNesting, Otherwise,
    Probe, ShapeOf, Shaped, Totalled,
};
pub use crate::deduction::asking::{skeleton, stand_in, subject};
pub use crate::deduction::gate::{
    CategoryOfFields, Comparison, ComparisonOf, Deduced, EqDespiteFloatAt, EqDespiteFloatIn,
    IsEquivalence, IsTotalOrder, Namesake, OrdDespiteFloatAt, OrdDespiteFloatIn,
};
pub use crate::deduction::route::{Ceiling, Exact, Inside, Part};
pub use crate::deduction::{decision, depth, route};
pub use crate::expression::operands::{Conclude, Ordered, operands};
pub use crate::field::choice::against::Meeting;
pub use crate::field::choice::as_is::{AsIs, Screened, Sortable};
pub use crate::field::choice::generic::{
    Acyclic, AroundItself, EqWitness, GenericField, Operator, Recursive, RecursiveField, Reflexive,
    Resolved, Same, Serves, need,
};
pub use crate::field::choice::nones::{NoneFirst, NoneLast};
pub use crate::field::choice::rule;
pub use crate::field::choice::total::{ByTotal, Floatless, Totally};
pub use crate::field::choice::with::{Returning, with};
pub use crate::field::const_fn::{Constant, Constantly, WithinCategory, WithinReach, conclude};
pub use crate::field::hash::{Feed, Hashed, HashedTotally, hash_with};
pub use crate::field::key::function::{Ending, key};
pub use crate::field::key::term;
pub use crate::field::packed::Packed;
pub use crate::field::profile::{IfShallow, Members, Unprofiled};
pub use crate::field::way::{At, ByThreeWay, Compare, Field};
pub use crate::float::order::{Kind, NanFirst, NanLast, Strong, Weak};
pub use crate::float::reach::{Total, TotalHash};
pub use crate::ladder::{
    Always, Finally, Flag, HasEq, HasOrd, HasPartialEq, HasStrongOrder, HasThreeWay, Never, Pick,
    Rung, rung,
};
#[cfg(feature = "alloc")]
pub use crate::sort::{Job, by_keys_alone, sort_by as sort_by_terms};
pub use crate::three_way::{Profile, Tagged, Walk, Window};
pub use crate::walk::equality::{Equal, eq};
pub use crate::walk::methods;
pub use crate::walk::order::{Order, ordering, partial_ordering, three_way};
pub use crate::{
    Category, Common, PartialOrdering, StrongEquality, StrongOrdering, ThreeWay, WeakEquality,
    WeakOrdering,
};

// rustc prints an item by its shortest public path. So whatever an error names is exported here, and the
// error then shows nothing of this crate's layout.
pub use crate::deduction::answers::facts::Facts;
pub use crate::expression::errors::*;
pub use crate::expression::operands::{
    BoolOnLeft, BoolOnRight, ByNothing, IllFormed, Narrowing, TooWide, Unordered, WellFormed,
};
pub use crate::field::choice::against::{BorrowsAs, Unrelated};
pub use crate::field::choice::as_is::OwnCategory;
pub use crate::field::choice::total::TotalCategory;
pub use crate::field::choice::with::Promised;
pub use crate::field::hash::{Hashable, Hashes, NoHash};
pub use crate::field::key::term::NoReturnInAMacro;
#[expect(deprecated, reason = "the deprecation is a warning for users")]
pub use crate::field::key::term::SEMICOLON;
pub use crate::field::way::errors::*;
pub use crate::field::way::{Step, UnaskedSynthesis};
#[cfg(feature = "alloc")]
pub use crate::sort::argument::{Coerced, NoSlice, Slicing, ToSlice};
