//! Which route a type in a field takes. The ladders are the table "The decision" in
//! `docs/architecture.md`, in its order, and a comment names each row.
//!
//! The choice must be lazy: to ask whether `Box<Expr>` is `Ord` while `Expr` is being deduced is a
//! cycle. So the real type is asked for its shape first, and for its traits once nothing in it can be
//! waiting. A stand-in answers only in between. `V` is the [`View`], and `T` is the [`Subject`].

use core::marker::PhantomData;

use super::answers::authors::Need;
use super::answers::question::{IsPlain, Tells};
use super::answers::shape::{HasShape, Says};
use super::asking::skeleton::With;
use super::asking::stand_in::{self, Bare, Weakest};
use super::asking::subject::{Direct, Named, Nameless, Subject};
use super::depth::ShallowHeads;
use super::endless_key::IfItself;
use super::route::{
    Enclosing, Exact, Lawful, Nothing, OwnAsWeak, Partial, PartialAround, PartialOrWeak,
    PeeledAsWeak, Place, Strong, StrongAround, StrongEquality, StrongPartialEquality, View, Weak,
    WeakAround, WeakEquality, WeakPartialEquality,
};
use crate::category::{Outcome, PartialOrdering, StrongOrdering, WeakOrdering};
use crate::private::ladder::{
    Always, Finally, HasEq, HasOrd, HasPartialOrd, HasStrongOrder, HasThreeWay, If, Never, Of,
    Rung, ladders, tests,
};
use crate::private::total::Total;
use crate::three_way::ThreeWay;

tests! {
    /// This reads the category even of a type that has none, so it comes after `HasThreeWay`.
    Is<C>: [T: ThreeWay<Category = C>];
    IsAtLeastWeak: [T: ThreeWay<Category: Into<WeakOrdering>>];
    TotalsAs<C>: [T: Total<Category = C>];
    Returns<C>: [T: Outcome<__Category = C>];
    IsCategory: [T: crate::category::Category];
}

type HasLawful<V> = <<V as View>::Need as Need>::Lawful;
type TellsLawful<V> = Says<Tells<<V as View>::Need>>;
/// The test `X`, but only under a declared equality. There `Eq` comes ahead of a `ThreeWay` category.
type UnderEquality<V, X> = <<V as View>::Need as Need>::Pick<X, Never>;
/// The test `X` of the skeleton `S` around strong stand-ins.
type Hollow<S, X> = With<S, stand_in::Strong, X>;
/// A container whose category follows that of its argument, and is at best `C`.
type Around<S, C> =
    (With<S, Weakest, (HasThreeWay, Is<crate::category::WeakEquality>)>, Hollow<S, Is<C>>);

/// The ladder `L` of a type at the place `P`.
type Start<P, L> = Rung<(), <P as Place>::IfItCounts<L>>;

// The derive starts from one of these.

/// Fields that are spelt like std's types, as one tuple, since each route costs compile time.
pub type Plain<T, N> = Rung<(), BuiltIn<N, Named<T>>>;
/// A type with no arguments to put stand-ins for.
pub type Leaf<T, P> = GenericLeaf<Named<T>, P>;
pub type GenericLeaf<T, P> = Start<P, Whole<<P as Place>::View, T, Nothing>>;
/// A type with arguments, whose skeleton is `S`. `Args` lists them. `Near` is the real type with a
/// stand-in only for the derived type itself, and `Dry` has stand-ins for the floats too.
pub type Container<S, Args, P, T, Near = T, Dry = Nameless> =
    Start<P, WithArguments<<P as Place>::View, S, T, Near, Dry, Args>>;
/// The `key` of the type `S` as a whole. The check reports one that returns `S`.
pub type KeyOf<S, N> = IfItself<S, Nothing, Key<N>>;

ladders! {
    /// If two of the fields are not std's, and share no trait, this assumes little.
    BuiltIn<N: Need, T: Subject> {
        // Plain.
        T::Test<Says<IsPlain>> => Nothing,
        ; else Whole<Exact<N>, T, Partial>
    }
    Whole<V: View, T: Subject, Else> {
        // Shaped.
        T::Test<V::Tells> => V::Own,
        ; else Finally<Real<V, T, Else>>
    }
    WithArguments<V: View, S, T: Subject, Near: Subject, Dry: Subject, Args: Arguments> {
        // Shaped. A bound such as `T: Ord` on a real argument might ask for the category itself.
        (Args::AreLeaves<V::IsExact>, With<S, Bare, HasShape>, T::Test<V::Tells>) => V::Own,
        ; else Finally<Peeling<V, S, T, Near, Dry, Args>>
    }
    Peeling<V: View, S, T: Subject, Near: Subject, Dry: Subject, Args: Arguments> {
        // Shaped container.
        (Args::AnswerTo<V::Tells>, Hollow<S, V::Tells>) => V::Peeled,
        // Container with `ThreeWay` by hand.
        (V::IsExact, Args::AreOneThat<V::Tells>, Around<S, StrongOrdering>) => StrongAround,
        (V::IsExact, Args::AreOneThat<V::Tells>, Around<S, WeakOrdering>) => WeakAround,
        (V::IsExact, Args::AreOneThat<V::Tells>, Around<S, PartialOrdering>) => PartialAround,
        (V::IsExact, Hollow<S, HasThreeWay>, Near::Test<(ShallowHeads, HasThreeWay)>) => Category<V, Near>,
        // Derived container without `ThreeWay`.
        (V::IsExact, Args::AnswerTo<TellsLawful<V>>, Hollow<S, TellsLawful<V>>) => PeeledAsWeak,
        // Shaped, under a bound.
        T::Test<V::Tells> => V::Own,
        ; else Args::IfAnyMayWait<
            ByThreeWay<V, Near, ByStandIns<V, S, T, Near, Dry, Args>>,
            Finally<Real<V, T, Lawful>>,
        >
    }
    /// Another crate's container, around an argument that may be waiting.
    ByStandIns<V: View, S, T: Subject, Near: Subject, Dry: Subject, Args: Arguments> {
        // Foreign container.
        With<S, Weakest, HasLawful<V>> => Lawful,
        (Args::AnswerTo<TellsLawful<V>>, Hollow<S, HasLawful<V>>) => Enclosing,
        (Args::AnswerTo<TellsLawful<V>>, Dry::Test<HasLawful<V>>) => Partial,
        Near::Test<HasLawful<V>> => Lawful,
        Hollow<S, V::Comparable> => Partial,
        Near::Test<V::Comparable> => Partial,
        // Has std's traits.
        ; else ByStd<V, T, Lawful>
    }

    /// A type that is asked for its traits.
    Real<V: View, T: Subject, Else> {
        // Derived. A declared equality asks its shape for `Eq`, whatever its category.
        T::Test<UnderEquality<V, TellsLawful<V>>> => OwnAsWeak,
        ; else ByThreeWay<V, T, ByStd<V, T, Else>>
    }
    ByThreeWay<V: View, T: Subject, Else> {
        // Has `ThreeWay`.
        (V::IsExact, T::Test<(ShallowHeads, HasThreeWay)>) => Category<V, T>,
        // Derived, without `ThreeWay`. Or it is deep, and must not be asked for that.
        (V::IsExact, T::Test<TellsLawful<V>>) => OwnAsWeak,
        (V::IsExact, T::Test<(HasShape, HasLawful<V>)>) => Lawful,
        (V::IsExact, T::Test<(HasShape, V::Comparable)>) => Partial,
        // Has `ThreeWay`, by hand.
        (V::IsExact, T::Test<HasThreeWay>) => Category<V, T>,
        ; else Else
    }
    ByStd<V: View, T: Subject, Else> {
        // Has std's traits.
        T::Test<HasLawful<V>> => Lawful,
        T::Test<V::Comparable> => Partial,
        // Has nothing.
        ; else Finally<Else>
    }
    /// The category of a type that has `ThreeWay`.
    Category<V: View, T: Subject> {
        T::Test<UnderEquality<V, HasEq>> => Lawful,
        T::Test<Is<StrongOrdering>> => Strong,
        T::Test<Is<WeakOrdering>> => Weak,
        T::Test<(Is<PartialOrdering>, TotalsAs<WeakOrdering>)> => PartialOrWeak,
        T::Test<(Is<PartialOrdering>, HasStrongOrder)> => Partial,
        T::Test<(Is<PartialOrdering>, HasOrd)> => PartialOrWeak,
        T::Test<Is<PartialOrdering>> => Partial,
        T::Test<(Is<crate::category::StrongEquality>, HasEq)> => StrongEquality,
        T::Test<Is<crate::category::StrongEquality>> => StrongPartialEquality,
        T::Test<HasEq> => WeakEquality,
        ; else WeakPartialEquality
    }

    /// Result of `key`, which has no name to take a shape from.
    Key<N: Need> {
        N::Pick<HasEq, Never> => Lawful,
        // A literal may not have its type yet, and passes any test that one of its types would.
        (ShallowHeads, (HasOrd, HasThreeWay), IsAtLeastWeak) => Lawful,
        (ShallowHeads, (HasPartialOrd, HasThreeWay), Is<PartialOrdering>) => Partial,
        (ShallowHeads, HasThreeWay) => Category<Exact<N>, Direct>,
        HasShape => ByStd<Exact<N>, Direct, Nothing>,
        HasThreeWay => Category<Exact<N>, Direct>,
        ; else ByStd<Exact<N>, Direct, Nothing>
    }
    /// Result of `with`. A `bool` is an error without a declared equality.
    Returned {
        Returns<PartialOrdering> => Partial,
        Returns<WeakOrdering> => Lawful,
        Returns<crate::category::StrongEquality> => StrongEquality,
        (Returns<crate::category::WeakEquality>, IsCategory) => WeakEquality,
        ; else Nothing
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
    [T: ?Sized] Sole<T>: Always, Never, Of<T, X>, Of<T, X>, If<Of<T, HasShape>, Then, Else>;
    [T: ?Sized, Rest: Arguments] LeafAnd<T, Rest>:
        Rest::AreLeaves<X>, Never, Always, Rest::IsEmpty, If<Of<T, HasShape>, Then, Rest::IfAnyMayWait<Then, Else>>;
    [Rest: Arguments] ContainerAnd<Rest>: Never, Never, Always, Rest::IsEmpty, Finally<Then>;
}
