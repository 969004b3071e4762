//! The generic subobjects, as the impls bound them. The runtime crate's `GenericField` says why a
//! bound goes through a parameter of the impl.

use std::collections::HashMap;

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::Type;

use super::deduction::Deduction;
use super::recursion::Recursion;
use super::{Extra, category_type};
use crate::model::{Dependence, Item, Subobject};

pub(super) struct Slots<'a> {
    item: &'a Item,
    /// One subobject for each type and way to compare it.
    pub(super) all: Vec<&'a Subobject>,
    index_of: HashMap<(&'a Type, bool), usize>,
    gate: TokenStream,
    /// `None` unless the type holds itself, with arguments that come to an end.
    pub(super) recursion: Option<Recursion>,
}

impl<'a> Slots<'a> {
    pub(super) fn new(item: &'a Item, deduction: &mut Deduction<'_>) -> Self {
        let (mut all, mut index_of) = (Vec::new(), HashMap::new());
        for subobject in item.generic_subobjects().filter(|_| item.has_separate_operators()) {
            index_of.entry((&subobject.ty, subobject.total().is_some())).or_insert_with(|| {
                all.push(subobject);
                all.len() - 1
            });
        }
        let recurses = all.iter().any(|it| it.dependence == Dependence::Recursive);
        let recursion = recurses.then(|| Recursion::new(item, &all, deduction)).flatten();
        let is_endless = recurses && recursion.is_none();
        let gate = if is_endless || all.is_empty() {
            quote!(__spaceship::Acyclic<false>)
        } else {
            deduction.gate()
        };
        Self { item, all, index_of, gate, recursion }
    }

    /// `None` if the impls do not bound it.
    pub(super) fn index(&self, subobject: &Subobject) -> Option<usize> {
        let index = self.index_of.get(&(&subobject.ty, subobject.total().is_some()));
        index.copied().filter(|_| subobject.is_generic())
    }

    /// For a slot that holds the type itself, the arguments of its `RecursiveField`.
    pub(super) fn recursive(&self, index: usize) -> Option<&TokenStream> {
        self.recursion.as_ref()?.arguments[index].as_ref()
    }

    /// Puts `bound` on a parameter that stands for `ty`, and returns that parameter.
    pub(super) fn bind(
        &self,
        index: usize,
        ty: &Type,
        bound: &TokenStream,
        extra: &mut Extra,
    ) -> TokenStream {
        let param = if self.item.params.is_param(ty) {
            ty.to_token_stream()
        } else {
            let (param, arguments) = (format_ident!("__Field{index}"), self.arguments(index));
            let owner = (!self.item.params.is_in(ty)).then(|| quote!(, Self));
            extra.bounds.push(
                quote!(#ty: __spaceship::GenericField<#arguments #owner, Type<#ty> = #param>),
            );
            extra.params.push(param.clone());
            param.into_token_stream()
        };
        extra.bounds.push(quote!(#param: #bound));
        param
    }

    /// A reference to the subobject, as the type that [`Self::bind`] bounds.
    pub(super) fn bound_value(&self, index: usize, value: &TokenStream) -> TokenStream {
        let (ty, arguments) = (&self.all[index].ty, self.arguments(index));
        if self.item.params.is_param(ty) {
            return value.clone();
        }
        quote!(<#ty as __spaceship::GenericField<#arguments>>::__field(#value))
    }

    fn arguments(&self, index: usize) -> TokenStream {
        let (index, gate) = (Literal::usize_unsuffixed(index), &self.gate);
        quote!(#index, #gate)
    }
}

/// The trait by which `three_way` compares a generic value.
pub(super) fn comparison(is_total: bool) -> TokenStream {
    if is_total { quote!(__spaceship::Total) } else { quote!(__spaceship::ThreeWay) }
}

/// The same as a bound. An instantiation that is too weak for the declared category has no impl.
pub(super) fn comparable(item: &Item, is_total: bool) -> TokenStream {
    let (comparison, declared) =
        (comparison(is_total), item.category.map(category_type).into_iter());
    quote!(#comparison #(<Category: __spaceship::Into<#declared>>)*)
}
