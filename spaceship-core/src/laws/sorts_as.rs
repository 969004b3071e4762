//! The law of `SortsAs`.

use core::cmp::Ordering;

use super::orders::pairs;
use super::violation::{Finding, Law, Relation, Violation};
use crate::three_way::{SortsAs, ThreeWay};

/// Checks that the results of [`sorts_as`](SortsAs::sorts_as) order as the values do by `cmp`.
///
/// Unless the impl sets `IS_EXACT` to `false`, that includes their ties.
///
/// # Errors
///
/// The first two samples on which they disagree.
///
/// ```
/// use spaceship_core::{SortsAs, ThreeWay, laws};
/// use std::cmp::Ordering;
///
/// #[derive(PartialEq, Eq, PartialOrd, Ord)]
/// struct Cents(i64);
///
/// impl SortsAs for Cents {
///     fn sorts_as(&self) -> impl ThreeWay<Category: Into<Ordering>> {
///         self.0 as u64 // The mistake: a debt wraps around.
///     }
/// }
///
/// assert_eq!(
///     laws::check_sorts_as(&[Cents(0), Cents(5), Cents(-5)]).unwrap_err().to_string(),
///     "`sorts_as` disagrees with `cmp`: by `cmp`, samples[0] is greater than samples[2], \
///      but by `sorts_as`, samples[0] is less than samples[2]",
/// );
/// ```
pub fn check_sorts_as<T: SortsAs>(samples: &[T]) -> Result<(), Violation> {
    for (left, right) in pairs(samples.len()) {
        let (a, b) = (&samples[left], &samples[right]);
        let orders: [Ordering; 2] = [a.cmp(b), a.sorts_as().three_way(&b.sorts_as()).into()];
        let [by_cmp, by_results] =
            orders.map(|it| Finding { left, right, relation: Relation::of(Some(it).into()) });
        let is_left_to_cmp = !T::IS_EXACT && by_results.relation == Relation::Ties;
        if by_results.relation != by_cmp.relation && !is_left_to_cmp {
            return Err(Violation::new(Law::SortsAs(by_cmp, by_results)));
        }
    }
    Ok(())
}
