//! Transitivity over every triple of samples, without a comparison for each triple.
//!
//! The results of one sample against a tile of others fit in two words. If `a` is no greater than
//! `b`, then what `b`'s words demand of `a`'s takes one step to check.

use core::ops::Range;

use super::violation::{Finding, Law, Relation, Violation};

const TILE: usize = u128::BITS as usize;

/// The members of a tile that a sample is less than, and those that it ties with.
#[derive(Clone, Copy, Default)]
struct Row {
    less: u128,
    ties: u128,
}

/// A broken tie also breaks the order, and is the better explanation. So it is reported first.
pub(super) fn check(
    count: usize,
    mut find: impl FnMut(usize, usize) -> Finding,
) -> Result<(), Violation> {
    let mut disorder: Option<[usize; 3]> = None;
    let mut broken_tie: Option<[usize; 3]> = None;
    'search: for (middles, lasts) in
        tiles(count).flat_map(|it| tiles(count).map(move |to| (it.clone(), to)))
    {
        let mut rows = [Row::default(); TILE];
        for (row, middle) in rows.iter_mut().zip(middles.clone()) {
            *row = Row::new(middle, lasts.clone(), &mut find);
        }
        for first in 0..count {
            let own = Row::new(first, lasts.clone(), &mut find);
            for (row, middle) in rows.iter().zip(middles.clone()) {
                let (less, ties) = match find(first, middle).relation {
                    Relation::Ties => (row.less, row.ties),
                    Relation::Less => (row.less | row.ties, 0),
                    _ => continue,
                };
                let triple = |unmet: u128| {
                    (unmet != 0)
                        .then(|| [first, middle, lasts.start + unmet.trailing_zeros() as usize])
                };
                disorder = disorder.or(triple(less & !own.less));
                broken_tie = triple(ties & !own.ties);
                if broken_tie.is_some() {
                    break 'search;
                }
            }
        }
    }
    // Ties read the same from either end.
    let broken_tie = broken_tie.map(|[a, b, c]| [a.min(c), b, a.max(c)]);
    let Some([a, b, c]) = broken_tie.or(disorder) else { return Ok(()) };
    Err(Violation::new(Law::Transitivity(find(a, b), find(b, c), find(a, c))))
}

fn tiles(count: usize) -> impl Iterator<Item = Range<usize>> {
    (0..count).step_by(TILE).map(move |start| start..count.min(start + TILE))
}

impl Row {
    fn new(
        sample: usize,
        tile: Range<usize>,
        find: &mut impl FnMut(usize, usize) -> Finding,
    ) -> Self {
        let mut row = Self::default();
        for (bit, other) in tile.enumerate() {
            match find(sample, other).relation {
                Relation::Less => row.less |= 1 << bit,
                Relation::Ties => row.ties |= 1 << bit,
                _ => {}
            }
        }
        row
    }
}
