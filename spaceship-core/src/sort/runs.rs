//! Finds long runs, which std's sort merges faster than sort keys or a quicksort would order them.

use super::slice::Slice;
use crate::three_way::OPTIMIZED;

/// The fewest pairs of neighbours that a probe tests. This many in a row are in order by chance once in 60
/// times, up or down.
const MIN_DENSE_STEPS: usize = 4;
/// A shorter slice is probed three times. Seven would add up to an eighth to std's scan of sorted input.
const MIN_LEN_FOR_SEVEN_PROBES: usize = 1024;

/// Whether most of a few probes find a run so long that std is faster than sort keys.
///
/// Sorted input takes std one scan, so the probes must make far fewer comparisons than that.
pub(super) fn has_long_runs(slice: &mut dyn Slice) -> bool {
    let len = slice.len();
    let probes = if len < MIN_LEN_FOR_SEVEN_PROBES { 3 } else { 7 };
    let stride = len / probes;
    // Std has no use for a run shorter than the square root of the length. In an optimized build, sort keys
    // beat five levels of merging.
    let length = if OPTIMIZED { len / 32 } else { len.isqrt() };
    // Only the tests of neighbours see a stray value, which ends a run. They are held to a few hundredths of
    // std's scan.
    let dense_steps = (len / 128).clamp(MIN_DENSE_STEPS, len.isqrt());
    let (mut runs, mut others) = (0, 0);
    while runs.max(others) <= probes / 2 {
        let start = (runs + others) * stride + stride / 2;
        if seems_a_run(slice, start, length, dense_steps) { runs += 1 } else { others += 1 }
    }
    runs > others
}

/// Tests the first `dense_steps` pairs of neighbours from `start`, and then doubles its stride up to
/// `length`. As in std, a run never descends, or always does.
fn seems_a_run(slice: &mut dyn Slice, start: usize, length: usize, dense_steps: usize) -> bool {
    let descends = slice.compare(start + 1, start).is_lt();
    let mut at = 1;
    loop {
        let next = if at < dense_steps { at + 1 } else { 2 * at };
        if next > length {
            return true;
        }
        if slice.compare(start + next, start + at).is_lt() != descends {
            return false;
        }
        at = next;
    }
}

/// Whether over a quarter of `len` values are in runs that std would merge. If not, it makes about as many
/// comparisons as a quicksort does.
///
/// It tests each block up to its first value out of order, so no input can hide its runs from it.
pub(super) fn is_partly_in_order(
    len: usize,
    mut is_less: impl FnMut(usize, usize) -> bool,
) -> bool {
    let block = len.isqrt();
    let is_run = |start: &usize| {
        let mut descends = (*start..start + block).map(|at| is_less(at + 1, at));
        let first = descends.next();
        descends.all(|it| Some(it) == first)
    };
    (0..len - block).step_by(block).filter(is_run).nth(block / 4).is_some()
}
