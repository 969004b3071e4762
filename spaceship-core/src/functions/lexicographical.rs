//! Dictionary order over two sequences.

use crate::category::Category;
use crate::three_way::ThreeWay;

/// Compares two sequences element by element. The first result that is not equal decides, and a
/// sequence that ends first is less.
///
/// ```
/// use spaceship_core::{StrongOrdering, lexicographical_compare_three_way};
///
/// assert_eq!(lexicographical_compare_three_way(1..3, [1, 2, 0]), StrongOrdering::Less);
/// ```
#[inline]
pub fn lexicographical_compare_three_way<A, B>(
    a: A,
    b: B,
) -> <A::Item as ThreeWay<B::Item>>::Category
where
    A: IntoIterator<Item: ThreeWay<B::Item>>,
    B: IntoIterator,
{
    lexicographical_compare_three_way_by(a, b, |a, b| a.three_way(&b))
}

/// Like [`lexicographical_compare_three_way`], with `compare` for the elements.
///
/// ```
/// use spaceship_core::{lexicographical_compare_three_way_by, strong_order};
///
/// assert!(lexicographical_compare_three_way_by(&[-0.0], &[0.0], strong_order).is_lt());
/// ```
#[inline]
pub fn lexicographical_compare_three_way_by<A, B, C, F>(a: A, b: B, mut compare: F) -> C
where
    A: IntoIterator,
    B: IntoIterator,
    C: Category,
    F: FnMut(A::Item, B::Item) -> C,
{
    let (mut a, mut b) = (a.into_iter(), b.into_iter());
    loop {
        let result = match (a.next(), b.next()) {
            (Some(a), Some(b)) => compare(a, b),
            (None, None) => return C::EQUIVALENT,
            (None, Some(_)) => return C::__LESS,
            (Some(_), None) => return C::__GREATER,
        };
        if result.is_ne() {
            return result;
        }
    }
}
