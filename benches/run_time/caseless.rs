//! A name that ignores case: by an iterator key, by the same iterators by hand, and by allocating.

use std::cmp::Ordering;

use fastrand::Rng;
use spaceship_core::ThreeWay;

use crate::shapes::{Shape, name};

macro_rules! names {
    ($($module:ident: $fold:path;)*) => {$(
        pub mod $module {
            use super::*;

            #[derive(Clone, ThreeWay)]
            pub struct ByKey(#[three_way(key = $fold)] String);

            names!(@by_hand ByHand, |a, b| $fold(a).cmp($fold(b)));
            names!(@by_hand Allocating, |a, b| a.to_lowercase().cmp(&b.to_lowercase()));
            names!(@draw ByKey ByHand Allocating);
        }
    )*};
    (@draw $($ty:ident)*) => {$(
        impl Shape for $ty {
            fn draw(rng: &mut Rng) -> Self {
                let name = name(rng);
                let capital = |it: char| if rng.bool() { it.to_ascii_uppercase() } else { it };
                Self(name.chars().map(capital).collect())
            }
        }
    )*};
    (@by_hand $ty:ident, |$a:ident, $b:ident| $compare:expr) => {
        #[derive(Clone)]
        pub struct $ty(String);

        impl Ord for $ty {
            #[inline]
            fn cmp(&self, other: &Self) -> Ordering {
                let ($a, $b) = (&self.0, &other.0);
                $compare
            }
        }

        impl PartialOrd for $ty {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl PartialEq for $ty {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.cmp(other).is_eq()
            }
        }

        impl Eq for $ty {}
    };
}

#[inline]
fn fold_ascii(name: &str) -> impl Iterator<Item = u8> {
    name.bytes().map(|byte| byte.to_ascii_lowercase())
}

#[inline]
fn fold_unicode(name: &str) -> impl Iterator<Item = char> {
    name.chars().flat_map(char::to_lowercase)
}

names! {
    ascii: fold_ascii;
    unicode: fold_unicode;
}
