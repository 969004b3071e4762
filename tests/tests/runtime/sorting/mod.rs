//! `sort` and `sort_by!` give the result of `slice::sort`.

mod bounds;
mod keys;
mod large_values;
mod laziness;
mod sample;
mod sorts_as;

use std::cell::Cell;
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use spaceship_core::__private::by_sort_keys_alone;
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
fn agrees_by<T: Clone + Ord + ThreeWay>(sort: fn(&mut [Placed<T>]), values: &[T]) {
    let mut ours: Vec<Placed<T>> =
        values.iter().cloned().zip(0..).map(|(it, at)| Placed(it, at)).collect();
    let mut theirs = ours.clone();
    sort(&mut ours);
    theirs.sort();
    assert!(ours.iter().map(|it| it.1).eq(theirs.iter().map(|it| it.1)), "of {}", values.len());
}

/// Keys sort the values too where the sample would not choose them.
#[track_caller]
fn agrees<T: Clone + Ord + ThreeWay>(values: Vec<T>) {
    agrees_by(sort, &values);
    agrees_by(by_sort_keys_alone::sort, &values);
}

/// Sorts by the terms in std's way and in ours, and gives how often each called `$count(..)`, which
/// returns its argument.
macro_rules! calls {
    ($values:expr, $count:ident, $($terms:tt)*) => {{
        let (mut theirs, calls) = ($values, std::cell::Cell::new(0_usize));
        let mut ours = theirs.clone();
        macro_rules! $count {
            ($value:expr) => { (calls.set(calls.get() + 1), $value).1 };
        }
        theirs.sort_by(spaceship_core::comparing!($($terms)*));
        let by_std = calls.take();
        spaceship_core::sort_by!(&mut ours, $($terms)*);
        assert!(ours == theirs);
        $crate::sorting::Calls { by_std, by_keys: calls.get() }
    }};
}

use calls;

#[derive(Debug)]
struct Calls {
    by_std: usize,
    by_keys: usize,
}

#[track_caller]
fn assert_uses_keys(calls: Calls) {
    assert!(4 * calls.by_keys < calls.by_std, "{calls:?}");
}

#[test]
fn any_length_and_any_pattern() {
    // Each side of every length at which the sort changes its way, or an index takes another bit.
    let edges = [24, 128, 192, 256, 512, 1_024, 2_048, 4_096].map(|it| it - 1..=it + 1);
    for count in (0..22).chain(edges.into_iter().flatten()).chain([20_000]) {
        let mut values = draw(count, |rng| (word(rng), rng.u8(..2)));
        agrees(values.clone());
        agrees(draw(count, |rng| [7, 7, 7, 7, 7, 7, 7, rng.u8(..)]));
        agrees(draw(count, |rng| (rng.i32(-900..900), rng.u64(..99))));
        agrees(draw(count, |rng| format!("https://example.com/{}/{}", rng.u8(..9), word(rng))));
        values[..count / 2].sort();
        agrees(values.clone());
        values.sort_by(|a, b| b.cmp(a));
        agrees(values);
    }
    agrees(vec![(); MANY]);
}

#[test]
fn a_slice_so_long_that_radix_takes_one_digit_at_a_time() {
    // Nearly all share the highest digit in which any differ, so that their group is as long.
    agrees_by(
        by_sort_keys_alone::sort,
        &draw(140_000, |rng| (rng.u8(..) == 0, 0_u16, rng.u16(..))),
    );
}

#[test]
fn strings_that_part_at_any_bit() {
    // They reach past the end of a pivot, and of the next.
    let text = |rng: &mut Rng| {
        let mut bytes = vec![0x55; rng.usize(..600)];
        let at = rng.usize(..2 * bytes.len().max(1));
        bytes.get_mut(at).into_iter().for_each(|it| *it ^= 1 << rng.u8(..7));
        String::from_utf8(bytes).unwrap()
    };
    agrees(draw(MANY, |rng| (text(rng), rng.bool())));
    agrees(draw(MANY, |rng| (rng.bool(), std::cmp::Reverse(text(rng)), rng.bool())));
    agrees(draw(MANY, |rng| (text(rng).into_bytes(), rng.bool())));
}

#[test]
fn later_passes_start_at_the_right_leaf() {
    #[derive(Clone, ThreeWay)]
    struct Row(Option<String>, i64, #[three_way(key = |it| it / 2, reverse)] u64, Vec<u8>, String);

    // Each part has few values, of lengths that put a window's end before, within and after it.
    let text = |rng: &mut Rng| "0123456789".repeat(7)[..rng.usize(..5).pow(3)].to_owned();
    let number = |rng: &mut Rng| u64::MAX >> [0, 1, 20, 27, 63][rng.usize(..5)];
    agrees(draw(4 * MANY, |rng| {
        let name = rng.bool().then(|| text(rng));
        Row(name, number(rng) as i64, number(rng), text(rng).into(), word(rng))
    }));
}

#[test]
fn a_long_list_of_terms_or_fields() {
    #[derive(Clone, ThreeWay)]
    struct Wide(bool, bool, bool, bool, bool, bool, u8, Option<i32>, String);

    let mut rows = draw(MANY, |rng| {
        let [a, b, c, d, e, f] = [(); 6].map(|()| rng.u8(..9) == 0);
        Wide(a, b, c, d, e, f, rng.u8(..2), rng.bool().then_some(-1), word(rng))
    });
    agrees(rows.clone());
    sort_by! { &mut rows, move |it| (it.0, it.1, it.2, it.3, it.4, it.5, it.6, it.7, it.8.as_str()) }
    assert!(rows.is_sorted());
}

#[test]
fn keyless_groups_of_any_size_stay_stable() {
    let sizes = (1..40).chain([4_097]);
    let mut values: Vec<_> =
        sizes.flat_map(|size| draw(size, |rng| (size, OrdOnly(rng.u8(..9))))).collect();
    #[derive(Clone, ThreeWay)]
    struct Row(usize, OrdOnly);
    Rng::with_seed(0).shuffle(&mut values);
    agrees(values.into_iter().map(|it| Row(it.0, it.1)).collect());
}

#[test]
fn comparison_settles_what_has_no_key() {
    let count = Cell::new(0);
    let mut values = draw(MANY, |rng| (rng.u32(..50_000), Counted(rng.u8(..), &count), rng.u8(..)));
    sort(&mut values);
    assert!((1..MANY).contains(&(count.get() as usize)) && values.is_sorted());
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
            agrees_by(sort, &draw(MANY, |rng| Descending(word(rng))));
            agrees_by(sort, &draw(MANY, |rng| (vec![Descending(word(rng))], 0_u64)));
        }};
    }
    descending!(category = weak_equality, omit(PartialOrd));
    descending!(category = strong_equality, omit(PartialOrd));
    descending!(omit(PartialOrd, Ord));
}

#[test]
#[expect(clippy::derive_ord_xor_partial_ord, reason = "the two are meant to disagree")]
fn less_than_decides_where_ord_disagrees_with_it() {
    #[derive(Clone, ThreeWay)]
    #[three_way(omit(Ord))]
    struct Split(u32);
    impl Ord for Split {
        fn cmp(&self, other: &Self) -> Ordering {
            other.0.cmp(&self.0)
        }
    }
    for count in [20, MANY] {
        let mut values = draw(count, |rng| (rng.u16(..2_000), Split(rng.u32(..))));
        sort(&mut values);
        assert!(values.is_sorted_by_key(|it| (it.0, it.1.0)));
    }
}

#[test]
fn move_leaves_the_callers_variables_as_they_were() {
    #[derive(Clone, Copy)]
    struct Counter(u32);
    impl Counter {
        fn next(&mut self) -> u32 {
            self.0 += 1;
            0
        }
    }
    let (mut values, mut seed, mut pair) =
        (draw(MANY, |rng| rng.u32(..)), 0_u32, (7_u32, [0_u32; 2]));
    sort_by!(&mut values, move |it| {
        seed += 1;
        *it
    });
    sort_by!(&mut values, move |it| it.to_le_bytes().map(|byte| (pair.1[0] = 1, byte).1));
    sort_by!(&mut values, move |it| (std::mem::replace(&mut pair.0, 8) / 9, it));
    sort_by! { &mut values, move |it| #[with = |a: &u32, b: &u32| (seed = 1, b.cmp(a)).1] *it }
    assert_eq!((seed, pair), (0, (7, [0, 0])));

    sort_by!(&mut values, |it| {
        seed += 1;
        *it
    });
    assert!(seed > 0);

    // No `&mut` or assignment shows that this one changes its capture.
    let mut counter = Counter(0);
    sort_by!(&mut values, move |it| counter.next() + *it / 2);
    assert!(counter.0 == 0 && values.is_sorted());
}

#[test]
fn the_macro_takes_what_comparing_takes() {
    fn generic<K: Ord>(pairs: &mut Vec<(String, K)>, descending: bool) {
        sort_by! { pairs, |(name, key)| (#[reverse = descending] #[key = str::chars] name.to_lowercase(), key) }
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
        |&it: &usize| table[it],
    );
    assert!(evaluated.get() == 1 && indices.is_sorted_by_key(|&it| &table[it]));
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
    for limit in [1, 100, MANY / 2, MANY] {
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
