//! Programs that a release took, and that a change to bounds or deduction could lose.
#![deny(warnings)]
#![allow(dead_code, reason = "most of these types are asked about and never built")]

use std::cell::RefCell;
use std::cmp::Ordering;
use std::marker::PhantomData;
use std::rc::Rc;

use spaceship_core::{StrongOrdering, ThreeWay, WeakOrdering, spaceship};
use spaceship_tests::{
    Foreign as Bag, Nothing, OrdOnly as Tag, ascends, assert_category, assert_ordering,
    assert_traits, has,
};

trait Phase {
    type Name;
    type Row;
    type View<'a>;
}

impl Phase for u8 {
    type Name = char;
    type Row = Nothing;
    type View<'a> = &'a str;
}

impl Phase for char {
    type Name = f32;
    type Row = u8;
    type View<'a> = ();
}

#[derive(ThreeWay)]
#[three_way(hash)]
struct Spanned<T>(T, u32);

#[derive(ThreeWay)]
#[three_way(hash)]
struct Param<P: Phase>(P::Name);

#[derive(ThreeWay)]
#[three_way(hash)]
struct Id<T>(u8, PhantomData<T>);

#[test]
fn a_tree_of_shared_cells() {
    #[derive(Debug, ThreeWay)]
    struct Node<T>(T, Vec<Rc<RefCell<Node<T>>>>);
    let parent = |child| Node(0_u8, vec![Rc::new(RefCell::new(Node(child, vec![])))]);

    assert_eq!(spaceship!(parent(1) <=> parent(2)), StrongOrdering::Less);
    ascends(&[Node(0, vec![]), parent(0), parent(1)]);
}

#[test]
fn a_cycle_through_a_type_with_the_name_of_a_container() {
    #[derive(ThreeWay)]
    struct Arc<T>(Box<Node<T>>);
    #[derive(ThreeWay)]
    struct Node<T>(T, Vec<Arc<T>>);
    #[derive(ThreeWay)]
    struct Graph(Node<u8>, Arc<u8>);

    assert_ordering!(StrongOrdering: Graph);
    assert_eq!(spaceship!(Node(1, vec![]) <=> Node(2, vec![])), WeakOrdering::Less);
}

#[test]
fn a_field_that_needs_the_projection_in_another() {
    #[derive(ThreeWay)]
    #[three_way(hash)]
    struct Function<P: Phase>(Spanned<<P as Phase>::Name>, Param<P>);
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Declared<P: Phase>(Vec<(Param<P>, Self)>, Bag<<P as Phase>::Name>);
    #[derive(ThreeWay)]
    #[three_way(hash)]
    struct Ignoring<P: Phase>(Id<<P as Phase>::Row>, Spanned<<P as Phase>::Name>, Param<P>);
    #[derive(ThreeWay)]
    struct Equated<P: Phase>(
        #[three_way(unordered)] Spanned<<P as Phase>::Name>,
        #[three_way(unordered)] Param<P>,
    );

    assert_ordering!(StrongOrdering: Function<u8>, Ignoring<u8>);
    assert_ordering!(PartialOrdering: Function<char>, Equated<u8>);
    assert_traits!(Declared<u8>: PartialEq, Eq, PartialOrd, Ord);
    assert!(has!(Ignoring<u8>: std::hash::Hash));
    assert!(Function::<u8>(Spanned('a', 0), Param('a')) < Function(Spanned('a', 0), Param('b')));
}

#[test]
fn unordered_projections_that_differ_only_in_a_lifetime() {
    #[derive(ThreeWay)]
    #[three_way(hash)]
    struct Both<'a, 'b, T: Phase>(
        #[three_way(unordered)] Spanned<&'a <T as Phase>::Name>,
        #[three_way(unordered)] Spanned<&'b <T as Phase>::Name>,
    );
    #[derive(ThreeWay)]
    struct One<'a, 'b, T: Phase>(
        Bag<&'a <T as Phase>::Name>,
        #[three_way(unordered)] Bag<&'b <T as Phase>::Name>,
    );
    #[derive(ThreeWay)]
    struct Lent<'a, 'b, T: Phase>(
        #[three_way(unordered)] T::View<'a>,
        #[three_way(unordered)] T::View<'b>,
    );
    let both = |name| Both::<u8>(Spanned(&'a', 0), Spanned(name, 0));

    assert!(both(&'a') == both(&'a'));
    assert_eq!(both(&'a').partial_cmp(&both(&'b')), None);
    assert_traits!(One<'static, 'static, u8>: PartialEq, PartialOrd);
    assert!(Lent::<u8>("a", "b") != Lent("a", "c"));
}

#[test]
fn a_closure_with_types_and_a_block() {
    #[derive(Debug, ThreeWay)]
    struct Cost(
        #[three_way(with = |a: &f32, b: &f32| -> Ordering { a.total_cmp(b) })] f32,
        #[three_way(key = |it: &u8| { it / 2 })] u8,
    );

    ascends(&[Cost(-0.0, 9), Cost(0.0, 1), Cost(0.0, 2)]);
}

#[test]
fn a_type_whose_arguments_grow() {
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

#[test]
#[expect(clippy::derive_ord_xor_partial_ord)]
fn a_trait_that_only_some_lengths_have() {
    #[derive(PartialEq, PartialOrd)]
    struct Vector<const N: usize>([f32; N]);
    #[derive(PartialEq, PartialOrd)]
    struct Matrix<T, const N: usize>([T; N]);
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Bytes<const N: usize>([u8; N]);
    macro_rules! total {
        ($([$($param:tt)*] $ty:ty),*) => {$(
            impl<$($param)*> Eq for $ty {}
            impl<$($param)*> Ord for $ty {
                fn cmp(&self, other: &Self) -> Ordering {
                    self.partial_cmp(other).unwrap()
                }
            }
        )*};
    }
    total!([] Vector<0>, [] Vector<1>, [T: Ord] Matrix<T, 1>);
    impl ThreeWay for Bytes<1> {
        type Category = StrongOrdering;

        fn three_way(&self, other: &Self) -> StrongOrdering {
            self.0.three_way(&other.0)
        }
    }
    #[derive(ThreeWay)]
    struct Name(u8);
    macro_rules! holders {
        ($category:ident: $($field:ty),*) => {$({
            #[derive(ThreeWay)]
            struct Body<const N: usize>($field);
            assert_ordering!($category: Body<2>);
        })*};
    }
    #[derive(ThreeWay)]
    struct Generic<T, const N: usize>(Matrix<T, N>);
    #[derive(ThreeWay)]
    #[three_way(bound(Vector<N>: Ord))]
    struct Bounded<const N: usize>(Vector<N>);

    holders!(PartialOrdering: Vector<N>, Vec<Vector<N>>, (Tag, Vector<N>), Matrix<Name, N>, Bag<(Vector<N>, Self)>);
    holders!(WeakOrdering: Bytes<N>, Option<Bytes<N>>, Spanned<Bytes<N>>, Vec<(Bytes<N>, Self)>);
    holders!(StrongOrdering: [Name; N], Vec<([u8; N], Self)>);
    assert_traits!(Generic<u8, 2>: PartialEq, PartialOrd);
    assert_ordering!(WeakOrdering: Bounded<1>);
}

#[test]
#[expect(clippy::type_complexity)]
fn a_projection_that_names_a_lifetime_which_the_field_binds() {
    trait Source<T> {}
    #[derive(ThreeWay)]
    struct Hooks<T: Phase>(Bag<fn(T::View<'_>)>);
    #[derive(ThreeWay)]
    struct Named<T: Phase>(Spanned<for<'x> fn(&'x u8, <T as Phase>::View<'x>)>, T);
    #[derive(ThreeWay)]
    struct Objects<T: Phase>(
        Id<Box<dyn for<'x> Source<T::View<'x>>>>,
        Id<Box<dyn Fn(T::View<'_>)>>,
    );
    #[derive(ThreeWay)]
    struct Other<T: Phase>(Vec<(fn(T::View<'_>), Other<char>)>, T);
    #[derive(ThreeWay)]
    struct Itself<'a>(&'a u8, Bag<fn(Itself<'_>)>);
    #[derive(ThreeWay)]
    struct Elided<T>(Bag<fn(&T) -> &T>, Spanned<fn(&u8, T) -> &u8>);

    assert_ordering!(WeakOrdering: Hooks<u8>, Itself<'static>, Elided<Nothing>);
    assert_traits!(Named<u8>: PartialEq, Eq, PartialOrd, Ord);
    assert_traits!(Other<u8>: PartialEq, Eq, PartialOrd, Ord);
    assert_category!(StrongOrdering: Objects<u8>);
}

#[test]
fn a_pointer_ends_a_cycle_of_generic_types() {
    use std::ptr::NonNull;

    type Link<T> = Option<NonNull<T>>;
    #[derive(ThreeWay)]
    struct Handle<T>(u32, std::marker::PhantomData<T>);

    macro_rules! graphs {
        ($([$($option:tt)*] $edges:ty;)*) => {$({
            #[derive(ThreeWay)]
            #[three_way($($option)*)]
            struct Node<T>(T, $edges);
            #[derive(ThreeWay)]
            struct Edge<T>(T, Box<Node<T>>);

            assert_ordering!(StrongOrdering: Node<u8>, Edge<u8>);
        })*};
    }
    graphs! {
        [] Vec<NonNull<Edge<T>>>;
        [category = strong] Vec<NonNull<Edge<T>>>;
        [] NonNull<(u8, Vec<Edge<T>>)>;
        [] Spanned<NonNull<Spanned<Edge<T>>>>;
        [] (Option<Box<Self>>, Link<Edge<T>>);
        [] Handle<Edge<T>>;
    }

    #[derive(ThreeWay)]
    struct Node<T>(T, Vec<NonNull<Edge<T>>>);
    #[derive(ThreeWay)]
    struct Edge<T>(T, Box<Node<T>>);
    assert_eq!(
        Node(f64::NAN, vec![]).three_way(&Node(0.0, vec![])),
        spaceship_core::PartialOrdering::Unordered
    );
}

#[test]
fn a_cycle_beside_a_pointer_or_through_its_namesake_still_has_operators() {
    #[derive(ThreeWay)]
    struct NonNull<T>(Box<T>);
    #[derive(ThreeWay)]
    struct Named<T>(T, Vec<NonNull<Edge<T>>>);
    #[derive(ThreeWay)]
    struct Both<T>(T, (std::ptr::NonNull<Edge<T>>, Vec<Edge<T>>));
    #[derive(ThreeWay)]
    struct Edge<T>(Named<T>, Both<T>);
    #[derive(ThreeWay)]
    struct Holder(Named<u8>, Both<u8>);

    assert_ordering!(StrongOrdering: Holder);
}
