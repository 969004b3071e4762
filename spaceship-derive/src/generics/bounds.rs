//! The where-clauses that the impls add to the type's own.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{PredicateType, WherePredicate};

use super::fields::{Gate, GenericFields, is_bound_as_a_whole};
use super::gates::Gates;
use super::header::Header;
use super::projections::Projections;
use super::recursion::Recursion;
use crate::deduction::Deduction;
use crate::model::{Dependence, Item, Operator, Subobject};
use crate::output::{category_type, std_impl};
use crate::syntax::distinct;
use crate::syntax::guess::names_trait;

pub(crate) struct Bounds<'a> {
    item: &'a Item,
    pub(crate) fields: GenericFields<'a>,
    pub(crate) gates: Gates<'a>,
    pub(crate) projections: Projections<'a>,
    pub(crate) recursion: Recursion,
}

impl<'a> Bounds<'a> {
    /// `deduction` is asked what only rustc can tell of the generic fields.
    pub(crate) fn new(item: &'a Item, deduction: &mut Deduction) -> Self {
        let fields = GenericFields::new(item);
        let recursion = Recursion::new(item, &fields.all, deduction);
        let (gates, projections) = (Gates::new(item), Projections::new(item));
        Self { item, fields, gates, projections, recursion }
    }

    /// The bounds that every impl needs.
    pub(crate) fn shared(&self) -> Header {
        let item = self.item;
        let mut bounds: Vec<TokenStream> =
            item.bound.iter().flatten().map(ToTokens::to_token_stream).collect();
        if let Some(declared) = item.category {
            // An instantiation that is too weak for the declared category has no impl.
            let three_ways =
                self.written_bounds().filter(|bound| names_trait(&bound.bounds, "ThreeWay"));
            bounds.extend(three_ways.map(|bound| {
                let declared = category_type(declared);
                also(bound, &quote!(ThreeWay<Category: __spaceship::Into<#declared>>))
            }));
        }
        if item.repr.packed {
            let members = item.subobjects().filter(|it| it.member.is_some());
            bounds.extend(self.on_atoms(members, &quote!(Copy)));
        }
        if item.bound.is_none() {
            bounds.extend(self.on_equated());
        }
        Header { params: Vec::new(), bounds }
    }

    /// The bounds on the generic subobjects of which only `==` counts.
    fn on_equated(&self) -> impl Iterator<Item = TokenStream> {
        let equated = || self.item.subobjects().filter(|it| it.is_equated());
        // The item's own `==` needs that of all the others.
        let recurses = equated().any(|it| it.dependence == Dependence::Recursive);
        let all = equated().chain(self.item.generic_subobjects().filter(|_| recurses));
        let (whole, by_atoms): (Vec<_>, Vec<_>) =
            all.partition(|it| is_bound_as_a_whole(self.item, it));
        let whole =
            whole.into_iter().map(|Subobject { ty, .. }| quote!(#ty: __spaceship::PartialEq));
        whole.chain(self.on_atoms(by_atoms.into_iter(), &quote!(PartialEq)))
    }

    pub(crate) fn for_operator(&self, operator: Operator) -> Header {
        let (item, fields) = (self.item, &self.fields);
        let mut header = self.shared();
        let is_deduced = item.deduces(operator);

        if item.bound.is_none() {
            let as_is = fields.all.iter().copied().filter(|it| it.total().is_none());
            self.by_std(as_is, &operator.ident().into_token_stream(), &mut header);
        } else if is_deduced {
            header.bounds.extend(self.written_bounds().filter_map(|it| strengthened(it, operator)));
        }
        for index in (0..fields.all.len()).filter(|&it| fields.all[it].total().is_some()) {
            let serves = serves(operator);
            fields.bind(index, Gate::IfAcyclic, &quote!(__spaceship::Total<#serves>), &mut header);
        }
        header.bounds.extend(self.gates.bound(operator));
        let left_to_user = operator.implied().iter().filter(|&&it| item.omitted.contains(it));
        header.bounds.extend(
            left_to_user.map(|it| it.ident()).map(|it| quote!(for<'__z> Self: __spaceship::#it)),
        );
        header
    }

    /// Bounds generic subobjects by one of std's traits.
    pub(crate) fn by_std<'b>(
        &self,
        subobjects: impl Iterator<Item = &'b Subobject>,
        name: &TokenStream,
        header: &mut Header,
    ) {
        let (whole, by_atoms): (Vec<_>, Vec<_>) =
            subobjects.partition(|it| self.fields.whole(it).is_some());
        header.bounds.extend(self.on_atoms(by_atoms.into_iter(), name));
        for index in distinct(whole.into_iter().filter_map(|it| self.fields.whole(it))) {
            self.fields.bind(index, Gate::Open, &quote!(__spaceship::#name), header);
        }
    }

    fn on_atoms<'b>(
        &self,
        subobjects: impl Iterator<Item = &'b Subobject>,
        bound: &TokenStream,
    ) -> Vec<TokenStream> {
        let atoms = distinct(subobjects.flat_map(|it| self.item.params.atoms(&it.ty)));
        atoms.iter().map(|atom| quote!(#atom: __spaceship::#bound)).collect()
    }

    fn written_bounds(&self) -> impl Iterator<Item = &PredicateType> {
        self.item.bound.iter().flatten().filter_map(|predicate| match predicate {
            WherePredicate::Type(predicate) => Some(predicate),
            _ => None,
        })
    }
}

/// With `bound(T: PartialOrd)` as it stands, the type would be `Ord` for floats. So a comparison
/// that the user asks of a type is raised to the one that `operator` needs.
fn strengthened(bound: &PredicateType, operator: Operator) -> Option<TokenStream> {
    if Operator::ALL.iter().any(|it| names_trait(&bound.bounds, &it.ident().to_string())) {
        return Some(also(bound, &operator.ident().into_token_stream()));
    }
    let serves = serves(operator);
    names_trait(&bound.bounds, "ThreeWay").then(|| also(bound, &quote!(ThreeWay<#serves>)))
}

/// The constraint on a category that is enough for `operator` and its supertraits.
fn serves(operator: Operator) -> TokenStream {
    let impls = operator.implied().iter().copied().map(std_impl);
    quote!(Category: #(__spaceship::Serves<#impls>)+*)
}

/// Another bound on the type that `predicate` is about.
fn also(predicate: &PredicateType, bound: &TokenStream) -> TokenStream {
    let PredicateType { lifetimes, bounded_ty, .. } = predicate;
    let binder = lifetimes.as_ref().map_or_else(|| quote!(for<'__z>), ToTokens::to_token_stream);
    quote!(#binder #bounded_ty: __spaceship::#bound)
}
