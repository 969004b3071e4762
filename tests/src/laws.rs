//! Checks that hold of any ordered type.

use std::cmp::Ordering;
use std::fmt::Debug;
use std::hash::{Hash, Hasher};

use spaceship_core::{OrderingCategory, PartialOrdering, ThreeWay, laws};

/// Asserts that `three_way` and each operator give the `expected` answer.
#[track_caller]
pub fn operators_agree<T>(a: &T, b: &T, expected: Option<Ordering>)
where
    T: ?Sized + Debug + PartialOrd + ThreeWay<Category: OrderingCategory>,
{
    let three_way: PartialOrdering = a.three_way(b).into();
    assert_eq!(Option::from(three_way), expected, "{a:?} <=> {b:?}");
    assert_eq!(a.partial_cmp(b), expected, "partial_cmp of {a:?} and {b:?}");
    let holds = |test: fn(Ordering) -> bool| expected.is_some_and(test);
    assert_eq!(
        [*a == *b, *a != *b, *a < *b, *a <= *b, *a > *b, *a >= *b],
        [
            holds(Ordering::is_eq),
            !holds(Ordering::is_eq),
            holds(Ordering::is_lt),
            holds(Ordering::is_le),
            holds(Ordering::is_gt),
            holds(Ordering::is_ge),
        ],
        "operators on {a:?} and {b:?}",
    );
}

/// Asserts that the values are in strictly ascending order, by every operator.
#[track_caller]
pub fn ascends<T: Debug + PartialOrd + ThreeWay<Category: OrderingCategory>>(values: &[T]) {
    for (i, a) in values.iter().enumerate() {
        for (j, b) in values.iter().enumerate() {
            operators_agree(a, b, Some(i.cmp(&j)));
        }
    }
}

/// Asserts that the order is the `model`'s, and that it is lawful.
#[track_caller]
pub fn obeys_the_laws<T>(values: &[T], model: impl Fn(&T, &T) -> Option<Ordering>)
where
    T: Debug + PartialOrd + ThreeWay<Category: OrderingCategory>,
{
    for a in values {
        for b in values {
            operators_agree(a, b, model(a, b));
        }
    }
    laws::check(values).expect("the order is lawful");
}

/// The bytes that a value feeds to a hasher.
pub fn fed(value: &impl Hash) -> Vec<u8> {
    struct Recorder(Vec<u8>);

    impl Hasher for Recorder {
        fn write(&mut self, bytes: &[u8]) {
            self.0.extend(bytes);
        }

        fn finish(&self) -> u64 {
            self.0.len() as u64
        }
    }

    let mut recorder = Recorder(Vec::new());
    value.hash(&mut recorder);
    recorder.0
}
