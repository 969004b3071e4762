//! The category that a concrete type gets, and the operators that come with it.
#![allow(dead_code)]

use std::cell::Cell;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::PathBuf;
use std::pin::Pin;
use std::rc::Rc;

use spaceship_core::{StrongEquality, ThreeWay, WeakEquality, has_strong_structural_equality};
use spaceship_tests::*;

/// Has `ThreeWay` and none of std's traits.
struct Bare<C>(C);

impl<C: spaceship_core::Category> ThreeWay for Bare<C> {
    type Category = C;

    fn three_way(&self, _: &Self) -> C {
        self.0
    }
}

#[test]
fn the_common_category_of_the_fields() {
    #[derive(ThreeWay)]
    struct Unit;
    #[derive(ThreeWay)]
    struct Strong(u8, String, Vec<Option<char>>, Unit);
    #[derive(ThreeWay)]
    struct Weak(Strong, PathBuf);
    #[derive(ThreeWay)]
    struct Partial(Weak, f64);
    #[derive(ThreeWay)]
    struct InCell(Cell<f32>);
    #[derive(ThreeWay)]
    struct Equality(u8, Bare<StrongEquality>);
    #[derive(ThreeWay)]
    struct Mixed(Weak, Bare<StrongEquality>);

    assert_ordering!(StrongOrdering: Unit, Strong);
    assert_ordering!(WeakOrdering: Weak);
    assert_ordering!(PartialOrdering: Partial, InCell);
    assert_category!(StrongEquality: Equality);
    assert_category!(WeakEquality: Mixed);
    assert_traits!(Equality: PartialEq);
}

#[test]
fn fields_with_only_std_traits() {
    #[derive(ThreeWay)]
    struct Total(OrdOnly, Vec<OrdOnly>, Option<(u8, OrdOnly)>, Foreign<u8>, fn());
    #[derive(ThreeWay)]
    struct Partial(Vec<PartialOnly>);
    #[derive(ThreeWay)]
    struct Inside(Foreign<f64>);

    assert_ordering!(WeakOrdering: Total);
    assert_ordering!(PartialOrdering: Partial, Inside);
}

#[test]
fn a_field_needs_none_of_std_traits() {
    #[derive(ThreeWay, Debug)]
    struct Holder(#[three_way(key = |it| Bare(*it))] spaceship_core::WeakOrdering);
    #[derive(ThreeWay)]
    struct Direct(Vec<Bare<spaceship_core::StrongOrdering>>);

    assert_ordering!(WeakOrdering: Holder);
    assert_ordering!(StrongOrdering: Direct);
    let less = || Direct(vec![Bare(spaceship_core::StrongOrdering::Less)]);
    assert!(less() < less() && less() != less());
}

#[test]
fn a_familiar_name_may_mean_another_type() {
    #[allow(non_camel_case_types)]
    type u8 = f32;
    type String = OrdOnly;
    type Option<T> = Foreign<T>;
    #[derive(ThreeWay)]
    struct Weak(String, u16, Option<char>);
    #[derive(ThreeWay)]
    struct Partial(String, u8);

    assert_ordering!(WeakOrdering: Weak);
    assert_ordering!(PartialOrdering: Partial);
}

#[test]
fn a_declared_category_wins() {
    #[derive(ThreeWay)]
    #[three_way(category = strong)]
    struct Strong(OrdOnly, #[three_way(synthesize)] PartialOnly, #[three_way(skip)] Nothing);
    #[derive(ThreeWay)]
    #[three_way(category = "WeakOrdering")]
    struct Weak(u8);
    #[derive(ThreeWay)]
    #[three_way(category = partial_ordering)]
    struct Partial(u8);
    #[derive(ThreeWay)]
    #[three_way(category = auto, strict)]
    struct Auto(Strong);
    #[derive(ThreeWay)]
    struct Holder(Strong, Weak);

    assert_ordering!(StrongOrdering: Strong, Auto);
    assert_ordering!(WeakOrdering: Weak, Holder);
    assert_ordering!(PartialOrdering: Partial);
}

#[test]
fn an_equality_is_eq_when_its_fields_are() {
    #[derive(ThreeWay)]
    #[three_way(category = strong_equality)]
    struct Reflexive(EqOnly, HashMap<String, u8>, OrdOnly, Bare<spaceship_core::StrongOrdering>);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Float(f64);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Totalled(#[three_way(total)] f64, #[three_way(key = |it| it.to_bits())] f64);
    #[derive(ThreeWay)]
    #[three_way(category = strong_equality)]
    struct FloatMap(HashMap<u8, f32>);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Unknown(Bare<WeakEquality>);
    #[derive(ThreeWay)]
    struct Holder(u8, Vec<Reflexive>);
    #[derive(ThreeWay)]
    struct FloatHolder(FloatMap);
    #[derive(ThreeWay)]
    #[three_way(total)]
    struct TotalHolder(Totalled, f32);
    assert_traits!(TotalHolder: PartialEq, Eq);

    assert_traits!(Reflexive: PartialEq, Eq);
    assert_traits!(Totalled: PartialEq, Eq);
    assert_traits!(Holder: PartialEq, Eq);
    assert_traits!(Float: PartialEq);
    assert_traits!(FloatMap: PartialEq);
    assert_traits!(Unknown: PartialEq);
    assert_traits!(FloatHolder: PartialEq);
    assert_category!(StrongEquality: Reflexive, Holder, FloatHolder);
}

#[test]
fn options_that_lose_detail_cap_at_weak() {
    #[derive(ThreeWay)]
    struct Skip(u8, #[three_way(skip)] Nothing);
    #[derive(ThreeWay)]
    struct Key(#[three_way(key = str::len)] String);
    #[derive(ThreeWay)]
    struct WeakTotal(#[three_way(total = weak)] f32);
    #[derive(ThreeWay)]
    struct Total(#[three_way(total, reverse)] Vec<(u8, f32)>, #[three_way(none_last)] Option<u8>);
    #[derive(ThreeWay)]
    struct FloatKey(#[three_way(key = |it| f64::from(*it))] u8);

    assert_ordering!(WeakOrdering: Skip, Key, WeakTotal);
    assert_ordering!(StrongOrdering: Total);
    assert_ordering!(PartialOrdering: FloatKey);
}

#[test]
fn with_counts_as_what_it_returns() {
    #[derive(ThreeWay)]
    struct Strong(#[three_way(with = spaceship_core::strong_order)] f64);
    #[derive(ThreeWay)]
    struct Total(#[three_way(with = f64::total_cmp)] f64);
    #[derive(ThreeWay)]
    struct Partial(#[three_way(with = |a, b| a.partial_cmp(b))] u8);

    assert_ordering!(StrongOrdering: Strong);
    assert_ordering!(WeakOrdering: Total);
    assert_ordering!(PartialOrdering: Partial);
}

/// To check a call of `cmp`, rustc checks every impl of `Ord`, and that must not need a category.
#[test]
fn functions_may_call_the_operators_that_they_decide() {
    #[derive(ThreeWay)]
    struct Inner(#[three_way(with = Ord::cmp)] u8, #[three_way(key = |it| it.eq(&1))] u8);
    #[derive(ThreeWay)]
    struct Holder<T>(T, Inner, #[three_way(key = |it| (*it).max(3))] u8);
    struct Written(Inner);

    #[spaceship_core::operators]
    impl ThreeWay for Written {
        type Category = spaceship_core::CategoryOf<Inner>;

        fn three_way(&self, other: &Self) -> Self::Category {
            self.0.three_way(&other.0)
        }
    }

    assert_ordering!(WeakOrdering: Inner, Holder<u8>, Written);
}

#[test]
fn recursive_types() {
    #[derive(ThreeWay)]
    struct List(u8, Option<Box<Self>>);
    #[derive(ThreeWay)]
    enum Json {
        Number(f64),
        Array(Vec<Json>),
        Object(BTreeMap<String, Json>),
    }
    #[derive(ThreeWay)]
    #[three_way(total)]
    enum TotalJson {
        Number(f64),
        Object(Vec<(String, TotalJson)>),
    }
    #[derive(ThreeWay)]
    struct Borrowed<'a>(&'a str, Option<&'a Borrowed<'a>>, &'a [Self]);
    #[derive(ThreeWay)]
    struct Labelled(Vec<(OrdOnly, Labelled)>, Option<Pin<Box<(OrdOnly, Self)>>>);

    assert_ordering!(StrongOrdering: List, TotalJson, Borrowed<'static>);
    assert_ordering!(WeakOrdering: Labelled);
    assert_ordering!(PartialOrdering: Json);
}

macro_rules! syntax_tree {
    ($module:ident with $leaf:ty) => {
        mod $module {
            use super::*;

            type Block = Vec<Statement>;

            #[derive(ThreeWay)]
            pub struct Parens<T>(OrdOnly, T);

            #[derive(ThreeWay)]
            pub enum Expression {
                Leaf($leaf),
                Block(Block),
                Record(BTreeMap<OrdOnly, Rc<Expression>>),
                Group(Box<Parens<Vec<(OrdOnly, Statement)>>>),
            }

            #[derive(ThreeWay)]
            pub enum Statement {
                Let(String, Expression),
                Match(Vec<(Vec<OrdOnly>, Option<[Expression; 2]>)>),
            }
        }
    };
}

syntax_tree!(integers with u8);
syntax_tree!(floats with f32);

#[test]
fn mutually_recursive_types() {
    #[derive(ThreeWay)]
    struct Even(u8, Option<Box<Odd>>);
    #[derive(ThreeWay)]
    struct Odd(Vec<Even>);

    assert_ordering!(StrongOrdering: Even, Odd);
    assert_ordering!(WeakOrdering: integers::Expression, integers::Statement);
    assert_ordering!(PartialOrdering: floats::Expression, floats::Statement);
}

#[test]
fn cycles_through_foreign_containers() {
    #[derive(ThreeWay)]
    struct Direct(u8, Foreign<Direct>);
    #[derive(ThreeWay)]
    struct DirectFloat(f32, Option<Foreign<Self>>);
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Declared(Foreign<Deduced>);
    #[derive(ThreeWay)]
    struct Deduced(Foreign<Declared>);
    #[derive(ThreeWay)]
    #[three_way(category = strong_equality)]
    enum Value {
        Map(HashMap<String, Value>),
        Set(HashSet<EqOnly>),
        Other(Foreign<Value>),
    }
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Keyed(#[three_way(key = |it| it.first())] Vec<Keyed>);

    assert_ordering!(WeakOrdering: Direct, Declared, Deduced, Keyed);
    assert_ordering!(PartialOrdering: DirectFloat);
    assert_traits!(Value: PartialEq, Eq);
}

#[test]
fn omitted_impls_are_left_to_the_user() {
    #[derive(ThreeWay)]
    #[three_way(omit(Eq, Ord))]
    struct Two(u8);
    #[derive(ThreeWay, PartialEq)]
    #[three_way(omit(PartialEq))]
    struct InPatterns(u8);
    #[derive(ThreeWay)]
    #[three_way(omit(PartialEq, Eq, PartialOrd, Ord))]
    struct Alone(u8);
    #[derive(ThreeWay)]
    #[three_way(omit(PartialOrd))]
    struct NoSupertrait(u8);
    #[derive(ThreeWay, PartialOrd)]
    #[three_way(category = strong_equality)]
    struct OwnOrder(u8);

    const ONE: InPatterns = InPatterns(1);
    assert!(matches!(InPatterns(1), ONE));
    assert_traits!(Two: PartialEq, PartialOrd);
    assert_ordering!(StrongOrdering: InPatterns);
    assert_traits!(Alone:);
    assert_traits!(NoSupertrait: PartialEq, Eq);
    assert!(OwnOrder(1) < OwnOrder(2));
}

#[test]
fn structural_equality() {
    #[derive(ThreeWay)]
    struct Plain(u64, [char; 9], (bool, i8), #[three_way(reverse)] *const u8);
    #[derive(ThreeWay)]
    enum Nested<T> {
        Empty,
        Full(Plain, T),
    }
    #[derive(ThreeWay)]
    #[three_way(category = strong_equality)]
    struct Equality(u8);
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Weak(u8);
    #[derive(ThreeWay)]
    #[three_way(category = strong)]
    struct Skips(u8, #[three_way(skip)] u8);
    #[derive(ThreeWay)]
    #[three_way(category = strong)]
    struct Synthesized(OrdOnly);
    #[derive(ThreeWay)]
    struct Totalled(#[three_way(total)] f32);

    macro_rules! structural {
        ($($ty:ty),*) => { [$(const { has_strong_structural_equality::<$ty>() }),*] };
    }
    assert_eq!(structural!(u8, (), [usize; 0], Plain, Nested<u8>, Equality), [true; 6]);
    assert_eq!(structural!(f32, &u8, Box<u8>, Vec<u8>, String, Counted, (u8, f32)), [false; 7]);
    assert_eq!(structural!(Nested<String>, Weak, Skips, Synthesized, Totalled), [false; 5]);
}
