//! The six examples of P0515 §1.4, in Rust.

use std::cell::Cell;
use std::cmp::Ordering;

use spaceship_core::{
    PartialOrdering, ThreeWay, WeakEquality, WeakOrdering, lexicographical_compare_three_way,
    operators,
};
use spaceship_tests::*;

#[test]
fn the_memberwise_point() {
    #[derive(ThreeWay, Debug)]
    struct Point {
        x: i32,
        y: i32,
    }

    assert_ordering!(StrongOrdering: Point);
    ascends(&[Point { x: 0, y: 7 }, Point { x: 1, y: -7 }, Point { x: 1, y: 0 }]);
}

#[test]
fn the_totally_ordered_type_with_a_base() {
    #[derive(ThreeWay, Debug)]
    struct Account(u8);
    #[derive(ThreeWay, Debug)]
    #[three_way(category = strong)]
    struct Taxpayer {
        tax_id: &'static str,
        #[three_way(rank = 2)]
        first_name: &'static str,
        #[three_way(rank = 1)]
        last_name: &'static str,
        #[three_way(base)]
        account: Account,
    }

    let rows = [
        (0, "z", "z", "z"),
        (1, "a", "z", "z"),
        (1, "b", "a", "z"),
        (1, "b", "b", "a"),
        (1, "b", "b", "b"),
    ];
    ascends(&rows.map(|(n, last_name, first_name, tax_id)| Taxpayer {
        tax_id,
        first_name,
        last_name,
        account: Account(n),
    }));
}

#[derive(Debug)]
struct Caseless(&'static str);

thread_local!(static CALLS: Cell<u32> = const { Cell::new(0) });

#[operators]
impl ThreeWay<&str> for Caseless {
    type Category = WeakOrdering;

    fn three_way(&self, other: &&str) -> WeakOrdering {
        CALLS.set(CALLS.get() + 1);
        let [a, b] = [self.0, other].map(|text| text.chars().flat_map(char::to_lowercase));
        lexicographical_compare_three_way(a, b).into()
    }
}

#[operators]
impl ThreeWay for Caseless {
    type Category = WeakOrdering;

    fn three_way(&self, other: &Self) -> WeakOrdering {
        self.three_way(&other.0)
    }
}

#[test]
fn the_case_insensitive_string_has_18_comparisons_of_one_call_each() {
    fn six<A: PartialOrd<B>, B>(a: A, b: B) -> [bool; 6] {
        let tests = [A::eq, A::ne, A::lt, A::le, A::gt, A::ge];
        tests.map(|test| {
            let holds = test(&a, &b);
            assert_eq!(CALLS.take(), 1);
            holds
        })
    }
    for (a, b, order) in [
        ("Zoo", "zOO", Ordering::Equal),
        ("apple", "Zoo", Ordering::Less),
        ("Zoo", "zo", Ordering::Greater),
    ] {
        let expected = [
            order.is_eq(),
            order.is_ne(),
            order.is_lt(),
            order.is_le(),
            order.is_gt(),
            order.is_ge(),
        ];
        assert_eq!(
            [six(Caseless(a), Caseless(b)), six(Caseless(a), b), six(a, Caseless(b))],
            [expected; 3]
        );
    }
    assert_ordering!(WeakOrdering: Caseless);
}

#[test]
fn the_family_tree() {
    /// The line of descent from the founder.
    #[derive(Debug)]
    struct Person(&'static [u8]);

    #[operators]
    impl ThreeWay for Person {
        type Category = PartialOrdering;

        fn three_way(&self, other: &Self) -> PartialOrdering {
            match (self.0.starts_with(other.0), other.0.starts_with(self.0)) {
                (true, true) => PartialOrdering::Equivalent,
                (true, false) => PartialOrdering::Less,
                (false, true) => PartialOrdering::Greater,
                (false, false) => PartialOrdering::Unordered,
            }
        }
    }

    assert_ordering!(PartialOrdering: Person);
    ascends(&[Person(&[1, 2]), Person(&[1]), Person(&[])]);
    operators_agree(&Person(&[1]), &Person(&[2]), None);
}

#[test]
fn the_equality_comparable_type() {
    #[derive(ThreeWay, Debug)]
    #[three_way(category = strong_equality)]
    struct Entry {
        #[three_way(rank = 3)]
        name: &'static str,
        #[three_way(rank = 1)]
        first: u128,
        #[three_way(rank = 2)]
        second: u128,
    }

    assert_traits!(Entry: PartialEq, Eq);
    assert_eq!(Entry { name: "a", first: 1, second: 2 }, Entry { name: "a", first: 1, second: 2 });
    assert_ne!(Entry { name: "a", first: 1, second: 2 }, Entry { name: "A", first: 1, second: 2 });
}

#[test]
fn the_equivalence_comparable_type() {
    #[derive(Debug)]
    struct Entry(Caseless, u128);

    #[operators]
    impl ThreeWay for Entry {
        type Category = WeakEquality;

        fn three_way(&self, other: &Self) -> WeakEquality {
            self.1.three_way(&other.1).then_with(|| self.0.three_way(&other.0)).into()
        }
    }

    assert_traits!(Entry: PartialEq, Eq);
    assert_eq!(Entry(Caseless("a"), 1), Entry(Caseless("A"), 1));
    assert_ne!(Entry(Caseless("a"), 1), Entry(Caseless("a"), 2));
}
