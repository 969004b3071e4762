//! A field for each row of the table "The decision" in `docs/architecture.md`, in its order.
#![allow(dead_code, reason = "these types are asked about and never built")]

use std::cmp::Ordering;
use std::marker::PhantomData;

use spaceship_core::{
    Category, Common, PartialOrdering, StrongEquality, StrongOrder, StrongOrdering, ThreeWay,
    WeakEquality, WeakOrdering,
};
use spaceship_tests::{
    Foreign as Bag, Nothing, OrdOnly as Tag, PartialOnly, assert_category, assert_traits,
};

/// Asserts the category of a type that holds itself in the field, where that names `Holder`.
macro_rules! gives {
    ($category:ident: $($field:ty),+) => {$({
        #[derive(ThreeWay)]
        struct Holder(Partner);
        #[derive(ThreeWay)]
        struct Partner(Box<$field>);
        assert_category!($category: Holder);
    })+};
}

#[derive(ThreeWay)]
struct Cost(f64);
#[derive(ThreeWay)]
struct Spanned<T>(T, u8);
#[derive(ThreeWay)]
struct Weighted<T>(T, f64);
#[derive(ThreeWay)]
struct Mark<T>(PhantomData<T>);
#[derive(ThreeWay)]
struct Bagged<T>(Bag<T>);

/// Has `ThreeWay` by hand, in the common category of `C` and its argument.
struct ByHand<C, T = ()>(C, T);

impl<C: Category, T: ThreeWay> ThreeWay for ByHand<C, T> {
    type Category = Common<C, T::Category>;

    fn three_way(&self, other: &Self) -> Self::Category {
        self.0.then(self.1.three_way(&other.1))
    }
}

type StrongAround<T> = ByHand<StrongOrdering, T>;
type WeakAround<T> = ByHand<WeakOrdering, T>;
type PartialAround<T> = ByHand<PartialOrdering, T>;

trait Node {}
impl Node for Tag {}
impl Node for Cost {}

/// Another crate's container, which compares only its first argument.
struct First<A, B>(A, B);

impl<A: PartialEq, B> PartialEq for First<A, B> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<A: Eq, B> Eq for First<A, B> {}

impl<A: PartialOrd, B> PartialOrd for First<A, B> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.0.partial_cmp(&other.0)
    }
}

impl<A: Ord, B> Ord for First<A, B> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Keyed<K: Node, V>(K, Vec<V>);

#[test]
fn ignored() {
    gives!(StrongOrdering: (Mark<Nothing>, Mark<Vec<(Tag, Cost)>>, Option<Holder>));
    gives!(WeakOrdering: First<Holder, Cost>, First<Holder, Nothing>);
    gives!(PartialOrdering: First<Cost, Holder>);
}

#[test]
fn plain_or_shaped() {
    gives!(StrongOrdering: u8, Vec<Holder>, Spanned<Holder>);
    gives!(PartialOrdering: f32, Cost, (Holder, Cost));
}

#[test]
fn a_shaped_container() {
    #[derive(ThreeWay)]
    struct Generic<T>(Spanned<(Tag, T, Cost)>);
    #[derive(ThreeWay)]
    struct Edge<T>(Weighted<(Tag, T)>);

    gives!(WeakOrdering: Spanned<(Tag, Holder)>, Bag<Spanned<(Tag, Holder)>>);
    gives!(PartialOrdering: Spanned<(Tag, Holder, f32)>, Bag<Spanned<(Tag, Cost, Holder)>>);
    gives!(PartialOrdering: Weighted<(Tag, Holder)>, Bag<Weighted<(Tag, Holder)>>);
    assert_traits!(Generic<u8>: PartialEq, PartialOrd);
    assert_traits!(Edge<u8>: PartialEq, PartialOrd);
}

#[test]
fn a_container_with_three_way_by_hand() {
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Wrapper<T>(T);
    impl<T: ThreeWay> ThreeWay for Wrapper<T> {
        type Category = T::Category;

        fn three_way(&self, other: &Self) -> T::Category {
            self.0.three_way(&other.0)
        }
    }
    #[derive(ThreeWay)]
    struct Generic<T, U = u8>(Wrapper<T>, U);
    #[derive(ThreeWay)]
    struct Name(String);
    #[derive(ThreeWay)]
    struct Version(u8);
    #[derive(ThreeWay)]
    struct Both(Generic<u8>, Generic<Name, Version>);

    assert_category!(StrongOrdering: Generic<u8>, Both);
    gives!(StrongOrdering: StrongAround<Holder>);
    gives!(WeakOrdering: WeakAround<Holder>);
    gives!(PartialOrdering: PartialAround<Holder>, StrongAround<Cost>);
}

#[test]
fn a_derived_type_without_three_way() {
    type Leaf = Bagged<u8>;
    #[derive(ThreeWay)]
    struct Direct(Leaf);
    #[derive(ThreeWay)]
    struct Block<T>(Bag<T>, Vec<Item>);
    #[derive(ThreeWay)]
    struct Item(Block<(Tag, Direct)>);
    #[derive(ThreeWay)]
    struct Group<T>(Bag<T>, Vec<Member>);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Member(Group<u8>);

    assert_category!(WeakOrdering: Direct, Item);
    assert_traits!(Member: PartialEq, Eq);
    gives!(WeakOrdering: Bagged<Holder>, Bagged<u8>);
    gives!(PartialOrdering: Bagged<(Holder, Cost)>, Bagged<f32>);
}

#[test]
fn shaped_under_a_bound() {
    #[derive(ThreeWay)]
    struct Bounded<T: Node>(T);
    #[derive(ThreeWay)]
    struct Block<T: Node>(T, Vec<Item>);
    #[derive(ThreeWay)]
    struct Item(Block<Cost>);

    assert_category!(PartialOrdering: Item);
    gives!(PartialOrdering: Bounded<Cost>);
    gives!(WeakOrdering: Bounded<Tag>);
}

#[test]
fn a_foreign_container() {
    #[derive(PartialEq, PartialOrd)]
    struct Scored<T>(f32, T);
    #[derive(ThreeWay)]
    struct Tree(Keyed<Tag, Tree>);
    #[derive(PartialEq, PartialOrd)]
    struct Ranked<K: Node, V>(K, Vec<V>);
    #[derive(ThreeWay)]
    struct Ranking(Ranked<Tag, Ranking>);

    gives!(WeakOrdering: First<u8, Holder>, Bag<Holder>, Keyed<Tag, u8>);
    gives!(PartialOrdering: Scored<Holder>, Bag<(Holder, Cost)>, Bag<(Holder, f32)>, Keyed<Cost, u8>);
    assert_category!(WeakOrdering: Tree);
    assert_category!(PartialOrdering: Ranking);
}

#[test]
fn three_way_by_hand() {
    gives!(StrongOrdering: ByHand<StrongOrdering>);
    gives!(WeakOrdering: ByHand<WeakOrdering>);
    gives!(PartialOrdering: ByHand<PartialOrdering>);
    gives!(StrongEquality: ByHand<StrongEquality>);
    gives!(WeakEquality: ByHand<WeakEquality>);
}

#[test]
fn an_equality_by_hand_that_is_eq() {
    struct Same<C>(C);
    #[spaceship_core::operators]
    impl<C: Category> ThreeWay for Same<C> {
        type Category = C;

        fn three_way(&self, _: &Self) -> C {
            C::EQUIVALENT
        }
    }
    type Strong = Same<StrongEquality>;
    type Weak = Same<WeakEquality>;
    #[derive(ThreeWay)]
    struct Holder(Strong, Weak);
    #[derive(ThreeWay)]
    struct Alone(Strong);

    assert_traits!(Holder: PartialEq, Eq);
    assert_traits!(Alone: PartialEq, Eq);
    assert_category!(StrongEquality: Alone);
}

#[test]
fn a_partial_order_by_hand_that_is_ord() {
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Level<const IS_EXACT: bool = false>(u8);
    impl<const IS_EXACT: bool> ThreeWay for Level<IS_EXACT> {
        type Category = PartialOrdering;

        fn three_way(&self, other: &Self) -> PartialOrdering {
            self.partial_cmp(other).into()
        }
    }
    impl StrongOrder for Level<true> {
        fn strong_order(&self, other: &Self) -> StrongOrdering {
            self.cmp(other).into()
        }
    }
    #[derive(ThreeWay)]
    struct Exactly(#[three_way(total)] Level<true>);
    #[derive(ThreeWay)]
    struct AsIs(Level);
    #[derive(ThreeWay)]
    struct Totally(#[three_way(total)] Level);
    #[derive(ThreeWay)]
    #[three_way(omit(Eq))]
    struct Finite(f32);
    impl Eq for Finite {}
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Equated(Level, #[three_way(key = |it| Finite(f32::from(*it)))] u8);

    assert_category!(PartialOrdering: AsIs);
    assert_category!(WeakOrdering: Totally);
    assert_category!(StrongOrdering: Exactly);
    assert_traits!(Equated: PartialEq, Eq);
}

#[test]
fn only_stds_traits() {
    gives!(WeakOrdering: Tag, Vec<Tag>);
    gives!(PartialOrdering: PartialOnly);
}

#[test]
fn the_result_of_a_function() {
    #[derive(ThreeWay)]
    struct Keyed(#[three_way(key = |it| it.0)] Cost);
    #[derive(ThreeWay)]
    struct Counted(#[three_way(key = Vec::len)] Vec<Cost>);
    #[derive(ThreeWay)]
    struct Ordered(#[three_way(with = f64::total_cmp)] f64);
    #[derive(ThreeWay)]
    struct Compared(#[three_way(with = u8::partial_cmp)] u8);

    assert_category!(WeakOrdering: Counted, Ordered);
    assert_category!(PartialOrdering: Keyed, Compared);
}

#[test]
fn a_function_whose_result_is_an_equality() {
    #[derive(ThreeWay)]
    #[three_way(category = strong_equality)]
    struct Colour(u8);
    #[derive(ThreeWay)]
    struct Derived(#[three_way(key = |it| Colour(*it))] u8);
    #[derive(ThreeWay)]
    struct Written(#[three_way(key = |it| ByHand(WeakEquality::Equivalent, *it))] u8);
    #[derive(ThreeWay)]
    struct Strong(#[three_way(with = StrongEquality::synthesize)] u8);
    #[derive(ThreeWay)]
    struct Weak(#[three_way(with = WeakEquality::synthesize)] u8);

    assert_category!(StrongEquality: Strong);
    assert_category!(WeakEquality: Derived, Written, Weak);
}
