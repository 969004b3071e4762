//! The profile of a derived type's fields, where they all have one.

use core::marker::PhantomData;

use crate::private::deduction::depth::Shallow;
use crate::private::ladder::{Impossible, Test, TestOf};
use crate::three_way::{Profile, ThreeWay};

/// A guard that passes if `T` is shallow and the `Rest` passes.
pub type IfShallow<T, Rest> = (TestOf<T, Shallow>, Rest);

/// Members that all have `ThreeWay`. It has two impls for the same reason as `Passes`.
pub trait Profiled {}

macro_rules! members {
    ($($param:ident)*) => {
        /// Up to four field types, probed at once because each probe costs compile time. `Guard`
        /// must pass before any is asked for `ThreeWay`.
        pub struct Members<Guard, $($param: ?Sized = u8),*>(PhantomData<(Guard, $(*const $param),*)>);

        impl<Guard: Test<()>, $($param: ?Sized + ThreeWay),*> Profiled for Members<Guard, $($param),*> {}
        impl<Guard, $($param: ?Sized),*> Profiled for Members<Guard, $($param),*> where Self: Impossible {}

        impl<Guard, $($param: ?Sized),*> Members<Guard, $($param),*>
        where
            Self: Profiled,
        {
            pub const __READER: Self = Self(PhantomData);
        }

        impl<Guard, $($param: ?Sized + ThreeWay),*> Members<Guard, $($param),*> {
            /// The joined profiles of the members. As a const, this would be evaluated in every check, and
            /// would take a further step of rustc's depth limit for each type in a chain.
            #[must_use]
            pub const fn __profile(self) -> Profile {
                Profile::SMALL_INTEGERS $(.__and($param::__PROFILE))*
            }
        }

        impl<Guard, $($param: ?Sized),*> Unprofiled for Members<Guard, $($param),*> {}
    };
}

members!(A B C D);

/// The answer for members that lack `ThreeWay`, where the inherent const does not apply.
pub trait Unprofiled {
    const __READER: NoProfile = NoProfile;
}

pub struct NoProfile;

impl NoProfile {
    #[must_use]
    pub const fn __profile(self) -> Profile {
        Profile::UNKNOWN
    }
}
