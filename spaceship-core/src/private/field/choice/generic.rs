//! How a field compares when its type depends on a type parameter.
//!
//! The `ThreeWay` impl bounds such a field through [`GenericField`]. Std's operators bound only the
//! parameters, and call the field's impl of the same trait.

use core::marker::PhantomData;

use crate::category::{Category, PartialOrdering, StrongOrdering, WeakOrdering};
use crate::private::deduction::answers::facts::Conclusion;
use crate::private::deduction::asking::skeleton::WithOne;
use crate::private::deduction::asking::stand_in::Bare;
use crate::private::field::way::errors::{NeverComparable, NeverOrd, NeverPartialOrd, Unproven};
use crate::private::field::way::{ByEq, ByOrd, ByPartialOrd, ByThreeWay, Field, Step, ways};
use crate::private::ladder::{
    Finally, Flag, HasEq, HasOrd, HasPartialEq, HasPartialOrd, HasThreeWay, If, Never, Test,
    ladders, tests,
};
use crate::three_way::{ThreeWay, Walk};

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

pub struct Acyclic<const YES: bool = true>;

impl<F: ?Sized, const INDEX: usize, Owner: ?Sized> GenericField<INDEX, Acyclic, Owner> for F {
    type Type<T: ?Sized> = T;

    #[inline(always)]
    fn __field(&self) -> &F {
        self
    }
}

/// `T`, for a bound that is on the type itself, with its lifetimes resolved in the same way.
pub type Resolved<T> = <() as GenericField<{ usize::MAX }>>::Type<T>;

/// `T`, in a bound that rustc does not search for the `Category` of a user's `T::Category`.
pub type Same<T> = T;

/// The bound on a field that holds the type itself, where one on its `ThreeWay` would be circular.
///
/// The impl bounds what else is in the field, and the body proves the rest. That takes containers
/// which ask nothing but `ThreeWay` of the type. Otherwise the field goes by std's trait `N`.
pub trait RecursiveField<const INDEX: usize, const PROVABLE: bool, N> {
    fn __by_std(&self, other: &Self, walk: &mut impl Walk) -> bool;
}

/// The test that says which, of a skeleton whose first hole is the type itself.
pub type AroundItself<S> = WithOne<S, (), Bare, HasThreeWay>;

impl<T: ?Sized, const INDEX: usize, N> RecursiveField<INDEX, true, N> for T {
    fn __by_std(&self, _: &Self, _: &mut impl Walk) -> bool {
        unreachable!("only the other impl is a way")
    }
}

impl<T: ?Sized, const INDEX: usize, N: Need> RecursiveField<INDEX, false, N> for T
where
    Field<T, N::Way>: Step<T>,
{
    #[inline(always)]
    fn __by_std(&self, other: &Self, walk: &mut impl Walk) -> bool {
        Field::<T, N::Way>::step(self, other, walk)
    }
}

/// The trait that an operator's impl needs of each generic field.
pub trait Need {
    type Test;
    type Way;
    /// The tests of which either one rules the operator out under the facts `F`.
    type Unordered<F: Conclusion>;
    type Irreflexive<F: Conclusion>;
}

/// A category that is enough for the operator.
pub trait Serves<Need> {}

impl<C: Category> Serves<need::PartialEq> for C {}

macro_rules! needs {
    ($($name:ident: $test:ty, $way:ty, $unordered:ty, $irreflexive:ty, [$($category:ty),*];)*) => {
        pub mod need {
            $(pub struct $name;)*
        }

        $(
            impl Need for need::$name {
                type Test = $test;
                type Way = $way;
                type Unordered<F: Conclusion> = $unordered;
                type Irreflexive<F: Conclusion> = $irreflexive;
            }

            $(impl Serves<need::$name> for $category {})*
        )*
    };
}

needs! {
    PartialEq: HasPartialEq, ByEq, Never, Never, [];
    Eq: HasEq, ByEq, Never, F::IsIrreflexive, [StrongOrdering, WeakOrdering];
    PartialOrd: HasPartialOrd, ByPartialOrd, F::IsEquality, Never,
        [StrongOrdering, WeakOrdering, PartialOrdering];
    Ord: HasOrd, ByOrd, F::IsEquality, F::IsIrreflexive, [StrongOrdering, WeakOrdering];
}

/// Whether each value's `three_way` with itself is known to be equal.
pub trait Reflexive<C = <Self as ThreeWay>::Category>: ThreeWay {}

impl<T: ?Sized + ThreeWay> Reflexive<StrongOrdering> for T {}
impl<T: ?Sized + ThreeWay> Reflexive<WeakOrdering> for T {}
impl<T: ?Sized + ThreeWay + Eq> Reflexive<crate::category::StrongEquality> for T {}
impl<T: ?Sized + ThreeWay + Eq> Reflexive<crate::category::WeakEquality> for T {}

/// `Eq` has no method in which to check its fields, so the derive implements this beside it.
pub trait EqWitness {
    fn check(&self, other: &Self, walk: &mut impl Walk) -> bool;
}

tests! {
    ThreeWayServes<N>: [T: ThreeWay<Category: Serves<N>>];
}

ways! {
    RuledOut: [] |_, _, _: W| unreachable!("the impl that calls this has a false bound");
}

ladders! {
    /// In an operator that needs `N`. `Ceiling` is the best facts that the holder can have.
    Operator<N: Need, Ceiling: Conclusion> { N::Test => N::Way, ; else Lacking<N, Ceiling> }
    /// The refusals do not name the need, so that rustc merges the errors of all four impls.
    Lacking<N: Need, Ceiling: Conclusion> {
        N::Unordered<Ceiling> => RuledOut,
        N::Irreflexive<Ceiling> => RuledOut,
        ThreeWayServes<N> => ByThreeWay,
        HasPartialOrd => NeverOrd,
        HasPartialEq => NeverPartialOrd,
        ; else Finally<NeverComparable>
    }
}

/// In `three_way`, for the field that [`RecursiveField`] bounds.
pub type Recursive<const INDEX: usize, const PROVABLE: bool, N> = If<
    (Flag<PROVABLE>, HasThreeWay),
    ByThreeWay,
    If<FallsBack<INDEX, N>, FallsBack<INDEX, N>, Finally<Unproven>>,
>;

/// Both the test and the way.
pub struct FallsBack<const INDEX: usize, N>(PhantomData<N>);

impl<T: ?Sized, const INDEX: usize, N> Test<T> for FallsBack<INDEX, N> where
    T: RecursiveField<INDEX, false, N>
{
}

impl<T: ?Sized, const INDEX: usize, N> Step<T> for Field<T, FallsBack<INDEX, N>>
where
    T: RecursiveField<INDEX, false, N>,
{
    #[inline(always)]
    fn step<W: Walk>(left: &T, right: &T, walk: &mut W) -> bool {
        left.__by_std(right, walk)
    }
}
