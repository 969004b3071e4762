//! The walker that writes a sort key. Any step that it does not know ends the key.

use crate::category::Category;
use crate::three_way::{Tagged, ThreeWay, Walk, Window};

impl Walk for Window<'_> {
    const EQUALITY: bool = false;
    const KEY: bool = true;

    #[inline(always)]
    fn record(&mut self, _: impl Category) -> bool {
        false
    }

    #[inline(always)]
    fn narrow(&mut self, _: u32, _: u32, _: u32) -> bool {
        false
    }

    /// It comes ahead of every comparison that is not ours, which then never runs.
    #[inline(always)]
    fn settle(&mut self) -> bool {
        false
    }

    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn three_way<T: ?Sized + ThreeWay>(&mut self, value: &T, same: &T) -> bool {
        value.__key(same, self)
    }

    #[inline(always)]
    fn variants<T>(&mut self, _: &T, _: &T) -> bool {
        true
    }

    /// With one variant on both sides, no later step would see the tag of one that has a payload.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn tagged<T: Tagged>(&mut self, value: &T, _: &T) -> bool {
        key_of(&value.tag(), self)
    }

    #[inline(always)]
    fn call_key(&mut self) -> bool {
        self.may_call()
    }

    #[inline(always)]
    fn flip(&mut self) -> bool {
        self.flip()
    }
}

/// Overrides `__key` in an impl of `ThreeWay`.
macro_rules! key {
    (|$this:ident, $window:ident| $key:expr) => {
        #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
        fn __key(&self, _: &Self, $window: &mut $crate::three_way::Window) -> bool {
            let $this = self;
            $key
        }
    };
}

pub(crate) use key;

/// The key of a value that another holds.
#[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
pub(crate) fn key_of<T: ?Sized + ThreeWay>(value: &T, window: &mut Window) -> bool {
    value.__key(value, window)
}
