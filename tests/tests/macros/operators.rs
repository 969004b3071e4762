//! `#[operators]` on every form of impl.

use std::fmt::Debug;

use spaceship_core::{CategoryOf, StrongEquality, StrongOrdering, ThreeWay, operators, spaceship};
use spaceship_tests::*;

#[derive(Debug)]
struct Wrapper<T>(T);

#[operators]
impl<T> ThreeWay<Self> for Wrapper<T>
where
    T: ThreeWay,
    Self: Debug,
{
    type Category = CategoryOf<T>;

    fn three_way(&self, other: &Self) -> Self::Category {
        self.0.three_way(&other.0)
    }
}

#[derive(Debug)]
struct Text<'a>(&'a str);

#[operators]
impl ThreeWay for Text<'_> {
    type Category = StrongEquality;

    fn three_way(&self, other: &Self) -> StrongEquality {
        StrongEquality::synthesize(self.0, other.0)
    }
}

#[operators]
impl ThreeWay<str> for Text<'_> {
    type Category = StrongOrdering;

    fn three_way(&self, other: &str) -> StrongOrdering {
        self.0.three_way(other)
    }
}

#[operators]
impl<const N: usize> ThreeWay<&[u8; N]> for Text<'_> {
    type Category = StrongEquality;

    fn three_way(&self, other: &&[u8; N]) -> StrongEquality {
        StrongEquality::synthesize(self.0.as_bytes(), *other)
    }
}

#[test]
fn the_operators_follow_a_generic_category() {
    assert_ordering!(StrongOrdering: Wrapper<u8>);
    assert_ordering!(PartialOrdering: Wrapper<f32>);
    assert_traits!(Wrapper<Text<'static>>: PartialEq, Eq);
    ascends(&[Wrapper(1), Wrapper(2)]);
    assert_eq!(Wrapper(1).cmp(&Wrapper(2)), std::cmp::Ordering::Less);
}

#[test]
fn unsized_and_borrowed_right_hand_types() {
    assert_eq!(Text("a"), Text("a"));
    assert_eq!([Text("a") < *"b", *"b" >= Text("a"), *"b" == Text("a")], [true, true, false]);
    assert!(Text("ab") == b"ab" && b"abc" != Text("ab"));
    assert!(!has!(Text<'static>: PartialOrd<&'static [u8; 1]>));
    assert_eq!(spaceship!(*"b" <=> Text("a")), StrongOrdering::Greater);
}

#[test]
fn no_reversed_impl_where_coherence_forbids_it() {
    struct Length(usize);
    struct Tagged<T>(T);

    #[operators]
    impl<T: ?Sized + AsRef<str>> ThreeWay<&T> for Length {
        type Category = StrongOrdering;

        fn three_way(&self, other: &&T) -> StrongOrdering {
            self.0.three_way(&other.as_ref().len())
        }
    }

    #[operators]
    impl<A: ThreeWay<B>, B> ThreeWay<Tagged<B>> for Tagged<A> {
        type Category = A::Category;

        fn three_way(&self, other: &Tagged<B>) -> A::Category {
            self.0.three_way(&other.0)
        }
    }

    assert!(Length(2) > "a" && !has!(&'static str: PartialEq<Length>));
    assert!(Tagged(1) < Tagged(2) && !has!(Tagged<u8>: Eq));
}

#[test]
fn omitted_impls() {
    #[derive(PartialEq)]
    struct Metres(u32);

    #[operators(omit(PartialEq, Ord))]
    impl spaceship_core::ThreeWay<Metres> for Metres {
        type Category = StrongOrdering;

        fn three_way(&self, other: &Self) -> StrongOrdering {
            self.0.three_way(&other.0)
        }
    }

    #[operators(omit(reversed))]
    impl ThreeWay<u32> for Metres {
        type Category = StrongOrdering;

        fn three_way(&self, other: &u32) -> StrongOrdering {
            self.0.three_way(other)
        }
    }

    assert_traits!(Metres: PartialEq, Eq, PartialOrd);
    assert!(Metres(1) < 2 && !has!(u32: PartialEq<Metres>));
}
