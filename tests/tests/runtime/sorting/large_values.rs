//! Large values with no sort key are sorted through their indices, and moved once.

use std::cell::Cell;
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr;

use fastrand::Rng;
use spaceship_core::__private::by_sort_keys_alone;
use spaceship_core::{ThreeWay, sort, sort_by};

use super::{Calls, MANY, agrees, calls, draw};

/// So many that an optimized build deals them out to buckets first.
const FOR_BUCKETS: usize = 40_000;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Id(u32);

/// An unoptimized std is slow, so it takes this size for moves to matter beside it.
const SIZE: usize = if cfg!(debug_assertions) { 2_000 } else { 80 };

#[derive(Clone, ThreeWay)]
#[expect(dead_code, reason = "the bytes give it its size")]
struct Row(Id, #[three_way(skip)] [u8; SIZE - 4]);

fn rows(ids: impl IntoIterator<Item = u32>) -> Vec<Row> {
    ids.into_iter().map(|it| Row(Id(it), [0; SIZE - 4])).collect()
}

/// Numbers in the patterns that trouble a quicksort, or that std sorts with few comparisons.
fn patterns(count: usize) -> Vec<Vec<u32>> {
    let (random, all) = (draw(count, |rng| rng.u32(..)), 0..count as u32);
    let in_runs = |length: usize| {
        let mut ids = random.clone();
        ids.chunks_mut(length).for_each(<[_]>::sort);
        ids
    };
    let mut patterns = vec![
        in_runs(count.isqrt()),
        in_runs(2 * count.isqrt()),
        in_runs(count.div_ceil(40)),
        all.clone().map(|it| it.min(all.end - it)).collect(),
        all.clone().map(|it| it % 64).collect(),
        // In order, but for the values that a look at a few places would see.
        all.clone()
            .map(|it| if (it * 14 / all.end) % 2 == 1 && it * 14 % all.end < 70 { !it } else { it })
            .collect(),
        random.iter().map(|it| if it % 4 == 0 { *it } else { 1 << 31 }).collect(),
    ];
    patterns
        .extend([1, 2, 20, 300].map(|distinct| random.iter().map(|it| it % distinct).collect()));
    patterns.push(random);
    patterns
}

fn comparisons(ids: Vec<u32>) -> Calls {
    calls!(rows(ids), count, |it| #[with = |a: &Id, b: &Id| count!(a.cmp(b))]
    it.0)
}

#[test]
fn any_pattern_stays_stable() {
    for count in [63, 64, 65, 130, 1_000] {
        patterns(count).into_iter().for_each(|it| agrees(rows(it)));
    }
    for distinct in [50, u32::MAX] {
        let ids = draw(FOR_BUCKETS, |rng| rng.u32(..distinct));
        agrees(rows(ids).into_iter().map(|it| (it.0.0 % 3 == 0, it)).collect());
    }
}

#[test]
fn any_pattern_takes_at_most_twice_the_comparisons() {
    for ids in patterns(MANY).into_iter().chain([draw(FOR_BUCKETS, |rng| rng.u32(..))]) {
        let calls = comparisons(ids);
        assert!(calls.by_keys <= 2 * calls.by_std, "{calls:?}");
    }
}

/// The order is made up during the sort, so that each splitter is among the least values.
#[test]
fn splitters_that_part_nothing_give_way_to_std() {
    const UNDECIDED: u32 = u32::MAX - 1;
    let (mut ranks, mut next, mut comparisons) = (vec![UNDECIDED; MANY], 0, 0);
    // Neighbours go up and down, so that there is no run.
    (0..MANY).step_by(9).for_each(|at| ranks[at] = u32::MAX);
    let mut indices = Vec::from_iter(0..MANY);
    by_sort_keys_alone::sort_by(&mut indices, |&left, job| {
        let spaceship_core::__private::Job::CompareWith(&right) = job else {
            return Ordering::Less;
        };
        if [ranks[left], ranks[right]] == [UNDECIDED; 2] {
            (ranks[right], next) = (next, next + 1);
        }
        comparisons += 1;
        ranks[left].cmp(&ranks[right])
    });
    assert!(indices.is_sorted_by_key(|&it| ranks[it]));
    assert!(comparisons < 4 * MANY * MANY.ilog2() as usize, "{comparisons}");
}

/// Whether a comparison ever saw a value anywhere but in the slice, as std's sort shows them from its buffer.
fn is_left_to_std(ids: Vec<u32>) -> bool {
    let (mut rows, mut has_seen_a_copy) = (rows(ids), false);
    let places = rows.as_ptr_range();
    sort_by!(&mut rows, |it| {
        has_seen_a_copy |= !places.contains(&ptr::from_ref(it));
        it.0
    });
    assert!(rows.is_sorted());
    has_seen_a_copy
}

#[test]
fn distinct_values_out_of_order_are_compared_in_place() {
    assert!(!is_left_to_std(draw(MANY, |rng| rng.u32(..))));
    assert!(!is_left_to_std(draw(FOR_BUCKETS, |rng| rng.u32(..))));
}

#[test]
#[cfg_attr(debug_assertions, ignore = "values this large gain on these too")]
fn few_distinct_values_and_runs_are_left_to_std() {
    assert!(is_left_to_std(draw(MANY, |rng| rng.u32(..4))));
    assert!(is_left_to_std(patterns(4 * MANY).swap_remove(2)));
}

#[test]
fn no_value_is_compared_with_itself() {
    for (count, distinct) in [(MANY, 40), (MANY, u32::MAX), (FOR_BUCKETS, u32::MAX)] {
        let mut rows = rows(draw(count, |rng| rng.u32(..distinct)));
        let apart = |a: &Id, b: &Id| if ptr::eq(a, b) { panic!("it met itself") } else { a.cmp(b) };
        sort_by! { &mut rows, |it| #[with = apart] it.0 }
        assert!(rows.is_sorted());
    }
}

#[test]
fn a_panic_or_a_broken_order_loses_no_value() {
    for count in [MANY, FOR_BUCKETS] {
        let mut ids = Vec::from_iter(0..count as u32);
        Rng::with_seed(0).shuffle(&mut ids);
        // From the first of these calls on, it panics. From the second, it answers at random.
        for (panics, lies) in [(2 * count, !0), (9 * count, !0), (!0, count), (!0, 9 * count)] {
            let (mut rows, calls, rng) = (rows(ids.clone()), Cell::new(0), &mut Rng::with_seed(0));
            let mut compare = |a: &Id, b: &Id| {
                calls.set(calls.get() + 1);
                assert!(calls.get() < panics);
                if calls.get() < lies { a.cmp(b) } else { rng.u8(..3).cmp(&1) }
            };
            drop(catch_unwind(AssertUnwindSafe(|| {
                sort_by!(&mut rows, |it| #[with = |a, b| compare(a, b)]
                it.0)
            })));
            let mut left: Vec<u32> = rows.iter().map(|it| it.0.0).collect();
            left.sort();
            assert!(calls.get() >= panics.min(lies) && left.into_iter().eq(0..count as u32));
        }
    }
}

#[test]
fn they_take_16_bytes_for_each_value() {
    for count in [MANY, FOR_BUCKETS] {
        let mut rows = rows(draw(count, |rng| rng.u32(..)));
        let used = allocation_counter::measure(|| sort(&mut rows));
        assert!(used.bytes_max as usize <= 16 * count && rows.is_sorted(), "{used:?}");
    }
}
