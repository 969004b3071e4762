//! Each fast path gives the plain order, at every length and with a difference at each position.

use std::cell::Cell;
use std::cmp::Reverse;
use std::fmt::Debug;

use spaceship_core::{StrongOrdering, ThreeWay};
use spaceship_tests::*;

#[track_caller]
fn same_as_ord<T: ?Sized + Debug + Ord + ThreeWay<Category = StrongOrdering>>(a: &T, b: &T) {
    operators_agree(a, b, Some(a.cmp(b)));
    operators_agree(b, a, Some(b.cmp(a)));
}

/// Copies of `base` that first differ at each position, and then differ the other way.
fn variations<T: Copy>(base: &[T], low: T, high: T) -> impl Iterator<Item = Vec<T>> {
    (0..base.len()).flat_map(move |at| {
        [(low, high), (high, low)].map(|(first, rest)| {
            let pick = |index: usize| if index == at { first } else { rest };
            base[..at].iter().copied().chain((at..base.len()).map(pick)).collect()
        })
    })
}

#[test]
fn byte_arrays() {
    fn check<const N: usize>() {
        let base: [u8; N] = std::array::from_fn(|index| 0x70 + index as u8);
        same_as_ord(&base, &base);
        for other in variations(&base, 0, 0xff) {
            same_as_ord(&base, &other.try_into().unwrap());
        }
    }
    macro_rules! lengths {
        ($($n:literal)*) => { $(check::<$n>();)* };
    }
    lengths!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 63 64 65);
}

#[test]
fn integer_slices() {
    fn check<T: Copy + Debug + Ord + ThreeWay<Category = StrongOrdering>>(
        low: T,
        middle: T,
        high: T,
    ) {
        let longest = [middle; 70];
        for length in 0..=longest.len() {
            let base = &longest[..length];
            (0..=length).for_each(|shorter| same_as_ord(base, &base[..shorter]));
            for other in variations(base, low, high) {
                same_as_ord(base, &other);
                same_as_ord(&longest[..], &other);
            }
        }
    }
    macro_rules! integers {
        ($($ty:ty)*) => { $(check(<$ty>::MIN, 1, <$ty>::MAX);)* };
    }
    integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    check(false, true, true);
    check('\0', 'a', char::MAX);
}

#[test]
fn packed_integers() {
    type Month = u8;
    #[derive(ThreeWay, Debug)]
    struct Fits(i16, Month, #[three_way(reverse)] i8);
    #[derive(ThreeWay, Debug)]
    struct Spills(bool, char, i8, bool, u16, i16);
    #[derive(ThreeWay, Debug, Clone, Copy, PartialEq, PartialOrd)]
    #[three_way(omit(PartialEq, PartialOrd))]
    enum Side {
        Left,
        Right,
    }
    #[derive(ThreeWay, Debug)]
    #[three_way(reverse)]
    struct Inner(i8, bool);
    #[derive(ThreeWay, Debug)]
    struct Nested(Side, Inner, [i8; 2], (bool, u16), i64, bool);

    fn check<S: Draw, T: Debug + Ord + ThreeWay<Category = StrongOrdering>, K: PartialOrd>(
        make: impl Fn(S) -> T,
        key: impl Fn(&T) -> K,
    ) {
        let values: Vec<T> = samples(400).into_iter().map(make).collect();
        obeys_the_laws(&values, |a, b| key(a).partial_cmp(&key(b)));
    }
    check(|(a, b, c)| Fits(a, b, c), |it| (it.0, it.1, Reverse(it.2)));
    check(|(a, b, c, d, e, f)| Spills(a, b, c, d, e, f), |it| (it.0, it.1, it.2, it.3, it.4, it.5));
    check(
        |(left, (a, b), c, d, e, f)| {
            Nested(if left { Side::Left } else { Side::Right }, Inner(a, b), c, d, e, f)
        },
        |it| (it.0, Reverse((it.1.0, it.1.1)), it.2, it.3, it.4, it.5),
    );
}

#[test]
fn scalars_are_tested_first_only_where_no_user_code_could_tell() {
    #[derive(ThreeWay)]
    struct Record<'a>(String, u8, Counted<'a>, Vec<u8>, u8);

    let count = Cell::new(0);
    let record = |bits: u8| {
        let bit = |index: u8| bits >> index & 1;
        Record(bit(0).to_string(), bit(1), Counted(bit(2), &count), vec![bit(3)], bit(4))
    };
    for differences in 0..32 {
        assert_eq!(record(0) == record(differences), differences == 0);
        assert_eq!(count.take(), u32::from(differences & 0b11 == 0), "{differences:05b}");
    }
}

#[test]
fn a_nested_eq_of_the_users_is_user_code() {
    thread_local!(static CALLS: Cell<u32> = const { Cell::new(0) });
    #[derive(ThreeWay)]
    #[three_way(omit(PartialEq))]
    struct Own(u8);
    impl PartialEq for Own {
        fn eq(&self, other: &Self) -> bool {
            CALLS.set(CALLS.get() + 1);
            self.0 == other.0
        }
    }
    #[derive(ThreeWay)]
    struct Holder(Vec<Own>, u8);

    assert!(Holder(vec![Own(0)], 0) != Holder(vec![Own(0)], 1));
    assert_eq!(CALLS.get(), 1);
}
