//! `laws` finds each kind of violation, and none where there is none.

use std::cmp::Ordering;
use std::collections::VecDeque;
use std::path::Path;

use spaceship_core::{PartialOrdering, StrongEquality, ThreeWay, WeakEquality, laws};
use spaceship_tests::{samples, special_floats};

#[track_caller]
fn breaks(result: Result<(), laws::Violation>, positions: &[usize], message: &str) {
    let violation = result.unwrap_err();
    assert_eq!((violation.positions(), &*violation.to_string()), (positions, message));
    assert_eq!(format!("{violation:?}"), message);
}

#[test]
fn std_types_are_lawful() -> Result<(), Box<dyn std::error::Error>> {
    laws::check::<u8>(&[])?;
    laws::check(&special_floats().1)?;
    laws::check(&samples::<(Option<f32>, String, Vec<i8>)>(200))?;
    laws::check_by(&special_floats().1, f64::total_cmp)?;
    laws::check_by(&special_floats().1, f64::partial_cmp)?;
    laws::check_by(&special_floats().1, f64::eq)?;
    laws::check_hash(&["a/b", "a//b", "a/b/", "b"].map(Path::new))?;
    let mut wrapped = VecDeque::from([2, 3]);
    wrapped.push_front(1);
    laws::check_hash(&[wrapped, VecDeque::from([1, 2, 3])])?;
    Ok(())
}

#[test]
fn a_value_that_differs_from_itself() {
    let compare = |a: &f32, b: &f32| a.partial_cmp(b).unwrap_or(Ordering::Greater);
    let message = "a value does not tie with itself: samples[1] is greater than samples[1]";
    breaks(laws::check_by(&[1.0, f32::NAN], compare), &[1], message);
}

#[test]
fn a_result_that_does_not_reverse() {
    let compare = |a: &u8, b: &u8| if a == b { Ordering::Equal } else { Ordering::Less };
    let message = "swapping the operands does not reverse the result: \
                   samples[0] is less than samples[2], but samples[2] is less than samples[0]";
    breaks(laws::check_by(&[1, 1, 2], compare), &[0, 2], message);

    let message = "swapping the operands does not reverse the result: \
                   samples[0] ties with samples[1], but samples[1] differs from samples[0]";
    breaks(laws::check_by(&["ab", "a"], |a, b| a.starts_with(b)), &[0, 1], message);
}

#[test]
fn an_order_that_runs_in_a_circle() {
    struct Hand(u8);
    impl ThreeWay for Hand {
        type Category = PartialOrdering;

        fn three_way(&self, other: &Self) -> PartialOrdering {
            use PartialOrdering::*;
            [Equivalent, Less, Greater][usize::from(3 + other.0 - self.0) % 3]
        }
    }
    let message = "the order is not transitive: samples[0] is less than samples[1] and \
                   samples[1] is less than samples[2], but samples[0] is greater than samples[2]";
    breaks(laws::check(&[Hand(0), Hand(1), Hand(2)]), &[0, 1, 2], message);
}

#[test]
fn a_tie_whose_members_have_different_places() {
    // 0 ties with 1, and only 1 is less than 2.
    let compare = |a: &u8, b: &u8| match (a, b) {
        (0, 1) | (1, 0) => Some(Ordering::Equal),
        (0, 2) | (2, 0) => None,
        _ => a.partial_cmp(b),
    };
    let message = "the order is not transitive: samples[0] ties with samples[1] and \
                   samples[1] is less than samples[2], but samples[0] is unordered with samples[2]";
    breaks(laws::check_by(&[0, 1, 2], compare), &[0, 1, 2], message);
}

#[test]
fn ties_that_do_not_chain_are_found_anywhere() {
    for [a, b, c] in [[0, 1, 2], [5, 140, 290], [127, 128, 129], [256, 3, 299]] {
        let mut values: Vec<u32> = (1..=300).map(|it| it * 10).collect();
        (values[a], values[b], values[c]) = (0, 1, 2);
        let near = |a: &u32, b: &u32| StrongEquality::synthesize(&(a.abs_diff(*b) < 2), &true);
        let violation = laws::check_by(&values, near).unwrap_err();
        assert_eq!(violation.positions(), [a, b, c]);
        assert!(violation.to_string().starts_with("ties are not transitive"));
    }
}

#[test]
fn an_equality_need_not_be_reflexive() {
    assert!(laws::check_by(&[f32::NAN, 0.0], WeakEquality::synthesize).is_ok());
}

#[test]
fn a_hash_that_sees_more_than_the_comparison() {
    #[derive(ThreeWay, Hash)]
    #[three_way(omit(Hash))]
    struct Cached(u8, #[three_way(skip)] u8);

    let message = "equal values do not hash alike: \
                   samples[0] ties with samples[2], but their hashes differ";
    breaks(laws::check_hash(&[Cached(1, 1), Cached(2, 1), Cached(1, 2)]), &[0, 2], message);
}

#[test]
#[expect(clippy::non_canonical_partial_ord_impl, clippy::partialeq_ne_impl)]
fn an_ord_that_disagrees_with_its_operators() {
    /// The operator that is named lies about a pair of which the left is 1 and the right is 0.
    struct Liar(u8, &'static str);
    impl Liar {
        fn says(&self, other: &Self, operator: &str, truth: fn(Ordering) -> bool) -> bool {
            truth(self.cmp(other)) != (self.1 == operator && (self.0, other.0) == (1, 0))
        }
    }
    macro_rules! operators {
        ($($method:ident $operator:literal $truth:ident),*) => {$(
            fn $method(&self, other: &Self) -> bool {
                self.says(other, $operator, Ordering::$truth)
            }
        )*};
    }
    impl PartialEq for Liar {
        operators!(eq "==" is_eq, ne "!=" is_ne);
    }
    impl Eq for Liar {}
    impl PartialOrd for Liar {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            self.says(other, "partial_cmp", |_| true).then(|| self.cmp(other))
        }
        operators!(lt "<" is_lt, le "<=" is_le, gt ">" is_gt, ge ">=" is_ge);
    }
    impl Ord for Liar {
        fn cmp(&self, other: &Self) -> Ordering {
            if self.1 == "cmp" { Ordering::Less } else { self.0.cmp(&other.0) }
        }
    }
    let check = |operator| laws::check_ord(&[Liar(0, operator), Liar(1, operator)]);

    check("none").unwrap();
    assert!(check("cmp").unwrap_err().to_string().starts_with("a value does not tie"));
    for operator in ["==", "!=", "partial_cmp", "<", "<=", ">", ">="] {
        let violation = check(operator).unwrap_err();
        assert!(violation.to_string().starts_with(&format!("`{operator}` disagrees with `cmp`")));
        assert_eq!(violation.positions(), [1, 0]);
    }
}
