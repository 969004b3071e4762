//! The two loops of `quicksort` that have the comparison in line, and so are compiled for each call. Neither
//! takes a branch on a comparison's result, which would be hard to predict.

use super::order::SortOrder;

/// Moves the `indices` that `go_in_front` there, and returns their number. Both parts keep their order. The
/// `buffer` must be as long.
#[inline(always)]
pub(super) fn partition_by(
    indices: &mut [u32],
    buffer: &mut [u32],
    mut go_in_front: impl FnMut(u32) -> bool,
) -> usize {
    let (buffer, mut front, mut at) = (&mut buffer[..indices.len()], 0, 0);
    while at < indices.len() {
        let index = indices[at];
        let is_in_front = go_in_front(index);
        (indices[front], buffer[at - front]) = (index, index);
        (front, at) = (front + usize::from(is_in_front), at + 1);
    }
    indices[front..].copy_from_slice(&buffer[..at - front]);
    front
}

/// The most values for `order_small`, which compares every pair.
pub(super) const MAX_SMALL_GROUP: usize = 16;

/// A list of positions in a small group, with four bits for each.
#[derive(Default)]
pub(super) struct Positions(u64);

impl Positions {
    #[inline(always)]
    fn insert(&mut self, rank: usize, position: usize) {
        let later = self.0 & !0 << (4 * rank);
        self.0 = self.0 ^ later | (position as u64) << (4 * rank) | later << 4;
    }

    #[inline(always)]
    pub(super) fn take_first(&mut self) -> usize {
        let first = self.0 & 0xf;
        self.0 >>= 4;
        first as usize
    }
}

/// The positions of a small group's `indices`, in the order of their values. Each value is inserted ahead of as
/// many as it is less than. So none is lost, even under an order that breaks the laws.
#[inline(always)]
pub(super) fn order_small<T>(
    values: &[T],
    order: &mut impl SortOrder<T>,
    indices: &[u32],
) -> Positions {
    let (mut earlier, mut positions) = ([&values[0]; MAX_SMALL_GROUP], Positions::default());
    for (position, &index) in indices.iter().enumerate() {
        let (value, mut rank) = (&values[index as usize], position);
        for other in &earlier[..position] {
            rank -= usize::from(order.compare(value, other).is_lt());
        }
        earlier[position] = value;
        positions.insert(rank, position);
    }
    positions
}
