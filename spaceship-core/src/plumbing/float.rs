//! The two total orders of the floats, as integer keys.

pub(crate) trait Float {
    type Key;

    /// Ascends with IEEE 754's totalOrder.
    fn strong_key(&self) -> Self::Key;

    /// The same, but with one key for both zeros, and one for all the NaNs of each sign.
    fn weak_key(&self) -> Self::Key;
}

macro_rules! float {
    ($($float:ty => $key:ty),*) => {$(
        impl Float for $float {
            type Key = $key;

            #[inline]
            fn strong_key(&self) -> $key {
                let bits = self.to_bits().cast_signed();
                // A negative float grows as its magnitude shrinks.
                if bits < 0 { bits ^ <$key>::MAX } else { bits }
            }

            #[inline]
            fn weak_key(&self) -> $key {
                let nan = <$float>::INFINITY.strong_key() + 1;
                let magnitude = self.abs().strong_key().min(nan);
                if self.is_sign_negative() { -magnitude } else { magnitude }
            }
        }
    )*};
}

float!(f32 => i32, f64 => i64);
