//! Generic types that reach each other through pointers, or through a user's type with a pointer's name.
#![deny(warnings)]
#![allow(dead_code, reason = "most of these types are asked about and never built")]

use std::cell::RefCell;
use std::rc::Rc;

use spaceship_core::{StrongOrdering, ThreeWay, WeakOrdering, spaceship};
use spaceship_tests::{ascends, assert_ordering};

#[derive(ThreeWay)]
struct Spanned<T>(T, u32);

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
fn a_cycle_beside_a_pointer_or_through_a_type_of_its_name_still_has_operators() {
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
