//! Conversions to weaker categories, and to and from std's results.

use core::cmp::Ordering;

use super::{Lattice, PartialOrdering, StrongEquality, StrongOrdering, WeakEquality, WeakOrdering};

macro_rules! weakens {
    ($($from:ty => $($to:ty),+;)*) => {$($(
        impl From<$from> for $to {
            #[inline]
            fn from(result: $from) -> Self {
                result.__cast()
            }
        }
    )+)*};
}

weakens! {
    StrongOrdering => WeakOrdering, PartialOrdering, StrongEquality, WeakEquality;
    WeakOrdering => PartialOrdering, WeakEquality;
    PartialOrdering => WeakEquality;
    StrongEquality => WeakEquality;
}

macro_rules! mirrors {
    ($($ours:ty = $theirs:ty { $($variant:ident = [$($value:tt)+]),+ $(,)? })*) => {$(
        impl From<$theirs> for $ours {
            #[inline]
            fn from(result: $theirs) -> Self {
                match result {
                    $($($value)+ => Self::$variant,)+
                }
            }
        }

        impl From<$ours> for $theirs {
            #[inline]
            fn from(result: $ours) -> Self {
                match result {
                    $(<$ours>::$variant => $($value)+,)+
                }
            }
        }
    )*};
}

mirrors! {
    StrongOrdering = Ordering {
        Less = [Ordering::Less],
        Equal = [Ordering::Equal],
        Greater = [Ordering::Greater],
    }
    WeakOrdering = Ordering {
        Less = [Ordering::Less],
        Equivalent = [Ordering::Equal],
        Greater = [Ordering::Greater],
    }
    PartialOrdering = Option<Ordering> {
        Less = [Some(Ordering::Less)],
        Equivalent = [Some(Ordering::Equal)],
        Greater = [Some(Ordering::Greater)],
        Unordered = [None],
    }
}

/// `true` is equal. For a `StrongEquality`, that equal values are interchangeable is the caller's promise.
macro_rules! from_bool {
    ($($category:ident: $equal:ident, $unequal:ident;)*) => {$(
        impl From<bool> for $category {
            #[inline]
            fn from(is_equal: bool) -> Self {
                if is_equal { Self::$equal } else { Self::$unequal }
            }
        }
    )*};
}

from_bool! {
    StrongEquality: Equal, NonEqual;
    WeakEquality: Equivalent, NonEquivalent;
}
