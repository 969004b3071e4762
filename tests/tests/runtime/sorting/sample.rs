//! Which input goes by sort keys, and which is left to std. The number of calls of a term tells.

use std::num::NonZeroU64;

use spaceship_tests::OrdOnly;

use super::{Calls, MANY, assert_uses_keys, calls, draw, word};

/// An optimized std is so fast on numbers that it takes over at more distinct ones.
const FEW_NUMBERS: u32 = if cfg!(debug_assertions) { 4 } else { 20 };

#[track_caller]
fn assert_left_to_std(calls: Calls) {
    assert!((calls.by_std..calls.by_std * 21 / 20).contains(&calls.by_keys), "{calls:?}");
}

#[test]
fn a_call_is_not_taken_to_be_costly() {
    let numbers = draw(4 * MANY, |rng| rng.u32(..5 * FEW_NUMBERS));
    assert_left_to_std(calls!(numbers.clone(), count, |it| count!(it / 5)));
    let indices = Vec::from_iter(0..numbers.len());
    assert_left_to_std(calls!(indices, count, |&at| count!(numbers[at] / 5)));
}

#[test]
fn a_word_that_is_never_zero_is_not_taken_for_a_pointer() {
    let owner = |number: u32| NonZeroU64::MIN.saturating_add(u64::from(number) << 20);
    let owners = draw(4 * MANY, |rng| owner(rng.u32(..FEW_NUMBERS)));
    assert_left_to_std(calls!(owners, count, |it| count!(it)));
}

#[test]
fn a_string_behind_a_call_is_seen() {
    let names = Vec::from_iter((0..250).map(|it| it.to_string()));
    let indices = draw(4 * MANY, |rng| rng.u8(..250));
    assert_uses_keys(calls!(indices, count, |&at| count!(names[usize::from(at)].as_str())));
}

#[test]
fn small_values_that_seldom_repeat_go_by_keys() {
    let scores = draw(MANY, |rng| rng.f32() - 0.5);
    assert_uses_keys(calls!(scores.clone(), count, |it| #[total]
    count!(it)));
    let indices = Vec::from_iter(0..MANY as u16);
    assert_uses_keys(calls!(indices, count, |&at| #[total]
    count!(scores[usize::from(at)])));
}

#[test]
fn ties_that_must_be_compared_count_against_the_keys() {
    let rows = draw(4 * MANY, |rng| ((rng.u8(..4) == 0).then(|| rng.u32(..)), OrdOnly(rng.u8(..))));
    assert_left_to_std(calls!(rows, count, |it| (count!(it.0.unwrap_or(0)), it.1)));
}

/// Most of the sample's values tie with no other in it, though each has about 30 equals in the slice.
#[test]
#[cfg_attr(debug_assertions, ignore = "an unoptimized std is slower than such ties")]
fn so_do_those_that_the_sample_barely_shows() {
    let rows = draw(12 * MANY, |rng| (rng.u32(..2_000), OrdOnly(rng.u8(..))));
    assert_left_to_std(calls!(rows, count, |it| (count!(it.0), it.1)));
}

#[test]
fn what_is_slow_to_read_and_fast_to_compare_is_left_to_std() {
    let row = |last: u32| [1, 2, 3, 4, 5, 6, 7, last];
    let arrays = draw(MANY, |rng| row(rng.u32(..60)));
    assert_left_to_std(calls!(arrays, count, |it| count!(it)));
    let vectors = draw(MANY, |rng| row(rng.u32(..60)).to_vec());
    assert_left_to_std(calls!(vectors, count, |it| count!(it)));
}

#[test]
fn a_few_distinct_paths_are_left_to_std() {
    let path =
        |number: u8| std::path::PathBuf::from(format!("/usr/lib/{}/share/{number}", number % 3));
    let calls = calls!(draw(512, |rng| path(rng.u8(..4))), count, |it| count!(it));
    assert!(calls.by_keys > calls.by_std, "{calls:?}");
}

#[test]
fn short_stretches_in_order_go_by_keys() {
    let mut stretches = draw(MANY, word);
    stretches.chunks_mut(40).for_each(<[_]>::sort);
    assert_uses_keys(calls!(stretches, count, |it| count!(it)));
}
