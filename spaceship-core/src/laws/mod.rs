//! Tests the laws of a comparison on samples, for use in your own tests.
//!
//! A hand-written `three_way`, a `with` function and a declared category are promises that no
//! compiler checks. These functions name the samples that break one, and allocate nothing.
//!
//! ```
//! use spaceship_core::laws;
//! use std::cmp::Ordering;
//!
//! let roughly = |a: &u8, b: &u8| if a.abs_diff(*b) < 2 { Ordering::Equal } else { a.cmp(b) };
//! let violation = laws::check_by(&[1, 2, 3], roughly).unwrap_err();
//! assert_eq!(violation.positions(), [0, 1, 2]);
//! assert_eq!(
//!     violation.to_string(),
//!     "ties are not transitive: samples[0] ties with samples[1] and \
//!      samples[1] ties with samples[2], but samples[0] is less than samples[2]",
//! );
//! ```

mod transitivity;
mod violation;

use core::hash::{Hash, Hasher};

pub use self::violation::Violation;
use self::violation::{Answer, Finding, Law, Relation};
use crate::category::Lattice;
use crate::category::outcome::Outcome;
use crate::{PartialOrdering, ThreeWay};

/// Checks the laws of the type's category.
///
/// Swapping the operands reverses the result, order and ties are transitive, and in a total order
/// each value ties with itself.
///
/// # Errors
///
/// The first law that some samples break.
///
/// ```
/// # fn main() -> Result<(), spaceship_core::laws::Violation> {
/// spaceship_core::laws::check(&[f64::NAN, -0.0, 0.0, 1.5])
/// # }
/// ```
pub fn check<T: ThreeWay>(samples: &[T]) -> Result<(), Violation> {
    check_by(samples, T::three_way)
}

/// Checks the same laws of a comparator.
///
/// It may return whatever a `with` function may: a category, an `Ordering` for a total order, an
/// `Option<Ordering>` for a partial one, or a `bool` for an equality.
///
/// # Errors
///
/// The first law that some samples break.
///
/// ```
/// use spaceship_core::laws;
/// use std::cmp::Ordering;
///
/// let samples = [1.0, f64::NAN, 2.0];
/// assert!(laws::check_by(&samples, f64::total_cmp).is_ok());
/// assert!(laws::check_by(&samples, |a, b| a.partial_cmp(b).unwrap_or(Ordering::Equal)).is_err());
/// ```
pub fn check_by<T, R: Outcome>(
    samples: &[T],
    mut compare: impl FnMut(&T, &T) -> R,
) -> Result<(), Violation> {
    let is_equality = R::Category::LESS == R::Category::GREATER;
    let is_total = !is_equality
        && R::Category::UNORDERED.cast::<PartialOrdering>() != PartialOrdering::Unordered;
    let mut find = |left: usize, right: usize| {
        let result: PartialOrdering = compare(&samples[left], &samples[right]).category().cast();
        let relation =
            if is_equality && result.is_ne() { Relation::Differs } else { Relation::of(result) };
        Finding { left, right, relation }
    };

    for own in (0..samples.len()).filter(|_| is_total).map(|it| find(it, it)) {
        if own.relation != Relation::Ties {
            return Err(Violation::new(Law::Reflexivity(own)));
        }
    }
    for (left, right) in pairs(samples.len()) {
        let (forth, back) = (find(left, right), find(right, left));
        if back.relation != forth.relation.swapped() {
            return Err(Violation::new(Law::Symmetry(forth, back)));
        }
    }
    transitivity::check(samples.len(), find)
}

/// Checks that `cmp` is a total order, and that `==`, `partial_cmp` and the operators agree with it.
///
/// It takes any `Ord` type, and finds the usual fault of one whose `cmp` is written by hand beside
/// derived operators.
///
/// # Errors
///
/// The first law that some samples break.
///
/// ```
/// use spaceship_core::laws;
/// use std::cmp::Ordering;
///
/// #[derive(PartialEq, Eq, PartialOrd)]
/// struct Task(u8);
///
/// impl Ord for Task {
///     fn cmp(&self, other: &Self) -> Ordering {
///         other.0.cmp(&self.0) // The mistake: `<` still ascends.
///     }
/// }
///
/// assert_eq!(
///     laws::check_ord(&[Task(1), Task(2)]).unwrap_err().to_string(),
///     "`partial_cmp` disagrees with `cmp`: by `cmp`, samples[0] is greater than samples[1], \
///      but `partial_cmp` gives Some(Less)",
/// );
/// ```
pub fn check_ord<T: Ord>(samples: &[T]) -> Result<(), Violation> {
    check_by(samples, T::cmp)?;
    for (left, right) in pairs(samples.len()).flat_map(|(a, b)| [(a, b), (b, a)]) {
        let (a, b) = (&samples[left], &samples[right]);
        let order = a.cmp(b);
        let results = [
            ("==", Answer::Holds(*a == *b), Answer::Holds(order.is_eq())),
            ("!=", Answer::Holds(*a != *b), Answer::Holds(order.is_ne())),
            ("partial_cmp", Answer::Order(a.partial_cmp(b)), Answer::Order(Some(order))),
            ("<", Answer::Holds(*a < *b), Answer::Holds(order.is_lt())),
            ("<=", Answer::Holds(*a <= *b), Answer::Holds(order.is_le())),
            (">", Answer::Holds(*a > *b), Answer::Holds(order.is_gt())),
            (">=", Answer::Holds(*a >= *b), Answer::Holds(order.is_ge())),
        ];
        if let Some((operator, found, _)) = results.into_iter().find(|it| it.1 != it.2) {
            let by_cmp = Finding { left, right, relation: Relation::of(Some(order).into()) };
            return Err(Violation::new(Law::Agreement(by_cmp, operator, found)));
        }
    }
    Ok(())
}

/// Checks that values which compare equal hash alike.
///
/// # Errors
///
/// The first two samples that tie, and that a hasher could tell apart.
///
/// ```
/// use spaceship_core::{ThreeWay, laws};
///
/// #[derive(ThreeWay, Hash)] // The mistake: it should be `#[three_way(hash)]`.
/// struct Page(u32, #[three_way(skip)] bool);
///
/// assert!(laws::check_hash(&[Page(1, true), Page(1, false)]).is_err());
/// ```
pub fn check_hash<T: ThreeWay + Hash>(samples: &[T]) -> Result<(), Violation> {
    let digest = |position: usize| {
        let mut hasher = Digest(0xcbf2_9ce4_8422_2325);
        samples[position].hash(&mut hasher);
        hasher.finish()
    };
    for (left, right) in pairs(samples.len()) {
        let ties = crate::is_eq(samples[left].three_way(&samples[right]));
        if ties && digest(left) != digest(right) {
            return Err(Violation::new(Law::Hashing(Finding {
                left,
                right,
                relation: Relation::Ties,
            })));
        }
    }
    Ok(())
}

/// Each pair of positions once, a position with itself included.
fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(move |left| (left..count).map(move |right| (left, right)))
}

/// FNV-1a. It also takes in where each write ends, as some hashers can tell.
struct Digest(u64);

impl Hasher for Digest {
    fn write(&mut self, bytes: &[u8]) {
        for word in bytes.iter().map(|&byte| u64::from(byte)).chain([0x100]) {
            self.0 = (self.0 ^ word).wrapping_mul(0x100_0000_01b3);
        }
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
