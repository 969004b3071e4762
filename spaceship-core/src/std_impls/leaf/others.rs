//! The leaves that have no fast path, and compare as std has it.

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
use crate::private::deduction::answers::shape::{ShapeOf, Shaped};
use crate::three_way::sort_key::walker::{sort_key, sort_key_of};
use crate::three_way::{EqCost, Profile, ThreeWay};

/// The first line holds for all the types, and each row lists those that share a sort key. A type whose
/// `sort_key` is `false` has none.
macro_rules! leaves {
    (
        category: $category:ident, facts: $facts:ident, by: $compare:path, profile: $profile:ident, eq_cost: $eq_cost:ident;
        $($($(#[$cfg:meta])* [$ty:ty $(where $param:ident: ?Sized)?]),+ {
            sort_key: |$this:ident, $window:ident| $sort_key:expr
        })*
    ) => {$($(
        $(#[$cfg])*
        impl $(<$param: ?Sized>)? Shaped for $ty {
            type Shape<Q: Question> = ShapeOf<facts::$facts, Q>;
        }

        $(#[$cfg])*
        impl $(<$param: ?Sized>)? ThreeWay for $ty {
            type Category = $category;

            #[inline]
            #[allow(ambiguous_wide_pointer_comparisons, reason = "it must agree with their `==`")]
            fn three_way(&self, other: &Self) -> $category {
                $compare(self, other).into()
            }

            const __PROFILE: Profile = Profile::$profile;
            const __EQ_COST: EqCost = EqCost::$eq_cost;

            sort_key!(|$this, $window| $sort_key);
        }
    )+)*};
}

// `synthesize` tests `==` first, which lets a holder move on with one branch. `partial_cmp` does not.
leaves! {
    category: PartialOrdering, facts: PartialFacts, by: PartialOrdering::synthesize, profile: UNKNOWN, eq_cost: Scalar;

    [f32], [f64] { sort_key: |_this, _window| false }
}

leaves! {
    category: StrongOrdering, facts: StrongFacts, by: Ord::cmp, profile: SCALAR, eq_cost: Scalar;

    // With one value, the sort key is whole and has no bits.
    [()], [PhantomData<T> where T: ?Sized] { sort_key: |_this, _window| true }
    [*const T where T: ?Sized], [*mut T where T: ?Sized] { sort_key: |_this, _window| false }
}

leaves! {
    category: StrongOrdering, facts: StrongFacts, by: Ord::cmp, profile: UNKNOWN, eq_cost: Scalar;

    [core::ptr::NonNull<T> where T: ?Sized] { sort_key: |_this, _window| false }
}

leaves! {
    category: StrongOrdering, facts: StrongFacts, by: Ord::cmp, profile: UNKNOWN, eq_cost: Pure;

    [num::NonZeroI8], [num::NonZeroI16], [num::NonZeroI32], [num::NonZeroI64], [num::NonZeroI128],
    [num::NonZeroU8], [num::NonZeroU16], [num::NonZeroU32], [num::NonZeroU64], [num::NonZeroU128],
    [num::NonZeroIsize], [num::NonZeroUsize] {
        sort_key: |this, window| sort_key_of(&this.get(), window)
    }
    [Duration] {
        sort_key: |this, window| window.leaf(this.as_secs()) && window.fixed(this.subsec_nanos().into(), 30)
    }
    [net::Ipv4Addr] { sort_key: |this, window| window.fixed(this.to_bits().into(), 32) }
    [net::Ipv6Addr] {
        sort_key: |this, window| window.fixed((this.to_bits() >> 64) as u64, 64) && window.fixed(this.to_bits() as u64, 64)
    }
    [net::SocketAddrV4] { sort_key: |this, window| sort_key_of(this.ip(), window) && sort_key_of(&this.port(), window) }
    [net::SocketAddrV6] {
        sort_key: |this, window| sort_key_of(&(this.ip(), this.port(), this.flowinfo(), this.scope_id()), window)
    }
    [net::IpAddr], [net::SocketAddr] {
        sort_key: |this, window| match this {
            Self::V4(address) => window.fixed(0, 1) && sort_key_of(address, window),
            Self::V6(address) => window.fixed(1, 1) && sort_key_of(address, window),
        }
    }
    [core::any::TypeId], [core::cmp::Ordering], [core::convert::Infallible], [core::fmt::Error],
    [core::marker::PhantomPinned], [core::panic::Location<'_>],
    #[cfg(all(target_arch = "x86", not(target_env = "sgx")))] [core::arch::x86::CpuidResult],
    #[cfg(all(target_arch = "x86_64", not(target_env = "sgx")))] [core::arch::x86_64::CpuidResult] {
        sort_key: |_this, _window| false
    }
}

// On a row, this `cfg` would show in the docs, where its name means nothing to a user.
#[cfg(not(no_nonzero_char))]
leaves! {
    category: StrongOrdering, facts: StrongFacts, by: Ord::cmp, profile: UNKNOWN, eq_cost: Pure;

    [num::NonZero<char>] { sort_key: |_this, _window| false }
}

#[cfg(feature = "std")]
leaves! {
    category: StrongOrdering, facts: StrongFacts, by: Ord::cmp, profile: UNKNOWN, eq_cost: Pure;

    [SystemTime], [Instant], [std::path::Prefix<'_>] { sort_key: |this, window| window.leaf(*this) }
    [std::io::ErrorKind] { sort_key: |_this, _window| false }
}

// These are weak because `a/b` equals `a//b`, and `c:` equals `C:`.
#[cfg(feature = "std")]
leaves! {
    category: WeakOrdering, facts: WeakFacts, by: Ord::cmp, profile: UNKNOWN, eq_cost: Pure;

    [std::path::Path], [std::path::PathBuf] { sort_key: |this, window| window.leaf::<&std::path::Path>(this) }
    [std::path::Component<'_>], [std::path::Components<'_>], [std::path::PrefixComponent<'_>] {
        sort_key: |_this, _window| false
    }
}
