//! The options that speak of the whole value: `against`, `variants`, `with` and `hash_with`.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::marker::PhantomData;
use std::path::{Path, PathBuf};

use spaceship_core::{PartialOrdering, StrongOrdering, ThreeWay, laws};
use spaceship_tests::{
    Nothing, OrdOnly, ascends, assert_ordering, fed, has, obeys_the_laws, samples,
};

/// Asserts that each operator between the two types gives what it does between the bare values.
macro_rules! agrees_across {
    ($values:expr, $ours:expr, $other:expr) => {
        let values = $values;
        for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
            let (ours, other) = ($ours(a), $other(b));
            assert_eq!([ours == other, other == ours, ours != other], [a == b, b == a, a != b]);
            assert_eq!([ours < other, ours <= other, other < ours], [a < b, a <= b, b < a]);
            assert_eq!(
                [ours.partial_cmp(&other), other.partial_cmp(&ours)],
                [a.partial_cmp(b), b.partial_cmp(a)]
            );
        }
    };
}

const WORDS: [&str; 4] = ["", "a", "ab", "b"];

#[test]
fn against_whatever_borrows_alike() {
    #[derive(ThreeWay)]
    #[three_way(against(str, &str, String, &String, Cow<'_, str>))]
    struct Name<'a>(&'a str, #[three_way(skip)] Nothing);
    #[derive(ThreeWay)]
    #[three_way(against(str, &str, String))]
    struct Owned(String);
    #[derive(ThreeWay)]
    #[three_way(against(&Path))]
    struct File(PathBuf);

    let name = |it: &&'static str| Name(it, Nothing);
    agrees_across!(WORDS, name, |it: &&'static str| *it);
    agrees_across!(WORDS, name, |it: &&str| (*it).to_owned());
    agrees_across!(WORDS, name, |it: &&'static str| Cow::Borrowed(*it));
    agrees_across!(WORDS, |it: &&str| Owned((*it).to_owned()), |it: &&'static str| *it);
    assert!(Owned("a".into()) == *"a" && *"b" > Owned("a".into()));
    assert_eq!(Owned("a".into()).three_way("b"), StrongOrdering::Less);
    assert!(File("a//b".into()) == Path::new("a/b"));
    assert_ordering!(StrongOrdering: Owned);
}

#[test]
fn against_in_each_category() {
    #[derive(PartialEq, ThreeWay)]
    #[three_way(omit(PartialEq), against(u16))]
    struct Status(u16);
    #[derive(ThreeWay)]
    #[three_way(against(f64, &f64))]
    struct Metres(f64);
    #[derive(ThreeWay)]
    #[three_way(against(OrdOnly), omit(reversed))]
    struct Tagged(OrdOnly);
    #[derive(ThreeWay)]
    #[three_way(category = strong_equality, against(&str))]
    struct Token(String);

    agrees_across!([200_u16, 404], |it: &u16| Status(*it), |it: &u16| *it);
    agrees_across!([f64::NAN, -0.0, 0.0, 1.0], |it: &f64| Metres(*it), |it: &f64| *it);
    assert!(200 <= Status(204));
    assert!(Tagged(OrdOnly(1)) < OrdOnly(2) && !has!(OrdOnly: PartialEq<Tagged>));
    assert!("a" == Token("a".into()) && !has!(Token: PartialOrd<&'static str>));
}

#[test]
fn against_a_key_and_in_generic_types() {
    #[derive(ThreeWay)]
    #[three_way(key = Self::name, against(&str, String))]
    enum Method {
        Get,
        Other(String),
    }
    impl Method {
        fn name(&self) -> &str {
            match self {
                Self::Get => "GET",
                Self::Other(name) => name,
            }
        }
    }
    #[derive(ThreeWay)]
    #[three_way(key = |it| it.0.len(), against(usize))]
    struct Length(String);
    #[derive(Clone, Copy, ThreeWay)]
    #[three_way(key = |it| *it as u16, against(u16))]
    enum Status {
        Gone = 410,
    }
    #[derive(ThreeWay)]
    #[three_way(against(u32))]
    struct Id<T>(u32, PhantomData<T>);
    #[derive(ThreeWay)]
    #[three_way(against([T], &[T], Vec<T>))]
    struct List<T>(Vec<T>);
    #[derive(ThreeWay)]
    #[three_way(category = weak, bound(T: Ord), against(T))]
    struct Sorted<T>(T);

    assert!(Method::Get == "GET" && "PUT" == Method::Other("PUT".into()));
    assert!(Status::Gone == 410 && 404 < Status::Gone);
    assert!(Length("ab".into()) > 1 && Id::<Nothing>(7, PhantomData) == 7);
    agrees_across!(
        [vec![1.0], vec![f32::NAN], vec![]],
        |it: &Vec<f32>| List(it.clone()),
        Vec::clone
    );
    assert!(Sorted(OrdOnly(1)) < OrdOnly(2));
}

#[test]
fn unordered_variants() {
    #[derive(Debug, ThreeWay)]
    #[three_way(variants = unordered, hash, const_fn)]
    enum Value {
        Null,
        Unit,
        Flag(bool),
        Pair(bool, Option<bool>),
    }
    #[derive(ThreeWay)]
    #[three_way(variants = unordered)]
    enum Either<T> {
        Left(T),
        Right(T),
    }
    let build = |(a, b): (Option<bool>, Option<Option<bool>>)| match (a, b) {
        (None, None) => Value::Null,
        (None, Some(_)) => Value::Unit,
        (Some(a), None) => Value::Flag(a),
        (Some(a), Some(b)) => Value::Pair(a, b),
    };
    let model = |a: &Value, b: &Value| match (a, b) {
        (Value::Null, Value::Null) | (Value::Unit, Value::Unit) => Some(Ordering::Equal),
        (Value::Flag(a), Value::Flag(b)) => a.partial_cmp(b),
        (Value::Pair(a, b), Value::Pair(c, d)) => (a, b).partial_cmp(&(c, d)),
        _ => None,
    };

    let values: Vec<Value> = samples(60).into_iter().map(build).collect();
    obeys_the_laws(&values, model);
    laws::check_hash(&values).unwrap();
    assert!(values.iter().all(|a| values.iter().all(|b| a.const_three_way(b) == a.three_way(b))));
    assert_ordering!(PartialOrdering: Value, Either<u8>);
    assert_eq!(Either::Left(OrdOnly(0)).partial_cmp(&Either::Right(OrdOnly(0))), None);
    assert_eq!(Either::Left(0_u8).three_way(&Either::Left(1)), PartialOrdering::Less);
}

#[test]
fn functions_on_the_type() {
    #[derive(Debug, ThreeWay)]
    #[three_way(hash, reverse, with = Self::order, hash_with = |it, state| (it.0 * 12 / it.1).hash(state))]
    struct Ratio(u32, u32);
    impl Ratio {
        fn order(&self, other: &Self) -> Ordering {
            (self.0 * other.1).cmp(&(other.0 * self.1))
        }
    }
    #[derive(ThreeWay)]
    #[three_way(with = |a, b| a.0.partial_cmp(&b.0))]
    struct Partial(f32);
    #[derive(ThreeWay)]
    #[three_way(hash, hash_with = |it, state| it.0.hash(state))]
    struct Record<T>(u8, T, #[three_way(with = f32::total_cmp)] f32);

    assert_ordering!(WeakOrdering: Ratio);
    assert_ordering!(PartialOrdering: Partial);
    ascends(&[Ratio(3, 4), Ratio(1, 2), Ratio(1, 3)]);
    laws::check_hash(&[Ratio(1, 2), Ratio(2, 4), Ratio(1, 3)]).unwrap();
    assert!(Record(1, 0.0, 0.0) < Record(1, 1.0, 0.0));
    assert_eq!(fed(&Record(1, 0.0, 0.0)), fed(&1_u8));
}

#[test]
fn against_a_nan_there_is_no_order() {
    #[derive(PartialEq, PartialOrd)]
    struct Score(f64);
    #[derive(ThreeWay)]
    #[three_way(category = weak, against(Score, &Score))]
    struct Promised(#[three_way(synthesize)] Score);
    #[derive(ThreeWay)]
    #[three_way(category = weak, against(f64))]
    struct Generic<T: std::borrow::Borrow<f64>>(T);
    #[derive(ThreeWay)]
    struct Finite(#[three_way(total)] f64);
    impl std::borrow::Borrow<f64> for Finite {
        fn borrow(&self) -> &f64 {
            &self.0
        }
    }
    macro_rules! check {
        ($value:expr, $other:expr) => {
            let (value, nan, two) = ($value, $other(f64::NAN), $other(2.0));
            assert_eq!(PartialOrd::partial_cmp(&value, &nan), None);
            assert_eq!(PartialOrd::partial_cmp(&nan, &value), None);
            assert_eq!([value < nan, value <= nan, value > nan, value >= nan], [false; 4]);
            assert!(value != nan && nan != value && value < two && two > value);
            assert_eq!(value.three_way(&two), spaceship_core::WeakOrdering::Less);
        };
    }

    check!(Promised(Score(1.0)), Score);
    check!(Generic(Finite(1.0)), f64::from);

    // With no declared category, nothing promises an order against the other type.
    #[derive(ThreeWay)]
    #[three_way(against(f64, &'a f64))]
    struct Deduced<'a, T: std::borrow::Borrow<f64>>(&'a T);
    #[derive(ThreeWay)]
    #[three_way(against(U))]
    struct Either<T: std::borrow::Borrow<U>, U>(T, PhantomData<U>);
    #[derive(ThreeWay)]
    #[three_way(against(str, &str))]
    struct Text<T: std::borrow::Borrow<str>>(T);

    let unordered = spaceship_core::PartialOrdering::Unordered;
    assert_eq!(Deduced(&Finite(1.0)).three_way(&f64::NAN), unordered);
    assert_eq!(Either::<_, f64>(Finite(1.0), PhantomData).three_way(&f64::NAN), unordered);
    assert_eq!(Text(String::from("a")).three_way(&"b"), StrongOrdering::Less);
}

#[test]
fn a_key_may_hold_the_type() {
    #[derive(Debug, ThreeWay)]
    #[three_way(category = weak, key = |it| (it.parent.as_deref(), it.depth))]
    struct Scope {
        parent: Option<Box<Scope>>,
        depth: u8,
    }
    let root = |depth| Scope { parent: None, depth };

    ascends(&[root(0), root(1), Scope { parent: Some(Box::new(root(0))), depth: 0 }]);
}
