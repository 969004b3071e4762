//! Where a sample takes its values.

/// So many indices below `len`, as if at random, and so perhaps one twice. Even gaps would miss equal values that
/// are neighbours, and could fall in step with values that take turns.
pub(super) fn scattered(count: usize, len: usize) -> impl Iterator<Item = usize> {
    (1..=count as u64).map(move |number| {
        let hash = number.wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(32).wrapping_pow(2);
        (((hash >> 32) * len as u64) >> 32) as usize
    })
}
