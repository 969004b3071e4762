//! The error for `<` on an equality.

use core::marker::PhantomData;

/// The bound of an impl of `PartialOrd` that never applies.
///
/// rustc words the error itself when a type has no `PartialOrd` at all, and suggests deriving one. So a type
/// of equality category has an impl for any right operand that meets this bound. No operand does, but rustc
/// finds that out only after it has chosen the impl, and then prints this message.
#[diagnostic::on_unimplemented(
    message = "`{T}` has no order, so `<`, `<=`, `>` and `>=` do not apply",
    label = "an equality category offers only `==` and `!=`",
    note = "to order a derived type, remove its equality `category`, and the compiler points out each field that has no order"
)]
pub trait IsOrder<T: ?Sized> {}

pub struct Operand<R: ?Sized>(PhantomData<R>);

pub trait Unimplemented<T: ?Sized> {}

#[diagnostic::do_not_recommend]
impl<R: ?Sized + Unimplemented<T>, T: ?Sized> IsOrder<T> for Operand<R> {}
