//! Keys that are iterators, and functions that tell only equality.

use std::collections::BTreeMap;
use std::rc::Rc;

use spaceship_core::{StrongEquality, ThreeWay, laws};
use spaceship_tests::{
    OrdOnly, ascends, assert_category, assert_ordering, assert_traits, fed, obeys_the_laws, samples,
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

#[test]
fn with_is_given_the_two_keys() {
    use alphanumeric_sort::compare_str as natural;

    #[derive(Debug, ThreeWay)]
    struct Label(
        #[three_way(key = |it| it.as_deref().unwrap_or("0"), with = natural)] Option<String>,
    );
    #[derive(Debug, ThreeWay)]
    #[three_way(key = |it| it.0.trim(), with = natural, reverse)]
    struct Whole(&'static str);
    #[derive(Debug, ThreeWay)]
    struct Ratio(#[three_way(key = |it| it.sqrt(), with = f64::partial_cmp)] f64);
    #[derive(Debug, ThreeWay)]
    struct Strong(#[three_way(key = |it| it / 2, with = u8::three_way)] u8);
    #[derive(Debug, ThreeWay)]
    #[three_way(hash)]
    enum Word {
        Rest(
            #[three_way(key = str::chars, with = |a, b| a.clone().skip(1).cmp(b.clone().skip(1)), reverse)]
            #[three_way(hash_with = |it, state| it[1..].hash(state))]
            &'static str,
        ),
    }
    #[derive(Debug, ThreeWay)]
    #[three_way(category = weak, bound(T: Ord))]
    struct Head<T>(#[three_way(key = |it| it.first(), with = Ord::cmp, none_last)] Vec<T>);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Name<T: AsRef<str>>(#[three_way(key = T::as_ref, with = str::eq_ignore_ascii_case)] T);

    let label = |it: &str| Label(Some(it.to_owned()));
    ascends(&[Label(None), label("2"), label("10")]);
    ascends(&[Whole("a10"), Whole(" a2")]);
    ascends(&[Word::Rest("ab"), Word::Rest("za")]);
    ascends(&[Head(vec![1, 9]), Head(vec![2]), Head(vec![])]);
    assert!(Label(None) == label("0") && Name("a") == Name("A") && Name("a") != Name("b"));
    assert_eq!(Ratio(-1.0).partial_cmp(&Ratio(1.0)), None);
    spaceship_core::laws::check_hash(&["ab", "zb", "ac"].map(Word::Rest)).unwrap();
    assert_category!(WeakOrdering: Label, Whole, Strong, Word);
    assert_category!(PartialOrdering: Ratio);

    let mut labels: Vec<Label> = (0..2000).map(|it| label(&(it * 7 % 2000).to_string())).collect();
    spaceship_core::__private::by_sort_keys_alone::sort(&mut labels);
    assert!((0..2000).all(|it| labels[it].0 == Some(it.to_string())));
}

#[test]
#[deny(unused_braces)]
fn a_closure_with_types_and_a_block() {
    #[derive(Debug, ThreeWay)]
    struct Cost(
        #[three_way(with = |a: &f32, b: &f32| -> std::cmp::Ordering { a.total_cmp(b) })] f32,
        #[three_way(key = |it: &u8| { it / 2 })] u8,
    );

    ascends(&[Cost(-0.0, 9), Cost(0.0, 1), Cost(0.0, 2)]);
}
