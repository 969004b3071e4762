//! Integer slices, whose common prefix is skipped a chunk at a time.

use core::cmp::Ordering;

/// This many elements are tested for equality at once.
const CHUNK: usize = 16;

#[inline]
pub(crate) fn compare<T: Ord>(left: &[T], right: &[T]) -> Ordering {
    let shared = left.len().min(right.len());
    for index in 0..shared {
        if left[index] != right[index] {
            return left[index].cmp(&right[index]);
        }
        // Most slices differ at their first element, and those should not pay even for this test of the
        // length.
        if shared >= CHUNK {
            return compare_long(left, right);
        }
    }
    left.len().cmp(&right.len())
}

/// Skips the chunks that are equal. It is out of line, so that the plain loop stays small enough to be
/// inlined.
#[inline(never)]
fn compare_long<T: Ord>(left: &[T], right: &[T]) -> Ordering {
    let chunks = left.as_chunks::<CHUNK>().0.iter().zip(right.as_chunks::<CHUNK>().0);
    let start = chunks.take_while(|(a, b)| are_equal(a, b)).count() * CHUNK;
    left[start..].cmp(&right[start..])
}

/// With no early exit, this vectorizes.
#[inline(always)]
fn are_equal<T: Ord>(left: &[T; CHUNK], right: &[T; CHUNK]) -> bool {
    left.iter().zip(right).fold(true, |equal, (a, b)| equal & (a == b))
}
