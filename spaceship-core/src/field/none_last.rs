//! `None` after every `Some`.

use crate::three_way::Walk;

/// The step of `none_last`, which goes ahead of the values' own. `B` carries the span for an error.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn none_last<B: Optional<T>, T: ?Sized>(left: &T, right: &T, walk: &mut impl Walk) -> bool {
    walk.three_way(&B::is_none(left), &B::is_none(right))
}

#[diagnostic::on_unimplemented(
    message = "`none_last` needs an `Option`, and `{T}` is not one",
    label = "this has no `None`",
    note = "remove `none_last`, or add a `#[three_way(key = ..)]` that returns an `Option`"
)]
pub trait Optional<T: ?Sized> {
    fn is_none(value: &T) -> bool;
}

#[diagnostic::do_not_recommend]
impl<T, B> Optional<Option<T>> for B {
    #[inline]
    fn is_none(value: &Option<T>) -> bool {
        value.is_none()
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, B: Optional<T>> Optional<&T> for B {
    #[inline]
    fn is_none(value: &&T) -> bool {
        B::is_none(*value)
    }
}
