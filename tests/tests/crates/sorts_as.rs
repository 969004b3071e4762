//! An impl of `SortsAs` changes nothing that compiles, and no error.

use spaceship_tests::{Scratch, modules};

const PREAMBLE: &str = "#![allow(unused)] use spaceship_core::*; use std::cmp::{Ordering, Reverse}; \
    #[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)] struct Id(u8);";
const IMPL: &str = "impl SortsAs for Id { fn sorts_as(&self) -> impl ThreeWay<Category: Into<Ordering>> { self.0 } }";

#[rustfmt::skip]
const OPTIONS: &[&str] = &[
    "", "strict", "strict, total", "total", "hash", "const_fn", "category = strong", "category = weak, total",
    "category = partial", "category = strong_equality", "category = weak_equality, hash",
];
#[rustfmt::skip]
const BODIES: &[&str] = &[
    "(Id)", "(f64, Reverse<Option<Box<Id>>>)", "(#[three_way(key = |it| Id(*it))] u8)", "<T>(T, Id)",
    "(Id, Option<Box<Self>>)",
];

#[test]
fn the_same_programs_have_the_same_errors() {
    let mut cases: Vec<String> = Vec::new();
    for (options, body) in OPTIONS.iter().flat_map(|it| BODIES.iter().map(move |body| (it, body))) {
        cases.push(format!("#[derive(ThreeWay)] #[three_way({options})] struct Row{body};"));
    }
    cases.push("fn by_type(all: &mut [Id]) { sort(all) }".to_owned());
    let (count, cases) = (cases.len(), modules(cases));
    let [without, with] = ["", IMPL].map(|it| {
        Scratch::new(env!("CARGO_TARGET_TMPDIR"), "sorts_as")
            .check(&format!("{PREAMBLE} {it}\n{cases}"))
    });
    assert_eq!(without, with);
    assert!((10..count / 2).contains(&with.len()), "{with:#?}");
    assert!(with.last().unwrap().rendered.contains("`sort_by!` takes any `Ord` type"));
}

#[test]
fn a_crate_that_implements_or_exports_it_can_be_documented() {
    let source = "pub use spaceship_core::*;
        #[derive(PartialEq, Eq, PartialOrd, Ord)] pub struct Sku(u8);
        impl SortsAs for Sku { fn sorts_as(&self) -> impl ThreeWay<Category: Into<std::cmp::Ordering>> { self.0 } }
        #[derive(ThreeWay)] pub struct Reading { sku: Sku, celsius: std::cell::Cell<f64> }";
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "documented");

    assert_eq!(scratch.check(source), []);
    assert_eq!(scratch.document(source), []);
}
