//! Keys that are iterators, and functions that tell only equality.

use std::collections::BTreeMap;
use std::rc::Rc;

use spaceship_core::{StrongEquality, ThreeWay, laws};
use spaceship_tests::{
    OrdOnly, assert_category, assert_ordering, assert_traits, fed, obeys_the_laws, samples,
};

#[derive(Debug, ThreeWay)]
#[three_way(hash)]
struct Names(
    #[three_way(key = |it| it.chars().flat_map(char::to_lowercase))] String,
    #[three_way(key = str::bytes, reverse)] String,
);

#[test]
fn items_compare_in_dictionary_order() {
    let values: Vec<Names> = samples(60).into_iter().map(|(a, b)| Names(a, b)).collect();
    obeys_the_laws(&values, |a, b| {
        (a.0.to_lowercase(), &b.1).partial_cmp(&(b.0.to_lowercase(), &a.1))
    });
    laws::check_hash(&values).unwrap();
    assert_ordering!(WeakOrdering: Names);
}

#[test]
fn items_hash_prefix_free() {
    #[derive(ThreeWay)]
    #[three_way(hash)]
    struct Halves(
        #[three_way(key = |it| it.iter())] Vec<u8>,
        #[three_way(key = |it| it.iter())] Vec<u8>,
    );

    let values: Vec<Halves> = samples(80).into_iter().map(|(a, b)| Halves(a, b)).collect();
    for a in &values {
        assert!(values.iter().all(|b| (a == b) == (fed(a) == fed(b))));
    }
}

#[test]
fn items_have_their_own_category() {
    #[derive(Debug, ThreeWay)]
    struct Partial(#[three_way(key = |it| it.iter().rev())] Vec<f64>);
    #[derive(Debug, ThreeWay)]
    #[three_way(hash)]
    struct Total(#[three_way(key = |it| it.iter().rev(), total = weak)] Vec<f64>);
    #[derive(ThreeWay)]
    struct Foreign(#[three_way(key = BTreeMap::values)] BTreeMap<u8, OrdOnly>);
    #[derive(ThreeWay)]
    #[three_way(category = weak, bound(T: Ord))]
    struct Generic<T>(#[three_way(key = |it| it.iter().skip(1))] Vec<T>);

    assert_ordering!(PartialOrdering: Partial);
    assert_ordering!(WeakOrdering: Total, Foreign, Generic<OrdOnly>);
    let partial: Vec<Partial> = samples(60).into_iter().map(Partial).collect();
    obeys_the_laws(&partial, |a, b| a.0.iter().rev().partial_cmp(b.0.iter().rev()));
    let total: Vec<Total> = samples(60).into_iter().map(Total).collect();
    laws::check(&total).and(laws::check_hash(&total)).unwrap();
    assert!(Generic(vec![9, 1]) < Generic(vec![0, 2]));
}

#[test]
fn an_iterator_with_a_comparison_keeps_it() {
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Span(#[three_way(key = |&(start, end)| start..end)] (u8, u8));

    // Both are empty, so their items are alike.
    assert!(Span((1, 1)) != Span((2, 2)));
}

#[test]
fn a_function_that_returns_bool_is_an_equality() {
    #[derive(ThreeWay)]
    #[three_way(category = strong_equality, hash)]
    struct Shared(
        #[three_way(with = Rc::ptr_eq, hash_with = |it, state| std::ptr::hash(&**it, state))]
        Rc<f64>,
    );
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Generic<T>(#[three_way(with = Rc::ptr_eq)] Rc<T>);
    #[derive(Debug, ThreeWay)]
    struct Ordered(u8, #[three_way(with = Rc::ptr_eq, unordered)] Rc<u8>);

    let one = Rc::new(f64::NAN);
    assert_eq!(Shared(one.clone()).three_way(&Shared(one.clone())), StrongEquality::Equal);
    assert!(Shared(one.clone()) != Shared(Rc::new(f64::NAN)));
    assert!(Generic(one.clone()) == Generic(one));
    assert_traits!(Shared: PartialEq, Eq);
    assert_traits!(Generic<f64>: PartialEq, Eq);
    assert_category!(PartialOrdering: Ordered);
    assert_eq!(Ordered(0, Rc::new(0)).partial_cmp(&Ordered(0, Rc::new(0))), None);
}
