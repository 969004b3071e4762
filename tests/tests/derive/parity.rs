//! On a type that std can derive too, every operator gives std's result.

use std::fmt::Debug;

use spaceship_core::{OrderingCategory, ThreeWay};
use spaceship_tests::*;

/// Defines the same types twice, with a function that makes each from sampled parts.
macro_rules! types {
    ($($module:ident derives $($name:path),+;)+) => {$(
        #[allow(clippy::type_complexity)]
        mod $module {
            use spaceship_tests::{OrdOnly, PartialOnly};

            #[derive(Debug, $($name),+)]
            pub struct Small(bool, i8, char, u16, i16, u8);
            #[derive(Debug, $($name),+)]
            pub struct Mixed { flag: bool, float: f64, list: Vec<i32>, name: Option<String>, small: Small }
            #[derive(Debug, $($name),+)]
            pub struct Foreigners(OrdOnly, Vec<PartialOnly>, Option<OrdOnly>);
            #[derive(Debug, $($name),+)]
            #[repr(i16)]
            pub enum Numbered { Last(u8, bool) = 300, First = -300, Second { float: f32 } }
            #[derive(Debug, $($name),+)]
            pub enum Tree<T> { Leaf(T), Empty, Node(bool, Vec<Tree<T>>) }

            pub fn small((a, b, c, d, e, f): (bool, i8, char, u16, i16, u8)) -> Small {
                Small(a, b, c, d, e, f)
            }
            pub fn mixed((flag, float, list, name, byte): (bool, f64, Vec<i32>, Option<String>, u8)) -> Mixed {
                Mixed { flag, float, list, name, small: Small(flag, 0, 'a', 0, 0, byte) }
            }
            pub fn foreigners((a, b, c): (OrdOnly, Vec<PartialOnly>, Option<OrdOnly>)) -> Foreigners {
                Foreigners(a, b, c)
            }
            pub fn numbered(parts: Result<(u8, bool), Option<f32>>) -> Numbered {
                match parts {
                    Ok((a, b)) => Numbered::Last(a, b),
                    Err(float) => float.map_or(Numbered::First, |float| Numbered::Second { float }),
                }
            }
            pub fn tree<T>(parts: Result<T, (bool, Vec<Option<T>>)>) -> Tree<T> {
                let leaf = |value: Option<T>| value.map_or(Tree::Empty, Tree::Leaf);
                parts.map_or_else(|(flag, all)| Tree::Node(flag, all.into_iter().map(leaf).collect()), Tree::Leaf)
            }
        }
    )+};
}

types! {
    ours derives spaceship_core::ThreeWay;
    theirs derives PartialEq, PartialOrd;
}

#[track_caller]
fn same<S: Draw, A, B: PartialOrd>(ours: fn(S) -> A, theirs: fn(S) -> B)
where
    A: Debug + PartialOrd + ThreeWay<Category: OrderingCategory>,
{
    let pairs: Vec<(A, B)> =
        samples(200).into_iter().map(ours).zip(samples(200).into_iter().map(theirs)).collect();
    for (a, std_a) in &pairs {
        for (b, std_b) in &pairs {
            operators_agree(a, b, std_a.partial_cmp(std_b));
            assert_eq!(a == b, std_a == std_b);
        }
    }
}

#[test]
fn structs() {
    same(ours::small, theirs::small);
    same(ours::mixed, theirs::mixed);
    same(ours::foreigners, theirs::foreigners);
}

#[test]
fn enums() {
    same(ours::numbered, theirs::numbered);
    same(ours::tree::<i8>, theirs::tree);
    same(ours::tree::<f64>, theirs::tree);
}

#[test]
fn cmp_agrees_with_partial_cmp() {
    fn check<T: Ord + Debug>(values: Vec<T>) {
        for pair in values.windows(2) {
            assert_eq!(Some(pair[0].cmp(&pair[1])), pair[0].partial_cmp(&pair[1]), "{pair:?}");
        }
    }
    check(samples(500).into_iter().map(ours::small).collect());
    check(samples(500).into_iter().map(ours::tree::<OrdOnly>).collect());
}
