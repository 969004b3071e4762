//! The values that are sorted, each with std's order and with ours.

use std::cmp::{Ordering, Reverse};

use fastrand::Rng;
use spaceship_core::{ThreeWay, sort, sort_by};

use crate::real::letters;
use crate::text::{name, path, url, word};
use crate::turns::{Pattern, Ratios, Sort, measure, time};

/// The last argument says whether the other sorts run too.
pub type Measure = fn(Pattern, usize, bool) -> Ratios;

/// A row of a struct with these fields. Std's derives get the `Reverse` that our option stands for.
macro_rules! record {
    ($name:literal, |$rng:ident| $($field:ident: $ty:ty $(as $wrapper:ident #[$option:meta])? = $draw:expr),+; $($rival:ident)*) => {
        ($name, |pattern, size, has_rivals| {
            #[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
            struct Theirs { $($field: record!(@type $ty $(, $wrapper)?)),+ }
            #[derive(ThreeWay)]
            struct Ours { $($(#[$option])? $field: $ty),+ }
            fn ours(it: &Theirs) -> Ours {
                Ours { $($field: record!(@value it.$field.clone() $(, $wrapper)?)),+ }
            }
            #[allow(dead_code, reason = "no other sort takes some shapes")]
            fn tuple(it: &Theirs) -> ($(record!(@type $ty $(, $wrapper)?),)+) {
                ($(it.$field.clone(),)+)
            }
            let mut sorts: [Option<Sort<Theirs>>; 6] = [None; 6];
            sorts[0] = Some(|values, size| time(values, size, Theirs::clone, <[_]>::sort));
            sorts[1] = Some(|values, size| time(values, size, ours, sort));
            if has_rivals {
                sorts[2] = Some(|values, size| time(values, size, Theirs::clone, <[_]>::sort_unstable));
                sorts[3] = Some(|values, size| time(values, size, Theirs::clone, |it| it.sort_by_cached_key(Theirs::clone)));
                $(record!(@rival $rival sorts tuple);)*
            }
            measure(pattern, size, |$rng| Theirs { $($field: $($wrapper)? ($draw)),+ }, sorts)
        })
    };
    (@type $ty:ty) => { $ty };
    (@type $ty:ty, Reverse) => { Reverse<$ty> };
    (@type $ty:ty, $wrapper:ident) => { $wrapper };
    (@value $value:expr) => { $value };
    (@value $value:expr, $wrapper:ident) => { $value.0 };
    (@rival brainsort $sorts:ident $tuple:ident) => {
        $sorts[4] = Some(|values, size| time(values, size, $tuple, brainsort::sort))
    };
    (@rival radsort $sorts:ident $tuple:ident) => {
        $sorts[5] = Some(|values, size| time(values, size, $tuple, |it| radsort::sort_by_key(it, |it| *it)))
    };
}

pub const SHAPES: [(&str, Measure); 19] = [
    record!("words", |rng| text: String = word(rng); brainsort),
    record!("URLs with a common prefix", |rng| text: String = url(rng); brainsort),
    record!("file paths, as strings", |rng| text: String = path(rng); brainsort),
    record!("two names and an age", |rng| family: String = name(rng), given: String = name(rng), age: u32 = rng.u32(..100); brainsort),
    record!("a descending score, then a name", |rng| score: u32 as Reverse #[three_way(reverse)] = rng.u32(..1000), text: String = word(rng); brainsort),
    record!("three `u64`", |rng| a: u64 = rng.u64(..), b: u64 = rng.u64(..), c: u64 = rng.u64(..); brainsort radsort),
    ("words without case, by an iterator", caseless),
    record!("three `u64`, many ties", |rng| a: u64 = rng.u64(..8), b: u64 = rng.u64(..100), c: u64 = rng.u64(..); brainsort radsort),
    record!("an enum with payloads", |rng| token: Token = token(rng);),
    record!("a float, then an index", |rng| cost: f64 as Total #[three_way(total)] = rng.f64() * 200.0 - 100.0, index: usize = rng.usize(..);),
    record!("an option, then a word", |rng| due: Option<u32> = rng.bool().then(|| rng.u32(..)), text: String = word(rng);),
    record!("100 bytes", |rng| id: u32 = rng.u32(..), rest: [u32; 24] = [rng.u32(..); 24];),
    record!("a hash of 32 bytes", |rng| bytes: [u8; 32] = [(); 32].map(|()| rng.u8(..)); brainsort),
    record!("vectors that share 64 numbers", |rng| numbers: Vec<u32> = (0..64).chain([rng.u32(..)]).collect();),
    record!("a date of four bytes", |rng| year: u16 = rng.u16(1900..2100), month: u8 = rng.u8(1..13), day: u8 = rng.u8(1..29); brainsort radsort),
    record!("one `u128`", |rng| number: u128 = rng.u128(..); brainsort radsort),
    record!("one of 300, then a field with no sort key", |rng| kind: u16 = rng.u16(..300), id: Foreign<u64> = Foreign(rng.u64(..));),
    record!("a flag, then a field with no sort key", |rng| flag: bool = rng.bool(), id: Foreign<u64> = Foreign(rng.u64(..));),
    record!("strings that are prefixes of each other", |rng| text: String = "a".repeat(rng.usize(..300)); brainsort),
];

fn caseless(pattern: Pattern, size: usize, has_rivals: bool) -> Ratios {
    #[expect(clippy::ptr_arg, reason = "it is called on each of a slice of strings")]
    fn capitalized(it: &String) -> String {
        it[..1].to_uppercase() + &it[1..]
    }
    let mut sorts: [Option<Sort<String>>; 6] = [None; 6];
    sorts[0] = Some(|values, size| {
        time(values, size, capitalized, |it| it.sort_by(|a, b| letters(a).cmp(letters(b))))
    });
    sorts[1] = Some(|values, size| {
        time(values, size, capitalized, |values| sort_by!(values, |it| letters(it)))
    });
    if has_rivals {
        sorts[2] = Some(|values, size| {
            time(values, size, capitalized, |it| {
                it.sort_unstable_by(|a, b| letters(a).cmp(letters(b)))
            })
        });
        sorts[3] = Some(|values, size| {
            time(values, size, capitalized, |it| it.sort_by_cached_key(|it| it.to_lowercase()))
        });
        sorts[4] = Some(|values, size| {
            time(values, size, capitalized, |it| brainsort::sort_by_key(it, |it| it.to_lowercase()))
        });
    }
    measure(pattern, size, word, sorts)
}

/// Its `Ord` is ours on both sides, which sorts level with std's on such an enum.
#[derive(Clone, ThreeWay)]
enum Token {
    End,
    Number(i64),
    Word(String),
    Range(u32, u32),
}

fn token(rng: &mut Rng) -> Token {
    match rng.u8(..10) {
        0 => Token::End,
        1..4 => Token::Number(rng.i64(-50_000..50_000)),
        4..8 => Token::Word(word(rng)),
        _ => Token::Range(rng.u32(..1000), rng.u32(..)),
    }
}

/// A newtype with std's derives.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Foreign<T>(pub T);

/// A float in its total order, by hand.
#[derive(Clone)]
struct Total(f64);

impl Ord for Total {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }
}

impl PartialOrd for Total {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Total {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Total {}
