//! Which route a type in a field takes. The ladders are the table "The decision" in
//! `docs/architecture.md`, in its order, and a comment names each row.
//!
//! The choice must be lazy: to ask whether `Box<Expr>` is `Ord` while `Expr` is being deduced is a
//! cycle. So the real type is asked for its shape first, and for its traits only once nothing in it can be
//! waiting for a category. In between, the type is asked with stand-ins inside it.
//!
//! | Parameter | What it is |
//! |---|---|
//! | `T` | The type, as a [`Subject`] |
//! | `P`, `V` | Its [`Position`] in the field, and the [`View`] from there |
//! | `N` | The trait that the holder needs of it |
//! | `S`, `Args` | The skeleton of a container, and its [`Arguments`] |
//! | `Near` | The container with stand-ins only for the holder and its parameters |
//! | `NoFloats` | The container with stand-ins for its arguments, floats included |
//! | `Else` | Where the ladder ends if no test passes |

use core::marker::PhantomData;

use super::answers::authors::Need;
use super::answers::question::{IsStrongBuiltIn, Tells};
use super::answers::shape::{HasShape, Says};
use super::asking::skeleton::TestSkeleton;
use super::asking::stand_in::{Bare, Strongest, Weakest};
use super::asking::subject::{LadderSubject, Named, Nameless, Subject};
use super::depth::ShallowHeads;
use super::endless_key::IfItself;
use super::route::{
    Enclosing, ExactView, GivesLawful, GivesNothing, GivesPartial, GivesPartialOrWeak, GivesStrong,
    GivesStrongEquality, GivesStrongPartialEquality, GivesWeak, GivesWeakEquality,
    GivesWeakPartialEquality, PartialAround, PeeledAsWeak, Position, StrongAround, View,
    WeakAround, WholeShapeAsWeak,
};
use crate::category::{
    Outcome, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality, WeakOrdering,
};
use crate::private::ladder::{
    Always, Finally, HasEq, HasOrd, HasPartialOrd, HasStrongOrder, HasThreeWay, If, Never, Rung,
    TestOf, ladders, tests,
};
use crate::private::total::Total;
use crate::three_way::ThreeWay;

tests! {
    /// rustc works out the category here even for a type without `ThreeWay`, so test `HasThreeWay` first.
    HasCategory<C>: [T: ThreeWay<Category = C>];
    IsAtLeastWeak: [T: ThreeWay<Category: Into<WeakOrdering>>];
    TotalsAs<C>: [T: Total<Category = C>];
    Returns<C>: [T: Outcome<__Category = C>];
    ImplementsCategory: [T: crate::category::Category];
}

type HasLawful<V> = <<V as View>::Need as Need>::Lawful;
type TellsLawful<V> = Says<Tells<<V as View>::Need>>;
/// The test `X`, but only under a declared equality. There `Eq` comes ahead of a `ThreeWay` category.
type UnderEquality<V, X> = <<V as View>::Need as Need>::Select<X, Never>;
/// The test `X` of the skeleton `S` around the strongest stand-ins.
type AroundStrongest<S, X> = TestSkeleton<S, Strongest, X>;
/// The test of whether a container's category follows that of its argument, and is at best `C`.
type FollowsArgument<S, C> = (
    TestSkeleton<S, Weakest, (HasThreeWay, HasCategory<WeakEquality>)>,
    AroundStrongest<S, HasCategory<C>>,
);

/// The ladder `L` of a type at the position `P`.
type Start<P, L> = Rung<(), <P as Position>::IfItCounts<L>>;

// The derive starts from a name that begins with `Decide`. Each `=>` that leads to another ladder, and each
// `Finally`, takes one more pick. `output/ladders.rs` in the macro crate has the number for each start.

/// The fields that are spelt like std's types, bundled in one tuple, since each route costs compile time.
pub type DecideBundle<T, N> = Rung<(), AskBundle<N, Named<T>>>;
/// A type with no arguments to put stand-ins for.
pub type DecideLeaf<T, P> = DecideGenericLeaf<Named<T>, P>;
/// Such a type that names a parameter, and so is given as a subject.
pub type DecideGenericLeaf<T, P> = Start<P, AskShape<<P as Position>::View, T, GivesNothing>>;
/// A type with arguments.
pub type DecideContainer<S, Args, P, T, Near = T, NoFloats = Nameless> =
    Start<P, AskContainerShape<<P as Position>::View, S, T, Near, NoFloats, Args>>;
/// The result of a `key` on the type `Holder` as a whole. The walk reports a key that returns that type.
pub type DecideWholeKey<Holder, N> = IfItself<Holder, GivesNothing, DecideKey<N>>;

ladders! {
    /// Two of the fields may only be spelt like std's, and share no trait. The bundle then counts as partial.
    AskBundle<N: Need, T: Subject> {
        // Built in.
        T::Test<Says<IsStrongBuiltIn>> => GivesNothing,
        ; else AskShape<ExactView<N>, T, GivesPartial>
    }
    AskShape<V: View, T: Subject, Else> {
        // Shaped.
        T::Test<V::Tells> => V::IfShaped,
        ; else Finally<AskTraits<V, T, Else>>
    }
    AskContainerShape<V: View, S, T: Subject, Near: Subject, NoFloats: Subject, Args: Arguments> {
        // Shaped. A bound such as `T: Ord` on a real argument might ask for the category itself.
        (Args::AreLeaves<V::IsExact>, TestSkeleton<S, Bare, HasShape>, T::Test<V::Tells>) => V::IfShaped,
        ; else Finally<AskSkeleton<V, S, T, Near, NoFloats, Args>>
    }
    AskSkeleton<V: View, S, T: Subject, Near: Subject, NoFloats: Subject, Args: Arguments> {
        // Shaped container.
        (Args::AnswerTo<V::Tells>, AroundStrongest<S, V::Tells>) => V::IfPeeled,
        // Container with `ThreeWay` by hand.
        (V::IsExact, Args::AreOneThat<V::Tells>, FollowsArgument<S, StrongOrdering>) => StrongAround,
        (V::IsExact, Args::AreOneThat<V::Tells>, FollowsArgument<S, WeakOrdering>) => WeakAround,
        (V::IsExact, Args::AreOneThat<V::Tells>, FollowsArgument<S, PartialOrdering>) => PartialAround,
        (V::IsExact, AroundStrongest<S, HasThreeWay>, Near::Test<(ShallowHeads, HasThreeWay)>) => AskCategory<V, Near>,
        // Derived container without `ThreeWay`.
        (V::IsExact, Args::AnswerTo<TellsLawful<V>>, AroundStrongest<S, TellsLawful<V>>) => PeeledAsWeak,
        // Shaped, under a bound.
        T::Test<V::Tells> => V::IfShaped,
        ; else Args::IfAnyMayWait<
            AskThreeWay<V, Near, AskStandIns<V, S, T, Near, NoFloats, Args>>,
            Finally<AskTraits<V, T, GivesLawful>>,
        >
    }
    /// Another crate's container, around an argument that may be waiting for a category.
    AskStandIns<V: View, S, T: Subject, Near: Subject, NoFloats: Subject, Args: Arguments> {
        // Foreign container.
        TestSkeleton<S, Weakest, HasLawful<V>> => GivesLawful,
        (Args::AnswerTo<TellsLawful<V>>, AroundStrongest<S, HasLawful<V>>) => Enclosing,
        (Args::AnswerTo<TellsLawful<V>>, NoFloats::Test<HasLawful<V>>) => GivesPartial,
        Near::Test<HasLawful<V>> => GivesLawful,
        AroundStrongest<S, V::Comparable> => GivesPartial,
        Near::Test<V::Comparable> => GivesPartial,
        // Has std's traits.
        ; else AskStdTraits<V, T, GivesLawful>
    }

    /// A type in which nothing is waiting, so that it may be asked for its traits.
    AskTraits<V: View, T: Subject, Else> {
        // Derived. A declared equality asks its shape for `Eq`, whatever its category.
        T::Test<UnderEquality<V, TellsLawful<V>>> => WholeShapeAsWeak,
        ; else AskThreeWay<V, T, AskStdTraits<V, T, Else>>
    }
    AskThreeWay<V: View, T: Subject, Else> {
        // Has `ThreeWay`.
        (V::IsExact, T::Test<(ShallowHeads, HasThreeWay)>) => AskCategory<V, T>,
        // Derived, without `ThreeWay`. Or it is deep, and must not be asked for that.
        (V::IsExact, T::Test<TellsLawful<V>>) => WholeShapeAsWeak,
        (V::IsExact, T::Test<(HasShape, HasLawful<V>)>) => GivesLawful,
        (V::IsExact, T::Test<(HasShape, V::Comparable)>) => GivesPartial,
        // Has `ThreeWay`, by hand.
        (V::IsExact, T::Test<HasThreeWay>) => AskCategory<V, T>,
        ; else Else
    }
    AskStdTraits<V: View, T: Subject, Else> {
        // Has std's traits.
        T::Test<HasLawful<V>> => GivesLawful,
        T::Test<V::Comparable> => GivesPartial,
        // Has nothing.
        ; else Finally<Else>
    }
    /// The category of a type that has `ThreeWay`.
    AskCategory<V: View, T: Subject> {
        T::Test<UnderEquality<V, HasEq>> => GivesLawful,
        T::Test<HasCategory<StrongOrdering>> => GivesStrong,
        T::Test<HasCategory<WeakOrdering>> => GivesWeak,
        T::Test<(HasCategory<PartialOrdering>, TotalsAs<WeakOrdering>)> => GivesPartialOrWeak,
        T::Test<(HasCategory<PartialOrdering>, HasStrongOrder)> => GivesPartial,
        T::Test<(HasCategory<PartialOrdering>, HasOrd)> => GivesPartialOrWeak,
        T::Test<HasCategory<PartialOrdering>> => GivesPartial,
        T::Test<(HasCategory<StrongEquality>, HasEq)> => GivesStrongEquality,
        T::Test<HasCategory<StrongEquality>> => GivesStrongPartialEquality,
        T::Test<HasEq> => GivesWeakEquality,
        ; else GivesWeakPartialEquality
    }

    /// The result of `key`, which has no name to take a shape from.
    DecideKey<N: Need> {
        N::Select<HasEq, Never> => GivesLawful,
        // A literal may not have its type yet, and passes any test that one of its types would.
        (ShallowHeads, (HasOrd, HasThreeWay), IsAtLeastWeak) => GivesLawful,
        (ShallowHeads, (HasPartialOrd, HasThreeWay), HasCategory<PartialOrdering>) => GivesPartial,
        (ShallowHeads, HasThreeWay) => AskCategory<ExactView<N>, LadderSubject>,
        HasShape => AskStdTraits<ExactView<N>, LadderSubject, GivesNothing>,
        HasThreeWay => AskCategory<ExactView<N>, LadderSubject>,
        ; else AskStdTraits<ExactView<N>, LadderSubject, GivesNothing>
    }
    /// The result of `with`. A `bool` is an error without a declared equality.
    DecideWith {
        Returns<PartialOrdering> => GivesPartial,
        Returns<WeakOrdering> => GivesLawful,
        Returns<StrongEquality> => GivesStrongEquality,
        (Returns<WeakEquality>, ImplementsCategory) => GivesWeakEquality,
        ; else GivesNothing
    }
}

/// The arguments of a container, as a list that ends in `()`. Each has a route of its own, unless it is
/// [`Sole`].
pub trait Arguments {
    /// The test of whether the list is empty.
    type IsEmpty;
    /// The test of whether no argument is a container, and either `X` passes or the argument is `Sole`.
    ///
    /// `X` is whether the view is exact, as only that needs the container's whole shape, for `total`.
    /// Otherwise parts side by side are better, as they go further within the recursion limit.
    type AreLeaves<X>;
    /// The test of whether each argument has a route, or else passes `X`, so that its shape can stand for one.
    type AnswerTo<X>;
    /// The test of whether there is just one argument, and it answers to `X` likewise.
    type AreOneThat<X>;
    /// A ladder that goes on to `Then` if an argument has a shape, as any derived type does.
    type IfAnyMayWait<Then, Else>;
}

/// The `Expr` of `Vec<Expr>`: the one argument of a container of std's. This is so common that it is spared a
/// route of its own.
pub struct Sole<T: ?Sized>(PhantomData<T>);
/// An argument with no arguments of its own, and then the `Rest` of the list.
pub struct LeafAnd<T: ?Sized, Rest = ()>(PhantomData<(Rest, T)>);
/// An argument that is a container, and then the `Rest` of the list.
pub struct ContainerAnd<Rest = ()>(PhantomData<Rest>);

macro_rules! arguments {
    ($([$($param:tt)*] $list:ty {
        is_empty: $is_empty:ty, are_leaves: $are_leaves:ty;
        answer_to: $answer_to:ty, are_one_that: $are_one_that:ty;
        if_any_may_wait: $if_any_may_wait:ty;
    })*) => {$(
        impl<$($param)*> Arguments for $list {
            type IsEmpty = $is_empty;
            type AreLeaves<X> = $are_leaves;
            type AnswerTo<X> = $answer_to;
            type AreOneThat<X> = $are_one_that;
            type IfAnyMayWait<Then, Else> = $if_any_may_wait;
        }
    )*};
}

arguments! {
    [] () {
        is_empty: Always, are_leaves: X;
        answer_to: Always, are_one_that: Never;
        if_any_may_wait: Else;
    }
    [T: ?Sized] Sole<T> {
        is_empty: Never, are_leaves: Always;
        answer_to: TestOf<T, X>, are_one_that: TestOf<T, X>;
        if_any_may_wait: If<TestOf<T, HasShape>, Then, Else>;
    }
    [T: ?Sized, Rest: Arguments] LeafAnd<T, Rest> {
        is_empty: Never, are_leaves: Rest::AreLeaves<X>;
        answer_to: Always, are_one_that: Rest::IsEmpty;
        if_any_may_wait: If<TestOf<T, HasShape>, Then, Rest::IfAnyMayWait<Then, Else>>;
    }
    [Rest: Arguments] ContainerAnd<Rest> {
        is_empty: Never, are_leaves: Never;
        answer_to: Always, are_one_that: Rest::IsEmpty;
        if_any_may_wait: Finally<Then>;
    }
}
