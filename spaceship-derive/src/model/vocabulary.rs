//! The categories, the orders of floats and of `None`, and std's comparison traits, by the names that
//! options give them.

use proc_macro2::{Ident, Span};
use syn::Path;

use crate::options::{Given, Word};
use crate::syntax::Errors;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Category {
    Strong,
    Weak,
    Partial,
    StrongEquality,
    WeakEquality,
}

impl Category {
    const SPELLINGS: &[(&[&str], Option<Self>)] = &[
        (&["strong", "StrongOrdering", "strong_ordering"], Some(Self::Strong)),
        (&["weak", "WeakOrdering", "weak_ordering"], Some(Self::Weak)),
        (&["partial", "PartialOrdering", "partial_ordering"], Some(Self::Partial)),
        (&["strong_equality", "StrongEquality"], Some(Self::StrongEquality)),
        (&["weak_equality", "WeakEquality"], Some(Self::WeakEquality)),
        (&["auto"], None),
    ];

    /// The category that `word` names, or `None` after an error. The inner `None` is `auto`.
    pub(crate) fn resolve(word: &Word, errors: &mut Errors) -> Option<Option<Self>> {
        word.resolve("category", Self::SPELLINGS, errors)
    }

    /// The name of its type.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Strong => "StrongOrdering",
            Self::Weak => "WeakOrdering",
            Self::Partial => "PartialOrdering",
            Self::StrongEquality => "StrongEquality",
            Self::WeakEquality => "WeakEquality",
        }
    }

    pub(crate) fn is_equality(self) -> bool {
        matches!(self, Self::StrongEquality | Self::WeakEquality)
    }

    pub(crate) fn is_strong(self) -> bool {
        matches!(self, Self::Strong | Self::StrongEquality)
    }

    /// Whether a type of this category can have the trait.
    pub(crate) fn allows(self, operator: Operator) -> bool {
        match operator {
            Operator::PartialEq => true,
            Operator::Eq => self != Self::Partial,
            Operator::PartialOrd => !self.is_equality(),
            Operator::Ord => matches!(self, Self::Strong | Self::Weak),
        }
    }
}

/// An order that `total` can give floats, as the runtime crate names it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum FloatOrder {
    Strong,
    Weak,
    NanFirst,
    NanLast,
}

impl FloatOrder {
    const SPELLINGS: &[(&[&str], Self)] = &[
        (&["weak"], Self::Weak),
        (&["nan_first"], Self::NanFirst),
        (&["nan_last"], Self::NanLast),
        (&["strong"], Self::Strong),
    ];

    pub(crate) fn resolve(word: &Word, errors: &mut Errors) -> Option<Self> {
        word.resolve("total order", Self::SPELLINGS, errors)
    }

    pub(crate) fn spelling(self) -> &'static str {
        Self::SPELLINGS.iter().find(|it| it.1 == self).map_or("", |it| it.0[0])
    }
}

/// Where `None` goes among the values, whichever way those run.
#[derive(Clone, Copy)]
pub(crate) enum Nones {
    First,
    Last,
}

impl Nones {
    /// The name of its option.
    pub(super) fn spelling(self) -> &'static str {
        match self {
            Self::First => "none_first",
            Self::Last => "none_last",
        }
    }
}

/// One of std's comparison traits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operator {
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
}

impl Operator {
    pub(crate) const ALL: [Self; 4] = [Self::PartialEq, Self::Eq, Self::PartialOrd, Self::Ord];

    pub(crate) fn ident(self) -> Ident {
        Ident::new(&format!("{self:?}"), Span::call_site())
    }

    /// The runtime crate's trait that holds of a category just when it allows this one.
    pub(crate) fn gate(self) -> Option<Ident> {
        let gate = match self {
            Self::PartialEq => return None,
            Self::Eq => "IsEquivalence",
            Self::PartialOrd => "IsOrder",
            Self::Ord => "IsTotalOrder",
        };
        Some(Ident::new(gate, Span::call_site()))
    }

    /// This trait and all its supertraits.
    pub(crate) fn implied(self) -> &'static [Self] {
        match self {
            Self::PartialEq => &[Self::PartialEq],
            Self::Eq => &[Self::PartialEq, Self::Eq],
            Self::PartialOrd => &[Self::PartialEq, Self::PartialOrd],
            Self::Ord => &Self::ALL,
        }
    }
}

/// One thing that `omit(..)` can list.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Omission {
    Operator(Operator),
    Hash,
    Reversed,
}

/// What `omit(..)` lists.
#[derive(Default)]
pub(crate) struct Omitted(Vec<Given<Omission>>);

impl Omitted {
    const SPELLINGS: &[(&[&str], Omission)] = &[
        (&["PartialEq"], Omission::Operator(Operator::PartialEq)),
        (&["Eq"], Omission::Operator(Operator::Eq)),
        (&["PartialOrd"], Omission::Operator(Operator::PartialOrd)),
        (&["Ord"], Omission::Operator(Operator::Ord)),
        (&["Hash"], Omission::Hash),
        (&["reversed"], Omission::Reversed),
    ];

    /// Checks the listed `words`. The one that is `ruled_out` means nothing here.
    pub(crate) fn new(words: &[Path], ruled_out: Option<Omission>, errors: &mut Errors) -> Self {
        let known: Vec<(&[&str], Omission)> =
            Self::SPELLINGS.iter().copied().filter(|it| Some(it.1) != ruled_out).collect();
        let mut omitted = Self::default();
        for word in words.iter().map(Word::from_path) {
            match word.resolve("impl", &known, errors) {
                Some(it) if omitted.find(it).is_some() => {
                    errors.at(word.span, "this is omitted twice; remove one")
                }
                it => omitted.0.extend(it.map(|value| Given { span: word.span, value })),
            }
        }
        omitted
    }

    /// Where it is listed.
    pub(super) fn find(&self, omission: Omission) -> Option<Span> {
        self.0.iter().find(|it| it.value == omission).map(|it| it.span)
    }

    pub(crate) fn contains(&self, operator: Operator) -> bool {
        self.find(Omission::Operator(operator)).is_some()
    }

    pub(crate) fn hash(&self) -> bool {
        self.find(Omission::Hash).is_some()
    }

    pub(crate) fn reversed(&self) -> bool {
        self.find(Omission::Reversed).is_some()
    }

    /// The impls that `against` leaves out. A user may omit `PartialEq` to take std's derive, for
    /// patterns, and that derive brings no `==` with another type. So that one stays.
    pub(crate) fn across_types(&self, has_order: bool) -> Self {
        let kept = self.0.iter().filter(|it| it.value != Omission::Operator(Operator::PartialEq));
        let order =
            Given { span: Span::call_site(), value: Omission::Operator(Operator::PartialOrd) };
        Self(kept.copied().chain((!has_order).then_some(order)).collect())
    }
}
