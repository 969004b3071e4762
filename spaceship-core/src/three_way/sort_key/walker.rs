//! The walker that writes a sort key. Any step that it does not know ends the sort key.
//!
//! Code must grow with the types' definitions, and not with the paths through them. So only the outermost
//! walk is always inlined into the sort, and a walk within it is mostly one call for each subobject.

use core::mem::needs_drop;

use crate::category::Category;
use crate::three_way::{SortsAs, Tagged, ThreeWay, Walker, Window};

/// A value with no more bytes than this, which owns nothing, is cheap to inline and gains much by it.
const MAX_INLINED_SIZE: usize = 16;

/// Without `INLINES`, each step is a call that all subobjects of one type share.
pub struct KeyWalker<'a, 'w, const INLINES: bool>(pub(crate) &'a mut Window<'w>);

impl<const INLINES: bool> Walker for KeyWalker<'_, '_, INLINES> {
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
    fn three_way<T: ?Sized + ThreeWay>(&mut self, value: &T, _: &T) -> bool {
        if INLINES { inlined_step(value, self.0) } else { called_step(value, self.0) }
    }

    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn sorts_as<T: ?Sized + SortsAs>(&mut self, value: &T) -> bool {
        if INLINES { value.__write_sort_key(self.0) } else { called_sorts_as(value, self.0) }
    }

    #[inline(always)]
    fn variants<T>(&mut self, _: &T, _: &T) -> bool {
        true
    }

    /// Writes the tag. With one variant on both sides, no later step would see the tag of a variant that has
    /// a payload.
    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn tagged<T: Tagged>(&mut self, value: &T, _: &T) -> bool {
        let tag = value.tag();
        self.three_way(&tag, &tag)
    }

    #[inline(always)]
    fn before_call(&mut self) -> bool {
        self.0.may_call()
    }

    #[inline(always)]
    fn flip(&mut self) -> bool {
        self.0.flip()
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

/// Writes the sort key of a value, from within that of its holder. Inlining is left to the optimizer.
#[inline]
pub(crate) fn sort_key_of<T: ?Sized + ThreeWay>(value: &T, window: &mut Window) -> bool {
    value.__sort_key(value, window)
}

/// Writes the sort key of the value that is sorted, with its own walk inlined.
#[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
pub(crate) fn outermost_sort_key_of<T: ?Sized + ThreeWay>(value: &T, window: &mut Window) -> bool {
    if T::__SORT_INLINES_WALK {
        value.__walk(value, &mut KeyWalker::<true>(window))
    } else {
        value.__sort_key(value, window)
    }
}

/// A subobject with a walk of its own counts as part of the outermost one only if it is small.
#[inline]
fn inlined_step<T: ?Sized + ThreeWay>(value: &T, window: &mut Window) -> bool {
    if const { T::__SORT_INLINES_WALK && !needs_drop::<T>() }
        && size_of_val(value) <= MAX_INLINED_SIZE
    {
        outermost_sort_key_of(value, window)
    } else {
        value.__sort_key(value, window)
    }
}

#[inline(never)]
fn called_step<T: ?Sized + ThreeWay>(value: &T, window: &mut Window) -> bool {
    value.__sort_key(value, window)
}

#[inline(never)]
fn called_sorts_as<T: ?Sized + SortsAs>(value: &T, window: &mut Window) -> bool {
    value.__write_sort_key(window)
}
