//! A field of a packed struct, which may be misaligned, and so is compared by a copy.

/// The check that a field of the type `T` can be copied. The derive names it as it names `Compare`, and for
/// the same reasons.
#[diagnostic::on_unimplemented(
    message = "`{T}` is not `Copy`, as a field of a packed struct must be to be compared",
    label = "this may be misaligned, so it cannot be borrowed",
    note = "leave the field out with `#[three_way(skip)]`"
)]
pub trait Packed<T: ?Sized> {
    const IS_COPY: () = ();
}

#[diagnostic::do_not_recommend]
impl<B, T: Copy> Packed<T> for B {}
