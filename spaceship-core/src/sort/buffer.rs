//! Scratch space that is allocated when it is first needed, and grows to the longest group.

use alloc::vec;
use alloc::vec::Vec;

#[derive(Default)]
pub(super) struct Buffer<T>(Vec<T>);

impl<T: Clone + Default> Buffer<T> {
    /// What it holds means nothing.
    #[inline]
    pub(super) fn of_len(&mut self, len: usize) -> &mut [T] {
        if self.0.len() < len {
            // The old space goes first, so that the two are never held at once.
            self.0 = Vec::new();
            self.0 = vec![T::default(); len];
        }
        &mut self.0[..len]
    }
}
