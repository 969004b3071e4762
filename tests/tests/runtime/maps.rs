//! The laws on which a map relies: each is found where it is broken, and only there.

use std::borrow::Borrow;
use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};

use spaceship_core::{StrongEquality, ThreeWay, WeakEquality, laws};

/// Its `==` and `!=` are given, and all its values hash alike.
struct Odd(u8, fn(u8, u8) -> bool, fn(u8, u8) -> bool);

#[expect(clippy::partialeq_ne_impl)]
impl PartialEq for Odd {
    fn eq(&self, other: &Self) -> bool {
        self.1(self.0, other.0)
    }

    fn ne(&self, other: &Self) -> bool {
        self.2(self.0, other.0)
    }
}

impl Eq for Odd {}

impl Hash for Odd {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

#[track_caller]
fn breaks(result: Result<(), laws::Violation>, positions: &[usize], message: &str) {
    let violation = result.unwrap_err();
    assert_eq!((violation.positions(), &*violation.to_string()), (positions, message));
}

#[test]
fn each_law_of_eq() {
    let check = |eq, ne| laws::check_eq(&[0, 1, 2].map(|it| Odd(it, eq, ne)));

    check(|a, b| a == b, |a, b| a != b).unwrap();
    breaks(
        check(|a, b| a == b && a != 1, |a, b| a != b),
        &[1],
        "a value does not tie with itself: samples[1] differs from samples[1]",
    );
    breaks(
        check(|a, b| a <= b, |a, b| a > b),
        &[0, 1],
        "swapping the operands does not reverse the result: samples[0] ties with samples[1], but samples[1] differs from samples[0]",
    );
    let violation = check(|a, b| a.abs_diff(b) < 2, |a, b| a.abs_diff(b) > 1).unwrap_err();
    assert!(violation.to_string().starts_with("ties are not transitive"), "{violation}");
    breaks(
        check(|a, b| a == b, |a, b| a < b),
        &[1, 0],
        "`!=` disagrees with `==`: by `==`, samples[1] differs from samples[0], but `!=` gives false",
    );
}

macro_rules! name {
    ($($option:tt)*) => {{
        #[derive(ThreeWay)]
        #[three_way(hash)]
        struct Name(#[three_way($($option)*)] &'static str);
        impl Borrow<str> for Name {
            fn borrow(&self) -> &str {
                self.0
            }
        }
        let names = ["a", "b", "A"].map(Name);
        [laws::check_borrowed_hash::<str, _>(&names), laws::check_borrowed_ord::<str, _>(&names)]
    }};
}

#[test]
fn the_options_that_break_a_lookup_by_the_borrowed_form() {
    assert!(matches!(name!(), [Ok(()), Ok(())]));
    assert!(matches!(name!(reverse), [Ok(()), Err(_)]));
    let [by_hash, by_order] = name!(key = |it| it.to_lowercase());
    breaks(
        by_hash,
        &[2],
        "a value does not hash as its borrowed form does: the two hashes of samples[2] differ",
    );
    assert_eq!(by_order.unwrap_err().positions(), [0, 2]);
    let [by_hash, _] = name!(with = |a, b| a.len().cmp(&b.len()), hash_with = Hash::hash);
    breaks(
        by_hash,
        &[0, 1],
        "`==` disagrees with that of the borrowed form: samples[0] ties with samples[1], but once borrowed, samples[0] differs from samples[1]",
    );
}

#[test]
fn stds_keys_pass_with_no_allocation() {
    let paths = ["a/b", "a//b", "a.b", ""].map(PathBuf::from);
    let counted = allocation_counter::measure(|| {
        laws::check_eq(&paths).unwrap();
        laws::check_borrowed_hash::<Path, _>(&paths).unwrap();
        laws::check_borrowed_ord::<Path, _>(&paths).unwrap();
    });
    assert_eq!(counted.count_total, 0);
}

#[test]
fn a_bool_is_read_as_equal() {
    let violation = laws::check_by(&[1, 2], |a, b| a < b).unwrap_err();
    assert!(violation.to_string().contains("a `bool` is read as \"equal\""), "{violation}");
    assert_eq!(
        [true, false].map(StrongEquality::from),
        [StrongEquality::Equal, StrongEquality::NonEqual]
    );
    assert_eq!(
        [true, false].map(WeakEquality::from),
        [WeakEquality::Equivalent, WeakEquality::NonEquivalent]
    );
}
