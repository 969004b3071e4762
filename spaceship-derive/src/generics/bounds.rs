//! The where-clauses that the impls add to the type's own.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{PredicateType, WherePredicate};

use super::fields::{Gate, GenericFields};
use super::gates::Gates;
use super::header::Header;
use super::projections::Projections;
use super::recursion::Recursion;
use crate::deduction::{Deduction, Needed, acyclic, needed};
use crate::model::{Dependence, Item, Operator, Subobject};
use crate::output::{category_type, std_impl};
use crate::syntax::{distinct, names_trait};

pub(crate) struct Bounds<'a> {
    item: &'a Item,
    pub(crate) fields: GenericFields<'a>,
    pub(crate) gates: Gates<'a>,
    pub(crate) projections: Projections<'a>,
    /// `None` unless the type holds itself, with arguments that come to an end.
    pub(crate) recursion: Option<Recursion>,
    needed: Vec<Needed>,
}

impl<'a> Bounds<'a> {
    /// `deduction` is asked what only rustc can tell of the generic fields.
    pub(crate) fn new(item: &'a Item, deduction: &mut Deduction) -> Self {
        let (mut fields, projections) = (GenericFields::new(item), Projections::new(item));
        let recurses = fields.all.iter().any(|it| it.dependence == Dependence::Recursive);
        let recursion =
            recurses.then(|| Recursion::new(item, &fields.all, &projections, deduction)).flatten();
        let shapes = &mut deduction.shapes;
        if !fields.all.is_empty() && recurses == recursion.is_some() {
            fields.acyclic = acyclic(shapes, &deduction.is_acyclic);
        }
        let enclosed = fields.enclosed_projections().into_iter();
        let needed =
            enclosed.filter_map(|(it, atom)| needed(shapes, it, fields.ty(it), &atom)).collect();
        Self { item, gates: Gates::new(item, &fields), fields, projections, recursion, needed }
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
        let mut header = Header { bounds, ..Header::default() };
        if item.bound.is_none() {
            self.bound_equated(&mut header);
        }
        header
    }

    /// Bounds the generic subobjects of which only `==` counts.
    fn bound_equated(&self, header: &mut Header) {
        let equated = || self.item.subobjects().filter(|it| it.is_equated());
        self.by_std(equated(), &quote!(PartialEq), header);
        // The item's own `==` needs that of all the others.
        if equated().any(|it| it.dependence == Dependence::Recursive) {
            let (whole, by_atoms): (Vec<_>, Vec<_>) =
                self.item.generic_subobjects().partition(|it| self.fields.whole(it).is_some());
            header.bounds.extend(
                whole.iter().map(|Subobject { ty, .. }| quote!(#ty: __spaceship::PartialEq)),
            );
            header.bounds.extend(self.on_atoms(by_atoms.into_iter(), &quote!(PartialEq)));
            let indices = whole.into_iter().filter_map(|it| self.fields.whole(it));
            header.bounds.extend(indices.flat_map(|it| self.on_needed(it, &quote!(PartialEq))));
        }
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
        if operator == Operator::Eq {
            let atoms = item.passes_on_categories().into_iter();
            header.bounds.extend(atoms.map(|it| quote!(#it: __spaceship::Reflexive)));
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
            header.bounds.extend(self.on_needed(index, name));
        }
    }

    /// The bounds on projections that a bound on the field at `index` implies. See `Needed`.
    fn on_needed(&self, index: usize, name: &TokenStream) -> Vec<TokenStream> {
        let is_total = matches!(&*name.to_string(), "Eq" | "Ord");
        let needed = self.needed.iter().filter(|it| it.field == index);
        let bounds = needed.map(|Needed { partially, totally, .. }| match is_total {
            true => quote!(#totally: __spaceship::#name),
            false => quote!(#partially: __spaceship::#name),
        });
        bounds.collect()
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
