//! How a field compares when its type depends on a type parameter.
//!
//! The `ThreeWay` impl bounds such a field through [`GenericField`]. Std's operators bound only the
//! parameters, and call the field's impl of the same trait.

use core::marker::PhantomData;

use crate::category::{Category, PartialOrdering, StrongOrdering, WeakOrdering};
use crate::private::deduction::answers::facts::AnyFacts;
use crate::private::deduction::asking::skeleton::TestWithOneHole;
use crate::private::deduction::asking::stand_in::Bare;
use crate::private::field::way::errors::{NeverComparable, NeverOrd, NeverPartialOrd, Unproven};
use crate::private::field::way::{ByEq, ByOrd, ByPartialOrd, ByThreeWay, Field, Step, ways};
use crate::private::ladder::{
    Finally, Flag, HasEq, HasOrd, HasPartialEq, HasPartialOrd, HasThreeWay, If, Never, Test,
    ladders, tests,
};
use crate::three_way::{ThreeWay, Walker};

/// Equates a field's type with a parameter of the impl, which is then bounded in its place.
///
/// - Given a bound on the type itself, rustc weighs it against the type's own impl wherever the body
///   uses it, and so walks any cycle. No impl matches a parameter.
/// - `Type` takes the type again, since rustc resolves the lifetimes in such an argument. It then
///   sees a cycle close, and gives up at once.
/// - The field's type may be private, and so stays out of `Category`.
/// - Without `INDEX`, the bounds on `&'a T` and `&'b T` would be ambiguous.
/// - Without `Owner`, a bound that mentions no parameter would apply to every instantiation.
///
/// Nothing implements it for types that are seen to hold each other.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` has no three-way comparison",
    label = "generic types that hold each other, or nest more than 20 deep, get only std's operators",
    note = "use `spaceship!(a <=> b)`, which needs only those, or declare a category and bounds on each of the types, as in `#[three_way(category = weak, bound(T: Ord))]`"
)]
pub trait GenericField<const INDEX: usize, Cycle = Acyclic, Owner: ?Sized = ()> {
    type Type<T: ?Sized>: ?Sized;

    fn __field(&self) -> &Self::Type<Self>;
}

/// Whether the bounds on a type's generic fields are seen to end.
pub type Acyclic<const YES: bool = true> = InACycleDeclareACategoryAndBound<YES>;

/// A call of the method `three_way` shows none of the notes above, but prints this name.
pub struct InACycleDeclareACategoryAndBound<const IS_ACYCLIC: bool>;

impl<F: ?Sized, const INDEX: usize, Owner: ?Sized> GenericField<INDEX, Acyclic, Owner> for F {
    type Type<T: ?Sized> = T;

    #[inline(always)]
    fn __field(&self) -> &F {
        self
    }
}

/// `T`, with its lifetimes resolved as [`GenericField`] resolves them, for a bound that is on the type
/// itself.
pub type Resolved<T> = <() as GenericField<{ usize::MAX }>>::Type<T>;

/// `T`. rustc does not search a bound on this for the `Category` in a user's `T::Category`, which would then
/// be ambiguous.
pub type Unsearched<T> = T;

/// The bound on a field that holds the derived type itself, where a bound on its `ThreeWay` would be
/// circular.
///
/// The impl bounds what else is in the field, and the body proves the rest. That is `PROVABLE` if the
/// field's containers ask nothing but `ThreeWay` of the derived type. Otherwise the field goes by the trait
/// of `I`, which is a `StdImpl`.
pub trait RecursiveField<const INDEX: usize, const PROVABLE: bool, I> {
    fn __by_std(&self, other: &Self, walker: &mut impl Walker) -> bool;
}

/// The bound on the arguments with which a deduced type holds itself. A call of the method `three_way` shows only
/// the trait's name.
#[diagnostic::on_unimplemented(
    message = "this type holds itself with other arguments, so its category cannot be deduced",
    label = "this has only std's operators",
    note = "declare the category on the type, as in `#[three_way(category = weak)]`, or use `spaceship!(a <=> b)`, which needs only those"
)]
pub trait AreOwnArgumentsOrDeclareACategory<Own> {}

#[diagnostic::do_not_recommend]
impl<T> AreOwnArgumentsOrDeclareACategory<T> for T {}

/// The test of whether such a field is provable. The first hole of its skeleton `S` is the derived type.
pub type AroundItself<S> = TestWithOneHole<S, (), Bare, HasThreeWay>;

impl<T: ?Sized, const INDEX: usize, I> RecursiveField<INDEX, true, I> for T {
    fn __by_std(&self, _: &Self, _: &mut impl Walker) -> bool {
        unreachable!("only the other impl is a way")
    }
}

impl<T: ?Sized, const INDEX: usize, I: StdImpl> RecursiveField<INDEX, false, I> for T
where
    Field<T, I::Way>: Step<T>,
{
    #[inline(always)]
    fn __by_std(&self, other: &Self, walker: &mut impl Walker) -> bool {
        Field::<T, I::Way>::step(self, other, walker)
    }
}

/// One of the four impls of std's comparison traits, as it sees each generic field.
pub trait StdImpl {
    /// The test of whether the field has the same trait.
    type Test;
    /// The way by that trait.
    type Way;
    /// The test of whether the facts `F` rule the impl out by having no order.
    type Unordered<F: AnyFacts>;
    /// The test of whether they rule it out because a value may differ from itself.
    type Irreflexive<F: AnyFacts>;
}

/// A category that is enough for `I`, which is a `StdImpl`.
pub trait Serves<I> {}

impl<C: Category> Serves<PartialEqImpl> for C {}

macro_rules! std_impls {
    ($($name:ident {
        test: $test:ty, way: $way:ty,
        unordered: $unordered:ty, irreflexive: $irreflexive:ty,
        $(served_by: $($category:ty),+;)?
    })*) => {$(
        pub struct $name;

        impl StdImpl for $name {
            type Test = $test;
            type Way = $way;
            type Unordered<F: AnyFacts> = $unordered;
            type Irreflexive<F: AnyFacts> = $irreflexive;
        }

        $($(impl Serves<$name> for $category {})+)?
    )*};
}

std_impls! {
    PartialEqImpl {
        test: HasPartialEq, way: ByEq,
        unordered: Never, irreflexive: Never,
    }
    EqImpl {
        test: HasEq, way: ByEq,
        unordered: Never, irreflexive: F::IsIrreflexive,
        served_by: StrongOrdering, WeakOrdering;
    }
    PartialOrdImpl {
        test: HasPartialOrd, way: ByPartialOrd,
        unordered: F::IsEquality, irreflexive: Never,
        served_by: StrongOrdering, WeakOrdering, PartialOrdering;
    }
    OrdImpl {
        test: HasOrd, way: ByOrd,
        unordered: F::IsEquality, irreflexive: F::IsIrreflexive,
        served_by: StrongOrdering, WeakOrdering;
    }
}

/// `Eq` has no method in which to check its fields, so the derive implements this beside it.
pub trait EqWitness {
    fn check(&self, other: &Self, walker: &mut impl Walker) -> bool;
}

tests! {
    ThreeWayServes<I>: [T: ThreeWay<Category: Serves<I>>];
}

ways! {
    RuledOut: [] |_, _, _: W| unreachable!("the impl that calls this has a false bound");
}

ladders! {
    /// The ladder of a generic field in the impl `I`. `Ceiling` is the best facts that the holder can have.
    ChooseForOperator<I: StdImpl, Ceiling: AnyFacts> { I::Test => I::Way, ; else IfTraitIsMissing<I, Ceiling> }
    /// The field lacks the impl's trait. The refusals do not name the impl, so that rustc merges the errors
    /// of all four.
    IfTraitIsMissing<I: StdImpl, Ceiling: AnyFacts> {
        I::Unordered<Ceiling> => RuledOut,
        I::Irreflexive<Ceiling> => RuledOut,
        ThreeWayServes<I> => ByThreeWay,
        HasPartialOrd => NeverOrd,
        HasPartialEq => NeverPartialOrd,
        ; else Finally<NeverComparable>
    }
}

/// The ladder, in `three_way`, of a field that [`RecursiveField`] bounds.
pub type ChooseForRecursive<const INDEX: usize, const PROVABLE: bool, I> = If<
    (Flag<PROVABLE>, HasThreeWay),
    ByThreeWay,
    If<FallsBack<INDEX, I>, FallsBack<INDEX, I>, Finally<Unproven>>,
>;

/// Both the test of whether a recursive field goes by std's trait, and that way.
pub struct FallsBack<const INDEX: usize, I>(PhantomData<I>);

impl<T: ?Sized, const INDEX: usize, I> Test<T> for FallsBack<INDEX, I> where
    T: RecursiveField<INDEX, false, I>
{
}

impl<T: ?Sized, const INDEX: usize, I> Step<T> for Field<T, FallsBack<INDEX, I>>
where
    T: RecursiveField<INDEX, false, I>,
{
    #[inline(always)]
    fn step<W: Walker>(left: &T, right: &T, walker: &mut W) -> bool {
        left.__by_std(right, walker)
    }
}
