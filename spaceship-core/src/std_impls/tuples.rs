//! Macros for the impls on tuples.

/// The common category of one or more categories.
macro_rules! common {
    ($only:ty) => { $only };
    ($first:ty, $($rest:ty),+) => { $crate::Common<$first, $crate::std_impls::tuples::common!($($rest),+)> };
}

/// Calls `$implement!` for each arity with the elements, and then the last one apart.
macro_rules! for_each_tuple {
    ($implement:ident) => {
        for_each_tuple!($implement [] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
    };
    ($implement:ident [$($done:tt)*]) => {};
    ($implement:ident [$($done:tt)*] $param:ident $index:tt $($rest:tt)*) => {
        $implement!([$($done)*] $param $index);
        for_each_tuple!($implement [$($done)* $param $index] $($rest)*);
    };
}

pub(crate) use common;
pub(crate) use for_each_tuple;
