//! The five categories: conversions, common categories and methods.

use std::any::type_name;
use std::cmp::Ordering;

use spaceship_core::{
    Category, Common, OrderingCategory, PartialOrdering as P, StrongEquality as SE,
    StrongOrdering as S, WeakEquality as WE, WeakOrdering as W, Zero, is_eq, is_gt, is_gteq, is_lt,
    is_lteq, is_neq,
};
use spaceship_tests::has;

const STRONG: [S; 3] = [S::Less, S::Equal, S::Greater];
const WEAK: [W; 3] = [W::Less, W::Equivalent, W::Greater];
const PARTIAL: [P; 4] = [P::Less, P::Equivalent, P::Greater, P::Unordered];
const STRONG_EQUALITY: [SE; 2] = [SE::Equal, SE::NonEqual];
const WEAK_EQUALITY: [WE; 2] = [WE::Equivalent, WE::NonEquivalent];

#[test]
fn all_25_common_categories() {
    macro_rules! table {
        ($($row:ty: $($common:ty),+;)+) => {$(
            assert_eq!(
                [
                    type_name::<Common<$row, S>>(),
                    type_name::<Common<$row, W>>(),
                    type_name::<Common<$row, P>>(),
                    type_name::<Common<$row, SE>>(),
                    type_name::<Common<$row, WE>>(),
                ],
                [$(type_name::<$common>()),+],
            );
        )+};
    }
    table! {
        S: S, W, P, SE, WE;
        W: W, W, P, WE, WE;
        P: P, P, P, WE, WE;
        SE: SE, WE, WE, SE, WE;
        WE: WE, WE, WE, WE, WE;
    }
}

#[test]
fn conversions_keep_the_outcome() {
    let (same, differ) = (WE::Equivalent, WE::NonEquivalent);
    assert_eq!(STRONG.map(W::from), WEAK);
    assert_eq!(STRONG.map(P::from), PARTIAL[..3]);
    assert_eq!(STRONG.map(SE::from), [SE::NonEqual, SE::Equal, SE::NonEqual]);
    assert_eq!(STRONG.map(WE::from), [differ, same, differ]);
    assert_eq!(WEAK.map(P::from), PARTIAL[..3]);
    assert_eq!(WEAK.map(WE::from), [differ, same, differ]);
    assert_eq!(PARTIAL.map(WE::from), [differ, same, differ, differ]);
    assert_eq!(STRONG_EQUALITY.map(WE::from), WEAK_EQUALITY);

    let total = [Ordering::Less, Ordering::Equal, Ordering::Greater];
    let partial = [Some(total[0]), Some(total[1]), Some(total[2]), None];
    assert_eq!((STRONG.map(Ordering::from), total.map(S::from)), (total, STRONG));
    assert_eq!((WEAK.map(Ordering::from), total.map(W::from)), (total, WEAK));
    assert_eq!((PARTIAL.map(Option::from), partial.map(P::from)), (partial, PARTIAL));
}

#[test]
fn no_conversion_strengthens() {
    macro_rules! targets {
        ($from:ty) => {
            [has!(S: From<$from>), has!(W: From<$from>), has!(P: From<$from>), has!(SE: From<$from>)]
        };
    }
    assert_eq!(targets!(W), [false, true, true, false]);
    assert_eq!(targets!(P), [false, false, true, false]);
    assert_eq!(targets!(SE), [false, false, false, true]);
    assert_eq!(targets!(WE), [false; 4]);
    assert!(!has!(Ordering: From<P>) && !has!(SE: OrderingCategory) && !has!(WE: PartialOrd<Zero>));
}

#[test]
fn every_spelling_of_a_test_agrees_with_a_number_against_zero() {
    fn by_traits<C: OrderingCategory>(it: C) -> [[bool; 6]; 4] {
        [
            [it.is_eq(), it.is_ne(), it.is_lt(), it.is_le(), it.is_gt(), it.is_ge()],
            [is_eq(it), is_neq(it), is_lt(it), is_lteq(it), is_gt(it), is_gteq(it)],
            [it == Zero, it != Zero, it < Zero, it <= Zero, it > Zero, it >= Zero],
            [Zero == it, Zero != it, Zero > it, Zero >= it, Zero < it, Zero <= it],
        ]
    }
    macro_rules! check {
        ($($values:expr),+) => {$(
            for (it, x) in $values.into_iter().zip([-1.0, 0.0, 1.0, f64::NAN]) {
                let expected = [x == 0.0, x != 0.0, x < 0.0, x <= 0.0, x > 0.0, x >= 0.0];
                assert_eq!([it.is_eq(), it.is_ne(), it.is_lt(), it.is_le(), it.is_gt(), it.is_ge()], expected);
                assert_eq!(by_traits(it), [expected; 4]);
            }
        )+};
    }
    check!(STRONG, WEAK, PARTIAL);
    assert_eq!(STRONG_EQUALITY.map(|it| (it.is_eq(), it != Zero)), [(true, false), (false, true)]);
    assert_eq!(WEAK_EQUALITY.map(|it| (Zero == it, it.is_ne())), [(true, false), (false, true)]);
}

#[test]
fn reverse_and_then() {
    assert_eq!(const { S::Less.reverse() }, S::Greater);
    assert_eq!(WEAK.map(Category::reverse), [W::Greater, W::Equivalent, W::Less]);
    assert_eq!(PARTIAL.map(P::reverse), [P::Greater, P::Equivalent, P::Less, P::Unordered]);
    assert_eq!(STRONG_EQUALITY.map(SE::reverse), STRONG_EQUALITY);

    assert_eq!(PARTIAL.map(|it| S::Equal.then(it)), PARTIAL);
    assert_eq!(PARTIAL.map(|it| it.then(W::Less)), [P::Less, P::Less, P::Greater, P::Unordered]);
    assert_eq!(W::Less.then_with(|| -> SE { panic!("not needed") }), WE::NonEquivalent);
}

#[test]
fn each_is_one_byte() {
    assert_eq!(
        [size_of::<S>(), size_of::<W>(), size_of::<P>(), size_of::<SE>(), size_of::<WE>()],
        [1; 5]
    );
}

#[test]
fn a_category_brings_no_hidden_name_into_scope() {
    trait Own: Sized {
        type Meet;
        const LESS: u8 = 1;
        const GREATER: u8 = 2;
        const UNORDERED: u8 = 3;
        const IS_TOTAL_ORDER: u8 = 4;

        fn cast(self) -> Self {
            self
        }
    }
    impl<C: Category> Own for C {
        type Meet = u8;
    }
    fn through<C: Category + Own<Meet = u8>>(result: C) -> (C, [C::Meet; 4]) {
        (result.cast(), [C::LESS, C::GREATER, C::UNORDERED, C::IS_TOTAL_ORDER])
    }

    assert_eq!(through(P::Unordered), (P::Unordered, [1, 2, 3, 4]));
}

#[test]
fn generic_code_can_name_each_bound() {
    use spaceship_core::{AtLeast, Outcome, ThreeWayElement, laws, sort, weak_order};

    fn weakly<T: ?Sized + AtLeast<W>>(a: &T, b: &T) -> W {
        weak_order(a, b)
    }
    fn is_lawful<R: Outcome>(compare: fn(&u8, &u8) -> R) -> bool {
        laws::check_by(&[0, 1, 2], compare).is_ok()
    }
    fn sorted<T: ThreeWayElement + Ord>(mut values: [T; 2]) -> [T; 2] {
        sort(&mut values);
        values
    }

    assert_eq!([weakly(&-0.0, &0.0), weakly("a", "b")], [W::Equivalent, W::Less]);
    assert_eq!([is_lawful(u8::cmp), is_lawful(weakly), is_lawful(u8::lt)], [true, true, false]);
    assert_eq!(sorted([2, 1]), [1, 2]);
}
