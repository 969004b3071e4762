//! The profile of a derived type's fields, where they all have one.

use core::marker::PhantomData;

use crate::ThreeWay;
use crate::deduction::shape::Shallow;
use crate::deduction::skeleton::Of;
use crate::ladder::{Impossible, Test};
use crate::three_way::Profile;

/// A guard for `T`, and then the `Rest`.
pub type IfShallow<T, Rest> = (Of<T, Shallow>, Rest);

/// It has two impls for the same reason as `Passes`.
pub trait Profiled {
    const PROFILE: Profile;
}

macro_rules! members {
    ($($param:ident)*) => {
        /// Up to eight field types, probed at once because each probe costs compile time. `Guard`
        /// must pass before any is asked for `ThreeWay`.
        pub struct Members<Guard, $($param: ?Sized = u8),*>(PhantomData<(Guard, $(*const $param),*)>);

        impl<Guard, $($param: ?Sized),*> Profiled for Members<Guard, $($param),*>
        where
            Guard: Test<()>,
            $($param: ThreeWay,)*
        {
            // rustc evaluates this in every check, where the loop of `Profile::all` would show.
            const PROFILE: Profile = Profile {
                structural: $($param::__PROFILE.structural)&*,
                narrow: $($param::__PROFILE.narrow)&*,
                pure: $($param::__PROFILE.pure)&*,
            };
        }

        impl<Guard, $($param: ?Sized),*> Profiled for Members<Guard, $($param),*>
        where
            Self: Impossible,
        {
            const PROFILE: Profile = Profile::OPAQUE;
        }

        impl<Guard, $($param: ?Sized),*> Members<Guard, $($param),*>
        where
            Self: Profiled,
        {
            pub const __PROFILE: Profile = Self::PROFILE;
        }

        impl<Guard, $($param: ?Sized),*> Unprofiled for Members<Guard, $($param),*> {}
    };
}

members!(A B C D E F G H);

/// The answer for members that lack `ThreeWay`, where the inherent const does not apply.
pub trait Unprofiled {
    const __PROFILE: Profile = Profile::OPAQUE;
}
