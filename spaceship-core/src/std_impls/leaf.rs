//! Types whose category depends on no other type.

use core::marker::PhantomData;
use core::time::Duration;
use core::{net, num};
#[cfg(feature = "std")]
use std::time::{Instant, SystemTime};

#[cfg(feature = "std")]
use crate::category::WeakOrdering;
use crate::category::{PartialOrdering, StrongOrdering};
use crate::private::deduction::answers::facts;
use crate::private::deduction::answers::question::Question;
use crate::private::deduction::answers::shape::Shaped;
use crate::three_way::fast_paths::small_integers::SmallInteger;
use crate::three_way::fast_paths::{byte_arrays, integer_slices, small_integers, strings};
use crate::three_way::sort_key::walker::{sort_key, sort_key_of};
use crate::three_way::{EqCost, OPTIMIZED, Profile, ThreeWay, Walker};

/// Implements `ThreeWay` through `$compare`. The block holds any hidden items that the types override.
macro_rules! leaves {
    ($category:ident, $facts:ident, $compare:path, $hidden:tt: $($(<$param:ident>)? [$ty:ty]),* $(,)?) => {$(
        leaves!(@one $category, $facts, $compare, $hidden, $(<$param>)? [$ty]);
    )*};
    (@one $category:ident, $facts:ident, $compare:path $(: $bytes:ident)?, { $cost:ident $($hidden:tt)* }, $(<$param:ident>)? [$ty:ty]) => {
        impl$(<$param: ?Sized>)? ThreeWay for $ty {
            type Category = $category;

            #[inline]
            #[allow(ambiguous_wide_pointer_comparisons, reason = "it must agree with their `==`")]
            fn three_way(&self, other: &Self) -> $category {
                $compare(self $(.$bytes())?, other $(.$bytes())?).into()
            }

            const __EQ_COST: EqCost = EqCost::$cost;

            $($hidden)*
        }

        impl$(<$param: ?Sized>)? Shaped for $ty {
            type Shape<Q: Question> = <facts::$facts as Shaped>::Shape<Q>;
        }
    };
}

macro_rules! strong {
    ({ $($hidden:tt)* } $($types:tt)*) => {
        leaves!(StrongOrdering, StrongFacts, Ord::cmp, { Scalar $($hidden)* }: $($types)*);
    };
    ($($ty:ty),* $(,)?) => {
        leaves!(StrongOrdering, StrongFacts, Ord::cmp, { Pure }: $([$ty]),*);
    };
}

/// Types whose order is that of the bytes which the method returns.
macro_rules! strings {
    (@key $window:ident, $bytes:expr) => { $window.bytes($bytes) };
    (@key $window:ident, $bytes:expr, text $text:expr) => { $window.text($text) };
    ($($ty:ty: $bytes:ident $(, as $text:ident)?);*) => {$(
        leaves!(@one StrongOrdering, StrongFacts, strings::compare: $bytes, {
            Text

            #[inline(always)]
            fn __walk(&self, other: &Self, walker: &mut impl Walker) -> bool {
                walker.text(self.$bytes(), other.$bytes())
            }

            sort_key!(|this, window| strings!(@key window, this.$bytes() $(, $text this)?));
        }, [$ty]);
    )*};
}

/// The step of an integer. An unoptimized build makes no call for it unless the values differ.
macro_rules! integer {
    ($profile:ident $(, $pack:path)?) => {
        const __PROFILE: Profile = Profile::$profile;

        #[inline(always)]
        fn __walk(&self, other: &Self, walker: &mut impl Walker) -> bool {
            $(if OPTIMIZED {
                return $pack(*self, *other, walker);
            })?
            walker.before_user_code()
                && (*self == *other
                    || walker.record(if *self < *other { StrongOrdering::Less } else { StrongOrdering::Greater }))
        }
    };
}

/// Each row has the types that share a sort key and hidden items.
macro_rules! keyed {
    ($cost:ident: $($(<$param:ident>)? $([$ty:ty]),+: |$this:ident, $window:ident| $key:expr, { $($hidden:tt)* })*) => {$(
        leaves!(StrongOrdering, StrongFacts, Ord::cmp, { $cost sort_key!(|$this, $window| $key); $($hidden)* }: $(<$param>)? $([$ty]),+);
    )*};
}

keyed! { Scalar:
    [u8]: |this, window| window.fixed(u64::from(*this), 8), { integer!(SMALL_INTEGERS, small_integers::step); byte_arrays::hooks!(); }
    [bool], [i8], [i16], [u16]: |this, window| window.fixed(this.bits().into(), <Self as SmallInteger>::BITS),
        { integer!(SMALL_INTEGERS, small_integers::step); integer_slices::hooks!(); }
    [char]: |this, window| window.character(*this), { integer!(SMALL_INTEGERS, small_integers::step); integer_slices::hooks!(); }
    [u32], [u64], [usize]: |this, window| window.unsigned(*this as _), { integer!(SCALAR); integer_slices::hooks!(); }
    [i32], [i64], [isize]: |this, window| window.signed(*this as _), { integer!(SCALAR); integer_slices::hooks!(); }
    [u128]: |this, window| sort_key_of(&((*this >> 64) as u64, *this as u64), window), { integer!(SCALAR); integer_slices::hooks!(); }
    [i128]: |this, window| sort_key_of(&((*this >> 64) as i64, *this as u64), window), { integer!(SCALAR); integer_slices::hooks!(); }
    [()]: |_this, _window| true, { const __PROFILE: Profile = Profile::SCALAR; }
    <T> [PhantomData<T>]: |_this, _window| true, { const __PROFILE: Profile = Profile::SCALAR; }
}
keyed! { Pure:
    [num::NonZeroI8], [num::NonZeroI16], [num::NonZeroI32], [num::NonZeroI64], [num::NonZeroI128],
    [num::NonZeroU8], [num::NonZeroU16], [num::NonZeroU32], [num::NonZeroU64], [num::NonZeroU128],
    [num::NonZeroIsize], [num::NonZeroUsize]: |this, window| sort_key_of(&this.get(), window), {}
    [Duration]: |this, window| window.unsigned(this.as_secs()) && window.fixed(this.subsec_nanos().into(), 30), {}
    [net::Ipv4Addr]: |this, window| window.fixed(this.to_bits().into(), 32), {}
    [net::Ipv6Addr]: |this, window| window.fixed((this.to_bits() >> 64) as u64, 64) && window.fixed(this.to_bits() as u64, 64), {}
    [net::SocketAddrV4]: |this, window| sort_key_of(&(this.ip(), this.port()), window), {}
    [net::SocketAddrV6]: |this, window| sort_key_of(&(this.ip(), this.port(), this.flowinfo(), this.scope_id()), window), {}
    [net::IpAddr], [net::SocketAddr]: |this, window| match this {
        Self::V4(address) => window.fixed(0, 1) && sort_key_of(address, window),
        Self::V6(address) => window.fixed(1, 1) && sort_key_of(address, window),
    }, {}
}
strong!({ const __PROFILE: Profile = Profile::SCALAR; } <T> [*const T], <T> [*mut T]);
strong!({} <T> [core::ptr::NonNull<T>]);
strong! {
    core::any::TypeId, core::cmp::Ordering, core::convert::Infallible, core::fmt::Error,
    core::marker::PhantomPinned, core::panic::Location<'_>,
}
strings!(str: as_bytes, as text; core::ffi::CStr: to_bytes);
#[cfg(has_nonzero_char)]
strong!(num::NonZero<char>);
#[cfg(all(target_arch = "x86", not(target_env = "sgx")))]
strong!(core::arch::x86::CpuidResult);
#[cfg(all(target_arch = "x86_64", not(target_env = "sgx")))]
strong!(core::arch::x86_64::CpuidResult);
#[cfg(feature = "alloc")]
strings!(alloc::string::String: as_bytes, as text; alloc::ffi::CString: as_bytes);
#[cfg(feature = "std")]
strong!(std::io::ErrorKind);

#[cfg(feature = "std")]
keyed! { Pure:
    [std::path::Prefix<'_>]: |this, window| window.prefix(*this), {}
    [SystemTime]: |this, window| window.time(|| this.duration_since(SystemTime::UNIX_EPOCH).map_err(|it| it.duration())), {}
    [Instant]: |this, window| window.time(|| since_first_instant(*this)), {}
}

/// An instant shows only its distance from another. So the first that gets a key is the origin of all.
#[cfg(feature = "std")]
fn since_first_instant(instant: Instant) -> Result<Duration, Duration> {
    static ORIGIN: std::sync::OnceLock<Instant> = std::sync::OnceLock::new();
    let origin = *ORIGIN.get_or_init(|| instant);
    if instant >= origin { Ok(instant - origin) } else { Err(origin - instant) }
}

#[cfg(feature = "std")]
strings!(std::ffi::OsStr: as_encoded_bytes; std::ffi::OsString: as_encoded_bytes);

// `a/b` equals `a//b`, and `c:` equals `C:`.
#[cfg(feature = "std")]
leaves! {
    WeakOrdering, WeakFacts, Ord::cmp, { Pure }:
    [std::path::Component<'_>], [std::path::Components<'_>], [std::path::PrefixComponent<'_>],
}
#[cfg(feature = "std")]
leaves! {
    WeakOrdering, WeakFacts, Ord::cmp, { Pure sort_key!(|this, window| window.path(this)); }:
    [std::path::Path], [std::path::PathBuf],
}

// Testing `==` first lets a holder move on with one branch, which `partial_cmp` does not.
leaves!(PartialOrdering, PartialFacts, PartialOrdering::synthesize, { Scalar }: [f32], [f64]);
