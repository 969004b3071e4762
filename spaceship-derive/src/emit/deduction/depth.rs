//! Whether the generic types in the fields come to an end. The runtime crate's `depth` explains it.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::Type;

use super::holes::Reach;
use super::routes::Stage;
use super::{Deduction, probe};
use crate::emit::closing::close;
use crate::model::Item;
use crate::spelling::suit_a_stand_in;
use crate::syntax::distinct;

impl Deduction<'_> {
    /// Declares `__Nesting` and `__Deferred`, and returns them as members of `__Instance`.
    pub(super) fn nesting(&mut self, generic: &[(&Type, bool)]) -> Option<[TokenStream; 2]> {
        let item = self.item;
        let nested = distinct(generic.iter().flat_map(|it| item.params.generic_types(it.0)));
        if nested.is_empty() || !item.has_separate_operators() {
            return None;
        }
        let (seen, deferred): (Vec<TokenStream>, Vec<TokenStream>) = nested
            .into_iter()
            .map(|ty| {
                let (route, part) = self.sight(ty);
                (part, quote!(__spaceship::depth::Instantiated<#route, #ty, __Question>))
            })
            .unzip();
        self.declare(&quote!(__Nesting), &seen);
        let inner = quote!(__Question::Inner);
        let deferred = self.declare_generic(&quote!(__Deferred), &deferred, &inner);
        let is_acyclic = probe(quote!(__Nesting<__spaceship::depth::IsShallow>));
        self.is_acyclic = self.parts.routes.flag(&is_acyclic).into_token_stream();
        Some([
            quote!(__spaceship::IfNesting<__Question, __Nesting<#inner>>),
            quote!(__spaceship::IfDeferred<__Question, #deferred>),
        ])
    }

    /// The route of one generic type, and its part.
    fn sight(&mut self, ty: &Type) -> (Ident, TokenStream) {
        let (item, instance) = (self.item, self.parts.instance(ty));
        // A declared ordering must take what std's derives take, such as a `CamelCase` constant.
        let reach = if item.is_deduced() { Reach::Arguments } else { Reach::AroundItself };
        let holes = self.parts.skeletons.holes.of(ty, reach);
        let has_only_atoms = holes.iter().all(|it| item.params.is_atom(it));
        // Under a bound that stand-ins miss, a skeleton is ill-formed. Only deduction may rely on that.
        let skeleton = (item.is_deduced() || !has_only_atoms && suit_a_stand_in(&item.generics))
            .then(|| self.parts.filled(ty, reach))
            .flatten()
            .unwrap_or_else(|| quote!(__spaceship::subject::Nameless));
        let hollow = if has_only_atoms { &instance } else { &skeleton };
        let ladder = quote!(depth::Nested::<#instance, #hollow, #skeleton>);
        let route = self.parts.routes.add(Stage::Nesting, &ladder, 1);
        let part = quote!(__spaceship::depth::Sighted<#route, #instance, #hollow>);
        (route, part)
    }

    /// Whether the bounds are seen to end, as an argument of `GenericField`.
    pub(in crate::emit) fn gate(&mut self) -> TokenStream {
        let is_acyclic = &self.is_acyclic;
        self.items.extend(quote!(type __Acyclic = __spaceship::Acyclic<#is_acyclic>;));
        quote!(__Acyclic)
    }
}

/// A `bool`: whether one of these concrete types is deep, and so must not be asked for `ThreeWay`.
pub(in crate::emit) fn any_is_deep(item: &Item, types: &[&Type]) -> TokenStream {
    let tests = types.iter().map(|it| {
        let [has_shape, is_shallow] = [quote!(HasShape), quote!(depth::ShallowHeads)]
            .map(|test| probe(close(item, quote!(#it, __spaceship::#test))));
        quote!(#has_shape && !#is_shallow)
    });
    quote!(false #(|| #tests)*)
}
