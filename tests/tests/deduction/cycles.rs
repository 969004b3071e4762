//! Generic and recursive types that std's derives accept, and what is deduced for each.
#![allow(dead_code, reason = "most of these types are asked about and never built")]

use std::cmp::Ordering;
use std::collections::{BTreeSet, HashMap};
use std::marker::PhantomData;

use spaceship_core::{ThreeWay, WeakOrdering};
use spaceship_tests::{
    Foreign as Bag, Nothing, OrdOnly as Tag, ascends, assert_category, assert_ordering,
    assert_traits, has,
};

trait Node {
    type Id: Ord;
}

impl Node for u8 {
    type Id = char;
}

impl Node for Tag {
    type Id = Tag;
}

impl Node for Nothing {
    type Id = u8;
}

/// Another crate's container that is `Ord` whatever it holds.
struct Forced<T>(T);

impl<T: PartialOrd> Ord for Forced<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.partial_cmp(&other.0).unwrap()
    }
}

impl<T: PartialOrd> PartialOrd for Forced<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T: PartialOrd> Eq for Forced<T> {}

impl<T: PartialOrd> PartialEq for Forced<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

#[derive(ThreeWay)]
struct Cost(f64);

#[test]
fn a_generic_cycle_with_a_lifetime_and_its_holders() {
    macro_rules! cycle {
        ($category:ident, $(#[$option:meta])* $($bound:path)?) => {{
            #[derive(Debug, ThreeWay)]
            $(#[$option])*
            struct Menu<'a, T: $($bound)?>(Vec<Entry<'a, T>>, Option<Box<Entry<'a, T>>>);
            #[derive(Debug, ThreeWay)]
            $(#[$option])*
            struct Entry<'a, T: $($bound)?>(&'a T, Menu<'a, T>);
            #[derive(Debug, ThreeWay)]
            struct Window<'a>(Menu<'a, String>);
            #[derive(ThreeWay)]
            struct Beside<'a>((Menu<'a, String>, Tag));

            let name = String::new();
            let empty = || Menu(vec![], None);
            ascends(&[Window(empty()), Window(Menu(vec![Entry(&name, empty())], None))]);
            assert_ordering!($category: Window);
            assert!(has!(Beside: ThreeWay));
        }};
    }
    cycle!(StrongOrdering,);
    cycle!(StrongOrdering, AsRef<str>);
    cycle!(WeakOrdering, #[three_way(category = weak)]);
    cycle!(PartialOrdering, #[three_way(category = partial)] AsRef<str>);
}

#[test]
fn a_bounded_cycle_whose_arguments_change_places() {
    #[derive(ThreeWay)]
    #[three_way(category = partial)]
    struct Outer<'a, T: Node>(f64, Inner<'a, u8, T>);
    #[derive(ThreeWay)]
    #[three_way(category = partial)]
    enum Inner<'a, T: Node, U: Node> {
        Leaf(U, &'a u8),
        More(Box<Outer<'a, T>>),
    }
    #[derive(ThreeWay)]
    struct Holder(Outer<'static, Tag>);
    #[derive(ThreeWay)]
    struct Keyed(#[three_way(key = Option::as_ref)] Option<Outer<'static, u8>>);

    assert_ordering!(PartialOrdering: Holder, Keyed);
    assert!(Outer::<u8>(0.0, Inner::Leaf(1, &1)) < Outer(0.0, Inner::Leaf(2, &0)));
}

#[test]
fn a_const_parameter_beside_a_bound() {
    #[derive(ThreeWay)]
    struct Ring<T: Copy, const N: usize>([Option<T>; N]);
    #[derive(ThreeWay)]
    struct Ids<T: Node, const N: usize>([Option<T::Id>; N]);

    assert_ordering!(StrongOrdering: Ring<u8, 3>, Ids<Nothing, 0>);
    assert_ordering!(PartialOrdering: Ring<f32, 3>);
}

#[test]
fn a_containers_name_decides_nothing() {
    const CAPACITY: usize = 4;
    const N: usize = 2;
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Vec<T, const N: usize>([T; N]);
    #[derive(PartialEq, PartialOrd)]
    struct Box<const N: usize>(f32);
    #[derive(ThreeWay)]
    struct Servers(Vec<u8, CAPACITY>, Option<Vec<Tag, N>>);
    #[derive(ThreeWay)]
    struct Boxed(Box<N>);

    assert_ordering!(WeakOrdering: Servers);
    assert_ordering!(PartialOrdering: Boxed);
}

#[test]
fn a_cycle_through_a_foreign_container() {
    #[derive(ThreeWay)]
    struct Dir(Bag<Entry>);
    #[derive(ThreeWay)]
    struct Entry(Dir);
    #[derive(ThreeWay)]
    struct Scene(Vec<Bag<(Tag, Shape)>>);
    #[derive(ThreeWay)]
    struct Shape(Scene, f32);
    #[derive(ThreeWay)]
    struct Group(Box<Forced<Member>>);
    #[derive(ThreeWay)]
    struct Member(Group, f32);

    assert_ordering!(WeakOrdering: Dir, Entry, Group);
    assert_ordering!(PartialOrdering: Scene, Shape, Member);
}

#[test]
fn a_cycle_of_equalities_through_a_foreign_container() {
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Table(HashMap<u8, Value>);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Value(Table);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Json(HashMap<u8, Json>, f64);

    assert_traits!(Table: PartialEq, Eq);
    assert_traits!(Json: PartialEq);
}

#[test]
fn a_cycle_through_a_generic_type() {
    #[derive(ThreeWay)]
    struct Pair<T>((T, Tag), Vec<Expr>);
    #[derive(ThreeWay)]
    struct Expr(Pair<u8>);
    #[derive(ThreeWay)]
    struct Sorted<T: Ord>(Vec<T>);
    #[derive(ThreeWay)]
    struct Tree(Sorted<Tree>, BTreeSet<Tree>);

    assert_ordering!(WeakOrdering: Expr);
    assert_ordering!(StrongOrdering: Tree);
}

#[test]
fn wrappers_in_a_generic_cycle() {
    #[derive(ThreeWay)]
    struct Spanned<T>(T, u32);
    #[derive(ThreeWay)]
    enum Expr<T> {
        Literal(T),
        Block(Spanned<Vec<Spanned<Stmt<T>>>>),
    }
    #[derive(ThreeWay)]
    struct Stmt<T>(Box<Spanned<Expr<T>>>);

    assert_traits!(Expr<Tag>: PartialEq, Eq, PartialOrd, Ord);
    assert_traits!(Stmt<f32>: PartialEq, PartialOrd);
}

#[test]
fn a_projection_behind_an_alias() {
    type IdOf<T> = <T as Node>::Id;
    #[derive(ThreeWay)]
    struct Edge<T: Node>(IdOf<T>, Vec<IdOf<T>>);

    assert_ordering!(StrongOrdering: Edge<u8>);
    assert!(Edge::<u8>('a', vec![]) < Edge('b', vec![]));
}

#[test]
fn a_declared_type_beside_the_type_itself() {
    #[derive(Debug, ThreeWay)]
    #[three_way(category = weak)]
    struct Label<T>(T);
    #[derive(Debug, ThreeWay)]
    struct Tree<T>(T, Vec<(Label<T>, Tree<T>)>, Vec<Label<Tree<T>>>);
    #[derive(Debug, ThreeWay)]
    struct Doc(Tree<u8>);

    let leaf = |value| Tree(value, vec![], vec![]);
    assert_ordering!(WeakOrdering: Doc);
    ascends(&[
        Doc(leaf(0)),
        Doc(Tree(0, vec![], vec![Label(leaf(1))])),
        Doc(Tree(0, vec![(Label(0), leaf(1))], vec![])),
    ]);
}

#[test]
fn an_order_that_a_fields_author_wrote() {
    #[derive(ThreeWay)]
    #[three_way(omit(Eq, Ord))]
    struct Metres(f32);
    impl Eq for Metres {}
    #[expect(clippy::derive_ord_xor_partial_ord)]
    impl Ord for Metres {
        fn cmp(&self, other: &Self) -> Ordering {
            self.0.total_cmp(&other.0)
        }
    }
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Leg(Metres);
    #[derive(ThreeWay)]
    struct Route(Bag<Metres>);

    assert_eq!(Leg(Metres(1.0)).three_way(&Leg(Metres(f32::NAN))), WeakOrdering::Less);
    assert_ordering!(WeakOrdering: Route);
}

#[test]
fn a_container_that_ignores_its_argument() {
    #[derive(ThreeWay)]
    struct Plan(Forced<Cost>, (u8, Forced<Vec<Cost>>));
    #[derive(ThreeWay)]
    struct Id<T>(u32, PhantomData<T>);
    #[derive(ThreeWay)]
    struct Key<T: Node>(Vec<Id<T>>);
    #[derive(ThreeWay)]
    struct Index(Key<Nothing>);

    assert_ordering!(WeakOrdering: Plan);
    assert_category!(StrongOrdering: Key<Nothing>);
    assert!(has!(Index: Ord));
}

#[test]
fn generic_code_needs_only_three_way() {
    #[derive(ThreeWay)]
    struct Tree<T>(T, Vec<Tree<T>>);
    fn ties<T: ThreeWay>(tree: &Tree<T>) -> bool {
        spaceship_core::is_eq(tree.three_way(tree))
    }

    assert!(!ties(&Tree(0.0, vec![Tree(f32::NAN, vec![])])));
}

#[test]
fn a_trait_object_from_a_macro() {
    macro_rules! pointer {
        ($target:ty) => {
            #[derive(ThreeWay)]
            struct Handle<T>(*const $target, Vec<(T, *mut $target)>);
        };
    }
    pointer!(dyn std::fmt::Debug + Send);

    assert_traits!(Handle<u8>: PartialEq, Eq, PartialOrd, Ord);
}
