//! Seeded values of any type, drawn so that ties are common.
//!
//! The generated crates include this file as their module `draw`, so it uses nothing but std.

use std::cell::{Cell, RefCell};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::ffi::{CString, OsString};
use std::marker::PhantomData;
use std::net::{IpAddr, SocketAddr};
use std::num::{NonZeroI32, Wrapping};
use std::path::PathBuf;
use std::pin::Pin;
use std::rc::Rc;
use std::task::Poll;
use std::time::{Duration, SystemTime};

pub trait Draw {
    fn draw(dice: &mut Dice) -> Self;
}

/// The same values in every run, of middling variety.
pub fn samples<T: Draw>(count: usize) -> Vec<T> {
    let dice = &mut Dice::new(515, Variety::Middling);
    (0..count).map(|_| T::draw(dice)).collect()
}

/// How many different values a type has. A test that compares every pair needs few, or none would
/// tie. A sort of hundreds can take many.
#[derive(Clone, Copy, PartialEq)]
pub enum Variety {
    /// So few, and so shallow, that whole recursive values tie.
    Low,
    /// Also the extremes of each scalar.
    Middling,
    /// Also values whose sort keys part at every bit, and end at every offset of a window.
    High,
}

/// A seeded source of choices.
pub struct Dice {
    state: u64,
    variety: Variety,
    /// How many collections are around the value that is being drawn.
    depth: u8,
}

impl Dice {
    pub fn new(seed: u64, variety: Variety) -> Self {
        Self { state: seed, variety, depth: 0 }
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.state >> 33) as usize % limit
    }

    pub fn pick<T: Copy>(&mut self, values: &[T]) -> T {
        values[self.below(values.len())]
    }

    /// Up to `most` values, and none once they are nested deeply enough.
    pub fn several<T: Draw, C: FromIterator<T>>(&mut self, most: usize) -> C {
        let max_depth = if self.variety == Variety::Low { 2 } else { 8 };
        let count = if self.depth < max_depth { self.below(3).min(most) } else { 0 };
        self.depth += 1;
        let values = (0..count).map(|_| T::draw(self)).collect();
        self.depth -= 1;
        values
    }

    /// Each variety adds a row of values. Half the draws keep to the first row, so that they tie.
    fn varied<T: Copy>(&mut self, rows: [&[T]; 3]) -> T {
        let last_row = self.pick(&[0, self.variety as usize]);
        self.pick(&rows[..=last_row].concat())
    }

    /// A run of the first item, and then up to two of any.
    fn run<T: Copy>(&mut self, items: &[T]) -> Vec<T> {
        let length = self.varied([&[0, 7, 8], &[1], &[2, 3, 4, 5, 6, 9, 13, 14, 15, 16, 21, 30]]);
        let tail: Vec<T> = (0..self.below(3)).map(|_| self.pick(items)).collect();
        [vec![items[0]; length], tail].concat()
    }

    /// One of the `low` or `middling` texts, or at high variety a run of the `pieces`.
    fn text(&mut self, low: &[&str], middling: &[&str], pieces: &[&str]) -> String {
        match self.variety {
            Variety::High => self.run(pieces).concat(),
            _ => self.varied([low, middling, &[]]).to_owned(),
        }
    }
}

/// Implements `Draw`. Each row is `[parameters] Type => value;`.
#[doc(hidden)]
#[macro_export]
macro_rules! __draws {
    (|$dice:ident| $([$($param:tt)*] $ty:ty => $value:expr;)*) => {$(
        impl<$($param)*> $crate::draw::Draw for $ty {
            #[allow(unused_variables)]
            fn draw($dice: &mut $crate::draw::Dice) -> Self {
                $value
            }
        }
    )*};
}

pub use __draws as draws;

macro_rules! integers {
    ($($ty:ty),*) => {draws! { |dice| $([] $ty => {
        let top_bit: Self = 1 << (Self::BITS - 1);
        let power = (1 as Self).wrapping_shl(dice.below(128) as u32);
        let edges = [
            Self::MAX - 1, top_bit + 1,
            power, power.wrapping_sub(1), power.wrapping_add(1), power.wrapping_neg(), !power,
        ];
        dice.varied([&[0, !0], &[1, top_bit, !top_bit], &edges])
    };)* }};
}

macro_rules! floats {
    ($($ty:ty),*) => {draws! { |dice| $([] $ty => dice.varied([
        &[0.0, -0.0, 1.5, Self::NAN, -Self::NAN],
        &[Self::NEG_INFINITY],
        &[
            Self::INFINITY, Self::MIN, Self::MAX, -1.5, 1.0, 1.0 + Self::EPSILON,
            Self::from_bits(1), -Self::from_bits(1), Self::from_bits(!0),
        ],
    ]);)* }};
}

macro_rules! tuples {
    ($(($($param:ident),+))*) => {draws! { |dice|
        $([$($param: Draw),+] ($($param,)+) => ($($param::draw(dice),)+);)*
    }};
}

integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
floats!(f32, f64);
tuples!((A)(A, B)(A, B, C)(A, B, C, D)(A, B, C, D, E)(A, B, C, D, E, F));

/// Two cases of a letter, and the first and last character of each length in UTF-8.
#[rustfmt::skip]
const CHARACTERS: &[&str] = &[
    "a", "A", "b", "\0", "\x7f", "\u{80}", "\u{7ff}", "\u{800}", "\u{ffff}", "\u{10000}", "\u{10ffff}",
];

draws! { |dice|
    [] bool => dice.below(2) == 0;
    [] char => dice.varied([&["a", "\0"], &["\u{ffff}", "\u{10ffff}"], CHARACTERS]).parse().expect("it is one character");
    [] String => dice.text(&["a", "A"], &["", "ab"], CHARACTERS);
    [] Box<str> => String::draw(dice).into();
    [] &'static str => String::draw(dice).leak();
    [] OsString => String::draw(dice).into();
    [] PathBuf => dice.text(&["a/b", "a//b", "b"], &[], &["a/", "/", ".", "./", "../", "a", "-", "\0"]).into();
    [] Box<[u8]> => { let items = dice.pick(&[[0, 255, 1], [255, 0, 254]]); dice.run(&items).into() };
    [] CString => Self::new(dice.run(&[255, 1, 254])).expect("no byte is zero");
    [] NonZeroI32 => Self::new(i32::draw(dice)).unwrap_or(Self::MIN);
    [] Duration => Self::new(dice.pick(&[0, 1, u64::MAX]), dice.pick(&[0, 999_999_999]));
    [] SystemTime => Self::UNIX_EPOCH - Duration::from_secs(1) + Duration::new(dice.pick(&[0, 1, 1 << 40]), dice.pick(&[0, 100]));
    [] IpAddr => if bool::draw(dice) { Self::V4(u32::draw(dice).into()) } else { Self::V6(u128::draw(dice).into()) };
    [] SocketAddr => Self::new(Draw::draw(dice), Draw::draw(dice));

    [T] PhantomData<T> => Self;
    [T: Draw] Option<T> => dice.several::<T, Vec<T>>(1).pop();
    [T: Draw] Poll<T> => Option::draw(dice).map_or(Poll::Pending, Poll::Ready);
    [T: Draw, E: Draw] Result<T, E> => Option::draw(dice).ok_or_else(|| E::draw(dice));
    [T: Draw] Box<T> => Self::new(T::draw(dice));
    [T: Draw] Rc<T> => Self::new(T::draw(dice));
    [T: Draw] Cell<T> => Self::new(T::draw(dice));
    [T: Draw] RefCell<T> => Self::new(T::draw(dice));
    [T: Draw] Pin<Box<T>> => Box::pin(T::draw(dice));
    [T: Draw] Reverse<T> => Self(T::draw(dice));
    [T: Draw] Wrapping<T> => Self(T::draw(dice));

    [T: Draw, const N: usize] [T; N] => std::array::from_fn(|_| T::draw(dice));
    [T: Draw] Vec<T> => dice.several(2);
    [T: Draw] VecDeque<T> => dice.several(2);
    [T: Draw + Ord] BTreeSet<T> => dice.several(2);
    [K: Draw + Ord, T: Draw] BTreeMap<K, T> => dice.several(2);
}
