//! The generic subobjects, as the impls bound them. The runtime crate's `GenericField` says why a
//! bound goes through a parameter of the impl.

use std::collections::HashMap;

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::Type;

use super::header::Header;
use super::twins::twins;
use crate::model::{Dependence, Item, Subobject};
use crate::output::category_type;
use crate::syntax::distinct;

pub(crate) struct GenericFields<'a> {
    item: &'a Item,
    /// The ordered subobjects: one for each type, with and without `total`.
    pub(crate) all: Vec<&'a Subobject>,
    /// One for each type of which only `==` counts. Their indices follow those of the others.
    equated: Vec<&'a Subobject>,
    index_of: HashMap<(&'a Type, bool, bool), usize>,
    /// For each field, whether std's operators bound its whole type, and not the atoms in that
    /// type.
    is_whole: Vec<bool>,
    /// Whether the `ThreeWay` bounds are seen to end.
    pub(crate) acyclic: TokenStream,
}

fn identity(subobject: &Subobject) -> (&Type, bool, bool) {
    (&subobject.ty, subobject.total().is_some(), subobject.is_equated())
}

/// When a bound on a field can hold.
#[derive(Clone, Copy)]
pub(crate) enum Gate {
    /// For our own traits, which lead on to the bounds of each generic type inside.
    IfAcyclic,
    Open,
}

impl<'a> GenericFields<'a> {
    pub(crate) fn new(item: &'a Item) -> Self {
        let ordered = item.generic_subobjects().filter(|_| item.has_separate_operators());
        let (mut all, mut index_of) = (Vec::new(), HashMap::new());
        for subobject in ordered.chain(item.subobjects().filter(|it| it.is_equated())) {
            index_of.entry(identity(subobject)).or_insert_with(|| {
                all.push(subobject);
                all.len() - 1
            });
        }
        let is_whole = bound_as_a_whole(item, &all);
        let (equated, all) = all.into_iter().partition(|it| it.is_equated());
        Self {
            item,
            all,
            equated,
            index_of,
            is_whole,
            acyclic: quote!(__spaceship::Acyclic<false>),
        }
    }

    /// How many indices the fields take.
    pub(crate) fn len(&self) -> usize {
        self.is_whole.len()
    }

    /// The subobject's index, or `None` if the impls do not bound it.
    pub(crate) fn index(&self, subobject: &Subobject) -> Option<usize> {
        self.index_of.get(&identity(subobject)).copied().filter(|_| subobject.is_generic())
    }

    /// The subobject's index, if std's operators bound it as a whole.
    pub(crate) fn whole(&self, subobject: &Subobject) -> Option<usize> {
        self.index(subobject).filter(|&it| self.is_whole[it])
    }

    pub(crate) fn ty(&self, index: usize) -> &'a Type {
        &self.all.get(index).unwrap_or_else(|| &self.equated[index - self.all.len()]).ty
    }

    /// The projections inside the fields that are bound as a whole, each with its field's index. It
    /// lists only those that another field may need to compare, as `Param<P>` needs `P::Name`.
    pub(crate) fn enclosed_projections(&self) -> Vec<(usize, Type)> {
        let params = &self.item.params;
        let (whole, by_atoms): (Vec<usize>, Vec<usize>) =
            (0..self.len()).partition(|&it| self.is_whole[it]);
        if by_atoms.iter().all(|&it| params.named_types(self.ty(it)).is_empty()) {
            return Vec::new();
        }
        let atoms = distinct((0..self.len()).flat_map(|it| params.atoms(self.ty(it))));
        let enclosed = whole.into_iter().flat_map(|index| {
            distinct(params.atoms(self.ty(index))).into_iter().map(move |atom| (index, atom))
        });
        let twins = twins(self.item, &atoms);
        enclosed.filter(|(_, atom)| !twins.contains(atom)).collect()
    }

    /// Puts `bound` on a parameter that stands for the field, and returns that parameter.
    pub(crate) fn bind(
        &self,
        index: usize,
        gate: Gate,
        bound: &TokenStream,
        header: &mut Header,
    ) -> TokenStream {
        let param = self.stand_for(self.ty(index), index, gate, header);
        header.bounds.push(quote!(#param: #bound));
        param
    }

    /// A parameter of the impl that is equated with `ty`.
    pub(crate) fn stand_for(
        &self,
        ty: &Type,
        index: usize,
        gate: Gate,
        header: &mut Header,
    ) -> TokenStream {
        let item = self.item;
        if item.params.is_param(ty) {
            return if item.may_name_a_category {
                quote!(__spaceship::Unsearched<#ty>)
            } else {
                quote!(#ty)
            };
        }
        let arguments = self.arguments(index, gate);
        let owner = (!item.params.is_in(ty)).then(|| quote!(, Self));
        // A second parameter for one field would be ambiguous.
        let known = header.stand_for.iter().find(|it| it.0 == (ty.clone(), index));
        if let Some((_, param)) = known {
            return param.into_token_stream();
        }
        let param = format_ident!("__Field{}", header.params.len());
        header
            .bounds
            .push(quote!(#ty: __spaceship::GenericField<#arguments #owner, Type<#ty> = #param>));
        header.params.push(param.clone());
        header.stand_for.push(((ty.clone(), index), param.clone()));
        param.into_token_stream()
    }

    /// A reference to the subobject, as the type that [`Self::bind`] bounds.
    pub(crate) fn bound_value(&self, index: usize, gate: Gate, value: &TokenStream) -> TokenStream {
        let (ty, arguments) = (self.ty(index), self.arguments(index, gate));
        if self.item.params.is_param(ty) {
            return value.clone();
        }
        quote!(<#ty as __spaceship::GenericField<#arguments>>::__field(#value))
    }

    fn arguments(&self, index: usize, gate: Gate) -> TokenStream {
        let (index, acyclic) = (Literal::usize_unsuffixed(index), &self.acyclic);
        match gate {
            Gate::IfAcyclic => quote!(#index, #acyclic),
            Gate::Open => quote!(#index, __spaceship::Acyclic),
        }
    }
}

/// For each field, whether to bound its whole type. A bound on a projection in it will not do where
/// that projection has a twin, or where std's derives ask nothing of the projection and its
/// container may not either.
fn bound_as_a_whole(item: &Item, fields: &[&Subobject]) -> Vec<bool> {
    let params = &item.params;
    let mut projections = distinct(fields.iter().flat_map(|it| params.atoms(&it.ty)));
    projections.retain(|it| !params.is_param(it));
    let twins = twins(item, &projections);
    let is_whole = |field: &&Subobject| {
        !projections.is_empty()
            && item.bound.is_none()
            && field.dependence == Dependence::Generic
            && field.total().is_none()
            && (params.encloses_a_projection(&field.ty)
                || params.atoms(&field.ty).iter().any(|it| twins.contains(it)))
    };
    fields.iter().map(is_whole).collect()
}

/// The trait by which `three_way` compares a generic value.
pub(crate) fn comparison(is_total: bool) -> TokenStream {
    if is_total { quote!(__spaceship::Total) } else { quote!(__spaceship::ThreeWay) }
}

/// That trait as a bound. An instantiation that is too weak for the declared category has no impl.
pub(crate) fn comparable(item: &Item, is_total: bool) -> TokenStream {
    let (comparison, declared) =
        (comparison(is_total), item.category.map(category_type).into_iter());
    quote!(#comparison #(<Category: __spaceship::Into<#declared>>)*)
}
