//! The laws on which a map relies to find a key.

use core::borrow::Borrow;
use core::hash::{Hash, Hasher};

use super::orders::{both_ways, check_by, pairs};
use super::violation::{Finding, Law, Relation, Returned, Violation};
use crate::category::WeakEquality;
use crate::three_way::ThreeWay;

/// Checks that values which compare equal hash alike.
///
/// # Errors
///
/// The first two samples that tie, and that a hasher could tell apart.
///
/// ```
/// use spaceship_core::{ThreeWay, laws};
///
/// #[derive(ThreeWay, Hash)]
/// #[three_way(omit(Hash))] // A false promise: it should be `#[three_way(hash)]`.
/// struct Page(u32, #[three_way(skip)] bool);
///
/// assert!(laws::check_hash(&[Page(1, true), Page(1, false)]).is_err());
/// ```
pub fn check_hash<T: ThreeWay + Hash>(samples: &[T]) -> Result<(), Violation> {
    check_ties(samples, |a, b| crate::functions::is_eq(a.three_way(b)))
}

/// Checks that `==` is an equivalence, that `!=` is its opposite, and that equal values hash alike.
///
/// It takes any key of a `HashMap`, with or without `ThreeWay`.
///
/// # Errors
///
/// The first law that some samples break.
///
/// ```
/// #[derive(Eq, Hash)] // The mistake: `Hash` still minds the case.
/// struct Header(&'static str);
///
/// impl PartialEq for Header {
///     fn eq(&self, other: &Self) -> bool {
///         self.0.eq_ignore_ascii_case(other.0)
///     }
/// }
///
/// assert_eq!(
///     spaceship_core::laws::check_eq(&[Header("Host"), Header("HOST")]).unwrap_err().to_string(),
///     "equal values do not hash alike: samples[0] ties with samples[1], but their hashes differ",
/// );
/// ```
pub fn check_eq<T: Eq + Hash>(samples: &[T]) -> Result<(), Violation> {
    let mut own = (0..samples.len()).map(|it| equate(samples, it, it));
    if let Some(own) = own.find(|it| it.relation != Relation::Ties) {
        return Err(Violation::new(Law::Reflexivity(own)));
    }
    check_by(samples, |a, b| WeakEquality::from(*a == *b))?;
    for (left, right) in both_ways(samples.len()) {
        let (by_eq, differs) = (equate(samples, left, right), samples[left] != samples[right]);
        if differs == (by_eq.relation == Relation::Ties) {
            return Err(Violation::new(Law::Agreement(
                "==",
                by_eq,
                "!=",
                Returned::Holds(differs),
            )));
        }
    }
    check_ties(samples, T::eq)
}

/// Checks that each value hashes as its borrowed form `B` does, and that the two `==` agree.
///
/// A `HashMap` relies on it to find a key by a `&B`. [`check_eq`] has the laws of the key itself.
///
/// # Errors
///
/// The first law that some samples break.
///
/// ```
/// use spaceship_core::laws;
/// use std::borrow::Borrow;
///
/// #[derive(PartialEq, Eq, Hash)]
/// struct User(&'static str, u8); // The mistake: the number counts too.
///
/// impl Borrow<str> for User {
///     fn borrow(&self) -> &str {
///         self.0
///     }
/// }
///
/// assert!(laws::check_borrowed_hash::<str, _>(&[User("ann", 1)]).is_err());
/// assert!(laws::check_borrowed_hash::<str, _>(&[String::from("ann")]).is_ok());
/// ```
pub fn check_borrowed_hash<B, T>(samples: &[T]) -> Result<(), Violation>
where
    B: ?Sized + Eq + Hash,
    T: Borrow<B> + Eq + Hash,
{
    if let Some(position) = samples.iter().position(|it| digest(it) != digest::<B>(it.borrow())) {
        return Err(Violation::new(Law::BorrowedHash(position)));
    }
    check_borrowed(samples, "==", equality::<T>, equality::<B>)
}

/// Checks that two values compare as their borrowed forms `B` do, by `cmp` and by `==`.
///
/// A `BTreeMap` relies on it to find a key by a `&B`. [`check_ord`](super::check_ord) has the laws of
/// the key itself.
///
/// # Errors
///
/// The first two samples whose borrowed forms compare otherwise.
///
/// ```
/// use spaceship_core::{ThreeWay, laws};
/// use std::borrow::Borrow;
///
/// #[derive(ThreeWay)]
/// struct Name(#[three_way(reverse)] &'static str); // The mistake: `str` still ascends.
///
/// impl Borrow<str> for Name {
///     fn borrow(&self) -> &str {
///         self.0
///     }
/// }
///
/// assert_eq!(
///     laws::check_borrowed_ord::<str, _>(&[Name("a"), Name("b")]).unwrap_err().to_string(),
///     "`cmp` disagrees with that of the borrowed form: samples[0] is greater than samples[1], \
///      but once borrowed, samples[0] is less than samples[1]",
/// );
/// ```
pub fn check_borrowed_ord<B, T>(samples: &[T]) -> Result<(), Violation>
where
    B: ?Sized + Ord,
    T: Borrow<B> + Ord,
{
    check_borrowed(samples, "cmp", order::<T>, order::<B>)?;
    check_borrowed(samples, "==", equality::<T>, equality::<B>)
}

fn check_borrowed<B: ?Sized, T: Borrow<B>>(
    samples: &[T],
    operator: &'static str,
    owned: fn(&T, &T) -> Relation,
    borrowed: fn(&B, &B) -> Relation,
) -> Result<(), Violation> {
    for (left, right) in both_ways(samples.len()) {
        let (a, b) = (&samples[left], &samples[right]);
        let [owned, borrowed] = [owned(a, b), borrowed(a.borrow(), b.borrow())];
        if owned != borrowed {
            let [owned, borrowed] =
                [owned, borrowed].map(|relation| Finding { left, right, relation });
            return Err(Violation::new(Law::Borrowing(operator, owned, borrowed)));
        }
    }
    Ok(())
}

fn check_ties<T: Hash>(samples: &[T], ties: impl Fn(&T, &T) -> bool) -> Result<(), Violation> {
    for (left, right) in pairs(samples.len()) {
        let (a, b) = (&samples[left], &samples[right]);
        if ties(a, b) && digest(a) != digest(b) {
            return Err(Violation::new(Law::Hashing(Finding {
                left,
                right,
                relation: Relation::Ties,
            })));
        }
    }
    Ok(())
}

fn equate<T: PartialEq>(samples: &[T], left: usize, right: usize) -> Finding {
    Finding { left, right, relation: equality(&samples[left], &samples[right]) }
}

fn equality<T: ?Sized + PartialEq>(a: &T, b: &T) -> Relation {
    if *a == *b { Relation::Ties } else { Relation::Differs }
}

fn order<T: ?Sized + Ord>(a: &T, b: &T) -> Relation {
    Relation::of(Some(a.cmp(b)).into())
}

fn digest<T: ?Sized + Hash>(value: &T) -> u64 {
    let mut hasher = Digest(0xcbf2_9ce4_8422_2325);
    value.hash(&mut hasher);
    hasher.finish()
}

/// FNV-1a. It also takes in where each write ends, as some hashers can tell.
struct Digest(u64);

impl Hasher for Digest {
    fn write(&mut self, bytes: &[u8]) {
        for word in bytes.iter().map(|&byte| u64::from(byte)).chain([0x100]) {
            self.0 = (self.0 ^ word).wrapping_mul(0x100_0000_01b3);
        }
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
