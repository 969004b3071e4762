//! The values on which mixed arithmetic and the float orders are held to g++.

pub trait Extremes: Sized {
    fn extremes() -> Vec<Self>;
}

/// The first integers that `f32` and `f64` cannot hold are among them.
const INTEGERS: [i128; 7] = [-(1 << 53) - 1, -1, 0, 1, (1 << 24) + 1, 1 << 53, (1 << 53) + 1];

macro_rules! integers {
    ($($ty:ty),*) => {$(
        impl Extremes for $ty {
            fn extremes() -> Vec<Self> {
                let inner = INTEGERS.into_iter().filter_map(|it| Self::try_from(it).ok());
                [Self::MIN, Self::MAX].into_iter().chain(inner).collect()
            }
        }
    )*};
}

integers!(i8, i16, i32, i64, u8, u16, u32, u64);

macro_rules! floats {
    ($($ty:ty),*) => {$(
        impl Extremes for $ty {
            fn extremes() -> Vec<Self> {
                let powers = [0, 24, 31, 53, 63, 64].map(|power| (1_u128 << power) as Self);
                let others = [Self::NAN, Self::NEG_INFINITY, Self::MIN, -powers[3], -0.0, 0.1, Self::MAX];
                others.into_iter().chain(powers).collect()
            }
        }
    )*};
}

floats!(f32, f64);

impl Extremes for bool {
    fn extremes() -> Vec<Self> {
        vec![false, true]
    }
}

/// Zero, a subnormal, one, the greatest, infinity, a signalling NaN and two quiet ones, in both signs.
pub fn special_floats() -> (Vec<f32>, Vec<f64>) {
    macro_rules! specials {
        ($ty:ty) => {{
            let (infinity, quiet) = (<$ty>::INFINITY.to_bits(), 1 << (<$ty>::MANTISSA_DIGITS - 2));
            let one = <$ty>::to_bits(1.0);
            let bits = [
                0,
                1,
                one,
                infinity - 1,
                infinity,
                infinity + 1,
                infinity + quiet,
                infinity + quiet + 1,
            ];
            bits.into_iter().map(<$ty>::from_bits).flat_map(|it| [it, -it]).collect()
        }};
    }
    (specials!(f32), specials!(f64))
}
