//! A generic type that holds itself with other arguments has std's operators, as any generic cycle has.
#![deny(warnings)]
#![allow(dead_code, reason = "most of these types are asked about and never built")]

use std::path::PathBuf;

use spaceship_core::{PartialOrdering, ThreeWay, WeakOrdering, spaceship};
use spaceship_tests::{Foreign as Bag, OrdOnly as Tag, assert_ordering, assert_traits, has};

trait Node {
    type Id: Ord;
}

impl Node for u8 {
    type Id = char;
}

impl Node for Tag {
    type Id = Tag;
}

#[derive(ThreeWay)]
struct Swapped<K, V>(K, Vec<Swapped<V, K>>);
#[derive(ThreeWay)]
struct Floats<K, V>(K, V, Vec<Floats<f64, V>>);

#[test]
fn it_has_operators_and_no_three_way() {
    let swapped = |it| Swapped(0_u8, vec![Swapped(it, vec![])]);
    let nan = Floats(0_u8, 0_u8, vec![Floats(f64::NAN, 0, vec![])]);

    assert_traits!(Swapped<u8, Tag>: PartialEq, Eq, PartialOrd, Ord);
    assert_traits!(Swapped<u8, f32>: PartialEq, PartialOrd);
    assert_traits!(Floats<u8, u8>: PartialEq, PartialOrd);
    assert!(!has!(Swapped<u8, char>: ThreeWay));
    assert_eq!(spaceship!(swapped('a') <=> swapped('b')), WeakOrdering::Less);
    assert_eq!(spaceship!(nan <=> nan), PartialOrdering::Unordered);
}

#[test]
fn it_has_three_way_where_those_arguments_are_its_own_or_a_category_is_declared() {
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Declared<K, V>(K, V, Vec<Self>, Vec<Declared<Tag, K>>);
    #[derive(ThreeWay)]
    struct Row<T, U, const N: usize>([T; N], Vec<Row<U, T, N>>);
    let declared = |it| Declared(0_u8, 'a', vec![], vec![Declared(Tag(it), 0, vec![], vec![])]);
    let nan = Floats(0.0_f64, 0_u8, vec![Floats(f64::NAN, 0, vec![])]);

    assert_ordering!(StrongOrdering: Swapped<u8, u8>, Row<u8, u8, 2>);
    assert_eq!(nan.three_way(&nan), PartialOrdering::Unordered);
    assert_eq!(declared(1).three_way(&declared(2)), WeakOrdering::Less);
}

#[test]
fn its_holder_has_the_category_of_all_that_it_reaches() {
    #[derive(ThreeWay)]
    struct Paths<K, V>(K, V, Vec<Paths<PathBuf, V>>);
    macro_rules! holders {
        ($category:ident: $($field:ty),*) => {$({
            #[derive(ThreeWay)]
            struct Holder($field);
            assert_ordering!($category: Holder);
        })*};
    }

    holders!(StrongOrdering: Swapped<u8, char>, Vec<(u8, Swapped<u8, char>)>, Swapped<u8, Box<Self>>);
    holders!(WeakOrdering: Paths<u8, u8>, Swapped<u8, Tag>, (Tag, Swapped<u8, char>));
    holders!(PartialOrdering: Floats<u8, u8>, Swapped<u8, f32>);
}

#[test]
fn with_other_lifetimes() {
    #[derive(ThreeWay)]
    struct Scope<'a, 'p, T>(&'a T, Option<&'p Scope<'p, 'p, T>>);
    #[derive(ThreeWay)]
    struct Holder<'a, 'p>(Scope<'a, 'p, u8>);
    let (low, high) = (Scope(&1_u8, None), Scope(&2, None));

    assert_ordering!(StrongOrdering: Scope<'static, 'static, u8>, Holder<'static, 'static>);
    assert!(Scope(&0, Some(&low)).three_way(&Scope(&0, Some(&high))).is_lt());
}

#[test]
fn beside_a_cycle_that_an_alias_hides() {
    type Children<T> = Vec<(Tree<T>, Tag)>;
    type Branches<T> = Vec<(Trunk<T>, u8)>;
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Tree<T>(T, Children<T>, Vec<Tree<u8>>);
    type Edges<T, U> = Vec<Graph<T, U>>;
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Graph<T: Node, U: Node>(Vec<Graph<U, U>>, T, Edges<T, U>, Vec<Graph<u8, U>>);
    #[derive(ThreeWay)]
    struct Trunk<T: Node>(T::Id, Branches<T>, Vec<(T, Trunk<u8>)>);

    assert_traits!(Tree<Tag>: PartialEq, Eq, PartialOrd, Ord);
    assert_traits!(Graph<Tag, u8>: PartialEq, Eq, PartialOrd, Ord);
    assert_traits!(Trunk<Tag>: PartialEq, Eq, PartialOrd, Ord);
}

#[test]
fn with_arguments_that_grow() {
    #[derive(ThreeWay)]
    enum Perfect<T> {
        Leaf(T),
        Node(Box<Perfect<(T, T)>>),
    }
    #[derive(ThreeWay)]
    struct Nested<T>(T, Bag<Nested<Vec<T>>>);
    #[derive(ThreeWay)]
    struct Weighed<T>(T, Vec<Weighed<(T, f64)>>);

    assert_traits!(Perfect<u8>: PartialEq, Eq, PartialOrd, Ord);
    assert_traits!(Nested<f32>: PartialEq, PartialOrd);
    assert_traits!(Weighed<u8>: PartialEq, PartialOrd);
}
