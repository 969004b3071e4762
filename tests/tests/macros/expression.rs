//! `spaceship!`, and the named functions.

use std::cell::RefCell;
use std::ptr;

use spaceship_core::{
    CategoryOf, PartialOrdering as P, StrongEquality, StrongOrdering as S, ThreeWay, WeakEquality,
    WeakOrdering as W, lexicographical_compare_three_way, lexicographical_compare_three_way_by,
    partial_order, spaceship, strong_equal, strong_order, weak_equal, weak_order,
};
use spaceship_tests::*;

#[test]
fn precedence() {
    let (one, two) = (1_u8, 2_u8);
    assert_eq!(spaceship!(one + 2 <=> two << 1), S::Less);
    assert_eq!(spaceship!(one | two <=> 7 & 3), S::Equal);
    assert!(spaceship!(one <=> two < 0 && two <=> one >= 0 && !(one <=> one != 0)));
    assert!(
        spaceship!(0 == one <=> one)
            && spaceship!(0 > one <=> two)
            && spaceship!((one <=> two) <= 0)
    );
    assert!(spaceship!(one <=> two == S::Less));
    assert_eq!(spaceship!(if one <=> two < 0 && one < 2 { "less" } else { "more" }), "less");
}

#[test]
fn chains_and_zero() {
    let (one, two) = (1.0, 2.0);
    assert_eq!(spaceship!(one <=> two <=> 0), P::Less);
    assert_eq!(spaceship!(0 <=> (one <=> two)), P::Greater);
    assert!(spaceship!(0 <=> (one <=> two <=> 0) > 0));
    assert_eq!(spaceship!(0 <=> 1), S::Less);
}

#[test]
fn turbofish_casts_closures_and_macros() {
    let (small, big) = (1_u8, 300_u32);
    assert!(spaceship!(size_of::<u8>() <=> size_of::<Option<Vec<u8>>>() < 0));
    assert!(spaceship!(small as u32 <=> big as u8 as u32 < 0));
    assert!(spaceship!(small<=>big as u16<0));
    assert_eq!(spaceship!([1, 3].map(|it: u8| it <=> 2)), [S::Less, S::Greater]);
    assert!(spaceship!(spaceship!(small <=> big < 0) <=> vec![1; 2].is_empty() > 0));

    macro_rules! doubled {
        ($a:expr, $b:expr) => { spaceship!($a * 2 <=> $b) };
    }
    assert_eq!(doubled!(1 + 1, 4), S::Equal);
}

#[test]
fn operands_are_borrowed_and_evaluated_once_from_the_left() {
    let log = RefCell::new(String::new());
    let note = |text: &str| {
        log.borrow_mut().push_str(text);
        text.to_owned()
    };
    let kept = note("a");
    assert!(spaceship!(note("c") <=> note("b") > 0) && spaceship!(kept <=> kept == 0));
    assert_eq!((log.take(), kept), ("acb".into(), "a".into()));
}

#[test]
fn literals() {
    assert_eq!(spaceship!(u64::MAX <=> 18_446_744_073_709_551_615), S::Equal);
    assert_eq!(spaceship!(1 <=> 2_u32), S::Less);
    assert_eq!(spaceship!(1.5_f32 <=> 1), P::Greater);
    assert_eq!(spaceship!(1 <=> 1.5), P::Less);
    assert_eq!(spaceship!(0.1_f32 <=> 0.1), P::Equivalent);
    assert_eq!(spaceship!(2_u8 <=> 1.5), P::Greater);
    assert!(spaceship!(1 <=> 2).is_lt());
}

#[test]
fn wide_and_pointer_sized_integers() {
    assert_eq!(spaceship!(-1_i128 <=> u64::MAX), S::Less);
    assert_eq!(spaceship!(u128::MAX <=> u8::MAX), S::Greater);
    assert_eq!(spaceship!(u128::MAX <=> f64::INFINITY), P::Less);
    assert_eq!(spaceship!(usize::MAX <=> 0_u64), S::Greater);
    assert_eq!(spaceship!(-1_isize <=> 0_u16), S::Less);
    assert_eq!(spaceship!(usize::MAX <=> -1_i128), S::Greater);
}

#[test]
fn operands_that_do_not_mix() {
    let pairs = [
        "usize, isize",
        "usize, i64",
        "isize, u32",
        "i128, u128",
        "i8, u128",
        "Level, i32",
        "char, u8",
        "*const u8, [u8; 1]",
    ];
    let lines = pairs.map(|pair| {
        format!("const _: fn(({pair})) = |(a, b)| {{ let _ = spaceship!(a <=> b); }};")
    });
    let preamble = "use spaceship_core::*; #[derive(ThreeWay)] pub enum Level { Low }";
    Scratch::new(env!("CARGO_TARGET_TMPDIR"), "unmixed")
        .rejects_each_line(preamble, &lines.join("\n"));
}

#[test]
fn pointers_of_either_mutability() {
    let mut bytes = [0_u8; 2];
    let (first, second) = (ptr::from_ref(&bytes[0]), ptr::from_mut(&mut bytes[1]));
    assert_eq!((spaceship!(first <=> second), spaceship!(second <=> first)), (S::Less, S::Greater));
}

#[test]
fn the_strongest_comparison_on_offer() {
    fn by_three_way<T: ThreeWay + Ord>(a: T, b: T) -> CategoryOf<T> {
        spaceship!(a <=> b)
    }
    fn by_ord<T: Ord + ?Sized>(a: &T, b: &T) -> W {
        spaceship!(a <=> b)
    }
    assert_eq!((by_three_way(1, 2), by_ord("b", "a")), (S::Less, W::Greater));
    assert_eq!(spaceship!(OrdOnly(1) <=> OrdOnly(2)), W::Less);
    assert_eq!(spaceship!(PartialOnly(f32::NAN) <=> PartialOnly(0.0)), P::Unordered);
    assert_eq!(spaceship!(EqOnly(1) <=> EqOnly(2)), WeakEquality::NonEquivalent);
    assert_eq!(spaceship!(String::from("a") <=> "a"), WeakEquality::Equivalent);
}

#[test]
fn named_functions_weaken_the_category() {
    assert_eq!(strong_order("a", "b"), S::Less);
    assert_eq!(weak_order(&2, &1), W::Greater);
    assert_eq!(partial_order(&f32::NAN, &0.0), P::Unordered);
    assert_eq!(strong_equal(&[1], &[2]), StrongEquality::NonEqual);
    assert_eq!(weak_equal(&0.0, &-0.0), WeakEquality::Equivalent);
}

#[test]
fn synthesized_comparisons() {
    let nan = PartialOnly(f32::NAN);
    assert_eq!([0.0, 1.0, 2.0].map(|it| S::synthesize(&it, &1.0)), [S::Less, S::Equal, S::Greater]);
    assert_eq!((W::synthesize(&nan, &nan), P::synthesize(&nan, &nan)), (W::Greater, P::Unordered));
    assert_eq!(P::synthesize(&2, &1), P::Greater);
    assert_eq!(WeakEquality::synthesize(&EqOnly(1), &EqOnly(1)), WeakEquality::Equivalent);
}

#[test]
fn lexicographical_comparisons() {
    assert_eq!(lexicographical_compare_three_way(0.., 0..3), S::Greater);
    assert_eq!(lexicographical_compare_three_way([f32::NAN], [f32::NAN, 0.0]), P::Unordered);
    let by_length = |a: &str, b: usize| strong_equal(&a.len(), &b);
    assert_eq!(lexicographical_compare_three_way_by(["ab"], [2], by_length), StrongEquality::Equal);
    assert_eq!(
        lexicographical_compare_three_way_by(["ab"], [2, 0], by_length),
        StrongEquality::NonEqual
    );
}
