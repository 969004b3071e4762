//! Which route a type in a field takes. The ladders are the table "The decision" in
//! `docs/architecture.md`, in its order, and a comment names each row.
//!
//! The choice must be lazy: to ask whether `Box<Expr>` is `Ord` while `Expr` is being deduced is a
//! cycle. So the real type is asked for its shape first, and for its traits once nothing in it can be
//! waiting. A stand-in answers only in between. `V` is the [`View`], and `T` is the [`Subject`].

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
    GivesWeakPartialEquality, PartialAround, PeeledAsWeak, Place, StrongAround, View, WeakAround,
    WholeShapeAsWeak,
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
    /// This reads the category even of a type that has none, so it comes after `HasThreeWay`.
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
/// The test `X` of the skeleton `S` around strong stand-ins.
type AroundStrongest<S, X> = TestSkeleton<S, Strongest, X>;
/// A container whose category follows that of its argument, and is at best `C`.
type FollowsArgument<S, C> = (
    TestSkeleton<S, Weakest, (HasThreeWay, HasCategory<WeakEquality>)>,
    AroundStrongest<S, HasCategory<C>>,
);

/// The ladder `L` of a type at the place `P`.
type Start<P, L> = Rung<(), <P as Place>::IfItCounts<L>>;

// The derive starts from one of these.

/// Fields that are spelt like std's types, as one tuple, since each route costs compile time.
pub type DecideBundle<T, N> = Rung<(), AskBundle<N, Named<T>>>;
/// A type with no arguments to put stand-ins for.
pub type DecideLeaf<T, P> = DecideGenericLeaf<Named<T>, P>;
pub type DecideGenericLeaf<T, P> = Start<P, AskShape<<P as Place>::View, T, GivesNothing>>;
/// A type with arguments, whose skeleton is `S`. `Args` lists them. `Near` is the real type with a
/// stand-in only for the derived type itself, and `Dry` has stand-ins for the floats too.
pub type DecideContainer<S, Args, P, T, Near = T, Dry = Nameless> =
    Start<P, AskContainerShape<<P as Place>::View, S, T, Near, Dry, Args>>;
/// The `key` of the type `S` as a whole. The check reports one that returns `S`.
pub type DecideWholeKey<S, N> = IfItself<S, GivesNothing, DecideKey<N>>;

ladders! {
    /// If two of the fields are not std's, and share no trait, this assumes little.
    AskBundle<N: Need, T: Subject> {
        // Plain.
        T::Test<Says<IsStrongBuiltIn>> => GivesNothing,
        ; else AskShape<ExactView<N>, T, GivesPartial>
    }
    AskShape<V: View, T: Subject, Else> {
        // Shaped.
        T::Test<V::Tells> => V::IfShaped,
        ; else Finally<AskTraits<V, T, Else>>
    }
    AskContainerShape<V: View, S, T: Subject, Near: Subject, Dry: Subject, Args: Arguments> {
        // Shaped. A bound such as `T: Ord` on a real argument might ask for the category itself.
        (Args::AreLeaves<V::IsExact>, TestSkeleton<S, Bare, HasShape>, T::Test<V::Tells>) => V::IfShaped,
        ; else Finally<AskSkeleton<V, S, T, Near, Dry, Args>>
    }
    AskSkeleton<V: View, S, T: Subject, Near: Subject, Dry: Subject, Args: Arguments> {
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
            AskThreeWay<V, Near, AskStandIns<V, S, T, Near, Dry, Args>>,
            Finally<AskTraits<V, T, GivesLawful>>,
        >
    }
    /// Another crate's container, around an argument that may be waiting.
    AskStandIns<V: View, S, T: Subject, Near: Subject, Dry: Subject, Args: Arguments> {
        // Foreign container.
        TestSkeleton<S, Weakest, HasLawful<V>> => GivesLawful,
        (Args::AnswerTo<TellsLawful<V>>, AroundStrongest<S, HasLawful<V>>) => Enclosing,
        (Args::AnswerTo<TellsLawful<V>>, Dry::Test<HasLawful<V>>) => GivesPartial,
        Near::Test<HasLawful<V>> => GivesLawful,
        AroundStrongest<S, V::Comparable> => GivesPartial,
        Near::Test<V::Comparable> => GivesPartial,
        // Has std's traits.
        ; else AskStdTraits<V, T, GivesLawful>
    }

    /// A type that is asked for its traits.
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

    /// Result of `key`, which has no name to take a shape from.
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
    /// Result of `with`. A `bool` is an error without a declared equality.
    DecideWith {
        Returns<PartialOrdering> => GivesPartial,
        Returns<WeakOrdering> => GivesLawful,
        Returns<StrongEquality> => GivesStrongEquality,
        (Returns<WeakEquality>, ImplementsCategory) => GivesWeakEquality,
        ; else GivesNothing
    }
}

/// The arguments of a container, as a list that ends in `()`.
pub trait Arguments {
    // These are tests.
    type IsEmpty;
    /// Whether they are leaves, and `X` passes or they have no routes. Only the exact view needs a
    /// whole shape, for `total`. Parts side by side go further within the recursion limit.
    type AreLeaves<X>;
    /// Whether each has a route, or else passes `X`, so that its own shape can stand for one.
    type AnswerTo<X>;
    type AreOneThat<X>;
    /// A ladder that goes on to `Then` if one has a shape, as any derived type does.
    type IfAnyMayWait<Then, Else>;
}

/// The `Expr` of `Vec<Expr>`. This is so common that it is spared a route of its own.
pub struct Sole<T: ?Sized>(PhantomData<T>);
/// A leaf, and then the `Rest`.
pub struct LeafAnd<T: ?Sized, Rest = ()>(PhantomData<(Rest, T)>);
/// A container, and then the `Rest`.
pub struct ContainerAnd<Rest = ()>(PhantomData<Rest>);

macro_rules! arguments {
    ($([$($param:tt)*] $list:ty: $are_leaves:ty, $is_empty:ty, $answer:ty, $one:ty, $ladder:ty;)*) => {$(
        impl<$($param)*> Arguments for $list {
            type AreLeaves<X> = $are_leaves;
            type IsEmpty = $is_empty;
            type AnswerTo<X> = $answer;
            type AreOneThat<X> = $one;
            type IfAnyMayWait<Then, Else> = $ladder;
        }
    )*};
}

arguments! {
    [] (): X, Always, Always, Never, Else;
    [T: ?Sized] Sole<T>: Always, Never, TestOf<T, X>, TestOf<T, X>, If<TestOf<T, HasShape>, Then, Else>;
    [T: ?Sized, Rest: Arguments] LeafAnd<T, Rest>:
        Rest::AreLeaves<X>, Never, Always, Rest::IsEmpty, If<TestOf<T, HasShape>, Then, Rest::IfAnyMayWait<Then, Else>>;
    [Rest: Arguments] ContainerAnd<Rest>: Never, Never, Always, Rest::IsEmpty, Finally<Then>;
}
