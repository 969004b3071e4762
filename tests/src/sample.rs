//! Seeded values, drawn from so few that ties are common.

use fastrand::Rng;

use crate::{OrdOnly, PartialOnly};

pub trait Sample: Sized {
    fn sample(rng: &mut Rng) -> Self;
}

/// The same values in every run.
pub fn samples<T: Sample>(count: usize) -> Vec<T> {
    let mut rng = Rng::with_seed(515);
    (0..count).map(|_| T::sample(&mut rng)).collect()
}

macro_rules! one_of {
    ($($($ty:ty),+ => $values:expr;)*) => {$($(
        impl Sample for $ty {
            fn sample(rng: &mut Rng) -> Self {
                rng.choice($values).expect("the list has values")
            }
        }
    )+)*};
}

one_of! {
    u8, u16, u32, u64, u128, usize => [0, 1, Self::MAX / 2 + 1, Self::MAX];
    i8, i16, i32, i64, i128, isize => [Self::MIN, -1, 0, Self::MAX];
    f32, f64 => [-Self::NAN, Self::NEG_INFINITY, -0.0, 0.0, 1.5, Self::NAN];
    bool => [false, true];
    char => ['\0', 'a', '\u{ffff}', char::MAX];
    String => ["", "a", "A", "ab"].map(String::from);
    OrdOnly => [OrdOnly(0), OrdOnly(1)];
    PartialOnly => [0.0, 1.0, f32::NAN].map(PartialOnly);
}

impl<T: Sample> Sample for Option<T> {
    fn sample(rng: &mut Rng) -> Self {
        rng.bool().then(|| T::sample(rng))
    }
}

impl<T: Sample, E: Sample> Sample for Result<T, E> {
    fn sample(rng: &mut Rng) -> Self {
        Option::sample(rng).ok_or_else(|| E::sample(rng))
    }
}

impl<T: Sample> Sample for Box<T> {
    fn sample(rng: &mut Rng) -> Self {
        Self::new(T::sample(rng))
    }
}

impl<T: Sample> Sample for Vec<T> {
    fn sample(rng: &mut Rng) -> Self {
        (0..rng.usize(..3)).map(|_| T::sample(rng)).collect()
    }
}

impl<T: Sample, const N: usize> Sample for [T; N] {
    fn sample(rng: &mut Rng) -> Self {
        std::array::from_fn(|_| T::sample(rng))
    }
}

macro_rules! tuples {
    ($(($($param:ident),+))*) => {$(
        impl<$($param: Sample),+> Sample for ($($param,)+) {
            fn sample(rng: &mut Rng) -> Self {
                ($($param::sample(rng),)+)
            }
        }
    )*};
}

tuples!((A)(A, B)(A, B, C)(A, B, C, D)(A, B, C, D, E)(A, B, C, D, E, F));
