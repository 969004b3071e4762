//! Sequences and strings, as pieces of a sort key.
//!
//! The loops use slice patterns, since an unoptimized build pays for each layer of an iterator.

use super::{Role, Window};

/// A one in each byte of a word.
pub(super) const ONES: u64 = u64::MAX / 0xff;

/// A sort key ends after this many elements of collections. A comparison runs through elements several times
/// as fast as a walk does, and each pass walks them from the first.
const MAX_ELEMENTS: usize = 8;

impl Window<'_> {
    /// Writes a one ahead of each item, and a zero after the last.
    #[inline(always)]
    pub(crate) fn items<I: IntoIterator>(
        &mut self,
        items: I,
        mut write: impl FnMut(I::Item, &mut Self) -> bool,
    ) -> bool {
        self.is_costly = true;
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
            window.elements += 1;
            window.elements <= MAX_ELEMENTS && write(element, window)
        })
    }

    /// Writes an array of numbers. It does not count as costly, since it takes a comparison no longer than
    /// so many fields do.
    #[inline(always)]
    pub(crate) fn array_of_numbers(&mut self, write: impl FnOnce(&mut Self) -> bool) -> bool {
        let was_costly = self.is_costly;
        let goes_on = write(self);
        self.is_costly = was_costly;
        goes_on
    }

    /// Writes text. UTF-8 has no byte 255, so each byte can go up by one, which leaves zero to mark the end.
    #[inline(always)]
    pub(crate) fn text(&mut self, text: &str) -> bool {
        self.terminated(text.as_bytes(), |word| word + ONES)
    }

    /// Writes a string, eight bytes at a time, and then a zero. `recode` must turn none of its bytes into a
    /// zero.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    pub(super) fn terminated(&mut self, bytes: &[u8], recode: impl Fn(u64) -> u64) -> bool {
        if let Role::Prefetch = self.role {
            return self.prefetch(bytes);
        }
        let rest = self.after_skipped(bytes, 1, 8);
        let mut rest = self.after_matching::<8>(rest, 64, &recode);
        // One word fills an open window, so it needs no loop, whose end would be hard to predict.
        if matches!(self.role, Role::Keep) || bytes.len() < 8 {
            let (word, length) = padded(rest, 8);
            let real = if length < 8 { !(!0 >> (8 * length)) } else { !0 };
            return self.piece(recode(word) & real, if length < 8 { 8 * length + 8 } else { 64 });
        }
        while let [_, _, _, _, _, _, _, _, tail @ ..] = rest {
            if !self.piece(recode(first_word(rest)), 64) {
                return false;
            }
            rest = tail;
        }
        let (last, count) = (recode(first_word(&bytes[bytes.len() - 8..])), 8 * rest.len() as u32);
        self.piece(last << 8 << (56 - count), count + 8)
    }

    /// Writes any bytes, seven at a time. Four more bits say how many of the seven are real, and fewer than
    /// seven end the string.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    pub(crate) fn bytes(&mut self, bytes: &[u8]) -> bool {
        if let Role::Prefetch = self.role {
            return self.prefetch(bytes);
        }
        let rest = self.after_skipped(bytes, 7, 60);
        let mut rest = self.after_matching::<7>(rest, 60, |word| word & !0xff | 7 << 4);
        loop {
            let (word, length) = padded(rest, 7);
            let goes_on = self.piece(word | (length as u64) << 4, 60);
            match rest {
                [_, _, _, _, _, _, _, tail @ ..] if goes_on => rest = tail,
                _ => return goes_on,
            }
        }
    }

    /// Loads both ends of a string into the cache. A window has room for three strings.
    #[inline(always)]
    pub(super) fn prefetch(&mut self, bytes: &[u8]) -> bool {
        (self.at, self.is_costly) = (self.at + 16, true);
        self.fixed(bytes.last().map_or(0, |last| u64::from(last ^ bytes[0])), 8)
    }

    /// Returns the bytes after the whole groups that are skipped. Each group has `length` bytes, and takes
    /// so many `bits` of the sort key.
    #[inline(always)]
    fn after_skipped<'a>(&mut self, bytes: &'a [u8], length: usize, bits: usize) -> &'a [u8] {
        self.is_costly = true;
        if let Role::Keep = self.role {
            return bytes;
        }
        let skipped = if self.at < 0 { -self.at as usize / bits } else { 0 };
        let groups = if skipped < bytes.len() / length { skipped } else { bytes.len() / length };
        self.at += (groups * bits) as isize;
        &bytes[groups * length..]
    }

    /// Returns the bytes after the groups of `LENGTH` bytes that match the pivot, each a piece of so many
    /// `bits`. `piece` would do the same, but long shared prefixes spend their time in this loop.
    #[inline(always)]
    fn after_matching<'a, const LENGTH: usize>(
        &mut self,
        mut bytes: &'a [u8],
        bits: u32,
        encode: impl Fn(u64) -> u64,
    ) -> &'a [u8] {
        if let Role::Match(mut pivot) = self.role {
            let flip = self.flip << (64 - bits);
            while let ([expected, later @ ..], [_, _, _, _, _, _, _, after_seven @ ..]) =
                (pivot, bytes)
                && let [_, after_eight @ ..] = after_seven
                && encode(first_word(bytes)) ^ flip == *expected
            {
                (pivot, bytes) = (later, if LENGTH == 7 { after_seven } else { after_eight });
                self.at += bits as isize;
            }
            self.role = Role::Match(pivot);
        }
        bytes
    }
}

/// The first eight bytes as a word. There must be eight.
#[inline(always)]
fn first_word(bytes: &[u8]) -> u64 {
    let &[a, b, c, d, e, f, g, h, ..] = bytes else { unreachable!() };
    u64::from_be_bytes([a, b, c, d, e, f, g, h])
}

/// Up to `most` of the first bytes, at the top of a word, and their number.
///
/// The loads overlap, since a copy of a variable length would be a call.
#[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
fn padded(bytes: &[u8], most: usize) -> (u64, u32) {
    let length = if bytes.len() < most { bytes.len() } else { most };
    let word = match &bytes[..length] {
        bytes @ &[a, b, c, d, ..] => {
            let &[.., w, x, y, z] = bytes else { unreachable!() };
            (u32::from_be_bytes([a, b, c, d]) as u64) << 32
                | (u32::from_be_bytes([w, x, y, z]) as u64) << (64 - 8 * length)
        }
        [] => 0,
        bytes => {
            let byte = |at: usize| (bytes[at] as u64) << (56 - 8 * at);
            byte(0) | byte(length / 2) | byte(length - 1)
        }
    };
    (word, length as u32)
}
