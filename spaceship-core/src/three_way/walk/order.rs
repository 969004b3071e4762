//! The walker that computes an ordering.

use core::cmp::Ordering;
use core::mem;

use crate::category::{Category, PartialOrdering, StrongOrdering};
use crate::three_way::fast_paths::small_integers::Pending;
use crate::three_way::fast_paths::strings;
use crate::three_way::{OPTIMIZED, ThreeWay, Walker};

/// Computes the first result that is not equal, in the category `C`.
pub struct OrderWalker<C> {
    result: C,
    pending: Pending,
    /// Whether a string would now take its fast path. That pays only at the start, where the string decides
    /// most pairs.
    is_at_fast_string: bool,
}

impl<C: Category> OrderWalker<C> {
    #[inline(always)]
    pub fn start() -> Self {
        Self { result: C::EQUIVALENT, pending: Pending::EMPTY, is_at_fast_string: false }
    }

    #[inline(always)]
    pub fn finish(&mut self) -> C {
        // Compares the last packed integers. None are left after a difference, and not asking whether there
        // was one spares the last step a branch.
        self.before_user_code();
        self.result
    }
}

impl<C: Category> Walker for OrderWalker<C> {
    const IS_EQUALITY: bool = false;

    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn record(&mut self, result: impl Category) -> bool {
        self.result = result.__cast();
        self.is_at_fast_string = false;
        result.is_eq()
    }

    #[inline(always)]
    fn small_integer(&mut self, bits: u32, left: u32, right: u32) -> bool {
        let equal = self.pending.has_room_for(bits) || self.before_user_code();
        if equal {
            self.pending.push(bits, left, right);
        }
        equal
    }

    /// Inlining is left to the optimizer. An unoptimized build would keep the slots of the whole step in
    /// each frame of a recursion.
    #[inline]
    fn text(&mut self, left: &[u8], right: &[u8]) -> bool {
        self.before_user_code()
            && self.record(StrongOrdering::from(if OPTIMIZED && self.is_at_fast_string {
                strings::compare(left, right)
            } else {
                left.cmp(right)
            }))
    }

    #[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
    fn variants<T>(&mut self, _: &T, _: &T) -> bool {
        self.is_at_fast_string = false;
        self.before_user_code()
    }

    #[inline(always)]
    fn before_user_code(&mut self) -> bool {
        !OPTIMIZED || {
            let pending = mem::replace(&mut self.pending, Pending::EMPTY);
            pending.is_empty() || self.record(StrongOrdering::from(pending.compare()))
        }
    }
}

/// Runs the steps of `left` and `right`, and gives their result in the category `C`.
///
/// With `FAST_FIRST_STRING`, a string that is the first subobject takes its fast path, unless the type has
/// several strings.
#[inline(always)]
pub fn run_walk<const FAST_FIRST_STRING: bool, C, L, R>(left: &L, right: &R) -> C
where
    C: Category,
    L: ?Sized + ThreeWay<R>,
    R: ?Sized,
{
    let mut walker = OrderWalker::start();
    walker.is_at_fast_string =
        const { FAST_FIRST_STRING && OPTIMIZED && !L::__PROFILE.has_several_strings };
    left.__walk(right, &mut walker);
    walker.finish()
}

/// The body of a derived `three_way`. A call of this is cheaper to check than one of `run_walk`.
#[inline(always)]
pub fn three_way_by_walk<T: ?Sized + ThreeWay>(left: &T, right: &T) -> T::Category {
    run_walk::<true, T::Category, T, T>(left, right)
}

// These convert a result to what std's traits return. The bounds of the calling impl make sure that it fits.

#[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
pub fn partial_ordering(result: impl Category) -> Option<Ordering> {
    Option::from(result.__cast::<PartialOrdering>())
}

#[cfg_attr(not(any(debug_assertions, no_optimizer)), inline(always))]
pub fn ordering(result: impl Category) -> Ordering {
    Ordering::from(result.__cast::<StrongOrdering>())
}
