//! No promise is made by accident: a doubtful order is reported, and a sound one is not.

use std::cell::Cell;
use std::collections::HashMap;
use std::num::NonZero;
use std::rc::Rc;

use spaceship_core::{StrongOrder, StrongOrdering, ThreeWay, strong_order};
use spaceship_tests::{Counted, Scratch, assert_ordering, assert_traits};

const PREAMBLE: &str = "#![allow(dead_code)] use spaceship_core::ThreeWay;
    #[derive(PartialEq, Eq, PartialOrd, Ord, Hash)] struct Tag(u8);
    #[derive(PartialEq, Eq, PartialOrd, Ord)] struct Bag<T>(Vec<T>);
    #[derive(ThreeWay)] #[three_way(category = weak)] struct Wrapper<T>(T);";

fn scratch(name: &str) -> Scratch {
    Scratch::new(env!("CARGO_TARGET_TMPDIR"), name)
}

#[test]
fn synthesis_into_a_total_order_warns_once() {
    let doubtful = "\
        #[derive(ThreeWay)] #[three_way(category = weak, hash)] struct A(#[three_way(hash_with = |_, _| ())] Bag<f64>);
        #[derive(ThreeWay)] #[three_way(category = strong)] struct B(Vec<(Tag, f64)>);
        #[derive(ThreeWay)] #[three_way(category = weak)] struct C(Wrapper<f64>);
        #[derive(ThreeWay)] #[three_way(category = weak)] struct D<T>(T, Bag<f64>);
        #[derive(ThreeWay)] #[three_way(category = weak, bound(T: PartialOrd))] struct E<T>(T);
        #[derive(ThreeWay)] #[three_way(category = weak)] struct F(#[three_way(key = |&it| Bag(vec![it]))] f32);";
    let warnings = scratch("synthesis").rejects_each_line(PREAMBLE, doubtful);
    assert_eq!(warnings.len(), doubtful.lines().count());
    assert!(warnings.iter().all(|it| !it.is_error && it.message.contains("NaN")), "{warnings:?}");
}

#[test]
fn nothing_else_warns() {
    let sound = "
        #[derive(ThreeWay)] #[three_way(category = weak)] struct A(#[three_way(synthesize)] Bag<f64>);
        #[derive(ThreeWay)] #[three_way(category = strong, synthesize)] struct B(Bag<f64>, Bag<f32>);
        #[derive(ThreeWay)] #[three_way(category = partial)] struct C(Bag<f64>);
        #[derive(ThreeWay)] #[three_way(category = weak_equality)] struct D(Bag<f64>);
        #[derive(ThreeWay)] #[three_way(category = weak)] struct E(Bag<u8>, Wrapper<Tag>);
        #[derive(ThreeWay)] struct F(Bag<f64>);";
    assert_eq!(scratch("no_synthesis").check(&format!("{PREAMBLE}{sound}")), []);
}

#[test]
fn lints_on_an_unused_type_come_out_as_under_std() {
    let source = "use spaceship_core::ThreeWay;
        #[expect(dead_code)] #[derive(ThreeWay)] struct A(u8, Vec<Option<std::path::PathBuf>>);
        #[expect(unused)] #[derive(ThreeWay)] enum B<T> { A(Vec<(T, Self)>), B }
        #[derive(ThreeWay)] #[three_way(hash)] struct C<T>(Option<T>);
        #[derive(ThreeWay)] struct D<T>(T, #[three_way(skip)] u8);";
    let found = scratch("unused").check(source);
    assert_eq!(found.iter().map(|it| it.line).collect::<Vec<_>>(), [4, 5], "{found:?}");
}

#[test]
fn a_mistake_is_ours_to_word_in_edition_2015() {
    let source = "extern crate spaceship_core; use spaceship_core::ThreeWay;
        #[derive(ThreeWay)] #[three_way(revers)] pub struct A(u8);";
    let found = scratch("old_edition").edition(2015).check(source);
    let messages: Vec<&str> = found.iter().map(|it| &*it.message).collect();
    assert_eq!(messages, ["unknown option `revers`; did you mean `reverse`?"]);
}

#[test]
fn an_equality_over_floats_is_never_eq() {
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Table(HashMap<u8, f64>);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality, bound(T: PartialOrd))]
    struct Compared<T>(#[three_way(with = |a, b| a.partial_cmp(b))] T);

    assert_traits!(Table: PartialEq);
    assert_traits!(Compared<u8>: PartialEq);
    let holder = "#[derive(ThreeWay)] #[three_way(total)] struct Holder(Table); \
                  fn needs(it: &Holder) -> &impl Eq { it }";
    let table = "#[derive(ThreeWay)] #[three_way(category = weak_equality)] \
                 struct Table(std::collections::HashMap<u8, f64>);";
    scratch("total_equality").rejects_each_line(&format!("{PREAMBLE}{table}"), holder);
}

#[test]
fn raw_identifiers_count() {
    #[derive(ThreeWay)]
    #[repr(r#u8)]
    #[three_way(r#category = r#weak)]
    enum Flags {
        All = !0,
        One = 1,
    }
    #[derive(ThreeWay)]
    struct Raw<r#T>(T, Vec<r#Raw<T>>);

    assert!(Flags::One < Flags::All);
    assert_ordering!(WeakOrdering: Flags);
    assert_ordering!(PartialOrdering: Raw<f32>);
}

#[test]
fn a_non_zero_integer_is_strong() {
    #[derive(ThreeWay)]
    struct Count(NonZero<u8>);

    assert_ordering!(StrongOrdering: Count);
}

#[test]
fn total_keeps_the_equality_of_a_field_without_floats() {
    #[derive(ThreeWay)]
    #[three_way(total)]
    enum Dag<'a> {
        Leaf(f64, Counted<'a>),
        Fork(Rc<Dag<'a>>, Rc<Dag<'a>>),
    }
    let count = Cell::new(0);
    let leaf = Dag::Leaf(f64::NAN, Counted(0, &count));
    let dag = (0..20).fold(leaf, |dag, _| {
        let shared = Rc::new(dag);
        Dag::Fork(shared.clone(), shared)
    });

    assert!(dag.eq(&dag));
    assert_eq!(count.get(), 0);
}

#[test]
fn a_partial_type_can_offer_a_strong_order() {
    #[derive(ThreeWay)]
    struct Celsius(f64);
    impl StrongOrder for Celsius {
        fn strong_order(&self, other: &Self) -> StrongOrdering {
            strong_order(&self.0, &other.0)
        }
    }
    #[derive(ThreeWay)]
    struct Reading(#[three_way(total)] Celsius);

    assert_ordering!(StrongOrdering: Reading);
    assert!(Reading(Celsius(1.0)) < Reading(Celsius(f64::NAN)));
}
