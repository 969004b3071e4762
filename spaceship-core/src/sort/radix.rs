//! A stable radix sort of entries, by their excerpts of the sort keys.
//!
//! A round finds the highest digits, up to three, in which the entries differ, and distributes the entries
//! by each, from the lowest. That takes no branch that is hard to predict, and leaves few entries that tie
//! on all of those digits. Those take another round, or a comparison sort where they are few.
//!
//! The loops use indices, since an unoptimized build pays for each layer of an iterator.

use core::mem;

use super::buffer::Buffer;
use crate::three_way::OPTIMIZED;

/// Fewer entries than this do not repay the table of counts. Std's unstable sort takes them, with no branch
/// if it is optimized.
const MIN_ENTRIES: usize = if OPTIMIZED { 192 } else { 24 };
/// The counts of two digits this wide take 16 KB of stack, and stay in the L1 cache beside the entries.
const MAX_DIGIT_BITS: u32 = 11;
/// Two digits tell most numbers apart, but not text, which varies in many bits and has little information in
/// each. With fewer entries than this, two digits leave groups so small that to compare them is faster than
/// a third.
const MIN_ENTRIES_FOR_THIRD_DIGIT: u64 = 1024;
/// More entries than this miss the cache at each digit. So their round has one digit, which leaves groups
/// that fit.
const MAX_ENTRIES_FOR_SECOND_DIGIT: u64 = 1 << 17;

#[derive(Default)]
pub(super) struct Radix {
    scratch: Buffer<u64>,
}

#[derive(Clone, Copy, Default)]
struct Digit {
    shift: u32,
    mask: usize,
}

impl Digit {
    /// Takes the highest digit of so many `bits` off those that are `varying`.
    fn take(varying: &mut u64, bits: u32) -> Self {
        let shift = (varying.ilog2() + 1).saturating_sub(bits).max(varying.trailing_zeros());
        let mask = (*varying >> shift) as usize;
        *varying &= !(!0 << shift);
        Self { shift, mask }
    }

    #[inline(always)]
    fn of(self, entry: u64) -> usize {
        (entry >> self.shift) as usize & self.mask
    }
}

impl Radix {
    /// Sorts by the bits under `excerpt_mask`. Entries that agree there must be in order already.
    ///
    /// Each level of recursion takes at least six bits, so there are at most ten levels.
    pub(super) fn sort(&mut self, entries: &mut [u64], excerpt_mask: u64) {
        if entries.len() < MIN_ENTRIES {
            return entries.sort_unstable();
        }
        let (mut varying, mut at) = (0, 0);
        while at < entries.len() {
            (varying, at) = (varying | entries[at] ^ entries[0], at + 1);
        }
        varying &= excerpt_mask;
        if varying == 0 {
            return;
        }
        let sorted_mask = self.distribute_by_high_digits(entries, varying);
        if varying & !sorted_mask != 0 {
            self.sort_ties(entries, sorted_mask, excerpt_mask);
        }
    }

    /// Sorts each group that agrees under `sorted_mask`. Many are in order already, so it looks only for an
    /// entry that is less than the one before it.
    fn sort_ties(&mut self, entries: &mut [u64], sorted_mask: u64, excerpt_mask: u64) {
        let mut at = 1;
        while at < entries.len() {
            if entries[at - 1] > entries[at] {
                let (shared, mut start) = (entries[at] & sorted_mask, at - 1);
                while start > 0 && entries[start - 1] & sorted_mask == shared {
                    start -= 1;
                }
                while at < entries.len() && entries[at] & sorted_mask == shared {
                    at += 1;
                }
                self.sort(&mut entries[start..at], excerpt_mask);
            }
            at += 1;
        }
    }

    /// One round. Returns the mask of the bits by which the entries are then in order.
    ///
    /// It is kept out of line, so that its counts are not part of the recursion.
    #[inline(never)]
    fn distribute_by_high_digits(&mut self, entries: &mut [u64], mut varying: u64) -> u64 {
        // With two entries for each count, to sum the counts costs less than to distribute the entries.
        let bits = (entries.len().ilog2() - 1).min(MAX_DIGIT_BITS);
        let (mut digits, mut count) = ([Digit::default(); 3], 0);
        let most = match entries.len() as u64 {
            ..MIN_ENTRIES_FOR_THIRD_DIGIT => 2,
            MIN_ENTRIES_FOR_THIRD_DIGIT..=MAX_ENTRIES_FOR_SECOND_DIGIT => 3,
            _ => 1,
        };
        while count < most && varying != 0 && (count < 2 || varying.count_ones() > bits) {
            digits[count] = Digit::take(&mut varying, bits);
            count += 1;
        }
        // Each digit moves the entries to the other buffer, and the last must leave them in `entries`.
        let (mut from, mut to) = (self.scratch.of_len(entries.len()), entries);
        if count % 2 == 0 {
            mem::swap(&mut from, &mut to);
        } else {
            from.copy_from_slice(to);
        }
        let [offsets, counts] = &mut [[0; 1 << MAX_DIGIT_BITS]; 2];
        let (mut offsets, mut counts, lowest) = (offsets, counts, digits[count - 1]);
        count_digit(from, lowest, &mut offsets[..=lowest.mask]);
        while count > 0 {
            count -= 1;
            distribute(from, to, digits[count], offsets, digits[..count].last(), counts);
            mem::swap(&mut from, &mut to);
            mem::swap(&mut offsets, &mut counts);
        }
        !0 << lowest.shift
    }
}

fn count_digit(mut entries: &[u64], digit: Digit, counts: &mut [u32]) {
    while let [entry, later @ ..] = entries {
        counts[digit.of(*entry)] += 1;
        entries = later;
    }
}

/// Copies the entries in the order of one digit, stably. `offsets` starts as the counts of that digit.
///
/// On the way it counts the `next` digit, which is faster than a scan of its own.
#[inline(always)]
fn distribute(
    mut from: &[u64],
    to: &mut [u64],
    digit: Digit,
    offsets: &mut [u32],
    next: Option<&Digit>,
    counts: &mut [u32],
) {
    // Each count turns into the offset of the next entry that has its digit.
    let (offsets, mut sum, mut at) = (&mut offsets[..=digit.mask], 0, 0);
    while at < offsets.len() {
        sum += mem::replace(&mut offsets[at], sum);
        at += 1;
    }
    let counts = &mut counts[..=next.map_or(0, |it| it.mask)];
    counts.fill(0);
    while let [entry, later @ ..] = from {
        let offset = &mut offsets[digit.of(*entry)];
        to[*offset as usize] = *entry;
        *offset += 1;
        if let Some(next) = next {
            counts[next.of(*entry)] += 1;
        }
        from = later;
    }
}
