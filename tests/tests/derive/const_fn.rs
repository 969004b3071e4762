//! `const_three_way` runs at compile time, and agrees with `three_way` under every option.

use spaceship_core::{PartialOrdering, StrongEquality, ThreeWay};
use spaceship_tests::{Nothing, samples};

macro_rules! agrees {
    ($sample:ty, $build:expr) => {{
        let values: Vec<_> = samples::<$sample>(80).into_iter().map($build).collect();
        for (i, a) in values.iter().enumerate() {
            for (j, b) in values.iter().enumerate() {
                assert_eq!(a.const_three_way(b), a.three_way(b), "samples {i} and {j}");
            }
        }
    }};
}

#[derive(ThreeWay)]
#[three_way(const_fn)]
struct Version(u8, u16, Option<&'static str>);

#[test]
fn it_runs_at_compile_time() {
    const { assert!(Version(1, 9, None).const_three_way(&Version(1, 9, Some("rc"))).is_lt()) };

    #[derive(ThreeWay)]
    #[three_way(const_fn)]
    struct Reading(f32);
    const NAN: PartialOrdering = Reading(f32::NAN).const_three_way(&Reading(0.0));
    assert_eq!(NAN, PartialOrdering::Unordered);
}

#[test]
fn every_kind_of_field() {
    type Bytes = [u8; 2];
    #[derive(ThreeWay)]
    #[three_way(const_fn)]
    struct All<'a, const N: usize>(
        (bool, Option<(char, ())>),
        &'a str,
        &'a [Option<f32>],
        [Version; N],
        Bytes,
        &'a &'a i128,
    );

    agrees!((bool, Option<char>, String, Vec<Option<f32>>, u8, i128), |(a, b, c, d, e, f)| {
        let pointer: &i128 = Box::leak(Box::new(f));
        let (text, list) = (c.leak(), d.leak());
        All(
            (a, b.map(|it| (it, ()))),
            text,
            list,
            [Version(e & 1, 0, None)],
            [0, e],
            Box::leak(Box::new(pointer)),
        )
    });
}

#[test]
fn every_option_of_a_field() {
    #[derive(ThreeWay)]
    #[three_way(const_fn, reverse)]
    struct Options(
        #[three_way(unordered)] bool,
        #[three_way(total = nan_last, reverse)] f64,
        #[three_way(none_last, reverse, rank = 1)] Option<bool>,
        #[three_way(base, total = weak)] Option<f32>,
        #[three_way(total)] (f32,),
        #[three_way(skip)] Nothing,
    );

    agrees!((bool, f64, Option<bool>, Option<f32>, f32), |(a, b, c, d, e)| {
        Options(a, b, c, d, (e,), Nothing)
    });
    agrees!((bool, f32), |(a, e)| Options(a, 0.0, None, None, (e,), Nothing));
}

#[test]
fn none_first_in_either_direction() {
    #[derive(ThreeWay)]
    #[three_way(const_fn)]
    struct Due(#[three_way(none_first, reverse)] Option<u8>, #[three_way(none_first)] Option<bool>);

    const { assert!(Due(None, None).const_three_way(&Due(Some(9), None)).is_lt()) };
    agrees!((Option<u8>, Option<bool>), |(a, b)| Due(a, b));
}

#[test]
fn every_option_of_a_variant() {
    #[derive(ThreeWay)]
    #[three_way(const_fn)]
    #[repr(i8)]
    enum Level {
        High(u8) = 9,
        Low = -3,
        #[three_way(rank = 0)]
        First(f32),
        #[three_way(skip)]
        Failed(Nothing),
        #[three_way(unordered)]
        Unknown,
    }

    agrees!((Option<u8>, Option<f32>, bool, bool), |sample| match sample {
        (Some(it), _, true, _) => Level::High(it),
        (_, Some(it), _, true) => Level::First(it),
        (_, _, true, _) => Level::Low,
        (_, _, _, true) => Level::Failed(Nothing),
        _ => Level::Unknown,
    });
}

#[test]
fn a_declared_category_and_a_packed_layout() {
    #[derive(ThreeWay)]
    #[three_way(const_fn, category = strong_equality)]
    #[repr(C, packed)]
    struct Packed(u8, u64);
    #[derive(ThreeWay)]
    #[three_way(const_fn)]
    struct List(bool, Option<&'static List>);
    #[derive(ThreeWay)]
    #[three_way(const_fn)]
    struct Id<T>(u8, #[three_way(skip)] Option<T>);

    assert_eq!(Packed(0, 1).const_three_way(&Packed(0, 2)), StrongEquality::NonEqual);
    agrees!((u8, u64), |(a, b)| Packed(a, b));
    agrees!((bool, bool), |(a, b)| List(a, b.then_some(&List(true, None))));
    agrees!(u8, |a| Id(a, Some(Nothing)));
}
