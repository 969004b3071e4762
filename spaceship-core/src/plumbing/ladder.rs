//! Picking the first rule that applies to a type, which stable Rust has no specialization for.
//!
//! A ladder is a chain of types, each of which derefs to the next. Every rung has an inherent method
//! of the same name, in an impl whose bounds are that rung's rule. A method call skips the impls
//! whose bounds fail, so it lands on the first rung that holds. In generic code it goes by the
//! bounds in scope.
//!
//! Bounds on the method itself do not skip a rung. They fail the call, with a message of our own.

/// Declares the rungs from the top down. The last one derefs to `D`, so each rung sees `D`'s fields.
macro_rules! ladder {
    ($rung:ident $(-> $next:ident $(-> $rest:ident)*)?) => {
        ladder!(@rung $rung, $($next<D>, $next::new,)? D, core::convert::identity,);
        $(ladder!($next $(-> $rest)*);)?
    };
    (@rung $rung:ident, $next:ty, $new:path, $($unused:tt)*) => {
        #[derive(Clone, Copy)]
        pub struct $rung<D>($next);

        impl<D> $rung<D> {
            #[inline(always)]
            fn new(data: D) -> Self {
                Self($new(data))
            }
        }

        impl<D> core::ops::Deref for $rung<D> {
            type Target = $next;

            #[inline(always)]
            fn deref(&self) -> &$next {
                &self.0
            }
        }
    };
}

pub(crate) use ladder;

/// The two values that a ladder compares.
pub struct Pair<'a, A: ?Sized, B: ?Sized = A> {
    pub(super) left: &'a A,
    pub(super) right: &'a B,
}

impl<A: ?Sized, B: ?Sized> Copy for Pair<'_, A, B> {}

impl<A: ?Sized, B: ?Sized> Clone for Pair<'_, A, B> {
    fn clone(&self) -> Self {
        *self
    }
}
