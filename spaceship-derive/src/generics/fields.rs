//! The generic subobjects, as the impls bound them. The runtime crate's `GenericField` says why a
//! bound goes through a parameter of the impl.

use std::collections::HashMap;

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::Type;

use super::header::Header;
use crate::model::{Dependence, Item, Subobject};
use crate::output::category_type;
use crate::syntax::is_qualified;

pub(crate) struct GenericFields<'a> {
    item: &'a Item,
    /// The ordered subobjects: one for each type, with and without `total`.
    pub(crate) all: Vec<&'a Subobject>,
    index_of: HashMap<(&'a Type, bool), usize>,
}

fn identity(subobject: &Subobject) -> (&Type, bool) {
    (&subobject.ty, subobject.total().is_some())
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
        let (mut all, mut index_of) = (Vec::new(), HashMap::new());
        for subobject in item.generic_subobjects().filter(|_| item.has_separate_operators()) {
            index_of.entry(identity(subobject)).or_insert_with(|| {
                all.push(subobject);
                all.len() - 1
            });
        }
        Self { item, all, index_of }
    }

    /// The subobject's index, or `None` if it is not among these.
    pub(crate) fn index(&self, subobject: &Subobject) -> Option<usize> {
        let is_ordered = subobject.is_generic() && !subobject.is_equated();
        self.index_of.get(&identity(subobject)).copied().filter(|_| is_ordered)
    }

    /// The subobject's index, if std's operators bound it as a whole.
    pub(crate) fn whole(&self, subobject: &Subobject) -> Option<usize> {
        self.index(subobject).filter(|_| is_bound_as_a_whole(self.item, subobject))
    }

    /// Puts `bound` on a parameter that stands for the field, and returns that parameter.
    pub(crate) fn bind(
        &self,
        index: usize,
        gate: Gate,
        bound: &TokenStream,
        header: &mut Header,
    ) -> TokenStream {
        let param = self.stand_for(&self.all[index].ty, index, gate, header);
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
        if let Some(param) = self.param(ty) {
            return param;
        }
        let arguments = arguments(index, gate);
        let owner = (!self.item.params.is_in(ty)).then(|| quote!(, Self));
        let param = format_ident!("__Field{}", header.params.len());
        header
            .bounds
            .push(quote!(#ty: __spaceship::GenericField<#arguments #owner, Type<#ty> = #param>));
        header.params.push(param.clone());
        param.into_token_stream()
    }

    /// If `ty` is a parameter, its spelling in a bound.
    pub(crate) fn param(&self, ty: &Type) -> Option<TokenStream> {
        self.item.params.is_param(ty).then(|| match self.item.may_name_a_category {
            true => quote!(__spaceship::Unsearched<#ty>),
            false => quote!(#ty),
        })
    }

    /// A reference to the subobject, as the type that [`Self::bind`] bounds.
    pub(crate) fn bound_value(&self, index: usize, gate: Gate, value: &TokenStream) -> TokenStream {
        let (ty, arguments) = (&self.all[index].ty, arguments(index, gate));
        if self.item.params.is_param(ty) {
            return value.clone();
        }
        quote!(<#ty as __spaceship::GenericField<#arguments>>::__field(#value))
    }
}

/// The arguments of `GenericField`.
fn arguments(index: usize, gate: Gate) -> TokenStream {
    let index = Literal::usize_unsuffixed(index);
    match gate {
        Gate::IfAcyclic => quote!(#index, __Acyclic),
        Gate::Open => quote!(#index, __spaceship::Acyclic),
    }
}

/// Std's derives ask nothing of `<T as Trait>::Item`, and so take fields where a bound on it would not do:
/// its container may ignore it, and rustc cannot choose between two bounds that differ only in a lifetime.
pub(super) fn is_bound_as_a_whole(item: &Item, field: &Subobject) -> bool {
    let qualified = |ty: &Type| item.params.atoms(ty).into_iter().filter(is_qualified);
    let is_enclosed =
        || item.params.generic_types(&field.ty).into_iter().flat_map(qualified).count() > 0;
    item.bound.is_none()
        && field.dependence == Dependence::Generic
        && field.total().is_none()
        && qualified(&field.ty).any(|it| quote!(#it).to_string().contains('\'') || is_enclosed())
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
