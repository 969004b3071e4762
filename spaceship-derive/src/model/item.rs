//! A type as its comparison sees it: variants of subobjects, each list in comparison order.

use proc_macro2::TokenStream;
use syn::{Expr, Generics, Ident, Member, Path, Type, Visibility, WherePredicate};

use super::params::Params;
use super::subobject::Subobject;
use super::vocabulary::{Category, Omitted, Operator};
use crate::options::Repr;
use crate::syntax::guess::has_one_value;
use crate::syntax::{Extent, quiet};

pub(crate) struct Item {
    pub(crate) name: Ident,
    pub(crate) generics: Generics,
    pub(crate) params: Params,
    pub(crate) repr: Repr,
    pub(crate) allowed_lints: Vec<TokenStream>,
    pub(crate) runtime: Path,
    /// Whether a field or an option may spell a projection like `T::Category`, which a bound on
    /// `ThreeWay` would hide.
    pub(crate) may_name_a_category: bool,

    /// The declared category, or `None` if it is deduced.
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
    /// The position among the ranked variants.
    pub(crate) rank: Option<usize>,
    pub(crate) unordered: bool,
    /// Every field, compared or not. `None` for the whole value.
    pub(crate) members: Option<Vec<Member>>,
    /// The types of the fields that are left out.
    pub(crate) skipped: Vec<Type>,
    pub(crate) subobjects: Vec<Subobject>,
}

impl Item {
    /// An item with no option and no variant.
    pub(super) fn empty(name: &Ident, generics: &Generics, runtime: Path) -> Self {
        Self {
            name: quiet(name),
            generics: generics.clone(),
            params: Params::new(name, generics),
            repr: Repr::default(),
            allowed_lints: Vec::new(),
            runtime,
            may_name_a_category: false,
            category: None,
            strict: false,
            omitted: Omitted::default(),
            hash: false,
            hash_with: None,
            reverse: false,
            has_unordered_variants: false,
            against: Vec::new(),
            is_comparator: false,
            const_fn: None,
            bound: None,
            variants: Vec::new(),
        }
    }

    pub(crate) fn subobjects(&self) -> impl Iterator<Item = &Subobject> {
        self.variants.iter().flat_map(|variant| &variant.subobjects)
    }

    /// The subobjects that the impls have to bound.
    pub(crate) fn generic_subobjects(&self) -> impl Iterator<Item = &Subobject> {
        self.subobjects().filter(|it| it.is_generic() && !it.is_equated())
    }

    /// The subobjects that can differ, unlike a `PhantomData`.
    pub(crate) fn values(&self) -> impl Iterator<Item = &Subobject> {
        self.subobjects().filter(|it| it.has_function() || !has_one_value(&it.ty))
    }

    /// Whether each instantiation holds a larger one, as `Nest<T>` holds `Nest<(T, T)>`.
    pub(crate) fn is_endless(&self) -> bool {
        self.generic_subobjects().any(|it| self.params.grows(&it.ty))
    }

    /// Whether std's operators need weaker bounds than `ThreeWay`, and so bodies of their own.
    pub(crate) fn has_separate_operators(&self) -> bool {
        let is_bound_by_hand = self.category.is_some() && self.bound.is_some();
        !is_bound_by_hand && self.generic_subobjects().next().is_some()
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

    /// Whether anything about the item is deduced: its category, or the `Eq` of a declared
    /// equality.
    pub(crate) fn is_deduced(&self) -> bool {
        self.category.is_none() || self.deduces(Operator::Eq) && self.emits(Operator::Eq)
    }

    /// The first field or function by which different values can be equal.
    pub(crate) fn cause_of_ties(&self) -> Option<Extent> {
        let mut skipped = self.variants.iter().flat_map(|it| &it.skipped);
        let mut compared = self.subobjects();
        let skipped = skipped.find(|it| !has_one_value(it)).map(Extent::of);
        skipped
            .or_else(|| compared.find(|it| it.has_function() || it.ties_zeros()).map(|it| it.blame))
    }

    /// The category that the options alone hold the type to.
    pub(crate) fn cap(&self) -> Category {
        let is_capped = |cap: Category| self.subobjects().any(|it| it.cap() == cap);
        if self.has_unordered_variants
            || self.variants.iter().any(|it| it.unordered)
            || is_capped(Category::Partial)
        {
            Category::Partial
        } else if self.variants.iter().any(|it| !it.skipped.is_empty()) || is_capped(Category::Weak)
        {
            Category::Weak
        } else {
            Category::Strong
        }
    }
}
