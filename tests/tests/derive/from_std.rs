//! Each row of the page on moving from std's derives, with both sides compiled and compared.
#![allow(clippy::derive_ord_xor_partial_ord, reason = "some rows are about `Ord` by hand")]

use std::cmp::Ordering;
use std::collections::HashSet;
use std::path::PathBuf;

use ordered_float::OrderedFloat;
use spaceship_core::ThreeWay;
use spaceship_tests::{assert_traits, samples};

/// Builds both types from each sample, and compares what the listed methods give.
macro_rules! same {
    ($sample:ty, $before:expr, $after:expr, $($method:path),+) => {{
        let before: Vec<_> = samples::<$sample>(40).into_iter().map($before).collect();
        let after: Vec<_> = samples::<$sample>(40).into_iter().map($after).collect();
        for (i, j) in (0..40).flat_map(|i| (0..40).map(move |j| (i, j))) {
            $(assert_eq!($method(&before[i], &before[j]), $method(&after[i], &after[j]));)+
        }
    }};
}

/// `Eq` and `Ord` by hand, from a function of two references.
macro_rules! ord {
    ($ty:ty, $compare:expr) => {
        impl Eq for $ty {}
        impl Ord for $ty {
            fn cmp(&self, other: &Self) -> Ordering {
                let compare: fn(&Self, &Self) -> Ordering = $compare;
                compare(self, other)
            }
        }
    };
}

#[test]
fn all_four() {
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Before((u8, String));
    #[derive(ThreeWay)]
    struct After((u8, String));

    same!(_, Before, After, PartialEq::eq, PartialOrd::partial_cmp, Ord::cmp);
}

#[test]
fn the_partial_two() {
    #[derive(PartialEq, PartialOrd)]
    struct Before((u8, f32));
    #[derive(ThreeWay)]
    struct After((u8, f32));

    same!(_, Before, After, PartialEq::eq, PartialOrd::partial_cmp);
    assert_traits!(After: PartialEq, PartialOrd);
}

#[test]
fn equality_with_and_without_eq() {
    #[derive(PartialEq, Eq)]
    struct Before(PathBuf, HashSet<u8>);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct After(PathBuf, HashSet<u8>);
    #[derive(PartialEq)]
    struct BeforePartial((u8, f32));
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality, omit(Eq))]
    struct AfterPartial((u8, f32));

    same!(
        (String, u8),
        |(a, b)| Before(a.into(), [b].into()),
        |(a, b)| After(a.into(), [b].into()),
        PartialEq::eq
    );
    same!(_, BeforePartial, AfterPartial, PartialEq::eq);
    assert_traits!(After: PartialEq, Eq);
    assert_traits!(AfterPartial: PartialEq);
}

#[test]
fn all_but_ord() {
    #[derive(PartialEq, Eq, PartialOrd)]
    struct Before((u8, bool));
    #[derive(ThreeWay, Eq)]
    #[three_way(omit(Eq, Ord))]
    struct After((u8, bool));
    #[derive(ThreeWay, Eq)]
    #[three_way(omit(Eq, Ord))]
    struct Holder(Before);

    same!(_, Before, After, PartialEq::eq, PartialOrd::partial_cmp);
    assert_traits!(After: PartialEq, Eq, PartialOrd);
    assert_traits!(Holder: PartialEq, Eq, PartialOrd);
    assert!(Holder(Before((1, false))) < Holder(Before((1, true))));
}

#[test]
fn a_float_with_eq_and_ord_by_hand() {
    #[derive(PartialEq, PartialOrd)]
    struct Before(f32);
    ord!(Before, |a, b| a.partial_cmp(b).unwrap());
    #[derive(ThreeWay)]
    #[three_way(omit(Eq, Ord))]
    struct After(f32);
    ord!(After, |a, b| a.partial_cmp(b).unwrap());

    same!(
        i8,
        |it| Before(it.into()),
        |it| After(it.into()),
        PartialEq::eq,
        PartialOrd::partial_cmp,
        Ord::cmp
    );
}

#[test]
fn an_order_by_hand() {
    #[derive(ThreeWay)]
    struct After(
        #[three_way(reverse)] bool,
        #[three_way(key = str::len)] String,
        #[three_way(total)] f64,
        #[three_way(total = nan_last)] f32,
        #[three_way(skip)]
        #[expect(dead_code)]
        u8,
    );
    #[derive(PartialEq, PartialOrd)]
    struct Before((bool, String, f64, f32, u8));
    ord!(Before, |Before(a), Before(b)| {
        (b.0, a.1.len())
            .cmp(&(a.0, b.1.len()))
            .then(a.2.total_cmp(&b.2))
            .then(OrderedFloat(a.3).cmp(&OrderedFloat(b.3)))
    });

    same!(_, Before, |(a, b, c, d, e)| After(a, b, c, d, e), Ord::cmp);
}

#[test]
fn a_field_whose_two_orders_disagree_goes_by_ord() {
    #[derive(Clone, Copy, PartialEq, PartialOrd)]
    struct Priority(u8);
    ord!(Priority, |a, b| b.0.cmp(&a.0));
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Before(Priority);
    #[derive(ThreeWay)]
    struct After(Priority);

    same!(u8, |it| Before(Priority(it)), |it| After(Priority(it)), Ord::cmp);
    assert!(Before(Priority(1)) < Before(Priority(2)) && After(Priority(1)) > After(Priority(2)));
}

#[test]
fn the_holder_of_an_equality_that_has_ord_by_hand() {
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality, omit(PartialOrd))]
    struct Version(u8);
    impl Ord for Version {
        fn cmp(&self, other: &Self) -> Ordering {
            other.0.cmp(&self.0)
        }
    }
    impl PartialOrd for Version {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            Some(self.cmp(other))
        }
    }
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Before(Version);
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct After(Version);

    same!(u8, |it| Before(Version(it)), |it| After(Version(it)), Ord::cmp);
}
