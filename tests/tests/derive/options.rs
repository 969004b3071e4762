//! Each option, alone and with others, against a model written by hand.
#![allow(dead_code)]

use std::cmp::{Ordering, Reverse};
use std::fmt::Debug;
use std::hash::{Hash, Hasher};

use spaceship_core::{
    OrderingCategory, StrongOrder, StrongOrdering, ThreeWay, strong_order, weak_order,
};
use spaceship_tests::draw::Dice;
use spaceship_tests::*;

/// Checks the laws against `model`, and that values hash alike just when they are equal.
#[track_caller]
fn check<S: Draw, T>(make: impl Fn(S) -> T, model: impl Fn(&T, &T) -> Option<Ordering>)
where
    T: Debug + Hash + PartialOrd + ThreeWay<Category: OrderingCategory>,
{
    let values: Vec<T> = samples(150).into_iter().map(make).collect();
    obeys_the_laws(&values, &model);
    for a in &values {
        for b in &values {
            if let Some(order) = model(a, b) {
                assert_eq!(fed(a) == fed(b), order.is_eq(), "hashes of {a:?} and {b:?}");
            }
        }
    }
}

/// The same, where the model is a key with std's order.
#[track_caller]
fn check_key<S: Draw, T, K: PartialOrd>(make: impl Fn(S) -> T, key: impl Fn(&T) -> K)
where
    T: Debug + Hash + PartialOrd + ThreeWay<Category: OrderingCategory>,
{
    check(make, |a, b| key(a).partial_cmp(&key(b)));
}

/// The place of a sampled float in IEEE 754's totalOrder.
fn strong(value: f64) -> usize {
    let order = [-f64::NAN, f64::NEG_INFINITY, -0.0, 0.0, 1.5, f64::NAN];
    order.iter().position(|it| it.to_bits() == value.to_bits()).unwrap()
}

fn weak(value: f64) -> usize {
    strong(if value == 0.0 { 0.0 } else { value })
}

#[test]
fn bases_then_ranks_then_declaration() {
    #[derive(ThreeWay, Debug)]
    #[three_way(hash)]
    struct Shuffled(
        bool,
        #[three_way(rank = 5)] bool,
        #[three_way(base)] bool,
        #[three_way(rank = -1)] bool,
        #[three_way(base, rank = 5)] bool,
        bool,
    );

    check_key(
        |(a, b, c, d, e, f)| Shuffled(a, b, c, d, e, f),
        |it| (it.4, it.2, it.3, it.1, it.0, it.5),
    );
}

#[test]
fn skip_reverse_and_key() {
    fn initial(text: &str) -> Option<&str> {
        text.get(..1)
    }
    #[derive(ThreeWay, Debug)]
    #[three_way(hash)]
    struct Record(
        #[three_way(skip)] f64,
        #[three_way(reverse)] i8,
        #[three_way(key = |name| name.to_lowercase(), reverse)] String,
        #[three_way(key = initial)] String,
    );

    check_key(
        |(a, b, c, d)| Record(a, b, c, d),
        |it| (Reverse(it.1), Reverse(it.2.to_lowercase()), it.3.chars().next()),
    );
}

#[test]
fn functions_in_every_spelling() {
    fn pick<const N: usize, T: Copy>(pair: &[T; 2]) -> T {
        pair[N]
    }
    fn modulo(divisor: u8) -> impl Fn(&u8) -> u8 {
        move |value| value % divisor
    }
    #[derive(ThreeWay, Debug)]
    #[three_way(hash)]
    struct Spellings(
        #[three_way(key = pick::<1, bool>)] [bool; 2],
        #[three_way(key = <String as AsRef<str>>::as_ref)] String,
        #[three_way(key = Self::parity)] u8,
        #[three_way(key = modulo(2))] u8,
        #[three_way(key = "|it: &i8| it.signum()")] i8,
    );
    impl Spellings {
        fn parity(value: &u8) -> u8 {
            value % 2
        }
    }

    check_key(
        |(a, b, c, d, e)| Spellings(a, b, c, d, e),
        |it| (it.0[1], it.1.clone(), it.2 % 2, it.3 % 2, it.4.signum()),
    );
}

#[test]
fn with_and_hash_with() {
    fn hash_length<H: Hasher>(text: &str, state: &mut H) {
        text.len().hash(state);
    }
    #[derive(ThreeWay, Debug)]
    #[three_way(hash)]
    struct Custom(
        #[three_way(with = |a, b| a.len().cmp(&b.len()), hash_with = hash_length, reverse)] String,
        #[three_way(with = strong_order, hash_with = |it, state| it.to_bits().hash(state))] f64,
    );

    check_key(|(a, b)| Custom(a, b), |it| (Reverse(it.0.len()), strong(it.1)));
}

#[test]
fn total_reaches_into_containers() {
    #[derive(ThreeWay, Debug)]
    #[three_way(hash)]
    struct Strong(
        #[three_way(total)] Option<Box<f64>>,
        #[three_way(total, reverse)] Vec<(bool, f64)>,
    );
    #[derive(ThreeWay, Debug)]
    #[three_way(hash, total = weak)]
    struct Weak([f64; 2], OrdOnly, #[three_way(total)] f64);
    #[derive(ThreeWay, Debug)]
    #[three_way(hash)]
    struct Keyed(#[three_way(total, key = |it| -it)] f64);

    check_key(
        |(a, b)| Strong(a, b),
        |it| {
            let list: Vec<_> = it.1.iter().map(|it| (it.0, strong(it.1))).collect();
            (it.0.as_deref().copied().map(strong), Reverse(list))
        },
    );
    check_key(|(a, b, c)| Weak(a, b, c), |it| (it.0.map(weak), it.1, strong(it.2)));
    check_key(Keyed, |it| Reverse(strong(it.0)));
}

#[test]
fn total_reaches_through_each_wrapper_and_collection() {
    macro_rules! reaches {
        ($($ty:ty = $wrap:expr;)*) => {$({
            #[derive(ThreeWay, Debug)]
            #[three_way(total, hash)]
            struct Strong($ty);
            #[derive(ThreeWay, Debug)]
            #[three_way(total = nan_first, hash)]
            struct Weak($ty);

            assert_ordering!(StrongOrdering: Strong);
            assert_ordering!(WeakOrdering: Weak);
            ascends(&[-f64::NAN, -0.0, 0.0, f64::NAN].map(|it| Strong($wrap(it))));
            ascends(&[f64::NAN, -1.0, 0.0].map(|it| Weak($wrap(it))));
            let zeros = [-0.0, 0.0].map(|it| Weak($wrap(it)));
            assert!(zeros[0] == zeros[1] && fed(&zeros[0]) == fed(&zeros[1]));
            assert_ne!(fed(&Strong($wrap(-0.0))), fed(&Strong($wrap(0.0))));
        })*};
    }
    use std::borrow::Cow;
    use std::cell::{Cell, RefCell};
    use std::collections::{BTreeMap, BTreeSet, LinkedList, VecDeque};
    use std::mem::ManuallyDrop;
    use std::num::{Saturating, Wrapping};
    use std::{pin::Pin, rc::Rc, sync::Arc, task::Poll};

    reaches! {
        Cell<f64> = Cell::new;
        RefCell<f64> = RefCell::new;
        ManuallyDrop<f64> = ManuallyDrop::new;
        Saturating<f64> = Saturating;
        Wrapping<f64> = Wrapping;
        Poll<f64> = Poll::Ready;
        Pin<Box<f64>> = Box::pin;
        Cow<'static, f64> = Cow::Owned;
        Arc<f64> = Arc::new;
        Rc<RefCell<[f64]>> = |it| Rc::new(RefCell::new([it]));
        LinkedList<f64> = |it| LinkedList::from([it]);
        VecDeque<f64> = |it| VecDeque::from([it]);
        BTreeMap<u8, f64> = |it| BTreeMap::from([(0, it)]);
        (BTreeSet<f64>, f64) = |it| (BTreeSet::new(), it);
    }

    #[derive(ThreeWay, Debug)]
    struct Waiting(#[three_way(total)] Poll<f64>);
    ascends(&[Poll::Ready(f64::NAN), Poll::Pending].map(Waiting));
}

#[test]
fn total_takes_a_strong_order_by_hand() {
    #[derive(Debug, PartialEq, PartialOrd)]
    struct Celsius(f64);
    impl StrongOrder for Celsius {
        fn strong_order(&self, other: &Self) -> StrongOrdering {
            strong_order(&self.0, &other.0)
        }
    }
    #[derive(ThreeWay, Debug)]
    struct Reading(#[three_way(total)] Celsius);

    assert_ordering!(StrongOrdering: Reading);
    ascends(&[-0.0, 0.0, f64::NAN].map(|it| Reading(Celsius(it))));
}

#[test]
fn plain_floats_hash_as_they_compare() {
    #[derive(ThreeWay, Debug)]
    #[three_way(hash)]
    struct Floats(f64, Vec<f32>);

    check_key(|(a, b)| Floats(a, b), |it| (it.0, it.1.clone()));
    assert!(weak_order(&-0.0, &0.0).is_eq());
}

#[test]
fn none_last_with_and_without_reverse() {
    #[derive(ThreeWay, Debug)]
    #[three_way(hash)]
    struct Due<T>(
        #[three_way(none_last)] Option<T>,
        #[three_way(none_last, reverse)] Option<bool>,
        #[three_way(none_last, key = |it| it.chars().next())] String,
    );

    check_key(
        |(a, b, c)| Due::<i8>(a, b, c),
        |it| (it.0.ok_or(()), it.1.map(Reverse).ok_or(()), it.2.chars().next().ok_or(())),
    );
}

#[test]
fn none_first_with_and_without_reverse() {
    #[derive(ThreeWay, Debug)]
    #[three_way(hash)]
    struct Due<T>(
        #[three_way(none_first, reverse)] Option<T>,
        #[three_way(none_first)] Option<bool>,
        #[three_way(none_first, reverse, key = |it| it.chars().next())] String,
    );

    check_key(
        |(a, b, c)| Due::<i8>(a, b, c),
        |it| (it.0.map(Reverse), it.1, it.2.chars().next().map(Reverse)),
    );
}

#[test]
fn options_on_the_whole_value() {
    #[derive(ThreeWay, Debug)]
    #[three_way(reverse, hash)]
    enum Backwards {
        First(u8, #[three_way(reverse)] bool),
        Second,
    }
    #[derive(ThreeWay, Debug)]
    #[three_way(key = |it| (it.1, &it.0), hash)]
    struct Keyed(String, bool, Nothing);
    #[derive(ThreeWay, Debug)]
    #[three_way(key = Self::score, total, reverse, hash)]
    struct Scored(f64);
    impl Scored {
        fn score(&self) -> f64 {
            self.0
        }
    }

    check_key(
        |it: Option<(u8, bool)>| it.map_or(Backwards::Second, |(a, b)| Backwards::First(a, b)),
        |it| match *it {
            Backwards::Second => None,
            Backwards::First(a, b) => Some((Reverse(a), b)),
        },
    );
    check_key(|(a, b)| Keyed(a, b, Nothing), |it| (it.1, it.0.clone()));
    check_key(Scored, |it| Reverse(strong(it.0)));
}

#[derive(ThreeWay, Debug)]
#[three_way(hash)]
enum Event<T> {
    Plain(u8),
    Twin(u8),
    #[three_way(unordered)]
    Unknown(Nothing),
    #[three_way(rank = 7)]
    Second {
        #[three_way(skip)]
        note: String,
        #[three_way(reverse)]
        value: T,
        #[three_way(base, total)]
        weight: f64,
    },
    #[three_way(rank = 2)]
    First,
}

impl<T: Draw> Draw for Event<T> {
    fn draw(dice: &mut Dice) -> Self {
        let (number, note, value, weight) = Draw::draw(dice);
        match dice.below(6) {
            0 => Self::Plain(number),
            1 => Self::Twin(number),
            2 => Self::Unknown(Nothing),
            3 => Self::First,
            _ => Self::Second { note, value, weight },
        }
    }
}

#[test]
fn options_on_variants_and_their_fields() {
    let key = |event: &Event<i8>| match *event {
        Event::First => Some((0, 0, Reverse(0))),
        Event::Second { value, weight, .. } => Some((1, strong(weight), Reverse(value))),
        Event::Plain(number) => Some((2, number.into(), Reverse(0))),
        Event::Twin(number) => Some((3, number.into(), Reverse(0))),
        Event::Unknown(_) => None,
    };
    check(|event| event, |a, b| Some(key(a)?.cmp(&key(b)?)));
    assert_ordering!(PartialOrdering: Event<i8>);
}

#[test]
fn ranks_go_ahead_of_discriminants() {
    #[derive(ThreeWay, Debug)]
    enum Status {
        High = 9,
        #[three_way(rank = 1)]
        Second = 5,
        Low = -1,
        #[three_way(rank = 0)]
        First = 7,
    }

    ascends(&[Status::First, Status::Second, Status::Low, Status::High]);
}

#[test]
fn a_later_key_is_not_called() {
    #[derive(ThreeWay, Debug)]
    struct Lazy(u8, #[three_way(key = |_| -> u8 { panic!("called") })] u8);

    assert!(Lazy(0, 0) < Lazy(1, 0) && Lazy(0, 0) != Lazy(1, 0));
}
