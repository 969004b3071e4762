//! `comparing!` beside the same `then_with` chain or `match` by hand.
//!
//! The optimizer turns two of those by hand into code without branches, and there they win: the chain of
//! integers in a test for a tie, and the `match` of two arms in a search.

use fastrand::Rng;
use spaceship_core::comparing;

use crate::shapes::{Shape, ordered_by};
use crate::text::{name, word};

macro_rules! comparators {
    ($($module:ident: $ty:ty = |$rng:ident| $draw:expr, |$it:ident| $terms:tt, |$a:ident, $b:ident| $chain:expr;)*) => {$(
        pub mod $module {
            use super::*;

            ordered_by!(ByMacro($ty), comparing!(|$it: &$ty| $terms));
            ordered_by!(ByHand($ty), |$a: &$ty, $b: &$ty| $chain);

            impl Shape for ByMacro {
                fn draw($rng: &mut Rng) -> Self {
                    Self($draw)
                }
            }

            impl Shape for ByHand {
                fn draw(rng: &mut Rng) -> Self {
                    Self(ByMacro::draw(rng).0)
                }
            }
        }
    )*};
}

/// A flight's number and its delay, which one in ten lacks.
fn delay(rng: &mut Rng) -> (u32, Option<f64>) {
    (rng.u32(..), (rng.u8(..10) > 0).then(|| rng.f64() * 200.0 - 50.0))
}

comparators! {
    integers: (u32, u8, u64) = |rng| (rng.u32(..100), rng.u8(..8), rng.u64(..)),
        |it| (#[reverse] it.0, it.1, it.2),
        |a, b| b.0.cmp(&a.0).then_with(|| a.1.cmp(&b.1)).then_with(|| a.2.cmp(&b.2));
    strings: (String, String) = |rng| (name(rng), name(rng)),
        |it| (it.0, #[reverse] it.1),
        |a, b| a.0.cmp(&b.0).then_with(|| b.1.cmp(&a.1));
    words: String = |rng| word(rng), |it| (it), |a, b| a.cmp(b);
    floats: (f64, f64) = |rng| (rng.i8(-20..20).into(), rng.f64()),
        |it| (#[total] it.0, #[total] it.1),
        |a, b| a.0.total_cmp(&b.0).then_with(|| a.1.total_cmp(&b.1));
    option: (u32, Option<f64>) = |rng| delay(rng), |it| (#[total] it.1),
        |a, b| match (a.1, b.1) {
            (Some(a), Some(b)) => a.total_cmp(&b),
            (a, b) => a.is_some().cmp(&b.is_some()),
        };
    descending_option: (u32, Option<f64>) = |rng| delay(rng), |it| (#[total] #[reverse] #[none_last] it.1),
        |a, b| match (a.1, b.1) {
            (Some(a), Some(b)) => b.total_cmp(&a),
            (a, b) => a.is_none().cmp(&b.is_none()),
        };
}
