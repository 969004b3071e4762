// Values that tie often, and whose keys end at every offset of a window.

use std::cell::{Cell, RefCell};
use std::cmp::{Ordering, Reverse};
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::ffi::{CString, OsString};
use std::net::{IpAddr, SocketAddr};
use std::num::{NonZeroI32, Wrapping};
use std::path::PathBuf;
use std::pin::Pin;
use std::rc::Rc;
use std::task::Poll;
use std::time::{Duration, SystemTime};

use spaceship_core::ThreeWay;

pub struct Dice(u64);

impl Dice {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % limit
    }

    fn pick<T: Copy>(&mut self, values: &[T]) -> T {
        values[self.below(values.len())]
    }

    /// Half are among the first three, which then tie often.
    fn often<T: Copy>(&mut self, values: &[T]) -> T {
        let count = self.pick(&[3, values.len()]);
        self.pick(&values[..count])
    }

    /// A run of the first item, and then up to two of any.
    fn run<T: Copy>(&mut self, items: &[T]) -> Vec<T> {
        let length = self.often(&[0, 7, 8, 1, 2, 3, 4, 5, 6, 9, 13, 14, 15, 16, 21, 30]);
        let tail: Vec<T> = (0..self.below(3)).map(|_| self.pick(items)).collect();
        [vec![items[0]; length], tail].concat()
    }

    fn several<T: Draw, C: FromIterator<T>>(&mut self) -> C {
        (0..self.pick(&[0, 0, 1, 1, 2])).map(|_| T::draw(self)).collect()
    }
}

pub trait Draw {
    fn draw(dice: &mut Dice) -> Self;
}

macro_rules! draws {
    (|$dice:ident| $([$($param:tt)*] $ty:ty => $value:expr;)*) => {$(
        impl<$($param)*> Draw for $ty {
            fn draw($dice: &mut Dice) -> Self {
                $value
            }
        }
    )*};
}

macro_rules! integers {
    ($($ty:ty),*) => {$(
        draws! { |dice| [] $ty => {
            let power = (1 as $ty).wrapping_shl(dice.below(128) as u32);
            let near = [power, power.wrapping_sub(1), power.wrapping_add(1), power.wrapping_neg(), !power];
            dice.often(&[[0, <$ty>::MAX, <$ty>::MIN, 1, !0, <$ty>::MAX - 1, <$ty>::MIN + 1].as_slice(), &near].concat())
        }; }
    )*};
}

macro_rules! floats {
    ($($ty:ident),*) => {$(
        draws! { |dice| [] $ty => dice.often(&[
            0.0, -0.0, $ty::NAN, -$ty::NAN, $ty::from_bits(!0), $ty::INFINITY, $ty::NEG_INFINITY, $ty::MIN, $ty::MAX,
            $ty::from_bits(1), -$ty::from_bits(1), 1.0, 1.0 + $ty::EPSILON, -1.5,
        ]); }
    )*};
}

integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
floats!(f32, f64);

const CHARS: [char; 11] = [
    'a',
    '\0',
    'A',
    'b',
    '\x7f',
    '\u{80}',
    '\u{7ff}',
    '\u{800}',
    '\u{ffff}',
    '\u{10000}',
    char::MAX,
];

/// Has no key.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Tag(u8);
#[derive(ThreeWay)]
pub struct Spanned<T>(T, #[three_way(reverse)] u8);
#[derive(ThreeWay)]
pub struct Tree(bool, Vec<Tree>);

draws! { |dice|
    [] bool => dice.below(2) == 0;
    [] char => dice.often(&CHARS);
    [] String => dice.run(&CHARS).into_iter().collect();
    [] Box<str> => String::draw(dice).into();
    [] &'static str => String::draw(dice).leak();
    [] Box<[u8]> => { let items = dice.pick(&[[0, 255, 1], [255, 0, 254]]); dice.run(&items).into() };
    [] CString => Self::new(dice.run(&[255, 1, 254])).unwrap();
    [] OsString => String::draw(dice).into();
    [] PathBuf => dice.run(&["a/", "/", ".", "./", "../", "a", "-", "\0"]).concat().into();
    [] SystemTime => Self::UNIX_EPOCH - Duration::from_secs(1) + Duration::new(dice.pick(&[0, 1, 1 << 40]), dice.pick(&[0, 100]));
    [] SocketAddr => Self::new(if bool::draw(dice) { IpAddr::V4(u32::draw(dice).into()) } else { IpAddr::V6(u128::draw(dice).into()) }, Draw::draw(dice));
    [] Duration => Self::new(dice.pick(&[0, 1, u64::MAX]), dice.pick(&[0, 999_999_999]));
    [] NonZeroI32 => Self::new(i32::draw(dice)).unwrap_or(Self::MIN);
    [] Tag => Self(dice.below(2) as u8);
    [] Tree => Self(Draw::draw(dice), dice.several());
    [T: Draw] Spanned<T> => Self(T::draw(dice), dice.below(2) as u8);
    [T: Draw] Option<T> => (dice.below(3) > 0).then(|| T::draw(dice));
    [T: Draw] Poll<T> => Option::draw(dice).map_or(Poll::Pending, Poll::Ready);
    [T: Draw, E: Draw] Result<T, E> => Option::draw(dice).ok_or_else(|| E::draw(dice));
    [T: Draw] Box<T> => Self::new(T::draw(dice));
    [T: Draw] Rc<T> => Self::new(T::draw(dice));
    [T: Draw] Cell<T> => Self::new(T::draw(dice));
    [T: Draw] RefCell<T> => Self::new(T::draw(dice));
    [T: Draw] Pin<Box<T>> => Box::pin(T::draw(dice));
    [T: Draw] Reverse<T> => Self(T::draw(dice));
    [T: Draw] Wrapping<T> => Self(T::draw(dice));
    [T: Draw] Vec<T> => dice.several();
    [T: Draw] VecDeque<T> => dice.several();
    [T: Draw + Ord] BTreeSet<T> => dice.several();
    [T: Draw] BTreeMap<bool, T> => dice.several();
    [T: Draw, const N: usize] [T; N] => std::array::from_fn(|_| T::draw(dice));
    [A: Draw, B: Draw] (A, B) => (A::draw(dice), B::draw(dice));
    [A: Draw, B: Draw, C: Draw] (A, B, C) => (A::draw(dice), B::draw(dice), C::draw(dice));
}

/// The position shows whether a sort is stable. The string ahead of the value moves its key along.
#[derive(ThreeWay)]
pub struct Placed<T>(pub &'static str, pub T, #[three_way(skip)] pub usize);

/// Asserts that `sort` puts values where a stable sort by `compare` does.
#[track_caller]
pub fn agrees<T: Draw>(
    sort: impl Fn(&mut [Placed<T>]),
    compare: impl Fn(&Placed<T>, &Placed<T>) -> Ordering,
) {
    for (shift, count) in [300, 20, 600, 150, 300, 150, 1_100].into_iter().enumerate() {
        let [mut ours, mut theirs] = [(); 2].map(|()| {
            let dice = &mut Dice(shift as u64);
            (0..count).map(|at| Placed(&"......"[..shift], T::draw(dice), at)).collect::<Vec<_>>()
        });
        sort(&mut ours);
        theirs.sort_by(&compare);
        assert!(ours.iter().map(|it| it.2).eq(theirs.iter().map(|it| it.2)), "with {count} values");
    }
}
