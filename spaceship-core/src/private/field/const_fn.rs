//! How a field compares in a `const fn`, which can call no trait method.
//!
//! The derive takes arrays, slices, references, tuples and options apart by their spelling. What is
//! left has a [`ConstThreeWay::COMPARER`], a value whose inherent method is `const`.

use core::marker::PhantomData;

use crate::category::{Category, PartialOrdering};
use crate::functions::float_order::{FloatOrder, ordinal_of_f32, ordinal_of_f64};
use crate::private::ladder::{Test, tests};
use crate::private::total::Total;
use crate::three_way::ThreeWay;

/// A type that compares in a `const fn`.
pub trait ConstThreeWay {
    /// A type with `const fn __compare(self, &Self, &Self, Option<FloatOrder>) -> PartialOrdering`. The last
    /// argument is the order of `total`.
    type Comparer;
    /// The test that the type must pass in its holder. It is `X` for a derived type, which compares by its
    /// own `three_way` whatever its holder wants.
    type Check<X>;

    const COMPARER: Self::Comparer;
}

tests! {
    /// Whether a holder of the category `C` compares the type by its `three_way` too.
    WithinCategory<C>: [T: ThreeWay<Category: Into<C>>];
    WithinReach: [T: Total];
}

#[diagnostic::on_unimplemented(
    message = "`{T}` cannot be compared in a `const fn`",
    label = "`const_fn` needs a number, `bool`, `char`, `str` or another `const_fn` type here",
    note = "arrays, slices, references, tuples and options of those work too, where they are spelt out in the field",
    note = "if the type is yours, put `#[three_way(const_fn)]` on it, and see that it converts to this type's category",
    note = "or leave the field out with `#[three_way(skip)]`, or remove `const_fn`"
)]
pub trait ComparesInConstFn<T: ?Sized, X> {
    type Comparer;

    const COMPARER: Self::Comparer;
}

#[diagnostic::do_not_recommend]
impl<B, T: ?Sized + ConstThreeWay<Check<X>: Test<T>>, X> ComparesInConstFn<T, X> for B {
    type Comparer = T::Comparer;

    const COMPARER: T::Comparer = T::COMPARER;
}

/// The same outcome in the category `C`, which the caller knows to hold it.
pub const fn in_category<C: Category>(result: PartialOrdering) -> C {
    match result {
        PartialOrdering::Less => C::__LESS,
        PartialOrdering::Equivalent => C::EQUIVALENT,
        PartialOrdering::Greater => C::__GREATER,
        PartialOrdering::Unordered => C::__UNORDERED,
    }
}

pub struct BuiltInComparer<T: ?Sized>(PhantomData<*const T>);

macro_rules! built_in {
    ($([$($param:tt)*] $ty:ty: |$left:pat_param, $right:pat_param, $total:pat_param| $result:expr;)*) => {$(
        impl<$($param)*> ConstThreeWay for $ty {
            type Comparer = BuiltInComparer<$ty>;
            type Check<X> = crate::private::ladder::Always;

            const COMPARER: BuiltInComparer<$ty> = BuiltInComparer(PhantomData);
        }

        impl<$($param)*> BuiltInComparer<$ty> {
            #[inline]
            pub const fn __compare(self, $left: &$ty, $right: &$ty, $total: Option<FloatOrder>) -> PartialOrdering {
                $result
            }
        }
    )*};
}

macro_rules! by {
    ($ty:ty: $($argument:expr),+) => { <$ty as ConstThreeWay>::COMPARER.__compare($($argument),+) };
}

macro_rules! by_operators {
    ($left:expr, $right:expr) => {
        match ($left == $right, $left < $right, $left > $right) {
            (true, _, _) => PartialOrdering::Equivalent,
            (_, true, _) => PartialOrdering::Less,
            (_, _, true) => PartialOrdering::Greater,
            _ => PartialOrdering::Unordered,
        }
    };
}

/// Implements `ConstThreeWay` for scalars, and for the containers of them that an alias most often hides.
macro_rules! scalars {
    ($($ty:ident $(by $ordinal:ident as $integer:ty)?),*) => {$(
        built_in! {
            [] $ty: |left, right, _total| {
                $(if let Some(order) = _total {
                    return by!($integer: &$ordinal(*left, order), &$ordinal(*right, order), None);
                })?
                by_operators!(*left, *right)
            };
            [] [$ty]: |left, right, total| {
                let mut index = 0;
                while index < left.len() && index < right.len() {
                    let result = by!($ty: &left[index], &right[index], total);
                    if result.is_ne() {
                        return result;
                    }
                    index += 1;
                }
                by!(usize: &left.len(), &right.len(), None)
            };
            ['a] &'a [$ty]: |left, right, total| by!([$ty]: left, right, total);
            [const N: usize] [$ty; N]: |left, right, total| by!([$ty]: left, right, total);
            [] Option<$ty>: |left, right, total| by!([$ty]: left.as_slice(), right.as_slice(), total);
        }
    )*};
}

scalars! {
    bool, char, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize,
    f32 by ordinal_of_f32 as i32, f64 by ordinal_of_f64 as i64
}

built_in! {
    [] str: |left, right, _| by!([u8]: left.as_bytes(), right.as_bytes(), None);
    ['a] &'a str: |left, right, _| by!(str: left, right, None);
}
