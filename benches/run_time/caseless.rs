//! A name that ignores case: by an iterator key, by the same iterators by hand, and by allocating.

use fastrand::Rng;
use spaceship_core::ThreeWay;

use crate::shapes::{Shape, ordered_by};
use crate::text::name;

macro_rules! names {
    ($($module:ident: $fold:path;)*) => {$(
        pub mod $module {
            use super::*;

            #[derive(Clone, ThreeWay)]
            pub struct ByKey(#[three_way(key = $fold)] String);

            ordered_by!(ByHand(String), |a: &String, b: &String| $fold(a).cmp($fold(b)));
            ordered_by!(Allocating(String), |a: &String, b: &String| a.to_lowercase().cmp(&b.to_lowercase()));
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
