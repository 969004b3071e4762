//! Integer slices, whose common prefix is skipped a chunk at a time.

use core::cmp::Ordering;
use core::ops::{BitOr, BitXor};

const CHUNK: usize = 16;

/// A scalar that is equal to another just when their bits are.
pub(crate) trait Word: Copy + Ord {
    type Bits: Default
        + PartialEq
        + BitOr<Output = Self::Bits>
        + BitXor<Output = Self::Bits>
        + From<Self>;
}

macro_rules! words {
    ($($ty:ty),*) => {$(
        impl Word for $ty {
            type Bits = Self;
        }
    )*};
}

words!(bool, i8, i16, i32, i64, i128, isize, u16, u32, u64, u128, usize);

impl Word for char {
    type Bits = u32;
}

#[inline]
pub(crate) fn compare<T: Word>(left: &[T], right: &[T]) -> Ordering {
    let shared = left.len().min(right.len());
    for index in 0..shared {
        if left[index] != right[index] {
            return left[index].cmp(&right[index]);
        }
        // Most slices differ at once, and those should not pay even for this test.
        if shared >= CHUNK {
            return compare_long(left, right);
        }
    }
    left.len().cmp(&right.len())
}

/// Out of line, so that the plain loop stays small enough to be inlined.
#[inline(never)]
fn compare_long<T: Word>(left: &[T], right: &[T]) -> Ordering {
    let chunks = left.as_chunks::<CHUNK>().0.iter().zip(right.as_chunks::<CHUNK>().0);
    let start = chunks.take_while(|(a, b)| are_equal(a, b)).count() * CHUNK;
    left[start..].cmp(&right[start..])
}

/// With no early exit, this vectorizes.
#[inline(always)]
fn are_equal<T: Word>(left: &[T; CHUNK], right: &[T; CHUNK]) -> bool {
    let differences = left.iter().zip(right).map(|(&a, &b)| T::Bits::from(a) ^ T::Bits::from(b));
    differences.fold(T::Bits::default(), BitOr::bitor) == T::Bits::default()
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
