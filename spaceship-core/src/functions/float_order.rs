//! The total orders of the floats. In each, a float has an *ordinal*: an integer that orders as the float
//! does.

/// A [`FloatOrder`] as a type, so that generic code is compiled for each.
pub trait OrdersFloats {
    const ORDER: FloatOrder;
}

macro_rules! orders {
    ($($(#[$doc:meta])* $variant:ident, as a type: $name:ident;)*) => {
        #[derive(Clone, Copy)]
        pub enum FloatOrder {
            $($(#[$doc])* $variant,)*
        }

        $(
            pub struct $name;

            impl OrdersFloats for $name {
                const ORDER: FloatOrder = FloatOrder::$variant;
            }
        )*
    };
}

orders! {
    /// IEEE 754's totalOrder.
    Strong, as a type: StrongFloats;
    /// As totalOrder, but both zeros tie, and so do all the NaNs of each sign.
    Weak, as a type: WeakFloats;
    /// Both zeros tie, and all NaNs tie below every number.
    NanFirst, as a type: NanFirstFloats;
    /// Both zeros tie, and all NaNs tie above every number.
    NanLast, as a type: NanLastFloats;
}

macro_rules! ordinals {
    ($($name:ident($float:ty) -> $integer:ty;)*) => {$(
        /// The ordinal of `value` in the `order`.
        #[inline]
        pub(crate) const fn $name(value: $float, order: FloatOrder) -> $integer {
            const NAN: $integer = <$float>::INFINITY.to_bits().cast_signed() + 1;
            let bits = value.to_bits().cast_signed();
            let magnitude = bits & <$integer>::MAX;
            let magnitude = if magnitude < NAN { magnitude } else { NAN };
            // A negative float grows as its magnitude shrinks. A branch on the sign would be hard to predict.
            let negative = bits >> (<$integer>::BITS - 1);
            match order {
                FloatOrder::Strong => bits ^ (negative.cast_unsigned() >> 1).cast_signed(),
                FloatOrder::NanFirst if magnitude == NAN => -NAN,
                FloatOrder::NanLast if magnitude == NAN => NAN,
                _ => (magnitude ^ negative) - negative,
            }
        }
    )*};
}

ordinals! {
    ordinal_of_f32(f32) -> i32;
    ordinal_of_f64(f64) -> i64;
}
