//! A broken law, and its words.

use core::cmp::Ordering;
use core::error::Error;
use core::fmt;

use crate::category::PartialOrdering;

/// A law that some samples break. It prints the law, and the results that break it.
#[derive(Clone)]
pub struct Violation {
    law: Law,
    positions: [usize; 3],
    count: usize,
}

/// Each has the results that break it.
#[derive(Clone, Copy)]
pub(super) enum Law {
    Reflexivity(Finding),
    Symmetry(Finding, Finding),
    /// The same for a function that returns `false` for a value with itself, and so is likely to mean "less".
    SymmetryOfLess(Finding, Finding),
    Transitivity(Finding, Finding, Finding),
    Hashing(Finding),
    /// An operator and what it found, and then another with its answer.
    Agreement(&'static str, Finding, &'static str, Returned),
    /// The position of a value that does not hash as its borrowed form does.
    BorrowedHash(usize),
    /// An operator, and what it found of two values and of their borrowed forms.
    Borrowing(&'static str, Finding, Finding),
    /// What `cmp` found of two values, and how their results of `sorts_as` compared.
    SortsAs(Finding, Finding),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Returned {
    Holds(bool),
    Order(Option<Ordering>),
}

/// How the samples at two positions compared.
#[derive(Clone, Copy)]
pub(super) struct Finding {
    pub(super) left: usize,
    pub(super) right: usize,
    pub(super) relation: Relation,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Relation {
    Less,
    Ties,
    Greater,
    Unordered,
    Differs,
}

impl Relation {
    pub(super) fn of(result: PartialOrdering) -> Self {
        match result {
            PartialOrdering::Less => Self::Less,
            PartialOrdering::Equivalent => Self::Ties,
            PartialOrdering::Greater => Self::Greater,
            PartialOrdering::Unordered => Self::Unordered,
        }
    }

    pub(super) fn swapped(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::Greater => Self::Less,
            symmetric => symmetric,
        }
    }
}

impl Violation {
    pub(super) fn new(law: Law) -> Self {
        let named = match law {
            Law::Transitivity(first, second, _) => [first.left, first.right, second.right],
            Law::BorrowedHash(position) => [position; 3],
            Law::Reflexivity(it)
            | Law::Symmetry(it, _)
            | Law::SymmetryOfLess(it, _)
            | Law::Hashing(it)
            | Law::Agreement(_, it, ..)
            | Law::Borrowing(_, it, _)
            | Law::SortsAs(it, _) => [it.left, it.right, it.right],
        };
        let mut violation = Self { law, positions: named, count: 0 };
        for position in named {
            if !violation.positions().contains(&position) {
                violation.positions[violation.count] = position;
                violation.count += 1;
            }
        }
        violation
    }

    /// The positions of the one, two or three samples, in the order in which the message names them.
    #[must_use]
    pub fn positions(&self) -> &[usize] {
        &self.positions[..self.count]
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.law {
            Law::Reflexivity(own) => write!(to, "a value does not tie with itself: {own}"),
            Law::Symmetry(forth, back) => {
                write!(to, "swapping the operands does not reverse the result: {forth}, but {back}")
            }
            Law::SymmetryOfLess(forth, back) => write!(
                to,
                "{}; a `bool` is read as \"equal\", so for an order return an `Ordering`",
                Self::new(Law::Symmetry(forth, back))
            ),
            Law::BorrowedHash(position) => write!(
                to,
                "a value does not hash as its borrowed form does: the two hashes of samples[{position}] differ"
            ),
            Law::Borrowing(operator, owned, borrowed) => write!(
                to,
                "`{operator}` disagrees with that of the borrowed form: {owned}, but once borrowed, {borrowed}"
            ),
            Law::SortsAs(by_cmp, by_results) => {
                write!(
                    to,
                    "`sorts_as` disagrees with `cmp`: by `cmp`, {by_cmp}, but by `sorts_as`, {by_results}"
                )?;
                let is_inexact = by_results.relation == Relation::Ties;
                to.write_str(if is_inexact {
                    "; if that is meant, set `IS_EXACT` to `false`"
                } else {
                    ""
                })
            }
            Law::Transitivity(first, second, across) => {
                let are_ties =
                    first.relation == Relation::Ties && second.relation == Relation::Ties;
                let subject = if are_ties { "ties are" } else { "the order is" };
                write!(to, "{subject} not transitive: {first} and {second}, but {across}")
            }
            Law::Hashing(tie) => {
                write!(to, "equal values do not hash alike: {tie}, but their hashes differ")
            }
            Law::Agreement(first, finding, operator, answer) => {
                write!(
                    to,
                    "`{operator}` disagrees with `{first}`: by `{first}`, {finding}, but `{operator}` gives "
                )?;
                match answer {
                    Returned::Holds(holds) => write!(to, "{holds}"),
                    Returned::Order(order) => write!(to, "{order:?}"),
                }
            }
        }
    }
}

/// The same as `Display`, since this is what `unwrap` and a test's `?` print.
impl fmt::Debug for Violation {
    fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, to)
    }
}

impl Error for Violation {}

impl fmt::Display for Finding {
    fn fmt(&self, to: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verb = match self.relation {
            Relation::Less => "is less than",
            Relation::Ties => "ties with",
            Relation::Greater => "is greater than",
            Relation::Unordered => "is unordered with",
            Relation::Differs => "differs from",
        };
        write!(to, "samples[{}] {verb} samples[{}]", self.left, self.right)
    }
}
