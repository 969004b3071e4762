// What the generated crates share: other crates' types, and the checks.

use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash, RandomState};

use spaceship_core::__private::{Job, Walker, by_sort_keys_alone};
use spaceship_core::{ThreeWay, laws};

use crate::draw::{Dice, Draw, Variety, draws};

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

draws! { |dice|
    [] Tag => Self(u8::draw(dice));
    [] Temperature => Self(f64::draw(dice));
    [T: Draw] Bag<T> => Self(dice.several(2));
    [T: Draw] Spanned<T> => Self(T::draw(dice), 0);
    [T: Draw] Declared<T> => Self(T::draw(dice));
    [T: Draw] Equated<T> => Self(T::draw(dice));
}

/// Its inherent methods hide those of `Lacks`, where `T` has the trait.
pub struct Values<T>(Vec<T>);

impl<T: Draw> Values<T> {
    pub fn draw() -> Self {
        let mut dice = Dice::new(1, Variety::Low);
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
        Job::WriteSortKey(mut walker) => Walker::three_way(&mut walker, &values.0[index], &values.0[index]).cmp(&true),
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
                    [left, right].map(|seed| {
                        let mut it = Dice::new(seed, Variety::Low);
                        $build(Draw::draw(&mut it), Draw::draw(&mut it), Draw::draw(&mut it))
                    })
                };
            }
            let ([a, b], [c, d], [e, f]) = (both!($fields), both!($terms), both!($value::Full));
            let expected = $model(&a, &b);
            assert_eq!([a.cmp(&b), c.cmp(&d)], [expected; 2]);
            assert_eq!([e.partial_cmp(&f), e.partial_cmp(&$value::Null)], [Some(expected), None]);

            let one = $one(Draw::draw(&mut Dice::new(left, Variety::Low)));
            let expected = a.0.partial_cmp(&b.0);
            assert_eq!([one.partial_cmp(&b.0), one.partial_cmp(&&b.0)], [expected; 2]);
            assert_eq!(PartialOrd::partial_cmp(&b.0, &one), expected.map(Ordering::reverse));
            assert_eq!([one == b.0, b.0 == one], [a.0 == b.0; 2]);
        }
    };
}
