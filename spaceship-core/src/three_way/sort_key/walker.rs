//! The walker that writes a sort key. Any step that it does not know ends the sort key.

use crate::category::Category;
use crate::three_way::{Tagged, ThreeWay, Walker, Window};

impl Walker for Window<'_> {
    const IS_EQUALITY: bool = false;
    const IS_SORT_KEY: bool = true;

    #[inline(always)]
    fn record(&mut self, _: impl Category) -> bool {
        false
    }

    #[inline(always)]
    fn small_integer(&mut self, _: u32, _: u32, _: u32) -> bool {
        false
    }

    /// Ends the sort key. Every comparison that is not ours calls this first, and so never runs.
    #[inline(always)]
    fn before_user_code(&mut self) -> bool {
        false
    }

    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn three_way<T: ?Sized + ThreeWay>(&mut self, value: &T, same: &T) -> bool {
        value.__sort_key(same, self)
    }

    #[inline(always)]
    fn variants<T>(&mut self, _: &T, _: &T) -> bool {
        true
    }

    /// Writes the tag. With one variant on both sides, no later step would see the tag of a variant that has
    /// a payload.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn tagged<T: Tagged>(&mut self, value: &T, _: &T) -> bool {
        sort_key_of(&value.tag(), self)
    }

    #[inline(always)]
    fn before_call(&mut self) -> bool {
        self.may_call()
    }

    #[inline(always)]
    fn flip(&mut self) -> bool {
        self.flip()
    }
}

/// Overrides `__sort_key` in an impl of `ThreeWay`.
macro_rules! sort_key {
    (|$this:ident, $window:ident| $sort_key:expr) => {
        #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
        fn __sort_key(&self, _: &Self, $window: &mut $crate::three_way::Window) -> bool {
            let $this = self;
            $sort_key
        }
    };
}

pub(crate) use sort_key;

/// Writes the sort key of a value, from within that of its holder.
#[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
pub(crate) fn sort_key_of<T: ?Sized + ThreeWay>(value: &T, window: &mut Window) -> bool {
    value.__sort_key(value, window)
}
