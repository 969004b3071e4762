//! The profile of a derived type's fields, where they all have one.

use core::marker::PhantomData;

use crate::ThreeWay;
use crate::ladder::{Impossible, Test};
use crate::three_way::Profile;

/// It has two impls for the same reason as `Passes`.
pub trait Profiled {
    const PROFILE: Profile;
}

macro_rules! members {
    ($($param:ident)*) => {
        /// Up to eight field types, probed at once because each probe costs compile time. Each must
        /// pass `Guard` before it is asked for `ThreeWay`.
        pub struct Members<Guard, $($param: ?Sized = u8),*>(PhantomData<(Guard, $(*const $param),*)>);

        impl<Guard, $($param: ?Sized),*> Profiled for Members<Guard, $($param),*>
        where
            $(Guard: Test<$param>, $param: ThreeWay,)*
        {
            const PROFILE: Profile = Profile::all(&[$($param::__PROFILE),*]);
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
