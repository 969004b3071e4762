//! What a comparison function may return, and how it counts.

use core::cmp::Ordering;

use super::{
    Category, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality, WeakOrdering,
};

/// The result of a `with` function, or of a comparator whose laws are checked.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the result of a comparison",
    label = "this must return a category such as `WeakOrdering`, an `Ordering`, an `Option<Ordering>` or a `bool`"
)]
pub trait Outcome: Copy {
    /// The category that it counts as.
    type Category: Category;
    /// The strongest category that may be declared over it.
    type Promises;

    const IS_BOOL: bool;

    fn category(self) -> Self::Category;
}

macro_rules! outcomes {
    ($([$($param:tt)*] $ty:ty: $category:ty, $promises:ty, $is_bool:literal, |$this:ident| $value:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($param)*> Outcome for $ty {
            type Category = $category;
            type Promises = $promises;

            const IS_BOOL: bool = $is_bool;

            #[inline]
            fn category(self) -> $category {
                let $this = self;
                $value
            }
        }
    )*};
}

outcomes! {
    [C: Category] C: C, C, false, |this| this;
    [] Ordering: WeakOrdering, StrongOrdering, false, |this| this.into();
    [] Option<Ordering>: PartialOrdering, PartialOrdering, false, |this| this.into();
    [] bool: WeakEquality, StrongEquality, true, |this| this.into();
}

/// `Category` without its supertraits, which rustc would report one by one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a comparison category",
    label = "this must be `StrongOrdering`, `WeakOrdering`, `PartialOrdering`, `StrongEquality` or `WeakEquality`",
    note = "`.into()` turns an `Ordering` into either of the first two, and an `Option<Ordering>` into the third"
)]
pub trait IsCategory {
    const CHECKED: () = ();
}

#[diagnostic::do_not_recommend]
impl<C: Category> IsCategory for C {}
