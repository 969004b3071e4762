//! What a type's attributes ask of its fields: nothing, `strict`, or a declared category.

use crate::{Category, PartialOrdering, StrongOrdering, WeakOrdering};

pub struct Auto;
pub struct Strict;

pub type Strong = StrongOrdering;
pub type Weak = WeakOrdering;
pub type Partial = PartialOrdering;
pub type StrongEquality = crate::StrongEquality;
pub type WeakEquality = crate::WeakEquality;

pub trait Rule {
    /// Compares a field that has only `PartialOrd`.
    #[inline]
    fn synthesize<T: ?Sized + PartialOrd>(left: &T, right: &T) -> impl Category {
        PartialOrdering::from(left.partial_cmp(right))
    }
}

impl Rule for Auto {}
impl Rule for Strict {}

macro_rules! declared {
    ($($category:ty),*) => {$(
        impl Rule for $category {
            #[inline]
            fn synthesize<T: ?Sized + PartialOrd>(left: &T, right: &T) -> impl Category {
                <$category>::synthesize(left, right)
            }
        }
    )*};
}

declared!(Strong, Weak, Partial, StrongEquality, WeakEquality);
