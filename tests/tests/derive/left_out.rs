//! Fields and payloads that have no order, and floats that have `ordered-float`'s.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::io;

use ordered_float::OrderedFloat;
use spaceship_core::{ThreeWay, laws};
use spaceship_tests::{
    EqOnly, Nothing, ascends, assert_ordering, fed, obeys_the_laws, samples, special_floats,
};

#[test]
fn a_skipped_variant_counts_without_its_payload() {
    #[derive(Debug, ThreeWay)]
    #[three_way(hash)]
    #[expect(dead_code, reason = "the payloads are not compared")]
    enum Failure<T> {
        Code(u8),
        #[three_way(skip)]
        Io(io::Error, T),
        #[three_way(skip, rank = 0)]
        Other {
            cause: Nothing,
        },
    }
    let io = |text| Failure::Io(io::Error::other(text), Nothing);

    assert_ordering!(WeakOrdering: Failure<Nothing>);
    ascends(&[Failure::Other { cause: Nothing }, Failure::Code(0), Failure::Code(1), io("a")]);
    assert_eq!(io("a"), io("b"));
    assert_eq!(fed(&io("a")), fed(&io("b")));
}

#[test]
fn an_unordered_field_comes_last_and_only_tells_equality() {
    #[derive(Debug, ThreeWay)]
    #[three_way(hash)]
    struct Plan<T>(#[three_way(unordered)] T, bool, #[three_way(unordered)] bool, Option<bool>);

    let build = |(a, b, c, d): (bool, _, _, _)| Plan(EqOnly(a.into()), b, c, d);
    let values: Vec<Plan<EqOnly>> = samples(60).into_iter().map(build).collect();
    obeys_the_laws(&values, |a, b| match (a.1, a.3).cmp(&(b.1, b.3)) {
        Ordering::Equal if (a.0, a.2) != (b.0, b.2) => None,
        order => Some(order),
    });
    laws::check_hash(&values).unwrap();
    assert_ordering!(PartialOrdering: Plan<u8>, Plan<HashMap<u8, f32>>);
}

#[test]
fn an_unordered_field_beside_an_ordered_one_of_the_same_parameter() {
    #[derive(Debug, ThreeWay)]
    enum Scan<T> {
        Table(#[three_way(unordered)] Vec<T>, T),
        Empty,
    }

    ascends(&[Scan::Table(vec![9], 0), Scan::Table(vec![0], 1), Scan::Empty]);
    assert_eq!(Scan::Table(vec![0], 0).partial_cmp(&Scan::Table(vec![1], 0)), None);
}

#[test]
fn nan_last_is_the_order_of_ordered_float() {
    #[derive(Debug, ThreeWay)]
    #[three_way(total = nan_last, hash)]
    struct Score(f64, Vec<Option<f32>>);

    let model = |it: &Score| {
        (OrderedFloat(it.0), it.1.iter().map(|it| it.map(OrderedFloat)).collect::<Vec<_>>())
    };
    let special = special_floats().1.into_iter().map(|it| Score(it, vec![]));
    let values: Vec<Score> =
        samples(60).into_iter().map(|(a, b)| Score(a, b)).chain(special).collect();
    obeys_the_laws(&values, |a, b| model(a).partial_cmp(&model(b)));
    laws::check_hash(&values).unwrap();
    assert_ordering!(WeakOrdering: Score);
}
