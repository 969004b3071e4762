//! A type as its comparison sees it: variants of subobjects, each list in comparison order.
//!
//! Every impl is written from this one model, so the impls cannot disagree.

#[path = "against.rs"]
mod against;
#[path = "definition.rs"]
mod build;
#[path = "builder.rs"]
mod builder;
#[path = "fields.rs"]
mod fields;
#[path = "params.rs"]
mod params;
#[path = "terms.rs"]
mod terms;
#[path = "vocabulary.rs"]
mod vocabulary;

use proc_macro2::{Span, TokenStream};
use syn::{Expr, Generics, Ident, Member, Path, Type, Visibility, WherePredicate, parse_quote};

pub(crate) use self::params::Params;
pub(crate) use self::terms::Term;
pub(crate) use self::vocabulary::{Category, FloatOrder, Omitted, Operator};
use crate::options::Repr;
use crate::spelling::has_one_value;
use crate::syntax::{distinct, has_bound};
use crate::tokens::Extent;

pub(crate) struct Item {
    pub(crate) name: Ident,
    pub(crate) generics: Generics,
    pub(crate) params: Params,
    pub(crate) repr: Repr,
    pub(crate) allowed_lints: Vec<TokenStream>,
    pub(crate) runtime: Path,
    /// Whether it may spell a projection like `T::Category`, which a bound on `ThreeWay` would hide.
    pub(crate) may_name_a_category: bool,

    /// `None` if it is deduced.
    pub(crate) category: Option<Category>,
    pub(crate) strict: bool,
    pub(crate) omitted: Omitted,
    pub(crate) hash: bool,
    /// Hashes the whole value, in the place of its subobjects.
    pub(crate) hash_with: Option<Expr>,
    pub(crate) reverse: bool,
    /// Whether values of different variants are unordered.
    pub(crate) has_unordered_variants: bool,
    /// The other types with which its one value compares.
    pub(crate) against: Vec<Type>,
    /// Whether it stands for the terms of `comparing!`.
    pub(crate) is_comparator: bool,
    /// The visibility of `const_three_way`.
    pub(crate) const_fn: Option<Visibility>,
    pub(crate) bound: Option<Vec<WherePredicate>>,
    /// In the order of their declaration. A struct is one variant, and so is any type with a `key`
    /// or a `with`.
    pub(crate) variants: Vec<Variant>,
}

#[derive(Default)]
pub(crate) struct Variant {
    /// `None` where the value needs no matching. It starts with the enum's name, as rustc resolves
    /// `Self::Variant` by a search of all variants.
    pub(crate) path: Option<Path>,
    pub(crate) discriminant: Option<Expr>,
    /// The place among the ranked variants.
    pub(crate) rank: Option<usize>,
    pub(crate) unordered: bool,
    /// Every field, compared or not. `None` for the whole value.
    pub(crate) members: Option<Vec<Member>>,
    /// The types of the fields that are left out.
    pub(crate) skipped: Vec<Type>,
    pub(crate) subobjects: Vec<Subobject>,
}

#[derive(Clone)]
pub(crate) struct Subobject {
    /// `None` for the whole value.
    pub(crate) member: Option<Member>,
    pub(crate) ty: Type,
    /// Where to report that it cannot be compared.
    pub(crate) blame: Extent,
    pub(crate) dependence: Dependence,
    /// Whether it is spelt with std's types alone, and compares as it is.
    pub(crate) is_built_in: bool,
    pub(crate) key: Option<Expr>,
    pub(crate) method: Method,
    pub(crate) hash_with: Option<Expr>,
    pub(crate) reverse: bool,
    pub(crate) none_last: Option<Span>,
    pub(crate) unordered: bool,
    pub(crate) synthesize: bool,
    /// It is what a value and another type's compare as, under `against`. No promise covers that.
    pub(crate) is_across_types: bool,
    /// It is under `total` and holds only the item itself, so it compares as it is.
    pub(crate) must_be_floatless: bool,
}

/// How two values, or their keys, are compared.
#[derive(Clone)]
pub(crate) enum Method {
    AsIs,
    Total(FloatOrder),
    With(Expr),
}

/// How the comparison of a subobject depends on the type parameters.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Dependence {
    Concrete,
    /// By its type, which the impls can bound.
    Generic,
    /// By a type that holds the item itself, so that a bound on it would be circular.
    Recursive,
    /// By a function of the user's, whose result has no name to bound.
    Opaque,
}

impl Item {
    pub(crate) fn subobjects(&self) -> impl Iterator<Item = &Subobject> {
        self.variants.iter().flat_map(|variant| &variant.subobjects)
    }

    /// The subobjects that the impls have to bound.
    pub(crate) fn generic_subobjects(&self) -> impl Iterator<Item = &Subobject> {
        self.subobjects().filter(|it| it.is_generic() && !it.is_equated())
    }

    /// Those that can differ, unlike a `PhantomData`.
    pub(crate) fn values(&self) -> impl Iterator<Item = &Subobject> {
        self.subobjects().filter(|it| it.has_function() || !has_one_value(&it.ty))
    }

    /// Whether each instantiation holds a larger one.
    pub(crate) fn is_endless(&self) -> bool {
        self.generic_subobjects().any(|it| self.params.grows(&it.ty))
    }

    /// Whether the user's bounds stand for all that the impls know of the parameters.
    pub(crate) fn is_bound_by_hand(&self) -> bool {
        self.category.is_some() && self.bound.is_some()
    }

    /// Whether std's operators need weaker bounds than `ThreeWay`, and so bodies of their own.
    pub(crate) fn has_separate_operators(&self) -> bool {
        !self.is_bound_by_hand() && self.generic_subobjects().next().is_some()
    }

    pub(crate) fn is_declared_equality(&self) -> bool {
        self.category.is_some_and(Category::is_equality)
    }

    /// Whether the impl is written at all. Its bounds may still rule it out.
    pub(crate) fn emits(&self, operator: Operator) -> bool {
        !self.omitted.contains(operator) && self.category.is_none_or(|it| it.allows(operator))
    }

    /// Whether deduction, and not a declared category, decides where the impl applies.
    pub(crate) fn deduces(&self, operator: Operator) -> bool {
        self.category.is_none() || self.is_declared_equality() && operator == Operator::Eq
    }

    /// Whether anything about it is deduced: its category, or the `Eq` of a declared equality.
    pub(crate) fn is_deduced(&self) -> bool {
        self.category.is_none() || self.deduces(Operator::Eq) && self.emits(Operator::Eq)
    }

    /// The parameters whose `three_way` a `with` function can return, in a category of their choice.
    pub(crate) fn passes_on_categories(&self) -> Vec<Type> {
        let with = self.subobjects().filter(|it| matches!(it.method, Method::With(_)));
        let mut atoms = distinct(with.flat_map(|it| self.params.atoms(&it.ty)));
        atoms.retain(|it| self.is_declared_equality() && has_bound(&self.generics, it, "ThreeWay"));
        atoms
    }

    /// Whether values can be equal although std's `Hash` derive would tell them apart.
    pub(crate) fn has_ties(&self) -> bool {
        self.variants.iter().flat_map(|it| &it.skipped).any(|it| !has_one_value(it))
            || self.subobjects().any(Subobject::has_function)
    }

    /// The category that the options alone hold the type to.
    pub(crate) fn cap(&self) -> Category {
        let loses_detail = |it: &Subobject| {
            it.key.is_some() || it.total().is_some_and(|it| it != FloatOrder::Strong)
        };
        if self.has_unordered_variants
            || self.variants.iter().any(|it| it.unordered)
            || self.subobjects().any(|it| it.unordered)
        {
            Category::Partial
        } else if self.variants.iter().any(|it| !it.skipped.is_empty())
            || self.subobjects().any(loses_detail)
        {
            Category::Weak
        } else {
            Category::Strong
        }
    }
}

impl Subobject {
    pub(crate) fn total(&self) -> Option<FloatOrder> {
        match self.method {
            Method::Total(order) => Some(order),
            _ => None,
        }
    }

    /// The same rules, for the type in which it meets another under `against`. That has no name.
    pub(crate) fn across_types(&self, blame: Extent) -> Self {
        let (member, key, ty) = (None, None, parse_quote!(_));
        Self { member, ty, blame, key, is_built_in: false, is_across_types: true, ..self.clone() }
    }

    pub(crate) fn has_function(&self) -> bool {
        self.key.is_some() || matches!(self.method, Method::With(_))
    }

    pub(crate) fn is_as_is(&self) -> bool {
        self.key.is_none() && matches!(self.method, Method::AsIs)
    }

    /// Whether its comparison depends on the parameters by its type.
    pub(crate) fn is_generic(&self) -> bool {
        matches!(self.dependence, Dependence::Generic | Dependence::Recursive)
    }

    /// Whether it is generic, and every impl needs only its `==`.
    pub(crate) fn is_equated(&self) -> bool {
        self.unordered && self.is_generic() && self.is_as_is()
    }
}
