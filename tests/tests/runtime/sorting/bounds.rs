//! Calls, stack and memory stay within their bounds on input that defeats the keys.

use std::thread;

use fastrand::Rng;
use spaceship_core::__private::by_sort_keys_alone;
use spaceship_core::{ThreeWay, sort};
use spaceship_tests::OrdOnly;

use super::{Calls, MANY, calls, draw, word};

#[track_caller]
fn assert_within_twice(calls: Calls) {
    assert!(calls.by_keys <= 2 * calls.by_std, "{calls:?}");
}

/// Groups of so many values, shuffled among each other. `member` is given a value's place in its group.
fn groups<T>(size: usize, mut member: impl FnMut(usize, &mut Rng) -> T) -> Vec<(usize, T)> {
    let rng = &mut Rng::with_seed(size as u64);
    let mut ids: Vec<usize> = (0..2_000).map(|it| it / size).collect();
    rng.shuffle(&mut ids);
    let mut seen = vec![0; ids.len()];
    let mut next = |id: usize| {
        seen[id] += 1;
        (id, member(seen[id], rng))
    };
    ids.into_iter().map(&mut next).collect()
}

#[test]
fn ties_that_last_take_at_most_twice_the_calls() {
    let tails: [fn(usize, &mut Rng) -> String; 7] = [
        |_, rng| word(rng),
        |_, _| String::new(),
        |_, rng| rng.bool().to_string(),
        |_, rng| rng.u8(..4).to_string(),
        |place, _| format!("{place:04}"),
        |place, _| format!("{:04}", 9_999 - place),
        // Each pass can split off only one value.
        |place, _| "a".repeat(300 * place.min(12)),
    ];
    for size in [2, 6, 9, 15, 16, 20, 21, 64, 100] {
        for (tail, shared) in tails.into_iter().flat_map(|it| [(it, 120), (it, 1_000)]) {
            let rows = groups(size, |place, rng| "A".repeat(shared) + &tail(place, rng));
            assert_within_twice(calls!(rows, count, |it| (it.0, count!(it.1.as_str()))));
        }
    }
}

#[test]
fn long_iterators_yield_at_most_twice_the_items() {
    for size in [5, 9, 16, 100] {
        for last in [1, 2, u32::MAX] {
            let rows = groups(size, |_, rng| Vec::from_iter((0..150).chain([rng.u32(..last)])));
            let items = calls!(rows, count, |it| (it.0, it.1.iter().map(|item| count!(item))));
            assert_within_twice(items);
        }
    }
}

#[test]
fn many_terms_that_decide_little_take_at_most_twice_the_calls() {
    for mask in [0, 1, 0b1111] {
        let values = draw(MANY, |rng| (rng.u16(..300), rng.u8(..) & mask));
        assert_within_twice(calls!(values, count, |(id, bits)| (
            count!(id),
            count!(bits & 1),
            count!(bits & 2),
            count!(bits & 4),
            count!(bits & 8),
            count!(bits & 16),
            count!(bits & 32),
        )));
    }
}

#[test]
fn small_groups_in_reverse_are_not_sorted_by_plain_insertion() {
    // The other values keep the sample from finding the ties.
    let mut rows = groups(20, |place, _| usize::MAX - place);
    rows.extend(draw(10 * MANY, |rng| (rng.usize(MANY..), 0)));
    let calls = calls!(rows, count, |it| (
        it.0,
        #[with = |a: &usize, b: &usize| count!(a.cmp(b))]
        it.1
    ));
    assert!(calls.by_keys != calls.by_std && 2 * calls.by_keys < 3 * calls.by_std, "{calls:?}");
}

#[test]
fn input_in_order_takes_about_one_scan() {
    for count in [128, 1_000, MANY] {
        let mut values = draw(count, |rng| rng.u64(..).to_string());
        values.sort();
        for values in [values.clone(), values.into_iter().rev().collect()] {
            let calls = calls!(values, count, |it| count!(it));
            assert!(10 * calls.by_keys <= 11 * calls.by_std, "{calls:?}");
        }
    }
}

#[test]
fn long_equal_texts_sort_on_a_stack_of_64_kb() {
    fn check<T: ThreeWay + Ord + Send + Clone>(values: Vec<T>) {
        for sort in [sort, by_sort_keys_alone::sort] {
            let mut values = values.clone();
            thread::scope(|scope| {
                let small = thread::Builder::new().stack_size(64 << 10);
                small.spawn_scoped(scope, || sort(&mut values)).unwrap();
            });
            assert!(values.is_sorted());
        }
    }
    let long = "long text ".repeat(10_000);
    let words = draw(10_000, word);
    let mut rng = Rng::with_seed(0);
    check(words.iter().map(|it| if rng.u8(..40) == 0 { &long } else { it }).collect());
    check(draw(10_000, |rng| &long[..rng.usize(..long.len())]));
    // Each pass halves the group twice, which earns the next one, and so they nest deepest.
    check(draw(50_000, |rng| [(); 9].map(|()| std::cell::RefCell::new(rng.u8(..4)))));
}

#[test]
fn a_sort_takes_16_bytes_for_each_value() {
    #[derive(ThreeWay)]
    struct Row(String, OrdOnly, [u64; 9]);

    // In the second, nearly all are one group that is then compared.
    for ties in [0, 250] {
        let count = 50_000;
        let mut values = draw(count, |rng| {
            let name = if rng.u8(..) < ties { String::new() } else { word(rng) };
            Row(format!("{}/common/{name}", name.len() % 4), OrdOnly(rng.u8(..)), [0; 9])
        });
        let used = allocation_counter::measure(|| by_sort_keys_alone::sort(&mut values));
        assert!(used.bytes_max as usize <= 16 * count && values.is_sorted(), "{used:?}");
    }
}
