//! `SortsAs` for other crates' types, each behind the feature of its crate.
//!
//! An impl must take whatever that crate's `Ord` takes, with no further bound, and order as it does.
//! `tests/tests/other_crates` checks each against that `Ord`.

/// Implements an exact `SortsAs` for each type.
macro_rules! sorts_as {
    ($($(#[$attr:meta])* $ty:ty $(where $param:ident: $bound:path)? => |$this:ident| $result:expr;)*) => {$(
        $(#[$attr])*
        impl $(<$param: $bound>)? crate::three_way::SortsAs for $ty {
            #[inline]
            fn sorts_as(&self) -> impl crate::three_way::ThreeWay<Category: Into<core::cmp::Ordering>> {
                let $this = self;
                $result
            }

            /// The default body. Unlike a user's, it is known to be short enough to inline.
            #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
            fn __write_sort_key(&self, window: &mut crate::three_way::Window) -> bool {
                crate::three_way::sort_key::walker::outermost_sort_key_of(&self.sorts_as(), window)
            }
        }
    )*};
}

#[cfg(feature = "rust_decimal1")]
mod decimal;
#[cfg(any(feature = "chrono04", feature = "jiff1", feature = "time03"))]
mod moment;
#[cfg(feature = "chrono04")]
mod of_chrono;
#[cfg(feature = "jiff1")]
mod of_jiff;
#[cfg(feature = "time03")]
mod of_time;

sorts_as! {
    #[cfg(feature = "bytes1")] bytes::Bytes => |this| &**this;
    #[cfg(feature = "bytes1")] bytes::BytesMut => |this| &**this;
    #[cfg(feature = "camino1")] camino::Utf8Path => |this| this.as_std_path();
    #[cfg(feature = "camino1")] camino::Utf8PathBuf => |this| this.as_std_path();
    #[cfg(feature = "compact_str010")] compact_str::CompactString => |this| this.as_str();
    #[cfg(feature = "smol_str03")] smol_str::SmolStr => |this| this.as_str();
    #[cfg(feature = "url2")] url::Url => |this| this.as_str();
    // An address has the sort key of 128 bits as they are. That of a `u128` suits small numbers.
    #[cfg(feature = "uuid1")] uuid::Uuid => |this| core::net::Ipv6Addr::from_bits(this.as_u128());
}

#[cfg(feature = "ordered_float5")]
mod floats {
    use ordered_float::{NotNan, OrderedFloat};

    use crate::functions::float_order::NanLastFloats;
    use crate::private::total::total_view;

    // That crate has the order of `total = nan_last`.
    sorts_as! {
        OrderedFloat<f32> => |this| total_view::<NanLastFloats, f32>(this);
        OrderedFloat<f64> => |this| total_view::<NanLastFloats, f64>(this);
        NotNan<f32> => |this| total_view::<NanLastFloats, f32>(this);
        NotNan<f64> => |this| total_view::<NanLastFloats, f64>(this);
    }
}
