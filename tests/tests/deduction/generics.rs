//! Bounds and categories that follow the instantiation.
#![deny(private_bounds, private_interfaces)]
#![allow(dead_code)]

use std::borrow::Cow;
use std::collections::{BTreeMap, HashSet};
use std::hash::Hash;
use std::marker::PhantomData;
use std::path::PathBuf;

use spaceship_core::{StrongOrdering, ThreeWay};
use spaceship_tests::*;

#[derive(ThreeWay, Debug)]
struct Spanned<T>(T, u32);

#[derive(ThreeWay, Debug)]
struct Weighted<T>(T, f64);

#[test]
fn the_category_follows_the_instantiation() {
    assert_ordering!(StrongOrdering: Spanned<u8>);
    assert_ordering!(WeakOrdering: Spanned<PathBuf>);
    assert_ordering!(PartialOrdering: Spanned<f32>, Weighted<u8>);
    ascends(&[Spanned("a", 2), Spanned("b", 0), Spanned("b", 1)]);
}

#[test]
fn operators_need_only_std_bounds() {
    fn sorted<T: Ord>(mut values: Vec<Spanned<T>>) -> Vec<Spanned<T>> {
        values.sort();
        values
    }
    let (low, high) = (|| Spanned(OrdOnly(0), 9), || Spanned(OrdOnly(1), 0));
    assert_eq!(sorted(vec![high(), low()]), [low(), high()]);
    assert!(!has!(Spanned<OrdOnly>: ThreeWay));
    assert_traits!(Spanned<EqOnly>: PartialEq, Eq);
    assert_traits!(Spanned<PartialOnly>: PartialEq, PartialOrd);
    assert_traits!(Spanned<Nothing>:);
}

#[test]
fn a_concrete_type_holds_a_generic_one() {
    #[derive(ThreeWay)]
    struct Strong(Spanned<u8>);
    #[derive(ThreeWay)]
    struct Weak(Spanned<OrdOnly>);
    #[derive(ThreeWay)]
    struct Partial(Weighted<OrdOnly>);

    assert_ordering!(StrongOrdering: Strong);
    assert_ordering!(WeakOrdering: Weak);
    assert_ordering!(PartialOrdering: Partial);
}

#[test]
fn a_declared_category_caps_the_operators() {
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Weak<T>(T);
    #[derive(ThreeWay)]
    #[three_way(category = partial)]
    struct Partial<T>(T);
    #[derive(ThreeWay)]
    #[three_way(category = strong_equality)]
    struct Equality<T>(Vec<T>);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Set<T: Hash + Eq>(HashSet<T>);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct WithFloat<T>(Weighted<T>);

    assert_ordering!(WeakOrdering: Weak<u8>);
    assert_ordering!(PartialOrdering: Partial<u8>);
    assert!(!has!(Weak<f32>: ThreeWay));
    assert_traits!(Weak<f32>: PartialEq, PartialOrd);
    assert_category!(StrongEquality: Equality<u8>);
    assert_traits!(Equality<u8>: PartialEq, Eq);
    assert_traits!(Equality<f32>: PartialEq);
    assert_traits!(Set<u8>: PartialEq, Eq);
    assert_traits!(WithFloat<u8>: PartialEq);
}

#[test]
fn what_is_not_compared_is_not_bounded() {
    #[derive(ThreeWay)]
    struct Id<T: ?Sized>(u32, PhantomData<fn(&T)>, *const T);
    #[derive(ThreeWay)]
    struct Cached<T>(u32, #[three_way(skip)] T, Option<fn(T)>);
    #[derive(ThreeWay)]
    struct Peeked<I: Iterator>(Option<I::Item>, Vec<<I as Iterator>::Item>);
    #[derive(ThreeWay)]
    struct Holder(Id<Nothing>, Peeked<std::iter::Empty<u8>>);

    assert_ordering!(StrongOrdering: Id<Nothing>, Id<str>, Peeked<std::str::Chars<'static>>, Holder);
    assert_ordering!(WeakOrdering: Cached<Nothing>);
    assert_ordering!(PartialOrdering: Peeked<std::iter::Empty<f32>>);
}

#[test]
fn a_float_inside_a_generic_field() {
    #[derive(ThreeWay)]
    struct Edge<T>(Weighted<T>);
    #[derive(ThreeWay)]
    struct Deep<T>(Vec<(OrdOnly, Edge<T>)>);
    #[derive(ThreeWay)]
    struct Pair<T>((T, f32));
    #[derive(PartialEq, PartialOrd)]
    struct Theirs<T>(T, f64);
    #[derive(ThreeWay)]
    struct Ours<T>(Theirs<T>);
    #[derive(ThreeWay)]
    struct Outer<T: Clone + Default>(Ours<T>, Foreign<T>);

    assert_ordering!(PartialOrdering: Edge<u8>, Pair<u8>);
    assert_traits!(Deep<u8>: PartialEq, PartialOrd);
    assert_traits!(Ours<u8>: PartialEq, PartialOrd);
    assert_traits!(Outer<u8>: PartialEq, PartialOrd);
    assert!(Edge(Weighted(1, f64::NAN)) != Edge(Weighted(1, f64::NAN)));
}

#[test]
fn recursive_generic_types() {
    #[derive(ThreeWay, Debug)]
    struct Tree<T>(T, Vec<Tree<T>>);
    #[derive(ThreeWay)]
    struct Spelt<T>(T, Vec<Self>);
    #[derive(ThreeWay)]
    struct Edges<K, V>(BTreeMap<K, (V, Self)>);
    #[derive(ThreeWay)]
    struct Marked<T>(Vec<Marked<T>>, PhantomData<T>);
    #[derive(ThreeWay)]
    struct InForeign<T>(T, Foreign<Self>);
    #[derive(ThreeWay)]
    #[three_way(total)]
    struct Totalled<T>(T, Vec<Self>);
    #[derive(ThreeWay)]
    struct Holder(Tree<u8>, Tree<Box<Holder>>);

    assert_ordering!(StrongOrdering: Tree<u8>, Spelt<u8>, Edges<u8, u8>);
    assert_ordering!(StrongOrdering: Marked<Nothing>, Totalled<f64>, Holder);
    assert_ordering!(PartialOrdering: Tree<f32>, Spelt<f32>, Edges<u8, f32>);
    assert_traits!(InForeign<u8>: PartialEq, Eq, PartialOrd, Ord);
    assert_traits!(Tree<OrdOnly>: PartialEq, Eq, PartialOrd, Ord);
    ascends(&[Tree(1, vec![]), Tree(1, vec![Tree(0, vec![])]), Tree(1, vec![Tree(1, vec![])])]);
}

#[test]
fn mutually_recursive_generic_types() {
    #[derive(ThreeWay)]
    struct Dir<T>(Vec<Entry<T>>);
    #[derive(ThreeWay)]
    enum Entry<T> {
        File(T),
        Dir(Dir<T>),
    }
    #[derive(ThreeWay)]
    struct Index<T>(BTreeMap<OrdOnly, Node<T>>);
    #[derive(ThreeWay)]
    struct Node<T>(Foreign<T>, Weighted<T>, Index<T>);
    #[derive(ThreeWay)]
    struct Root(Dir<u8>);

    assert_traits!(Dir<u8>: PartialEq, Eq, PartialOrd, Ord);
    assert_traits!(Entry<f32>: PartialEq, PartialOrd);
    assert_traits!(Index<u8>: PartialEq, PartialOrd);
    assert!(Entry::File(9) < Entry::Dir(Dir(vec![])));
    assert!(Root(Dir(vec![Entry::File(1)])) < Root(Dir(vec![Entry::File(2)])));
}

#[test]
fn a_cycle_whose_parameters_have_bounds() {
    trait Language {
        type Name;
    }
    impl Language for u8 {
        type Name = char;
    }
    #[derive(ThreeWay)]
    struct Block<L: Language>(L::Name, L, Vec<Item<L>>);
    #[derive(ThreeWay)]
    struct Item<L>(L::Name, Option<Block<L>>)
    where
        L: Language;

    assert_traits!(Block<u8>: PartialEq, Eq, PartialOrd, Ord);
    assert!(Block('a', 0, vec![]) < Block('a', 0_u8, vec![Item('b', None)]));
}

#[test]
fn a_chain_of_generic_types_is_no_cycle() {
    macro_rules! chain {
        ($last:ident) => { #[derive(ThreeWay)] struct $last<T>(Vec<T>); };
        ($outer:ident $inner:ident $($rest:ident)*) => {
            #[derive(ThreeWay)]
            struct $outer<T>(Vec<(u8, $inner<T>)>);
            chain!($inner $($rest)*);
        };
    }
    chain!(A B C D E F G H I J K L);

    assert_ordering!(StrongOrdering: A<u8>);
}

#[test]
fn bounds_by_hand() {
    #[derive(ThreeWay)]
    #[three_way(category = weak, bound(T: Ord))]
    struct Dir<T>(Vec<Entry<T>>);
    #[derive(ThreeWay)]
    #[three_way(category = weak, bound(T: Ord), hash)]
    struct Leaf<T>(T);
    #[derive(ThreeWay)]
    #[three_way(category = weak, bound(T: Ord))]
    enum Entry<T> {
        File(Leaf<T>),
        Dir(Dir<T>),
    }
    #[derive(ThreeWay)]
    #[three_way(category = weak, bound(T: ThreeWay))]
    struct Converted<T>(Vec<T>);
    #[derive(ThreeWay)]
    #[three_way(bound(T: PartialOrd))]
    struct Deduced<T>(T);
    #[derive(ThreeWay)]
    #[three_way(bound(T: ThreeWay))]
    struct ByThreeWay<T>(T);
    #[derive(ThreeWay)]
    #[three_way(category = strong_equality, bound(T: PartialEq))]
    struct Equality<T>(T);
    #[derive(ThreeWay)]
    #[three_way(category = weak, bound(T: AsRef<str>))]
    struct Keyed<T>(#[three_way(key = |it| it.as_ref().to_lowercase())] T);

    assert_ordering!(WeakOrdering: Dir<OrdOnly>, Entry<u8>, Converted<u8>, Keyed<String>);
    assert_ordering!(StrongOrdering: Deduced<u8>, ByThreeWay<u8>);
    assert_ordering!(PartialOrdering: Deduced<f32>, ByThreeWay<f32>);
    assert_traits!(Dir<f32>:);
    assert_traits!(Converted<f32>:);
    assert_traits!(Equality<u8>: PartialEq, Eq);
    assert_traits!(Equality<f32>: PartialEq);
    assert!(has!(Leaf<u8>: Hash) && !has!(Leaf<Spanned<u8>>: Hash));
    assert!(Keyed("a") == Keyed("A"));
}

mod privacy {
    use super::ThreeWay;

    #[derive(ThreeWay)]
    struct Private<T>(T);

    #[derive(ThreeWay)]
    pub struct Outer<T>(Private<T>, Private<u8>);
}

#[test]
fn every_kind_of_parameter() {
    const LEN: usize = 2;
    #[derive(ThreeWay)]
    struct Grid<T = u8, const N: usize = 4>([T; N])
    where
        T: Copy,
        Self: Sized;
    #[derive(ThreeWay)]
    struct Bytes<const N: usize, const SIGNED: bool>([u8; N], Grid<u8, N>, Grid<OrdOnly, LEN>);
    #[derive(ThreeWay)]
    struct Ring<const N: u8>(#[three_way(key = |it| { N - it % N })] u8);
    assert!(Ring::<5>(1) == Ring(6));
    #[derive(ThreeWay)]
    struct Fourth<const N: usize>(#[three_way(key = |it| it[3])] [u8; N]);
    assert!(Fourth([9, 9, 9, 0]) < Fourth([0, 0, 0, 1]));
    #[derive(ThreeWay)]
    struct Two<'a, 'b, T: ?Sized>(&'a T, &'b T);
    #[derive(ThreeWay)]
    struct Owned<'a, T: ?Sized + ToOwned>(Cow<'a, T>);
    #[derive(ThreeWay)]
    struct Tail<T: ?Sized>(u8, T);

    struct Check<const N: usize>;
    trait Even {}
    impl Even for Check<2> {}
    #[derive(ThreeWay)]
    struct Evens<const N: usize>([u8; N])
    where
        Check<N>: Even;
    #[derive(ThreeWay)]
    #[three_way(category = strong)]
    struct Restricted<const N: usize>(Evens<N>)
    where
        Check<N>: Even;

    assert_ordering!(StrongOrdering: Grid, Two<'static, 'static, str>, Owned<'static, str>);
    assert_ordering!(StrongOrdering: Tail<[u8]>, Evens<2>, Restricted<2>, privacy::Outer<u8>);
    assert_ordering!(WeakOrdering: Bytes<3, true>);
    assert_ordering!(PartialOrdering: Grid<f32, 1>);
    let (short, long): (&Tail<[u8]>, &Tail<[u8]>) = (&Tail(1, [1]), &Tail(1, [1, 0]));
    assert_eq!(short.three_way(long), StrongOrdering::Less);
}

#[test]
fn total_on_a_parameter() {
    #[derive(ThreeWay, Debug)]
    #[three_way(total, hash)]
    struct Point<T>(T, Option<T>);

    #[derive(ThreeWay)]
    #[three_way(total = weak, hash)]
    struct Two<'a, 'b, T>(&'a T, &'b T);

    assert_eq!(fed(&Two(&0.0, &1.0)), fed(&Two(&-0.0, &1.0)));
    assert_ordering!(StrongOrdering: Point<f64>, Point<u8>);
    ascends(&[Point(-0.0, None), Point(0.0, Some(1.0)), Point(0.0, Some(f64::NAN))]);
    assert_ne!(fed(&Point(-0.0, None)), fed(&Point(0.0, None)));
}

#[test]
fn a_cycle_in_the_argument_that_an_alias_hides() {
    type Link<T> = Held<Option<Box<Outer<T>>>>;
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Held<T>(T);
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Outer<T>(Inner<T>);
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Inner<T>(T, Link<T>);

    let [a, b] = [1_u8, 2].map(|it| Outer(Inner(it, Held(None))));
    assert_eq!(spaceship_core::spaceship!(a <=> b), spaceship_core::WeakOrdering::Less);
}

#[test]
fn a_cycle_that_an_alias_hides_beside_a_generic_argument() {
    macro_rules! with {
        ($($bound:path)?) => {{
            type Link<T, U> = Held<Option<Box<(U, Outer<T>)>>>;
            #[derive(ThreeWay)]
            #[three_way(category = weak)]
            struct Held<T>(T);
            #[derive(ThreeWay)]
            #[three_way(category = weak)]
            struct Outer<T $(: $bound)?>(Inner<T>);
            #[derive(ThreeWay)]
            #[three_way(category = weak)]
            struct Inner<T $(: $bound)?>(T, Link<T, Held<T>>, Link<T, Self>);

            let [a, b] = [1_u8, 2].map(|it| Outer(Inner(it, Held(None), Held(None))));
            assert_eq!(spaceship_core::spaceship!(a <=> b), spaceship_core::WeakOrdering::Less);
        }};
    }

    with!();
    with!(Clone);
}

#[test]
fn the_type_itself_as_an_argument_is_no_cycle() {
    #[derive(ThreeWay)]
    struct Pair<A, B>(A, B);
    #[derive(ThreeWay)]
    struct Tree<T>(Vec<Pair<T, Self>>);
    #[derive(ThreeWay)]
    struct Sorted<T: Ord>(Vec<Pair<Self, T>>);

    assert_category!(StrongOrdering: Tree<u8>, Sorted<u8>);
    assert_category!(PartialOrdering: Tree<f32>);
}

#[test]
fn a_cycle_beside_an_argument_of_another_crates() {
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Dir<T>(Vec<Entry<T, OrdOnly>>);
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Entry<T, U>(Dir<T>, Vec<(T, U)>);

    let [a, b] = [vec![], vec![Entry(Dir::<u8>(vec![]), vec![])]].map(Dir);
    assert_eq!(spaceship_core::spaceship!(a <=> b), spaceship_core::WeakOrdering::Less);
}
