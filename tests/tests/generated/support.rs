// What the generated crates share: other crates' types, seeded values and the checks.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::hash::{BuildHasher, Hash, RandomState};
use std::marker::PhantomData;
use std::path::PathBuf;

use spaceship_core::__private::{Job, by_sort_keys_alone};
use spaceship_core::{ThreeWay, laws};

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag(u8);
#[derive(PartialEq, PartialOrd)]
pub struct Temperature(f64);
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bag<T>(Vec<T>);

#[derive(ThreeWay)]
pub struct Spanned<T>(T, u8);
#[derive(ThreeWay)]
#[three_way(category = weak)]
pub struct Declared<T>(T);
#[derive(ThreeWay)]
#[three_way(category = weak_equality)]
pub struct Equated<T>(T);

pub type Floats = Vec<f64>;
pub type Maybe<T> = Option<T>;

/// A bound that no stand-in meets.
pub trait Node {}
impl<T: Leaf> Node for T {}
pub trait Leaf {}
impl Leaf for u8 {}
impl Leaf for f64 {}
impl Leaf for Tag {}

pub struct Dice {
    state: u64,
    depth: u8,
}

impl Dice {
    pub fn new(state: u64) -> Self {
        Self { state, depth: 0 }
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.state >> 33) as usize % limit
    }

    /// Up to `most` values, and none once they are nested deeply enough.
    fn several<T: Draw, C: FromIterator<T>>(&mut self, most: usize) -> C {
        let count = if self.depth < 2 { self.below(most + 1) } else { 0 };
        self.depth += 1;
        let values = (0..count).map(|_| T::draw(self)).collect();
        self.depth -= 1;
        values
    }
}

pub trait Draw {
    fn draw(dice: &mut Dice) -> Self;
}

macro_rules! draws {
    (|$dice:ident| $([$($param:ident)*] $ty:ty => $value:expr;)*) => {$(
        impl<$($param: Draw),*> Draw for $ty {
            #[allow(unused_variables)]
            fn draw($dice: &mut Dice) -> Self {
                $value
            }
        }
    )*};
}

draws! { |dice|
    [] u8 => dice.below(2) as u8;
    [] f64 => [f64::NAN, -f64::NAN, -0.0, 0.0, 1.0][dice.below(5)];
    [] &str => ["a", "A"][dice.below(2)];
    [] PathBuf => ["a/b", "a//b", "b"][dice.below(3)].into();
    [] Tag => Self(u8::draw(dice));
    [] Temperature => Self(f64::draw(dice));
    [T] PhantomData<T> => Self;
    [T] Box<T> => Self::new(T::draw(dice));
    [T] Vec<T> => dice.several(2);
    [T] Option<T> => dice.several::<T, Vec<T>>(1).pop();
    [T] BTreeMap<u8, T> => dice.several(2);
    [T] Bag<T> => Self(dice.several(2));
    [T] Spanned<T> => Self(T::draw(dice), 0);
    [T] Declared<T> => Self(T::draw(dice));
    [T] Equated<T> => Self(T::draw(dice));
    [A B] (A, B) => (A::draw(dice), B::draw(dice));
}

/// Its inherent methods hide those of `Lacks`, where `T` has the trait.
pub struct Values<T>(Vec<T>);

impl<T: Draw> Values<T> {
    pub fn draw() -> Self {
        let mut dice = Dice::new(1);
        Self((0..24).map(|_| T::draw(&mut dice)).collect())
    }

    fn table<R>(&self, each: impl Fn(&T, &T) -> R) -> Option<Vec<R>> {
        Some(self.0.iter().flat_map(|a| self.0.iter().map(|b| each(a, b))).collect())
    }
}

macro_rules! probes {
    (|$values:ident| $($name:ident: [$($bound:tt)+] -> $output:ty = $body:expr;)*) => {
        pub trait Lacks {
            $(fn $name(&self) -> Option<$output> { None })*
        }

        impl<T> Lacks for Values<T> {}

        $(impl<T: Draw + $($bound)+> Values<T> {
            pub fn $name(&self) -> Option<$output> {
                let $values = self;
                $body
            }
        })*
    };
}

probes! { |values|
    equalities: [PartialEq] -> Vec<bool> = values.table(T::eq);
    partial_orders: [PartialOrd] -> Vec<Option<Ordering>> = values.table(T::partial_cmp);
    orders: [Ord] -> Vec<Ordering> = values.table(T::cmp);
    ties: [ThreeWay] -> Vec<bool> = values.table(|a, b| spaceship_core::is_eq(a.three_way(b)));
    lawful: [ThreeWay] -> Result<(), laws::Violation> = Some(laws::check(&values.0));
    totally_lawful: [Ord] -> Result<(), laws::Violation> = Some(laws::check_by(&values.0, T::cmp));
    hash_lawful: [ThreeWay + Hash] -> Result<(), laws::Violation> = Some(laws::check_hash(&values.0));
    sorts_by_keys: [ThreeWay + Ord] -> bool = Some(keys_agree(values.0.len(), &mut |&index, job| match job {
        Job::CompareWith(&other) => values.0[index].cmp(&values.0[other]),
        Job::WriteSortKey(window) => values.0[index].__sort_key(&values.0[index], window).cmp(&true),
    }));
    reflexive: [Eq] -> bool = Some(values.0.iter().all(|it| it.eq(it)));
    hashes_alike: [PartialEq + Hash] -> bool = {
        let state = RandomState::new();
        Some(!values.table(|a, b| a == b && state.hash_one(a) != state.hash_one(b))?.contains(&true))
    };
}

/// Whether sort keys put the indices of so many values where a stable sort does.
fn keys_agree(count: usize, order: &mut dyn FnMut(&usize, Job<'_, '_, usize>) -> Ordering) -> bool {
    let mut ours: Vec<usize> = (0..count).cycle().take(8 * count).collect();
    let mut theirs = ours.clone();
    by_sort_keys_alone::sort_by(&mut ours, &mut *order);
    theirs.sort_by(|a, b| order(a, Job::CompareWith(b)));
    ours == theirs
}

/// Asserts each law that goes with a trait which the type has.
macro_rules! obeys {
    ($ty:ty) => {{
        let values = Values::<$ty>::draw();
        let verdicts = [values.lawful(), values.totally_lawful(), values.hash_lawful()];
        verdicts.into_iter().flatten().for_each(Result::unwrap);
        assert_ne!(values.sorts_by_keys(), Some(false));
        assert_ne!(values.reflexive(), Some(false));
        assert_ne!(values.hashes_alike(), Some(false));
        assert!(values.ties().is_none_or(|ties| Some(ties) == values.equalities()));
    }};
}

/// Asserts that ours has each of std's results, with or without those of an order.
macro_rules! agrees {
    ($ours:ty, $theirs:ty, $is_ordered:literal) => {{
        let (ours, theirs) = (Values::<$ours>::draw(), Values::<$theirs>::draw());
        assert_eq!(ours.equalities(), theirs.equalities());
        if $is_ordered {
            assert_eq!(ours.partial_orders(), theirs.partial_orders());
            assert!(theirs.orders().is_none_or(|orders| Some(orders) == ours.orders()));
        }
        obeys!($ours);
    }};
}

/// Asserts that types which draw the same three fields have the order of `$model`, and that one which
/// draws only the first has that field's own, also beside a bare value.
macro_rules! agrees_with_model {
    ($fields:ident, $terms:ident, $value:ident, $one:ident, $model:ident) => {
        for (left, right) in (0..20).flat_map(|left| (0..20).map(move |right| (left, right))) {
            macro_rules! both {
                ($build:path) => {
                    [left, right].map(Dice::new).map(|mut it| {
                        $build(Draw::draw(&mut it), Draw::draw(&mut it), Draw::draw(&mut it))
                    })
                };
            }
            let ([a, b], [c, d], [e, f]) = (both!($fields), both!($terms), both!($value::Full));
            let expected = $model(&a, &b);
            assert_eq!([a.cmp(&b), c.cmp(&d)], [expected; 2]);
            assert_eq!([e.partial_cmp(&f), e.partial_cmp(&$value::Null)], [Some(expected), None]);

            let (one, expected) = ($one(Draw::draw(&mut Dice::new(left))), a.0.partial_cmp(&b.0));
            assert_eq!([one.partial_cmp(&b.0), one.partial_cmp(&&b.0)], [expected; 2]);
            assert_eq!(PartialOrd::partial_cmp(&b.0, &one), expected.map(Ordering::reverse));
            assert_eq!([one == b.0, b.0 == one], [a.0 == b.0; 2]);
        }
    };
}
