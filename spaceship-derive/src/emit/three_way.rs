//! The `ThreeWay` impl.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::parse_quote;

use super::Emitter;
use super::deduction::without_itself;
use super::steps::Caller;
use crate::model::{Category, Dependence, Operator};
use crate::syntax::distinct;

/// How many types one `Members` takes.
const MEMBERS: usize = 8;

impl Emitter<'_> {
    pub(super) fn three_way(&self) -> TokenStream {
        let mut bounds = self.own_bounds();
        // A parameter of the impl names each generic field's category, so that no private type
        // appears in `Category`.
        let mut categories: Vec<Ident> = Vec::new();
        let mut category_bound = || {
            if let Some(declared) = self.declared_category() {
                return quote!(Category: __spaceship::Into<#declared>);
            }
            let category = format_ident!("__Category{}", categories.len());
            categories.push(category.clone());
            quote!(Category = #category)
        };
        if self.item.has_separate_operators() {
            let mut atoms = Vec::new();
            for subobject in &self.slots {
                let ty = if subobject.dependence == Dependence::Recursive {
                    atoms.extend(self.item.params.atoms(&subobject.ty));
                    without_itself(self.item, &subobject.ty)
                } else {
                    subobject.ty.to_token_stream()
                };
                let (slot, category) = (self.slot(subobject), category_bound());
                bounds.push(quote!(for<'__z> #ty: __spaceship::Subobject<#slot, #category>));
            }
            for atom in distinct(atoms) {
                let category = category_bound();
                bounds.push(quote!(#atom: __spaceship::ThreeWay<#category>));
            }
        }

        let category = self.declared_category().unwrap_or_else(|| {
            let facts = &self.deduction.concrete;
            let concrete = quote!(<#facts as __spaceship::facts::Conclude>::Category);
            common([concrete].into_iter().chain(categories.iter().map(|it| quote!(#it))).collect())
        });
        let params = categories.iter().map(|it| parse_quote!(#it: __spaceship::Category)).collect();
        let header = self.header(&quote!(ThreeWay), params, &bounds);
        let (profile, steps) = (self.profile(), self.steps(Caller::ThreeWay));
        quote! {
            #header {
                type Category = #category;

                #[inline]
                fn three_way(&self, __other: &Self) -> <Self as __spaceship::ThreeWay>::Category {
                    __spaceship::three_way(self, __other)
                }

                #profile

                #[inline(always)]
                fn __walk(&self, __other: &Self, __walk: &mut impl __spaceship::Walk) -> __spaceship::bool {
                    #steps
                }
            }
        }
    }

    pub(super) fn declared_category(&self) -> Option<TokenStream> {
        let name = Ident::new(self.item.category?.name(), Span::call_site());
        Some(quote!(__spaceship::rule::#name))
    }

    /// `None` where the trait's default, which promises nothing, is the answer.
    fn profile(&self) -> Option<TokenStream> {
        let item = self.item;
        let is_plain =
            item.subobjects().all(|it| it.is_as_is() && it.dependence != Dependence::Recursive);
        if !is_plain || item.cap() == Category::Partial {
            return None;
        }
        let bounded = if item.has_separate_operators() { &self.slots[..] } else { &[] };
        let probed = item
            .subobjects()
            .filter(|it| bounded.is_empty() || it.dependence == Dependence::Concrete);
        let mut probed: Vec<TokenStream> =
            distinct(probed.map(|it| &it.ty)).into_iter().map(ToTokens::to_token_stream).collect();

        let mut profiles: Vec<TokenStream> = Vec::new();
        if item.variants.len() > 1 {
            probed.push(self.tag_type());
            profiles
                .extend(item.subobjects().next().map(|_| quote!(__spaceship::Profile::BRANCHING)));
        }
        if item.cap() != Category::Strong || item.category.is_some_and(|it| !it.is_strong()) {
            profiles.push(quote!(__spaceship::Profile::INEXACT));
        }
        if !item.emits(Operator::PartialEq) {
            profiles.push(quote!(__spaceship::Profile::OWN_EQ));
        }
        profiles.extend(
            probed
                .chunks(MEMBERS)
                .map(|types| quote!(__spaceship::Members::<#(#types),*>::__PROFILE)),
        );
        profiles.extend(bounded.iter().map(|subobject| {
            let (ty, slot) = (&subobject.ty, self.slot(subobject));
            quote!(<#ty as __spaceship::Subobject<#slot>>::PROFILE)
        }));
        let profile = match &profiles[..] {
            [only] => only.clone(),
            _ => quote!(__spaceship::Profile::all(&[#(#profiles),*])),
        };
        Some(quote!(const __PROFILE: __spaceship::Profile = #profile;))
    }
}

/// The common category, as a balanced tree that stays within the recursion limit.
fn common(mut categories: Vec<TokenStream>) -> TokenStream {
    if categories.len() == 1 {
        return categories.remove(0);
    }
    let right = common(categories.split_off(categories.len() / 2));
    let left = common(categories);
    quote!(__spaceship::Common<#left, #right>)
}
