//! Puts all the entries in order: a first pass, and then another pass or comparisons for each tie.

use alloc::vec::Vec;

use super::entry::blank_entries;
use super::passes::{Passes, probes};
use super::slice::Slice;
use super::ties::{PASS_COST, Tie, Ties};
use crate::three_way::Rest;

/// Groups this small are compared directly, which beats recording a pivot and reading each sort key again.
const MAX_GROUP_TO_COMPARE: usize = 6;
/// Std may sort a smaller group with one comparison of each value, so such a group has credit for only one
/// pass.
const MIN_GROUP_FOR_TWO_PASSES: usize = 16;
/// Groups this small are sorted by binary insertion. Std would take them by linear insertion. For more than
/// a few in reverse, that is over twice the comparisons that it would spend on them within a long slice.
const MAX_GROUP_TO_BISECT: usize = 20;

/// An entry for each value, in the order of the values. There must be at least one.
pub(super) fn sorted_entries(slice: &mut dyn Slice) -> Vec<u64> {
    let mut entries = blank_entries(0..slice.len());
    let passes = &mut Passes::new(slice);
    if passes.are_sort_keys_empty() {
        sort_by_comparing(passes, &mut entries);
    } else {
        let ties = passes.first(&mut entries);
        break_ties(passes, ties);
    }
    entries
}

fn break_ties(passes: &mut Passes, mut ties: Ties) {
    while let Some(mut tie) = ties.next_undecided() {
        if tie.entries.len() < MIN_GROUP_FOR_TWO_PASSES {
            tie.credit = tie.credit.min(PASS_COST);
        }
        if is_worth_a_pass(passes, &tie) {
            let ties = passes.next(tie);
            break_ties(passes, ties);
        } else {
            passes.prefetch_for_comparing(&mut ties);
            sort_by_comparing(passes, tie.entries);
        }
    }
}

fn is_worth_a_pass(passes: &mut Passes, tie: &Tie) -> bool {
    if tie.entries.len() <= MAX_GROUP_TO_COMPARE || !tie.may_have_a_pass() {
        return false;
    }
    // If the probes are equal, the whole group may well be. One comparison of each value confirms that,
    // however long their sort keys are.
    let [first, middle, last] = probes(tie.entries);
    matches!(tie.rest, Rest::Call)
        || passes.compare(first, last).is_ne()
        || passes.compare(first, middle).is_ne()
}

fn sort_by_comparing(passes: &mut Passes, group: &mut [u64]) {
    if group.len() > MAX_GROUP_TO_BISECT {
        return passes.sort_by_quicksort(group);
    }
    for end in 1..group.len() {
        let next = group[end];
        if passes.compare(next, group[end - 1]).is_lt() {
            let position = group[..end - 1].partition_point(|&it| passes.compare(next, it).is_ge());
            // A loop, since `copy_within` would be a call.
            for at in (position..end).rev() {
                group.swap(at, at + 1);
            }
        }
    }
}
