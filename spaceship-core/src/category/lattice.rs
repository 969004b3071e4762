//! How the categories relate. The trait here is unnameable outside the crate, which seals
//! [`Category`].

use super::{
    Category, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality, WeakOrdering,
};

/// The table of common categories, and the value that each category has for each outcome.
pub trait Lattice: Sized {
    /// The common category of `Self` and `C`.
    #[doc(hidden)]
    type __Meet<C: Category>: Category;
    #[doc(hidden)]
    type __MeetWeak: Category;
    #[doc(hidden)]
    type __MeetPartial: Category;
    #[doc(hidden)]
    type __MeetStrongEquality: Category;

    #[doc(hidden)]
    const __LESS: Self;
    #[doc(hidden)]
    const __GREATER: Self;
    /// A total order has no such value, and takes `Greater`, as its synthesized comparison does.
    #[doc(hidden)]
    const __UNORDERED: Self;
    #[doc(hidden)]
    const __IS_TOTAL_ORDER: bool;

    /// The same outcome in another category. The caller knows that `C` is no stronger, which the
    /// type checker cannot see through `__Meet`.
    #[doc(hidden)]
    fn __cast<C: Category>(self) -> C;
}

macro_rules! lattice {
    ($(
        $category:ident {
            meets_any: $meet:ty, weak: $weak:ty, partial: $partial:ty, strong_equality: $strong_equality:ty;
            less: $less:ident, greater: $greater:ident, unordered: $unordered:ident;
            casts: $($variant:ident => $outcome:ident),+;
        }
    )*) => {$(
        impl Lattice for $category {
            type __Meet<C: Category> = $meet;
            type __MeetWeak = $weak;
            type __MeetPartial = $partial;
            type __MeetStrongEquality = $strong_equality;

            const __LESS: Self = Self::$less;
            const __GREATER: Self = Self::$greater;
            const __UNORDERED: Self = Self::$unordered;
            const __IS_TOTAL_ORDER: bool = Self::__LESS as u8 != Self::__GREATER as u8 && Self::__UNORDERED as u8 == Self::__GREATER as u8;

            #[inline(always)]
            fn __cast<C: Category>(self) -> C {
                match self {
                    $(Self::$variant => C::$outcome,)+
                }
            }
        }
    )*};
}

lattice! {
    StrongOrdering {
        meets_any: C, weak: WeakOrdering, partial: PartialOrdering, strong_equality: StrongEquality;
        less: Less, greater: Greater, unordered: Greater;
        casts: Less => __LESS, Equal => EQUIVALENT, Greater => __GREATER;
    }
    WeakOrdering {
        meets_any: C::__MeetWeak, weak: WeakOrdering, partial: PartialOrdering, strong_equality: WeakEquality;
        less: Less, greater: Greater, unordered: Greater;
        casts: Less => __LESS, Equivalent => EQUIVALENT, Greater => __GREATER;
    }
    PartialOrdering {
        meets_any: C::__MeetPartial, weak: PartialOrdering, partial: PartialOrdering, strong_equality: WeakEquality;
        less: Less, greater: Greater, unordered: Unordered;
        casts: Less => __LESS, Equivalent => EQUIVALENT, Greater => __GREATER, Unordered => __UNORDERED;
    }
    StrongEquality {
        meets_any: C::__MeetStrongEquality, weak: WeakEquality, partial: WeakEquality, strong_equality: StrongEquality;
        less: NonEqual, greater: NonEqual, unordered: NonEqual;
        casts: Equal => EQUIVALENT, NonEqual => __UNORDERED;
    }
    WeakEquality {
        meets_any: WeakEquality, weak: WeakEquality, partial: WeakEquality, strong_equality: WeakEquality;
        less: NonEquivalent, greater: NonEquivalent, unordered: NonEquivalent;
        casts: Equivalent => EQUIVALENT, NonEquivalent => __UNORDERED;
    }
}
