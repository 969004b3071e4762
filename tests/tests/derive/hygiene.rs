//! The output does not depend on the names in scope, and sets off no lint.
#![forbid(
    unsafe_code,
    unused_qualifications,
    unused_results,
    unused_lifetimes,
    single_use_lifetimes
)]
#![forbid(unreachable_pub, unnameable_types, missing_debug_implementations, unused_imports)]
#![deny(warnings, rust_2018_idioms, clippy::pedantic, clippy::nursery)]
#![allow(clippy::redundant_pub_crate, reason = "it contradicts `unreachable_pub`")]

#[allow(
    non_camel_case_types,
    non_upper_case_globals,
    non_snake_case,
    dead_code,
    clippy::unused_self
)]
#[no_implicit_prelude]
mod shadowed {
    struct bool;
    struct isize;
    struct Option;
    struct Ordering;
    struct PartialEq;
    struct Hash;
    mod core {}
    mod spaceship_core {}
    const other: () = ();
    const state: () = ();
    const left: () = ();
    const walk: () = ();

    trait Rival {
        fn cmp(&self) {}
        fn eq(&self) {}
        fn hash(&self) {}
        fn settle(&self) {}
        fn three_way(&self) {}
    }
    impl<T: ?::core::marker::Sized> Rival for T {}

    /// Ordered backwards, unlike the primitive.
    #[derive(::spaceship_core::ThreeWay)]
    #[three_way(reverse, hash)]
    struct u8(u16);

    impl u8 {
        const fn cmp(&self) {}
        const fn eq(&self) {}
        const fn three_way(&self) {}
    }

    #[derive(::spaceship_core::ThreeWay)]
    #[three_way(hash)]
    enum Names<Q, H, Rhs> {
        Category { other: u8, r#gen: u8, state: Q },
        Shape(H, Rhs),
    }

    struct N;

    #[derive(::spaceship_core::ThreeWay)]
    #[three_way(hash)]
    struct Underscores<__H, __Q, const N: usize>([__H; N], __Q);

    #[::core::prelude::v1::test]
    fn the_users_names_mean_what_the_user_says() {
        let names = |n| Names::<_, (), ()>::Category { other: u8(n), r#gen: u8(0), state: 0 };
        ::core::assert!(names(2) < names(1));
        ::core::assert!(::spaceship_core::spaceship!(names(2) <=> names(1) < 0));
    }
}

mod facade {
    pub(super) use spaceship_core as renamed;
}

#[derive(Debug, facade::renamed::ThreeWay)]
#[three_way(crate = facade::renamed, hash)]
enum Everything<'a, T> {
    Plain(&'a str, f32),
    #[three_way(rank = 0)]
    Options {
        #[three_way(key = str::len, reverse)]
        key: String,
        #[three_way(with = |a, b| a.cmp(b), hash_with = std::hash::Hash::hash)]
        with: u8,
        #[three_way(total, none_last)]
        total: Option<f64>,
        generic: Vec<(T, Self)>,
    },
    #[three_way(unordered)]
    Unknown,
}

#[derive(Debug, facade::renamed::ThreeWay)]
#[three_way(crate = "facade::renamed", category = strong_equality)]
struct Equality<T>(Vec<T>, std::collections::HashSet<u8>);

#[derive(Debug)]
struct ByHand(u8);

#[facade::renamed::operators(crate = facade::renamed)]
impl facade::renamed::ThreeWay<&str> for ByHand {
    type Category = facade::renamed::StrongOrdering;

    fn three_way(&self, other: &&str) -> Self::Category {
        usize::from(self.0).three_way(&other.len())
    }
}

#[test]
fn a_renamed_crate() {
    let options: Everything<'_, u8> =
        Everything::Options { key: String::new(), with: 0, total: None, generic: vec![] };
    assert!(options < Everything::Plain("", 0.0));
    assert_ne!(options, Everything::Unknown);
    assert_ne!(Equality(vec![1], [].into()), Equality(vec![2], [].into()));
    assert!("ab" > ByHand(1));
}
