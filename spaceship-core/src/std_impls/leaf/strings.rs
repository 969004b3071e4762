//! The string types, each of which orders as its bytes do.

use crate::category::StrongOrdering;
use crate::private::deduction::answers::facts::StrongFacts;
use crate::private::deduction::answers::question::Question;
use crate::private::deduction::answers::shape::{ShapeOf, Shaped};
use crate::three_way::fast_paths::strings;
use crate::three_way::sort_key::walker::sort_key;
use crate::three_way::{EqCost, ThreeWay, Walker};

/// `bytes` is the method that returns the string's bytes.
macro_rules! strings {
    ($($ty:ty { bytes: $bytes:ident, sort_key: |$this:ident, $window:ident| $sort_key:expr })*) => {$(
        impl Shaped for $ty {
            type Shape<Q: Question> = ShapeOf<StrongFacts, Q>;
        }

        impl ThreeWay for $ty {
            type Category = StrongOrdering;

            #[inline]
            fn three_way(&self, other: &Self) -> StrongOrdering {
                strings::compare(self.$bytes(), other.$bytes()).into()
            }

            const __EQ_COST: EqCost = EqCost::Text;

            #[inline(always)]
            fn __walk(&self, other: &Self, walker: &mut impl Walker) -> bool {
                walker.text(self.$bytes(), other.$bytes())
            }

            sort_key!(|$this, $window| $sort_key);
        }
    )*};
}

strings! {
    str { bytes: as_bytes, sort_key: |this, window| window.leaf::<&str>(this) }
    core::ffi::CStr { bytes: to_bytes, sort_key: |this, window| window.leaf(this.to_bytes()) }
}

#[cfg(feature = "alloc")]
strings! {
    alloc::string::String { bytes: as_bytes, sort_key: |this, window| window.leaf::<&str>(this) }
    alloc::ffi::CString { bytes: as_bytes, sort_key: |this, window| window.leaf(this.as_bytes()) }
}

#[cfg(feature = "std")]
strings! {
    std::ffi::OsStr { bytes: as_encoded_bytes, sort_key: |this, window| window.leaf(this.as_encoded_bytes()) }
    std::ffi::OsString { bytes: as_encoded_bytes, sort_key: |this, window| window.leaf(this.as_encoded_bytes()) }
}
