//! Holds the crate to the answers that g++ gave. `cargo run --bin record` asks it again.
#![expect(deprecated, reason = "C++ synthesizes a total order without being asked")]

#[allow(dead_code, reason = "some members appear only in deleted classes")]
mod members;

use std::any::type_name;

use spaceship_core::*;
use spaceship_tests::{Extremes, Scratch, special_floats};

use crate::members::*;

include!("../../recorded/classes.rs");

fn letter(result: impl Into<PartialOrdering>) -> char {
    match result.into() {
        PartialOrdering::Less => 'L',
        PartialOrdering::Equivalent => 'E',
        PartialOrdering::Greater => 'G',
        PartialOrdering::Unordered => 'U',
    }
}

fn on_each_pair<A, B, R>(lefts: &[A], rights: &[B], f: impl Fn(&A, &B) -> R) -> Vec<R> {
    lefts.iter().flat_map(|a| rights.iter().map(|b| f(a, b))).collect()
}

#[test]
fn classes_have_the_same_category_and_results() {
    fn all_seven<T: PartialOrd + ThreeWay<Category = C>, C: OrderingCategory>(
        values: [T; 5],
        expected: &str,
    ) {
        let found = on_each_pair(&values, &values, |a, b| {
            let operators = [a == b, a != b, a < b, a <= b, a > b, a >= b];
            format!(
                "{}{}",
                letter(a.three_way(b)),
                operators.map(|it| u8::from(it).to_string()).concat()
            )
        });
        assert_eq!(found.join(" "), expected, "{}", type_name::<T>());
    }
    include!("../../recorded/classes_answers.rs");
}

#[test]
fn deleted_operators_are_errors() {
    let accepted = concat!(
        "#![allow(dead_code, deprecated)]\n",
        include_str!("members.rs"),
        include_str!("../../recorded/classes.rs"),
    );
    Scratch::new(env!("CARGO_TARGET_TMPDIR"), "deleted")
        .rejects_each_line(accepted, include_str!("../../recorded/classes_deleted.rs"));
}

#[test]
fn mixed_arithmetic_has_the_same_results() {
    macro_rules! mixed {
        ($a:ty, $b:ty, $category:ty, $expected:literal) => {
            let results: Vec<$category> =
                on_each_pair(&<$a>::extremes(), &<$b>::extremes(), |&a, &b| spaceship!(a <=> b));
            let found: String = results.into_iter().map(letter).collect();
            assert_eq!(found, $expected, "{}", stringify!($a <=> $b));
        };
    }
    include!("../../recorded/arithmetic_answers.rs");
}

#[test]
fn ill_formed_arithmetic_is_one_error() {
    let rejected = include_str!("../../recorded/arithmetic_rejected.rs");
    let errors = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "arithmetic")
        .rejects_each_line("use spaceship_core::spaceship;", rejected);
    assert_eq!(errors.len(), rejected.matches("pub fn").count());
    for error in errors {
        assert!(
            error.message.contains("would narrow") || error.message.contains("`bool`"),
            "{error:?}"
        );
    }
}

#[test]
fn float_orders_are_the_same() {
    fn ordered<T, C: OrderingCategory>(values: &[T], order: fn(&T, &T) -> C, expected: &str) {
        let found: String = on_each_pair(values, values, order).into_iter().map(letter).collect();
        assert_eq!(found, expected, "{} in {}", type_name::<T>(), type_name::<C>());
    }
    let (singles, doubles) = special_floats();
    include!("../../recorded/float_orders.rs");
}
