//! How the categories relate. The trait here is unnameable outside the crate, which seals
//! [`Category`].

use super::{
    Category, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality, WeakOrdering,
};

/// The common categories as a table of types, and each outcome as a value of each category.
pub trait Lattice: Sized {
    /// The common category of `Self` and `C`.
    #[doc(hidden)]
    type Meet<C: Category>: Category;
    #[doc(hidden)]
    type MeetWeak: Category;
    #[doc(hidden)]
    type MeetPartial: Category;
    #[doc(hidden)]
    type MeetStrongEquality: Category;

    #[doc(hidden)]
    const LESS: Self;
    #[doc(hidden)]
    const GREATER: Self;
    /// A total order has no such value. It takes `Greater`, as its synthesized comparison does.
    #[doc(hidden)]
    const UNORDERED: Self;
    #[doc(hidden)]
    const IS_TOTAL_ORDER: bool;

    /// The same outcome in another category. The caller knows that `C` is no stronger, which the
    /// type checker cannot see through `Meet`.
    #[doc(hidden)]
    fn cast<C: Category>(self) -> C;
}

macro_rules! lattice {
    ($(
        $category:ident {
            meets: $meet:ty, $weak:ty, $partial:ty, $strong_equality:ty;
            outcomes: $less:ident, $greater:ident, $unordered:ident;
            casts: $($variant:ident => $outcome:ident),+;
        }
    )*) => {$(
        impl Lattice for $category {
            type Meet<C: Category> = $meet;
            type MeetWeak = $weak;
            type MeetPartial = $partial;
            type MeetStrongEquality = $strong_equality;

            const LESS: Self = Self::$less;
            const GREATER: Self = Self::$greater;
            const UNORDERED: Self = Self::$unordered;
            const IS_TOTAL_ORDER: bool = Self::LESS as u8 != Self::GREATER as u8 && Self::UNORDERED as u8 == Self::GREATER as u8;

            #[inline(always)]
            fn cast<C: Category>(self) -> C {
                match self {
                    $(Self::$variant => C::$outcome,)+
                }
            }
        }
    )*};
}

lattice! {
    StrongOrdering {
        meets: C, WeakOrdering, PartialOrdering, StrongEquality;
        outcomes: Less, Greater, Greater;
        casts: Less => LESS, Equal => EQUIVALENT, Greater => GREATER;
    }
    WeakOrdering {
        meets: C::MeetWeak, WeakOrdering, PartialOrdering, WeakEquality;
        outcomes: Less, Greater, Greater;
        casts: Less => LESS, Equivalent => EQUIVALENT, Greater => GREATER;
    }
    PartialOrdering {
        meets: C::MeetPartial, PartialOrdering, PartialOrdering, WeakEquality;
        outcomes: Less, Greater, Unordered;
        casts: Less => LESS, Equivalent => EQUIVALENT, Greater => GREATER, Unordered => UNORDERED;
    }
    StrongEquality {
        meets: C::MeetStrongEquality, WeakEquality, WeakEquality, StrongEquality;
        outcomes: NonEqual, NonEqual, NonEqual;
        casts: Equal => EQUIVALENT, NonEqual => UNORDERED;
    }
    WeakEquality {
        meets: WeakEquality, WeakEquality, WeakEquality, WeakEquality;
        outcomes: NonEquivalent, NonEquivalent, NonEquivalent;
        casts: Equivalent => EQUIVALENT, NonEquivalent => UNORDERED;
    }
}
