//! Deals a long slice out to *buckets*, by comparing each value with a few splitters.
//!
//! Quicksort on the indices of such a slice would miss the cache at most of its levels. This reads the values
//! once and in order. When they have been moved to their buckets, each bucket is sorted within the cache.

use alloc::vec::Vec;
use core::ops::Range;

use super::entry::{Layout, blank_entry};
use super::quicksort::Quicksort;
use super::radix::Radix;
use super::scatter::scattered;
use super::slice::Slice;

/// Quicksort takes a shorter slice whole.
pub(super) const MIN_LEN_FOR_BUCKETS: u32 = 1 << 15;
/// So many values stay in the cache. It is the size of a bucket, and of a batch that is dealt out.
const CACHED_VALUES: usize = 2048;
/// The number of a bucket takes the top of an entry.
const BUCKET_BITS: u32 = 8;
const PROBES_PER_BUCKET: usize = 4;

/// Moves each value to its bucket, stably, and returns the buckets. None is empty.
pub(super) fn move_to_buckets(slice: &mut dyn Slice) -> Vec<Range<usize>> {
    let (layout, mut entries, mut end) = (Layout::new(slice.len()), dealt_entries(slice), 0);
    Radix::default().sort(&mut entries, layout.excerpt_mask);
    let buckets = entries.chunk_by(|&left, &right| layout.is_tie(left, right)).map(|bucket| {
        end += bucket.len();
        end - bucket.len()..end
    });
    let buckets = buckets.collect();
    slice.arrange(entries);
    buckets
}

fn dealt_entries(slice: &mut dyn Slice) -> Vec<u64> {
    let (len, splitters) = (slice.len(), splitters(slice));
    let (quicksort, mut entries) = (&mut Quicksort::new(slice), Vec::with_capacity(len));
    for start in (0..len).step_by(CACHED_VALUES) {
        let mut batch: Vec<u32> = (start..len).take(CACHED_VALUES).map(|it| it as u32).collect();
        deal(quicksort, &mut batch, &splitters, 0, &mut entries);
    }
    entries
}

/// The indices of distinct values in ascending order, which part the slice about evenly.
fn splitters(slice: &mut dyn Slice) -> Vec<u32> {
    let count = (slice.len() / CACHED_VALUES).min(1 << BUCKET_BITS) * PROBES_PER_BUCKET;
    let mut probes: Vec<u32> = scattered(count, slice.len()).map(|it| it as u32).collect();
    Quicksort::new(slice).sort(&mut probes);
    let mut splitters: Vec<u32> = probes.into_iter().step_by(PROBES_PER_BUCKET).skip(1).collect();
    splitters.dedup_by(|left, right| slice.compare(*left as usize, *right as usize).is_eq());
    splitters
}

/// Adds an entry for each of the `indices`. The values below all the `splitters` go to the `first_bucket`.
fn deal(
    quicksort: &mut Quicksort,
    indices: &mut [u32],
    splitters: &[u32],
    first_bucket: usize,
    entries: &mut Vec<u64>,
) {
    let (lower, [splitter, higher @ ..]) = splitters.split_at(splitters.len() / 2) else {
        let bucket = (first_bucket as u64) << (u64::BITS - BUCKET_BITS);
        return entries.extend(indices.iter().map(|&it| bucket | blank_entry(it as usize)));
    };
    let front = quicksort.partition(indices, *splitter);
    deal(quicksort, &mut indices[..front], lower, first_bucket, entries);
    deal(quicksort, &mut indices[front..], higher, first_bucket + lower.len() + 1, entries);
}
