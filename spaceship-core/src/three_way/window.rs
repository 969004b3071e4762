//! A window onto a value's *sort key*: a string of bits that orders as the value does.
//!
//! The key is never built. A walk writes its parts in order, and the window keeps a word of them.
//! No part is a prefix of another of its type, so flipping its bits reverses it, and two values whose
//! keys agree so far are at the same subobject. A part that has no bits ends the key for both.
//!
//! Each method returns whether the window has room for more.

/// Each byte of a word.
const ONES: u64 = u64::MAX / 0xff;

pub struct Window {
    bits: u64,
    /// Where the next part starts, counted from the window's first bit.
    at: isize,
    /// All ones under `reverse`.
    flip: u64,
    parts: usize,
    first_text: usize,
    only_loads: bool,
}

impl Window {
    /// How many bits it keeps. One load of eight bytes fills it, wherever in a byte it starts.
    pub(crate) const WIDTH: u32 = 57;

    /// One that leaves out the first `skipped` bits.
    #[inline(always)]
    pub(crate) fn after(skipped: usize) -> Self {
        Self {
            bits: 0,
            at: -skipped.cast_signed(),
            flip: 0,
            parts: 0,
            first_text: usize::MAX,
            only_loads: false,
        }
    }

    /// One that only loads a byte of each of the first few strings. It takes no branch on their
    /// lengths, so the processor fetches those of many values at once.
    #[inline(always)]
    pub(crate) fn loading() -> Self {
        Self { only_loads: true, ..Self::after(0) }
    }

    /// At the top of the word. They are zero past the end of the key.
    #[inline(always)]
    pub(crate) fn bits(&self) -> u64 {
        self.bits & !(!0 >> Self::WIDTH)
    }

    /// How far the key is seen to reach, from the window's first bit.
    #[inline(always)]
    pub(crate) fn end(&self) -> isize {
        self.at
    }

    /// How many parts were written, which is what the walk has cost.
    #[inline(always)]
    pub(crate) fn parts(&self) -> usize {
        self.parts
    }

    /// How many came ahead of the first string or sequence, which a comparison has to loop over.
    #[inline(always)]
    pub(crate) fn first_text(&self) -> Option<usize> {
        Some(self.first_text).filter(|it| *it != usize::MAX)
    }

    #[inline(always)]
    pub(crate) fn flip(&mut self) -> bool {
        self.flip = !self.flip;
        true
    }

    /// Takes the highest `count` bits of `word`, from 1 to 64.
    #[inline(always)]
    fn leading(&mut self, word: u64, count: u32) -> bool {
        let (start, word) = (self.at, (word ^ self.flip) & !0 << (64 - count));
        self.at += count as isize;
        self.parts += 1;
        if start >= 0 {
            self.bits |= word >> start;
        } else if self.at > 0 {
            self.bits |= word << -start;
        }
        self.at < Self::WIDTH as isize
    }

    /// An integer of so many bits, from 1 to 64.
    #[inline(always)]
    pub(crate) fn fixed(&mut self, value: u64, count: u32) -> bool {
        self.leading(value << (64 - count), count)
    }

    /// Most wide integers are small. So this is the number of binary digits, and then those after the first.
    #[inline(always)]
    pub(crate) fn unsigned(&mut self, value: u64) -> bool {
        let digits = u64::BITS - value.leading_zeros();
        let rest = value.unbounded_shl(65 - digits);
        self.leading(u64::from(digits) << 57 | rest >> 7, (digits.max(1) + 6).min(64))
            && (digits <= 58 || self.leading(rest << 57, digits - 58))
    }

    #[inline(always)]
    pub(crate) fn signed(&mut self, value: i64) -> bool {
        // A negative number grows as its complement shrinks.
        let negative = (value >> 63).cast_unsigned();
        self.leading(!negative, 1) && {
            self.flip ^= negative;
            let has_room = self.unsigned(value.cast_unsigned() ^ negative);
            self.flip ^= negative;
            has_room
        }
    }

    /// The common scripts take few bits, as they do in UTF-8.
    #[inline(always)]
    pub(crate) fn character(&mut self, value: char) -> bool {
        match u64::from(value) {
            code @ ..0x80 => self.fixed(code, 8),
            code @ ..0x800 => self.fixed(0b10 << 11 | code, 13),
            code @ ..0x1_0000 => self.fixed(0b110 << 16 | code, 19),
            code => self.fixed(0b111 << 21 | code, 24),
        }
    }

    /// A one ahead of each item, and a zero after the last.
    #[inline(always)]
    pub(crate) fn items<I: IntoIterator>(
        &mut self,
        items: I,
        mut key: impl FnMut(I::Item, &mut Self) -> bool,
    ) -> bool {
        self.first_text = self.first_text.min(self.parts);
        !self.only_loads
            && items.into_iter().all(|item| self.fixed(1, 1) && key(item, self))
            && self.fixed(0, 1)
    }

    /// UTF-8 has no byte 255, so each byte goes up by one, and a zero ends the text.
    #[inline(always)]
    pub(crate) fn text(&mut self, text: &str) -> bool {
        if self.only_loads {
            return self.load(text.as_bytes());
        }
        // Eight bytes fill the window. Strings that have tied so far are likely to be alike in length.
        // Others are not, and take no branch on it.
        let (has_tied, rest) = (self.at < 0, self.pass_over(text.as_bytes(), 1, 8));
        if has_tied && let Some(word) = rest.first_chunk() {
            return self.leading(u64::from_be_bytes(*word) + ONES, 64);
        }
        let rest = &rest[..rest.len().min(8)];
        let count = 8 * rest.len() as u32;
        self.leading(padded(rest) + (ONES & !u64::MAX.unbounded_shr(count)), (count + 8).min(64))
    }

    /// Any bytes, seven at a time. Four more bits say how many of those are real, and fewer end the string.
    #[inline]
    pub(crate) fn bytes(&mut self, bytes: &[u8]) -> bool {
        if self.only_loads {
            return self.load(bytes);
        }
        let mut rest = self.pass_over(bytes, 7, 60);
        while let Some(word) = rest.first_chunk() {
            if !self.leading(u64::from_be_bytes(*word) & !0xff | 7 << 4, 60) {
                return false;
            }
            rest = &rest[7..];
        }
        if rest.len() == 7 {
            return self.leading(padded(rest) | 7 << 4, 60) && self.leading(0, 60);
        }
        self.leading(padded(rest) | (rest.len() as u64) << 4, 60)
    }

    #[inline(always)]
    fn load(&mut self, bytes: &[u8]) -> bool {
        self.fixed(bytes.last().map_or(0, |it| u64::from(*it)), 16)
    }

    /// Leaves out the whole groups that lie ahead of the window, each of `length` bytes and so many `bits`.
    #[inline(always)]
    fn pass_over<'a>(&mut self, bytes: &'a [u8], length: usize, bits: usize) -> &'a [u8] {
        let groups = (self.at.min(0).unsigned_abs() / bits).min(bytes.len() / length);
        self.at += (groups * bits).cast_signed();
        self.first_text = self.first_text.min(self.parts);
        &bytes[groups * length..]
    }
}

/// Up to eight bytes, at the top of a word. The loads overlap, since a copy of any length would be a call.
#[inline(always)]
fn padded(bytes: &[u8]) -> u64 {
    let (count, byte) = (bytes.len(), |at: usize| u64::from(bytes[at]) << (56 - 8 * at));
    match (bytes.first_chunk(), bytes.last_chunk()) {
        (Some(&head), Some(&tail)) => {
            u64::from(u32::from_be_bytes(head)) << 32
                | u64::from(u32::from_be_bytes(tail)) << (64 - 8 * count)
        }
        _ if count > 0 => byte(0) | byte(count / 2) | byte(count - 1),
        _ => 0,
    }
}
