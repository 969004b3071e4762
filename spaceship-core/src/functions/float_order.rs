//! The total orders of the floats, as integer keys.

/// One of the orders below, as a type.
pub trait FloatOrder {
    const KIND: Kind;
}

macro_rules! orders {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        #[derive(Clone, Copy)]
        pub enum Kind {
            $($name,)*
        }

        $(
            $(#[$doc])*
            pub struct $name;

            impl FloatOrder for $name {
                const KIND: Kind = Kind::$name;
            }
        )*
    };
}

orders! {
    /// IEEE 754's totalOrder.
    Strong,
    /// The same, but both zeros tie, and so do all the NaNs of each sign.
    Weak,
    /// Both zeros tie, and all NaNs tie below every number.
    NanFirst,
    /// Both zeros tie, and all NaNs tie above every number.
    NanLast,
}

macro_rules! keys {
    ($($name:ident($float:ty) -> $key:ty;)*) => {$(
        /// Ascends with the order.
        #[inline]
        pub(crate) const fn $name(value: $float, order: Kind) -> $key {
            const NAN: $key = <$float>::INFINITY.to_bits().cast_signed() + 1;
            let bits = value.to_bits().cast_signed();
            let magnitude = bits & <$key>::MAX;
            let magnitude = if magnitude < NAN { magnitude } else { NAN };
            // A negative float grows as its magnitude shrinks. A branch on the sign would be hard to predict.
            let negative = bits >> (<$key>::BITS - 1);
            match order {
                Kind::Strong => bits ^ (negative.cast_unsigned() >> 1).cast_signed(),
                Kind::NanFirst if magnitude == NAN => -NAN,
                Kind::NanLast if magnitude == NAN => NAN,
                _ => (magnitude ^ negative) - negative,
            }
        }
    )*};
}

keys! {
    key_of_f32(f32) -> i32;
    key_of_f64(f64) -> i64;
}
