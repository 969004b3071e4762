//! What the tests share.

pub mod draw;
mod extremes;
mod fields;
mod laws;
mod scratch;

pub use crate::draw::{Draw, samples};
pub use crate::extremes::{Extremes, special_floats};
pub use crate::fields::{Counted, EqOnly, Foreign, Nothing, OrdOnly, PartialOnly};
pub use crate::laws::{ascends, fed, obeys_the_laws, operators_agree};
pub use crate::scratch::{Build, Diagnostic, Scratch, modules};

/// One of the `values`, at random.
pub fn pick<T: Copy>(rng: &mut fastrand::Rng, values: &[T]) -> T {
    values[rng.usize(..values.len())]
}

/// Whether a type has a trait.
#[macro_export]
macro_rules! has {
    ($ty:ty: $($bound:tt)+) => {{
        struct Probe<T: ?Sized>(core::marker::PhantomData<T>);
        #[allow(dead_code)]
        trait Lacks {
            const HAS: bool = false;
        }
        impl<T: ?Sized> Lacks for Probe<T> {}
        #[allow(dead_code)]
        impl<T: ?Sized + $($bound)+> Probe<T> {
            const HAS: bool = true;
        }
        core::hint::black_box(Probe::<$ty>::HAS)
    }};
}

/// Asserts which of std's four comparison traits a type has.
#[macro_export]
macro_rules! assert_traits {
    ($ty:ty: $($name:ident),*) => {{
        let found = [
            ("PartialEq", $crate::has!($ty: PartialEq)),
            ("Eq", $crate::has!($ty: Eq)),
            ("PartialOrd", $crate::has!($ty: PartialOrd)),
            ("Ord", $crate::has!($ty: Ord)),
        ];
        let found: std::vec::Vec<&str> = found.into_iter().filter_map(|(name, has)| has.then_some(name)).collect();
        let expected: &[&str] = &[$(stringify!($name)),*];
        assert_eq!(found, expected, "traits of {}", stringify!($ty));
    }};
}

/// Asserts the category of each type.
#[macro_export]
macro_rules! assert_category {
    ($category:ident: $($ty:ty),+ $(,)?) => {$(
        assert_eq!(
            core::any::type_name::<spaceship_core::CategoryOf<$ty>>(),
            core::any::type_name::<spaceship_core::$category>(),
            "category of {}",
            stringify!($ty),
        );
    )+};
}

/// Asserts the category of each type, and that it has just the operators that go with it.
#[macro_export]
macro_rules! assert_ordering {
    (PartialOrdering: $($ty:ty),+ $(,)?) => {$(
        $crate::assert_category!(PartialOrdering: $ty);
        $crate::assert_traits!($ty: PartialEq, PartialOrd);
    )+};
    ($category:ident: $($ty:ty),+ $(,)?) => {$(
        $crate::assert_category!($category: $ty);
        $crate::assert_traits!($ty: PartialEq, Eq, PartialOrd, Ord);
    )+};
}

/// Runs the examples in the README and the manual.
#[cfg(doctest)]
mod manual {
    macro_rules! pages {
        ($($name:ident: $path:literal,)*) => {$(
            #[doc = include_str!(concat!("../../", $path))]
            mod $name {}
        )*};
    }

    pages! {
        readme: "README.md",
        attributes: "spaceship-core/guide/attributes.md",
        categories: "spaceship-core/guide/categories.md",
        errors: "spaceship-core/guide/errors.md",
        expressions: "spaceship-core/guide/expressions.md",
        recipes: "spaceship-core/guide/recipes.md",
        sorting: "spaceship-core/guide/sorting.md",
        from_cpp: "spaceship-core/guide/from-cpp.md",
        from_peers: "spaceship-core/guide/from-peers.md",
        from_std: "spaceship-core/guide/from-std.md",
        limits: "spaceship-core/guide/limits.md",
        promises: "spaceship-core/guide/promises.md",
        architecture: "docs/architecture.md",
    }
}
