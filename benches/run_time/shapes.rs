//! The same types and the same data under each contender's derive.

#![allow(clippy::multiple_bound_locations, reason = "one peer repeats the bounds of a type")]

use fastrand::Rng;

/// A type that the workloads can draw values of.
pub trait Shape: Clone + Ord {
    fn draw(rng: &mut Rng) -> Self;
}

/// Lets a partially ordered type, drawn without NaN, into the sorts and the set.
#[derive(Clone, PartialEq, PartialOrd)]
pub struct NoNan<T>(T);

impl<T: PartialEq> Eq for NoNan<T> {}

#[allow(clippy::derive_ord_xor_partial_ord)]
impl<T: PartialOrd> Ord for NoNan<T> {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.0.partial_cmp(&other.0).expect("no value is NaN")
    }
}

/// A wrapper that a comparator orders.
macro_rules! ordered_by {
    ($ty:ident($inner:ty), $compare:expr) => {
        #[derive(Clone)]
        pub struct $ty($inner);

        impl Ord for $ty {
            #[inline]
            fn cmp(&self, other: &Self) -> std::cmp::Ordering {
                $compare(&self.0, &other.0)
            }
        }

        impl PartialOrd for $ty {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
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

pub(crate) use ordered_by;

/// Writes one module for each contender. The types are passed in beside the derives, since some
/// derives need both to come from the same place.
macro_rules! shapes {
    ({ $($module:ident: total $total:tt partial $partial:tt)* } total $totals:tt partial $partials:tt $rest:tt) => {$(
        pub mod $module {
            use super::{NoNan, Rng, Shape};
            use crate::text::{self, name};

            shapes!(@derive $total $totals);
            shapes!(@derive $partial $partials);
            shapes!(@items $rest);
        }
    )*};
    (@derive $derive:tt { $(pub $kind:ident $name:ident $(<$param:ident: $bound:ident>)? { $($body:tt)* })* }) => {
        $(shapes!(@one $derive pub $kind $name $(<$param: $bound>)? { $($body)* });)*
    };
    (@one [$($derive:tt)*] $($item:tt)*) => { #[derive(Clone)] $($derive)* $($item)* };
    (@items { $($item:tt)* }) => { $($item)* };
}

macro_rules! draws {
    (|$rng:ident| $($ty:ty => $value:expr;)*) => {$(
        impl Shape for $ty {
            fn draw($rng: &mut Rng) -> Self {
                $value
            }
        }
    )*};
}

shapes! {
    {
        ours:
            total [#[derive(spaceship_core::ThreeWay)]]
            partial [#[derive(spaceship_core::ThreeWay)]]
        by_std:
            total [#[derive(PartialEq, Eq, PartialOrd, Ord)]]
            partial [#[derive(PartialEq, PartialOrd)]]
        by_educe:
            total [#[derive(educe::Educe)] #[educe(PartialEq, Eq, PartialOrd, Ord)]]
            partial [#[derive(educe::Educe)] #[educe(PartialEq, PartialOrd)]]
        by_derive_ex:
            total [#[derive(derive_ex::Ex)] #[derive_ex(PartialEq, Eq, PartialOrd, Ord)]]
            partial [#[derive(derive_ex::Ex)] #[derive_ex(PartialEq, PartialOrd)]]
        by_partial_cmp:
            total [#[derive(partial_cmp_derive::PartialCmp)] #[ord(skip_hash)]]
            // It takes no float fields, so its table leaves this row out.
            partial [#[derive(PartialEq, PartialOrd)]]
    }
    total {
        pub struct Date { year: u16, month: u8, day: u8 }
        pub struct SignedDate { year: i16, month: i8, day: i8 }
        pub struct Ties { a: u64, b: u64, c: u64 }
        pub struct Unique { a: u64, b: u64, c: u64 }
        pub struct Bytes16 { data: [u8; 16] }
        pub struct Bytes20 { data: [u8; 20] }
        pub struct Bytes32 { data: [u8; 32] }
        pub struct ShortVec { data: Vec<u32> }
        pub struct LongVec { data: Vec<u32> }
        pub struct SharedPrefix { data: Vec<u32> }
        pub struct Person { last: String, first: String, age: u8 }
        pub struct Word { text: String }
        pub struct Code { text: String }
        pub struct Hex { text: String }
        pub struct Url { text: String }
        pub struct Visit { url: String, count: u32 }
        pub struct Path { text: String }
        pub struct Numbered { text: String }
        pub struct Time { hour: u8, minute: u8 }
        pub struct Nested { date: Date, time: Time, id: u64 }
        pub enum Level { Trace, Debug, Info, Warn, Error }
        pub enum Token { End, Number(i64), Pair(u32, u32), Word(String) }
        pub struct Spanned<T: Ord> { value: T, start: u32 }
    }
    partial {
        pub struct Point { x: f64, y: f64, z: f64 }
    }
    {
        pub type Floats = NoNan<Point>;
        pub type Generic = Spanned<u64>;

        draws! { |rng|
            Date => Self { year: rng.u16(1990..2030), month: rng.u8(1..13), day: rng.u8(1..29) };
            SignedDate => Self { year: rng.i16(-20..20), month: rng.i8(-6..6), day: rng.i8(-14..14) };
            Ties => Self { a: rng.u64(..4), b: rng.u64(..4), c: rng.u64(..) };
            Unique => Self { a: rng.u64(..), b: rng.u64(..), c: rng.u64(..) };
            Bytes16 => Self { data: std::array::from_fn(|_| rng.u8(..)) };
            Bytes20 => Self { data: std::array::from_fn(|_| rng.u8(..)) };
            Bytes32 => Self { data: std::array::from_fn(|_| rng.u8(..)) };
            ShortVec => Self { data: (0..rng.usize(1..7)).map(|_| rng.u32(..8)).collect() };
            LongVec => Self { data: (0..40).map(|_| rng.u32(..)).collect() };
            SharedPrefix => Self { data: (0..64).chain((0..4).map(|_| rng.u32(..))).collect() };
            Person => Self { last: name(rng), first: name(rng), age: rng.u8(..100) };
            Word => Self { text: text::word(rng) };
            Code => Self { text: text::code(rng) };
            Hex => Self { text: text::hex(rng) };
            Url => Self { text: text::url(rng) };
            Visit => Self { url: text::numbered_url(rng), count: rng.u32(..) };
            Path => Self { text: text::path(rng) };
            Numbered => Self { text: text::numbered(rng) };
            Floats => NoNan(Point { x: rng.i8(-20..20).into(), y: rng.f64(), z: rng.f64() });
            Nested => Self {
                date: Date::draw(rng),
                time: Time { hour: rng.u8(..24), minute: rng.u8(..60) },
                id: rng.u64(..),
            };
            Level => [Self::Trace, Self::Debug, Self::Info, Self::Warn, Self::Error][rng.usize(..5)].clone();
            Token => match rng.u8(..8) {
                0 => Self::End,
                1..4 => Self::Number(rng.i64(..)),
                4..6 => Self::Pair(rng.u32(..16), rng.u32(..)),
                _ => Self::Word(name(rng)),
            };
            Generic => Self { value: rng.u64(..500), start: rng.u32(..) };
        }
    }
}
