//! The laws of an order.

use super::transitivity;
use super::violation::{Finding, Law, Relation, Returned, Violation};
use crate::category::{Lattice, Outcome, PartialOrdering};
use crate::three_way::ThreeWay;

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
/// `Option<Ordering>` for a partial one, or a `bool` for an equality. A `bool` is read as "equal", so
/// a "less" function such as `|a, b| a < b` must be given as one that returns an `Ordering`.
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
    let is_equality = R::__Category::__LESS == R::__Category::__GREATER;
    let mut find = |left: usize, right: usize| {
        let result: PartialOrdering =
            compare(&samples[left], &samples[right]).__category().__cast();
        let relation =
            if is_equality && result.is_ne() { Relation::Differs } else { Relation::of(result) };
        Finding { left, right, relation }
    };

    for own in (0..samples.len()).filter(|_| R::__Category::__IS_TOTAL_ORDER).map(|it| find(it, it))
    {
        if own.relation != Relation::Ties {
            return Err(Violation::new(Law::Reflexivity(own)));
        }
    }
    for (left, right) in pairs(samples.len()) {
        let (forth, back) = (find(left, right), find(right, left));
        if back.relation != forth.relation.swapped() {
            let means_less = R::__IS_BOOL && find(left, left).relation == Relation::Differs;
            let law = if means_less { Law::SymmetryOfLess } else { Law::Symmetry };
            return Err(Violation::new(law(forth, back)));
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
    for (left, right) in both_ways(samples.len()) {
        let (a, b) = (&samples[left], &samples[right]);
        let order = a.cmp(b);
        let results = [
            ("==", Returned::Holds(*a == *b), Returned::Holds(order.is_eq())),
            ("!=", Returned::Holds(*a != *b), Returned::Holds(order.is_ne())),
            ("partial_cmp", Returned::Order(a.partial_cmp(b)), Returned::Order(Some(order))),
            ("<", Returned::Holds(*a < *b), Returned::Holds(order.is_lt())),
            ("<=", Returned::Holds(*a <= *b), Returned::Holds(order.is_le())),
            (">", Returned::Holds(*a > *b), Returned::Holds(order.is_gt())),
            (">=", Returned::Holds(*a >= *b), Returned::Holds(order.is_ge())),
        ];
        if let Some((operator, found, _)) = results.into_iter().find(|it| it.1 != it.2) {
            let by_cmp = Finding { left, right, relation: Relation::of(Some(order).into()) };
            return Err(Violation::new(Law::Agreement("cmp", by_cmp, operator, found)));
        }
    }
    Ok(())
}

/// Each pair of positions once, a position with itself included.
pub(super) fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(move |left| (left..count).map(move |right| (left, right)))
}

pub(super) fn both_ways(count: usize) -> impl Iterator<Item = (usize, usize)> {
    pairs(count).flat_map(|(a, b)| [(a, b), (b, a)])
}
