//! What a walk has met, from which the sort's sample tells what a pass costs beside a comparison.

use super::Window;
use super::sequences::MAX_ELEMENTS;

#[derive(Clone, Copy, Default)]
pub(crate) struct Met {
    /// A string or a sequence, which costs a comparison more than numbers do.
    pub(crate) sequence: bool,
    /// So many elements of collections, through which a comparison runs much faster.
    pub(crate) elements: usize,
    /// So many leaves, after those that were skipped whole.
    pub(crate) leaves: isize,
}

impl Met {
    /// Keeps the most of each.
    #[inline(always)]
    pub(crate) fn add(&mut self, other: Self) {
        self.sequence |= other.sequence;
        self.elements = if self.elements < other.elements { other.elements } else { self.elements };
        self.leaves = if self.leaves < other.leaves { other.leaves } else { self.leaves };
    }
}

impl Window<'_> {
    #[inline(always)]
    pub(crate) fn met(&self) -> Met {
        let elements = MAX_ELEMENTS - self.elements_left;
        Met { sequence: self.has_met_sequence, elements, leaves: self.leaves }
    }
}
