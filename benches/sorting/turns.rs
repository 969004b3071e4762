//! How a cell is measured. The sorts take turns, and each turn has new values, so that the branch
//! predictor cannot learn them.

use std::array;
use std::hint::black_box;
use std::time::Instant;

use fastrand::Rng;

/// A turn sorts as many slices as it takes to have this many values.
const VALUES: usize = 20_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Pattern {
    Random,
    Sorted,
    Reversed,
    NearlySorted,
    Appended,
    HalfSorted,
    Distinct(usize),
}

impl Pattern {
    pub const ALL: [(Self, &str); 9] = [
        (Self::Random, "random"),
        (Self::Sorted, "sorted"),
        (Self::Reversed, "reversed"),
        (Self::NearlySorted, "1% swapped"),
        (Self::Appended, "1% appended"),
        (Self::HalfSorted, "half in order"),
        (Self::Distinct(4), "4 distinct"),
        (Self::Distinct(30), "30 distinct"),
        (Self::Distinct(300), "300 distinct"),
    ];

    fn draw<T: Clone + Ord>(self, size: usize, rng: &mut Rng, draw: fn(&mut Rng) -> T) -> Vec<T> {
        if let Self::Distinct(count) = self {
            let distinct: Vec<T> = (0..count).map(|_| draw(rng)).collect();
            return (0..size).map(|_| distinct[rng.usize(..count)].clone()).collect();
        }
        let mut values: Vec<T> = (0..size).map(|_| draw(rng)).collect();
        let sorted = match self {
            Self::Random => 0,
            Self::Appended => size - size.div_ceil(100),
            Self::HalfSorted => size / 2,
            _ => size,
        };
        values[..sorted].sort_unstable();
        match self {
            Self::Reversed => values.reverse(),
            Self::NearlySorted => (0..size.div_ceil(200))
                .for_each(|_| values.swap(rng.usize(..size), rng.usize(..size))),
            _ => {}
        }
        values
    }
}

/// The seconds to sort each slice of so many of the values.
pub type Sort<T> = fn(&[T], usize) -> f64;
/// Std's time over ours, and over each other sort's.
pub type Ratios = [Option<f64>; 5];

/// `convert` makes a copy in the type that `sort` takes.
#[inline(never)]
pub fn time<T, U>(
    values: &[T],
    size: usize,
    convert: impl Fn(&T) -> U,
    sort: impl Fn(&mut [U]),
) -> f64 {
    let mut values: Vec<U> = values.iter().map(convert).collect();
    let start = Instant::now();
    black_box(&mut values).chunks_mut(size).for_each(sort);
    black_box(&values);
    start.elapsed().as_secs_f64()
}

/// The `time` of each of `N` sorts. They go in a random order, since one leaves the allocator warm for the next.
pub fn in_random_order<T: Copy + Default, const N: usize>(
    rng: &mut Rng,
    time: impl Fn(usize) -> T,
) -> [T; N] {
    let (mut order, mut times) = (array::from_fn::<_, N, _>(|at| at), [T::default(); N]);
    rng.shuffle(&mut order);
    order.into_iter().for_each(|at| times[at] = time(at));
    times
}

/// The median ratios. `sorts` has std's first.
pub fn measure<T: Clone + Ord>(
    pattern: Pattern,
    size: usize,
    draw: fn(&mut Rng) -> T,
    sorts: [Option<Sort<T>>; 6],
) -> Ratios {
    let rng = &mut Rng::with_seed(size as u64);
    let mut turn = || {
        let values: Vec<T> =
            (0..VALUES.div_ceil(size)).flat_map(|_| pattern.draw(size, rng, draw)).collect();
        in_random_order(rng, |at| sorts[at].map(|sort| sort(&values, size)))
    };
    let count = if size > 100_000 {
        3
    } else if size > VALUES {
        7
    } else {
        15
    };
    let turns: Vec<[Option<f64>; 6]> = (0..count).map(|_| turn()).collect();
    [1, 2, 3, 4, 5].map(|sort| {
        turns.iter().map(|it| Some(it[0]? / it[sort]?)).collect::<Option<_>>().map(median)
    })
}

pub fn median(mut ratios: Vec<f64>) -> f64 {
    ratios.sort_by(f64::total_cmp);
    ratios[ratios.len() / 2]
}
