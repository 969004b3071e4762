//! The synthesized three-way comparisons of [class.spaceship], built from `==` and `<`.

use super::{
    Category, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality, WeakOrdering,
};

macro_rules! total {
    ($($category:ident),*) => {$(
        impl $category {
            /// Equal if `a == b`, otherwise less if `a < b`, otherwise greater.
            ///
            /// Calling this is a promise that the two operators form such an order.
            #[doc = concat!(
                "\n```\nuse spaceship_core::", stringify!($category), " as C;\n\n",
                "assert_eq!(C::synthesize(&1.5, &0.5), C::Greater);\n```"
            )]
            #[inline]
            #[must_use]
            pub fn synthesize<A: ?Sized + PartialOrd<B>, B: ?Sized>(a: &A, b: &B) -> Self {
                if *a == *b {
                    Self::EQUIVALENT
                } else if *a < *b {
                    Self::Less
                } else {
                    Self::Greater
                }
            }
        }
    )*};
}

total!(StrongOrdering, WeakOrdering);

impl PartialOrdering {
    /// Equivalent if `a == b`, otherwise less if `a < b`, otherwise greater if `b < a`, otherwise
    /// unordered.
    ///
    /// ```
    /// use spaceship_core::PartialOrdering;
    ///
    /// assert_eq!(PartialOrdering::synthesize(&1.5, &f64::NAN), PartialOrdering::Unordered);
    /// ```
    #[inline]
    #[must_use]
    pub fn synthesize<A, B>(a: &A, b: &B) -> Self
    where
        A: ?Sized + PartialOrd<B>,
        B: ?Sized + PartialOrd<A>,
    {
        if *a == *b {
            Self::Equivalent
        } else if *a < *b {
            Self::Less
        } else if *b < *a {
            Self::Greater
        } else {
            Self::Unordered
        }
    }
}

macro_rules! equality {
    ($($category:ident: $unequal:ident),*) => {$(
        impl $category {
            /// The result of `a == b`, in this category.
            #[doc = concat!(
                "\n```\nuse spaceship_core::", stringify!($category), " as C;\n\n",
                "assert_eq!(C::synthesize(&(1..2), &(1..3)), C::", stringify!($unequal), ");\n```"
            )]
            #[inline]
            #[must_use]
            pub fn synthesize<A: ?Sized + PartialEq<B>, B: ?Sized>(a: &A, b: &B) -> Self {
                if *a == *b { Self::EQUIVALENT } else { Self::$unequal }
            }
        }
    )*};
}

equality!(StrongEquality: NonEqual, WeakEquality: NonEquivalent);
