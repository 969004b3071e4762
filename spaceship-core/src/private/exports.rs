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
pub use crate::category::{
    Category, Common, Outcome, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality,
    WeakOrdering,
};
pub use crate::functions::float_order::{Kind, NanFirst, NanLast, Strong, Weak};
#[cfg(feature = "alloc")]
pub use crate::private::comparator::slice_argument::{Coerced, NoSlice, Slicing, ToSlice};
pub use crate::private::comparator::term;
pub use crate::private::comparator::term::NoReturnInAMacro;
#[expect(deprecated, reason = "the deprecation is a warning for users")]
pub use crate::private::comparator::term::SEMICOLON;
pub use crate::private::deduction::answers::authors::{Authors, ForEq, ForOrd, No, Ours, Yes};
pub use crate::private::deduction::answers::facts;
// rustc prints an item by its shortest public path. So whatever an error names is exported here, and the
// error then shows nothing of this crate's layout.
pub use crate::private::deduction::answers::facts::Facts;
pub use crate::private::deduction::answers::question::{
    AtBest, IsEqOrTotal, IsOrdered, IsReflexive, IsStrong, Question, Tells,
};
pub use crate::private::deduction::answers::shape::{
    AsEquality, Ask, Derived, HasShape, IfAtoms, IfBest, IfDeferred, IfExact, IfNesting, Otherwise,
    Probe, ShapeOf, Shaped, Totalled,
};
pub use crate::private::deduction::asking::{skeleton, stand_in, subject};
pub use crate::private::deduction::gate::{
    CategoryOfFields, Comparison, ComparisonOf, Deduced, EqDespiteFloatAt, EqDespiteFloatIn,
    IsEquivalence, IsTotalOrder, Namesake, OrdDespiteFloatAt, OrdDespiteFloatIn,
};
pub use crate::private::deduction::route::{Ceiling, Exact, Inside, Part};
pub use crate::private::deduction::{decision, depth, route};
pub use crate::private::expression::errors::*;
pub use crate::private::expression::operands::{
    BoolOnLeft, BoolOnRight, ByNothing, Conclude, IllFormed, Narrowing, Ordered, TooWide,
    Unordered, WellFormed, operands,
};
pub use crate::private::field::choice::against::{BorrowsAs, Meeting, Unrelated};
pub use crate::private::field::choice::as_is::{AsIs, OwnCategory, Screened, Sortable};
pub use crate::private::field::choice::generic::{
    Acyclic, AroundItself, EqWitness, GenericField, Operator, Recursive, RecursiveField, Reflexive,
    Resolved, Same, Serves, need,
};
pub use crate::private::field::choice::nones::{NoneFirst, NoneLast};
pub use crate::private::field::choice::rule;
pub use crate::private::field::choice::total::{ByTotal, Floatless, TotalCategory, Totally};
pub use crate::private::field::choice::with::{Promised, Returning, with};
pub use crate::private::field::const_fn::{
    Constant, Constantly, WithinCategory, WithinReach, conclude,
};
pub use crate::private::field::hash::{
    Feed, Hashable, Hashed, HashedTotally, Hashes, NoHash, hash_with,
};
pub use crate::private::field::key_function::{Ending, key};
pub use crate::private::field::packed::Packed;
pub use crate::private::field::profile::{IfShallow, Members, Unprofiled};
pub use crate::private::field::way::errors::*;
pub use crate::private::field::way::{At, ByThreeWay, Compare, Field, Step, UnaskedSynthesis};
pub use crate::private::ladder::{
    Always, Finally, Flag, HasEq, HasOrd, HasPartialEq, HasStrongOrder, HasThreeWay, Never, Pick,
    Rung, rung,
};
pub use crate::private::operators as methods;
pub use crate::private::operators::IsCategory;
pub use crate::private::total::{Total, TotalHash};
#[cfg(feature = "alloc")]
pub use crate::private::{
    by_keys_alone,
    comparator::sort_by::{Job, sort_by_terms},
};
pub use crate::three_way::walk::equality::{Equal, eq};
pub use crate::three_way::walk::order::{Order, ordering, partial_ordering, run_walk};
pub use crate::three_way::{Profile, Tagged, ThreeWay, Walk, Window};
