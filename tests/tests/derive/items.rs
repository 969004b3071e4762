//! Every form of item that std's derives accept.
#![deny(warnings)]
#![allow(dead_code)]

use std::cell::Cell;
use std::cmp::Ordering;
use std::convert::Infallible;

use spaceship_core::{PartialOrdering, StrongOrdering, ThreeWay};
use spaceship_tests::*;

#[test]
fn no_fields() {
    #[derive(ThreeWay)]
    #[three_way(hash)]
    struct Unit;
    #[derive(ThreeWay)]
    struct Braces {}
    #[derive(ThreeWay)]
    #[three_way(hash)]
    enum Never {}
    #[derive(ThreeWay)]
    #[three_way(hash)]
    enum One {
        Only,
    }
    #[derive(ThreeWay)]
    #[three_way(hash)]
    enum Uninhabited {
        Either(Never, u8),
        Or(Infallible),
    }

    assert_eq!(Unit.three_way(&Unit), StrongOrdering::Equal);
    assert_eq!(One::Only.three_way(&One::Only), StrongOrdering::Equal);
    assert_ordering!(StrongOrdering: Braces, Never, Uninhabited);
}

#[test]
fn the_first_difference_decides() {
    #[derive(ThreeWay, Debug)]
    struct Reading(f64, i32);

    assert_eq!(Reading(f64::NAN, 1).three_way(&Reading(0.0, 2)), PartialOrdering::Unordered);
    operators_agree(&Reading(f64::NAN, 1), &Reading(0.0, 2), None);
    operators_agree(&Reading(-0.0, 1), &Reading(0.0, 2), Some(Ordering::Less));
}

#[test]
fn one_pass_that_stops_early() {
    #[derive(ThreeWay)]
    struct Inner<'a>(u8, Counted<'a>);
    #[derive(ThreeWay)]
    struct Outer<'a>(Inner<'a>, Spanned<Counted<'a>>);
    #[derive(ThreeWay)]
    struct Spanned<T>(T);

    let (first, second) = (Cell::new(0), Cell::new(0));
    let value = |a, b, c| Outer(Inner(a, Counted(b, &first)), Spanned(Counted(c, &second)));
    let counts = || (first.take(), second.take());
    assert!(value(0, 0, 0) <= value(0, 0, 0));
    assert_eq!(counts(), (1, 1));
    assert!(value(0, 1, 0) > value(0, 0, 9));
    assert_eq!(counts(), (1, 0));
    assert!(value(0, 9, 9) < value(1, 0, 0) && value(0, 9, 9) != value(1, 0, 0));
    assert_eq!(counts(), (0, 0));
}

#[test]
fn equality_uses_the_fields_own() {
    #[derive(ThreeWay)]
    struct Many<'a>(Vec<Counted<'a>>);

    let count = Cell::new(0);
    let many = |length| Many((0..length).map(|_| Counted(0, &count)).collect());
    assert!(many(3) != many(4));
    assert_eq!(count.get(), 0);
}

#[test]
fn enums_go_by_discriminant() {
    const BASE: i8 = -100;
    #[derive(ThreeWay, Debug)]
    enum Level {
        High = 9,
        Low = -3,
        Mid,
    }
    #[derive(ThreeWay, Debug)]
    #[repr(C, i8)]
    enum Payload<T> {
        Last(T) = i8::MAX,
        First { at: u8 } = BASE - 1,
        Second,
    }
    #[derive(ThreeWay, Debug)]
    #[repr(u64)]
    enum Wide {
        Top = u64::MAX,
        Own = Self::OWN,
        Bottom = 0,
    }
    impl Wide {
        const OWN: u64 = 1 << 63;
    }

    ascends(&[Level::Low, Level::Mid, Level::High]);
    ascends(&[
        Payload::First { at: 1 },
        Payload::First { at: 2 },
        Payload::Second,
        Payload::Last(0),
    ]);
    ascends(&[Wide::Bottom, Wide::Own, Wide::Top]);
}

#[test]
fn packed_structs() {
    #[derive(ThreeWay, Debug)]
    #[three_way(hash)]
    #[repr(C, packed)]
    struct Packed(u8, u64, #[three_way(key = |it| it.abs())] i32, #[three_way(total)] f32);
    #[derive(ThreeWay)]
    #[three_way(hash)]
    #[repr(C, packed(2))]
    struct Generic<T>(u8, T);

    ascends(&[Packed(0, 9, 0, 0.0), Packed(1, 0, 1, 0.0), Packed(1, 0, -2, 0.0)]);
    assert!(Generic(0, 1_u64) < Generic(0, 2));
}

#[test]
fn unsized_fields_and_trait_objects() {
    trait Shape {
        fn area(&self) -> u32;
    }
    impl Shape for u32 {
        fn area(&self) -> u32 {
            *self
        }
    }
    impl PartialEq for dyn Shape + '_ {
        fn eq(&self, other: &Self) -> bool {
            self.area() == other.area()
        }
    }
    impl PartialOrd for dyn Shape + '_ {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            self.area().partial_cmp(&other.area())
        }
    }
    #[derive(ThreeWay)]
    struct Shapes<'a>(Box<dyn Shape>, &'a dyn Shape, (u8, Box<dyn Shape + 'a>));
    #[derive(ThreeWay)]
    #[three_way(hash)]
    struct Text(u8, str);
    #[derive(ThreeWay)]
    struct Pointers(*const dyn Shape, for<'a> fn(&'a u8) -> &'a u8);

    assert!(Shapes(Box::new(1), &2, (0, Box::new(0))) < Shapes(Box::new(1), &3, (0, Box::new(0))));
    assert_ordering!(StrongOrdering: Text);
    assert_ordering!(WeakOrdering: Pointers);
}

#[test]
fn fields_and_variants_under_cfg() {
    #[derive(ThreeWay, Debug)]
    enum Configured {
        #[cfg(false)]
        Gone(Nothing),
        Kept(#[cfg(false)] Nothing, #[cfg_attr(true, three_way(reverse))] u8),
    }

    ascends(&[Configured::Kept(2), Configured::Kept(1)]);
}

#[test]
fn written_by_macros() {
    macro_rules! list {
        ($element:ty) => { Vec<$element> };
    }
    macro_rules! define {
        ($name:ident, $field:ident: $ty:ty, $category:ident, $key:expr, $rank:literal, $first:expr) => {
            #[derive(ThreeWay, Debug)]
            #[three_way(category = $category, hash)]
            struct $name {
                $field: $ty,
                #[three_way(key = $key, rank = $rank)]
                keyed: i8,
            }

            #[derive(ThreeWay, Debug)]
            enum Tag {
                Late = $first * 2,
                Early = 3,
            }
        };
    }
    define!(Made, r#type: Option<u8>, weak, |it| it.abs(), -1, 1 + 1);
    #[derive(ThreeWay)]
    struct Listed<T>(list!(T), list!(f32));

    ascends(&[Made { r#type: Some(0), keyed: 1 }, Made { r#type: None, keyed: -2 }]);
    ascends(&[Tag::Early, Tag::Late]);
    assert_ordering!(PartialOrdering: Listed<u8>);
}

#[test]
fn deprecated_parts() {
    #[deprecated]
    #[derive(ThreeWay)]
    #[three_way(hash)]
    struct Old(Vec<Old>);
    #[derive(ThreeWay)]
    #[three_way(hash)]
    enum Holder {
        #[deprecated]
        Gone,
        Kept {
            #[deprecated]
            field: u8,
            #[expect(deprecated)]
            old: Old,
        },
    }

    assert_ordering!(StrongOrdering: Holder);
}
