//! One thing that a comparison looks at: a field, the whole value, or a term of `comparing!`.

use syn::{Expr, Member, Type, parse_quote};

use super::params::Dependence;
use super::vocabulary::{Category, FloatOrder, Nones};
use crate::options::Given;
use crate::syntax::Extent;

/// Each function that must handle every option destructures this with no `..`, so that a new field does not
/// compile until all of them have been read.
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
    pub(crate) nones: Option<Given<Nones>>,
    pub(crate) unordered: bool,
    pub(crate) synthesize: bool,
    /// Whether it is under `total` and holds only the item itself. It then compares as it is, so
    /// its containers must add no float.
    pub(crate) must_be_floatless: bool,
}

/// How two values, or the results of their `key`, are compared.
#[derive(Clone)]
pub(crate) enum Method {
    AsIs,
    Total(FloatOrder),
    With(Expr),
}

impl Subobject {
    pub(crate) fn total(&self) -> Option<FloatOrder> {
        match self.method {
            Method::Total(order) => Some(order),
            _ => None,
        }
    }

    pub(crate) fn with(&self) -> Option<&Expr> {
        match &self.method {
            Method::With(with) => Some(with),
            _ => None,
        }
    }

    /// Whether it is under a `total` that makes `-0.0` equal to `0.0`.
    pub(super) fn ties_zeros(&self) -> bool {
        self.total().is_some_and(|order| order != FloatOrder::Strong)
    }

    /// The category that its options alone hold the item to.
    pub(super) fn cap(&self) -> Category {
        let Self {
            key,
            unordered,
            member: _,
            ty: _,
            blame: _,
            dependence: _,
            is_built_in: _,
            method: _,
            hash_with: _,
            reverse: _,
            nones: _,
            synthesize: _,
            must_be_floatless: _,
        } = self;
        if *unordered {
            Category::Partial
        } else if key.is_some() || self.ties_zeros() {
            Category::Weak
        } else {
            Category::Strong
        }
    }

    /// A subobject with the same options, for the type in which this one meets another under
    /// `against`. That type has no name.
    pub(crate) fn across_types(&self, blame: Extent) -> Self {
        let (member, key, ty) = (None, None, parse_quote!(_));
        Self { member, ty, blame, key, is_built_in: false, ..self.clone() }
    }

    pub(crate) fn has_function(&self) -> bool {
        self.key.is_some() || self.with().is_some()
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
