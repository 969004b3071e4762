//! What the impls ask about the containers in which a generic type holds itself.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Type;

use super::depth::any_is_deep;
use super::holes::Reach;
use super::{Deduction, probe, probe_subject};
use crate::emit::category_type;
use crate::emit::closing::{close, close_consts, close_types};
use crate::model::Category;
use crate::spelling::users_types;
use crate::syntax::arguments;

impl Deduction<'_> {
    /// A `bool`: whether `ThreeWay` of the item itself is all that the containers in the `fields` need,
    /// and each of the `concrete` types has it, in any category that is declared.
    pub(in crate::emit) fn is_provable(&mut self, fields: &[&Type], concrete: &[Type]) -> Ident {
        let markers: Vec<TokenStream> =
            fields.iter().filter_map(|it| self.around_itself(it)).collect();
        let around = markers.iter().map(|it| probe(quote!((), __spaceship::AroundItself<#it>)));
        let category = category_type(self.item.category.unwrap_or(Category::WeakEquality));
        let concrete = concrete.iter().map(|it| {
            let (ty, may_be_asked) = (close_types(self.item, it), self.may_be_asked(it));
            let test = quote!(__spaceship::HasThreeWay, __spaceship::WithinCategory<#category>);
            probe(quote!(#ty, (__spaceship::Flag<{ #may_be_asked }>, #test)))
        });
        let (is_acyclic, tests) = (&self.is_acyclic, around.chain(concrete));
        let value = quote!(#is_acyclic #(&& #tests)*);
        self.parts.routes.flag(&value)
    }

    /// A `bool`: whether it is safe to ask a concrete type for `ThreeWay` on the item's behalf.
    fn may_be_asked(&self, ty: &Type) -> TokenStream {
        let (item, named) = (self.item, users_types(ty));
        // A name with arguments may be an alias that hides the item. A deduced type with no projection
        // takes that risk, and so reaches the types that have `ThreeWay` by hand.
        let mut atoms = item.generic_subobjects().flat_map(|it| item.params.atoms(&it.ty));
        let is_wary = item.category.is_some() || atoms.any(|it| !item.params.is_param(&it));
        let aliases = named.iter().filter(|it| is_wary && !arguments(it).is_empty());
        let are_shallow =
            aliases.map(|it| probe(close(item, quote!(#it, __spaceship::depth::Shallow))));
        let is_deep = any_is_deep(item, &named);
        quote!(!(#is_deep) #(&& #are_shallow)*)
    }

    /// A `bool`: whether the containers around the item itself in `ty` hold a float of their own.
    pub(in crate::emit) fn has_floats(&mut self, ty: &Type) -> TokenStream {
        let Some(marker) = self.around_itself(ty) else { return quote!(false) };
        let [is_equated, is_eq] = [quote!(HasPartialEq), quote!(HasEq)]
            .map(|test| probe_subject(&quote!(__spaceship::skeleton::Filled<#marker>), &test));
        close_consts(self.item, quote!({ #is_equated && !#is_eq }))
    }

    fn around_itself(&mut self, ty: &Type) -> Option<TokenStream> {
        let params = &self.item.params;
        let ty = Some(params.erase(ty)).filter(|it| !params.has_own_name(it))?;
        Some(self.parts.skeletons.of(&ty, Reach::AroundItself)?.marker.clone())
    }
}
