//! `sort` and `sort_by!` give the result of `slice::sort`, and survive what it survives.

use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use spaceship_core::{ThreeWay, comparing, sort, sort_by};
use spaceship_tests::{Counted, OrdOnly};

const MANY: usize = 5_000;

fn draw<T>(count: usize, mut each: impl FnMut(&mut Rng) -> T) -> Vec<T> {
    let rng = &mut Rng::with_seed(count as u64);
    (0..count).map(|_| each(rng)).collect()
}

fn word(rng: &mut Rng) -> String {
    (0..rng.usize(..9)).map(|_| rng.alphabetic()).collect()
}

/// The position shows whether a sort is stable.
#[derive(Clone, Debug, ThreeWay)]
struct Placed<T>(T, #[three_way(skip)] usize);

#[track_caller]
fn agrees<T: Clone + Ord + ThreeWay>(values: Vec<T>) {
    let mut ours: Vec<Placed<T>> =
        values.into_iter().zip(0..).map(|(it, at)| Placed(it, at)).collect();
    let mut theirs = ours.clone();
    sort(&mut ours);
    theirs.sort();
    assert!(ours.iter().map(|it| it.1).eq(theirs.iter().map(|it| it.1)));
}

#[test]
fn any_length_and_any_pattern() {
    for count in (0..130).chain([999, 1_000, 1_024, 1_025, 20_000]) {
        let mut values = draw(count, |rng| (word(rng), rng.u8(..2)));
        agrees(values.clone());
        agrees(draw(count, |rng| (rng.i32(-900..900), rng.u64(..99))));
        agrees(draw(count, |rng| format!("https://example.com/{}/{}", rng.u8(..9), word(rng))));
        values[..count / 2].sort();
        agrees(values.clone());
        values.sort_by(|a, b| b.cmp(a));
        agrees(values);
    }
    agrees(draw(MANY, |rng| "a".repeat(rng.usize(..2_000))));
    agrees(vec![(); MANY]);
}

#[test]
fn integers_around_each_power_of_two() {
    macro_rules! check {
        ($($ty:ty),*) => {$({
            let powers = (0..<$ty>::BITS).map(|it| (1 as $ty) << it);
            let near = powers.flat_map(|it| [it.wrapping_add(1), it, it.wrapping_sub(1)]);
            // Each comes often enough that keys, and not comparisons, settle its ties.
            let mut values: Vec<$ty> = near.flat_map(|it| [it, !it]).collect::<Vec<_>>().repeat(5);
            spaceship_core::__private::by_keys_alone::sort(&mut values);
            assert!(values.is_sorted(), stringify!($ty));
        })*};
    }
    check!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
}

#[test]
fn keys_spare_most_comparisons() {
    let count = Cell::new(0);
    let mut values = draw(MANY, |rng| rng.u64(..).to_string());
    sort_by!(&mut values, |it| {
        count.set(count.get() + 1);
        it
    });
    assert!(values.is_sorted());
    assert!(count.get() < 2 * MANY, "{}", count.get());
}

#[test]
fn comparison_settles_what_has_no_key() {
    let count = Cell::new(0);
    let mut values = draw(MANY, |rng| (rng.u32(..50_000), Counted(rng.u8(..), &count), rng.u8(..)));
    sort(&mut values);
    assert!((1..MANY).contains(&(count.get() as usize)) && values.is_sorted());
    agrees(draw(MANY, |rng| (word(rng), std::path::PathBuf::from(word(rng)))));
}

#[test]
fn an_order_by_hand_is_the_one_that_counts() {
    macro_rules! descending {
        ($($option:tt)*) => {{
            #[derive(Clone, ThreeWay)]
            #[three_way($($option)*)]
            struct Descending(String);
            impl Ord for Descending {
                fn cmp(&self, other: &Self) -> Ordering {
                    other.0.cmp(&self.0)
                }
            }
            impl PartialOrd for Descending {
                fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                    Some(self.cmp(other))
                }
            }
            agrees(draw(MANY, |rng| Descending(word(rng))));
            agrees(draw(MANY, |rng| (vec![Descending(word(rng))], 0_u64)));
        }};
    }
    descending!(category = weak_equality, omit(PartialOrd));
    descending!(category = strong_equality, omit(PartialOrd));
    descending!(omit(PartialOrd, Ord));
}

#[test]
fn a_cell_that_no_comparison_reaches_may_be_borrowed() {
    let cell = RefCell::new(0_u8);
    let _borrowed = cell.borrow_mut();
    let mut values = draw(MANY, |rng| (rng.u64(..), rng.u64(..), &cell));
    sort(&mut values);
    assert!(values.is_sorted_by_key(|it| it.0));
}

#[test]
fn a_panic_or_a_broken_order_loses_no_value() {
    let original = draw(MANY, word);
    let keeps_each_value = |run: &dyn Fn(&mut [String])| {
        let (mut values, mut expected) = (original.clone(), original.clone());
        let outcome = catch_unwind(AssertUnwindSafe(|| run(&mut values)));
        values.sort();
        expected.sort();
        assert!(values == expected);
        outcome
    };
    for limit in [1, 100, MANY] {
        let outcome = keeps_each_value(&|values| {
            let mut calls = 0;
            sort_by!(values, |it| {
                calls += 1;
                assert!(calls < limit);
                it
            });
        });
        assert!(outcome.is_err());
    }
    // This one may panic, as std's sort may.
    drop(keeps_each_value(&|values| {
        let mut rng = Rng::with_seed(0);
        sort_by!(values, |it| (it.get(..rng.usize(..5)), rng.u32(..)));
    }));
}

#[test]
fn the_macro_takes_what_comparing_takes() {
    fn generic<K: Ord>(pairs: &mut Vec<(String, K)>, descending: bool) {
        sort_by! { pairs, |(name, key)| (#[reverse = descending] name.to_lowercase().chars(), key) }
        pairs.shrink_to_fit();
    }
    let mut pairs = draw(MANY, |rng| (word(rng), OrdOnly(rng.u8(..))));
    generic(&mut pairs, true);
    let by_name = comparing! { |it: &(String, OrdOnly)| (#[reverse] it.0.to_lowercase(), it.1) };
    assert!(pairs.is_sorted_by(|a, b| by_name(a, b).is_le()));

    let (table, evaluated) = (draw(MANY, word), Cell::new(0));
    let mut indices: Box<[usize]> = (0..MANY).collect();
    sort_by!(
        {
            evaluated.set(evaluated.get() + 1);
            &mut indices
        },
        move |&it: &usize| table[it],
    );
    assert!(evaluated.get() == 1 && indices.is_sorted_by_key(|&it| &table[it]));
}

#[test]
fn a_sort_takes_16_bytes_for_each_value() {
    let mut values =
        draw(20_000, |rng| (format!("{}/common/{}", rng.u8(..4), word(rng)), [0_u64; 9]));
    let used = allocation_counter::measure(|| sort(&mut values));
    assert!(used.bytes_max <= 16 * 20_000 && values.is_sorted(), "{used:?}");
}
