//! What the impls ask about the containers in which a generic type holds itself.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Type;

use super::depth::any_is_deep;
use super::holes::Reach;
use super::{Deduction, probe, probe_subject};
use crate::emit::category_type;
use crate::emit::closing::close;
use crate::model::Category;
use crate::spelling::users_types;

impl Deduction<'_> {
    /// A `bool`: whether `ThreeWay` of the item itself is all that the containers in `ty` need, and
    /// each of the `concrete` types has it, in any category that is declared.
    pub(in crate::emit) fn is_provable(&mut self, ty: &Type, concrete: &[Type]) -> Ident {
        let around =
            self.around_itself(ty).map(|it| probe(quote!((), __spaceship::AroundItself<#it>)));
        let category = category_type(self.item.category.unwrap_or(Category::WeakEquality));
        let concrete = concrete.iter().map(|it| {
            let (ty, is_deep) = (close(self.item, it), any_is_deep(self.item, &users_types(it)));
            let test = quote!(__spaceship::HasThreeWay, __spaceship::WithinCategory<#category>);
            probe(quote!(#ty, (__spaceship::Flag<{ !(#is_deep) }>, #test)))
        });
        let (is_acyclic, tests) = (&self.is_acyclic, around.into_iter().chain(concrete));
        self.parts.routes.flag(&quote!(#is_acyclic #(&& #tests)*))
    }

    /// A `bool`: whether the containers around the item itself in `ty` hold a float of their own.
    pub(in crate::emit) fn has_floats(&mut self, ty: &Type) -> TokenStream {
        let Some(marker) = self.around_itself(ty) else { return quote!(false) };
        let [is_equated, is_eq] = [quote!(HasPartialEq), quote!(HasEq)]
            .map(|test| probe_subject(&quote!(__spaceship::skeleton::Filled<#marker>), &test));
        quote!({ #is_equated && !#is_eq })
    }

    fn around_itself(&mut self, ty: &Type) -> Option<Ident> {
        let params = &self.item.params;
        let ty = Some(params.erase(ty)).filter(|it| !params.has_own_name(it))?;
        Some(self.parts.skeletons.of(&ty, Reach::AroundItself)?.marker.clone())
    }
}
