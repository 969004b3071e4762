//! Sequences in a sort key.

use super::{Role, Window};

/// A sort key ends after this many elements of collections. A comparison runs through elements several times
/// as fast as a walk does, and each pass walks them from the first.
pub(super) const MAX_ELEMENTS: usize = 8;

impl Window<'_> {
    /// Writes a one ahead of each item, and a zero after the last.
    #[inline(always)]
    pub(crate) fn items<I: IntoIterator>(
        &mut self,
        items: I,
        mut write: impl FnMut(I::Item, &mut Self) -> bool,
    ) -> bool {
        self.has_met_sequence = true;
        if let Role::Prefetch = self.role {
            return false;
        }
        for item in items {
            if !(self.fixed(1, 1) && write(item, self)) {
                return false;
            }
        }
        self.fixed(0, 1)
    }

    /// Writes the elements of a collection as items, up to `MAX_ELEMENTS`.
    #[inline(always)]
    pub(crate) fn elements<I: IntoIterator>(
        &mut self,
        elements: I,
        mut write: impl FnMut(I::Item, &mut Self) -> bool,
    ) -> bool {
        self.items(elements, |element, window| {
            window.elements_left > 0 && {
                window.elements_left -= 1;
                write(element, window)
            }
        })
    }

    /// Writes an array of numbers. It does not count as a sequence, since it takes a comparison no longer
    /// than so many fields do.
    #[inline(always)]
    pub(crate) fn array_of_numbers(&mut self, write: impl FnOnce(&mut Self) -> bool) -> bool {
        let had_met_sequence = self.has_met_sequence;
        let goes_on = write(self);
        self.has_met_sequence = had_met_sequence;
        goes_on
    }
}
