//! Integer slices, whose common prefix is skipped a chunk at a time.

use core::cmp::Ordering;

const CHUNK: usize = 8;

#[inline]
pub(crate) fn compare<T: Copy + Ord>(left: &[T], right: &[T]) -> Ordering {
    let shared = left.len().min(right.len());
    let (a, b) = (&left[..shared], &right[..shared]);
    let start = if shared >= 2 * CHUNK && a[0] == b[0] { equal_prefix(a, b) } else { 0 };
    for (a, b) in a[start..].iter().zip(&b[start..]) {
        if a != b {
            return a.cmp(b);
        }
    }
    left.len().cmp(&right.len())
}

/// The length of the leading chunks that are equal.
#[inline]
fn equal_prefix<T: Copy + Ord>(left: &[T], right: &[T]) -> usize {
    let chunks = left.as_chunks::<CHUNK>().0.iter().zip(right.as_chunks::<CHUNK>().0);
    chunks.take_while(|(a, b)| a == b).count() * CHUNK
}

macro_rules! hooks {
    () => {
        #[inline]
        fn __slices(left: &[Self], right: &[Self]) -> StrongOrdering {
            $crate::tuned::words::compare(left, right).into()
        }
    };
}

pub(crate) use hooks;
