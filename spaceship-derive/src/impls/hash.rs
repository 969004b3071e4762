//! The `Hash` impl, which feeds the hasher just what `==` looks at.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Expr;

use super::function::{self, Call};
use super::slots::Gate;
use super::steps::pattern;
use super::{Emitter, Extra, at, float_order};
use crate::model::{Dependence, Subobject, Variant};
use crate::syntax::distinct;

impl Emitter<'_> {
    pub(super) fn hash(&self) -> TokenStream {
        if !self.item.hash {
            return TokenStream::new();
        }
        let header = self.header(&quote!(Hash), &self.hash_bounds());
        let body = match (&self.item.hash_with, &self.item.variants[..]) {
            (Some(function), _) => hash_with(function, &quote!(self)),
            (None, [whole @ Variant { path: None, .. }]) => whole
                .subobjects
                .iter()
                .map(|it| self.feed(it, &self.borrow(&quote!(self), it)))
                .collect(),
            (None, variants) => self.feed_variants(variants),
        };
        quote! {
            #header {
                #[inline]
                fn hash<__AnyHasher: __spaceship::Hasher>(&self, __state: &mut __AnyHasher) {
                    #body
                }
            }
        }
    }

    fn hash_bounds(&self) -> Extra {
        let hashed = self.item.subobjects().filter(|it| {
            it.is_generic() && it.hash_with.is_none() && self.item.hash_with.is_none()
        });
        let (total, as_is): (Vec<&Subobject>, Vec<&Subobject>) =
            hashed.partition(|it| it.total().is_some());
        let mut extra = self.own_bounds();
        self.bound_for_std(as_is.into_iter(), &quote!(Hash), &mut extra);
        for (slot, ty) in distinct(total.iter().map(|it| (self.slots.index(it), &it.ty))) {
            let bound = quote!(__spaceship::TotalHash);
            match slot {
                Some(slot) => drop(self.slots.bind(slot, Gate::IfAcyclic, &bound, &mut extra)),
                None => extra.bounds.push(quote!(#ty: #bound)),
            }
        }
        extra
    }

    fn feed_variants(&self, variants: &[Variant]) -> TokenStream {
        let tag = (variants.len() > 1)
            .then(|| quote!(__spaceship::Hash::hash(&__spaceship::discriminant(self), __state);));
        let arms: Vec<TokenStream> = variants
            .iter()
            .filter(|variant| !variant.subobjects.is_empty())
            .map(|variant| {
                let (pattern, values) = pattern(variant, "value");
                let feeds =
                    variant.subobjects.iter().zip(&values).map(|(it, value)| self.feed(it, value));
                quote!(#pattern => { #(#feeds)* })
            })
            .collect();
        let rest = (arms.len() < variants.len()).then(|| quote!(_ => {}));
        let payload = (!arms.is_empty()).then(|| quote!(match self { #(#arms)* #rest }));
        quote!(#tag #payload)
    }

    fn feed(&self, subobject: &Subobject, value: &TokenStream) -> TokenStream {
        if let Some(function) = &subobject.hash_with {
            return hash_with(function, value);
        }
        let Some(key) = &subobject.key else { return self.feed_value(subobject, value) };
        let feed = self.feed_value(subobject, &quote!(__value));
        function::with_keys(key, &[(quote!(__value), value)], &feed)
    }

    fn feed_value(&self, subobject: &Subobject, value: &TokenStream) -> TokenStream {
        let hashed = match subobject.total().map(float_order) {
            Some(order) => quote!(__spaceship::HashedTotally<__spaceship::#order>),
            None => quote!(__spaceship::Hashed),
        };
        let bound = match subobject.total() {
            Some(_) => self.slots.index(subobject).map(|it| (it, Gate::IfAcyclic)),
            None => self.slots.whole(subobject).map(|it| (it, Gate::Open)),
        };
        let value = bound.map_or_else(
            || value.clone(),
            |(slot, gate)| self.slots.bound_value(slot, gate, value),
        );
        // This impl's bounds say nothing of how a generic value compares.
        let way = if subobject.dependence == Dependence::Concrete {
            self.last_rung(
                subobject,
                &value,
                &self.found.concrete,
                &quote!(__hashed::<#hashed>().__way),
            )
        } else {
            quote!(__spaceship::rung::<#hashed, _>(#value).__way())
        };
        let blame = at(subobject.blame);
        quote!(<#blame as __spaceship::Feed<_>>::feed(#way, #value, __state);)
    }
}

fn hash_with(function: &Expr, value: &TokenStream) -> TokenStream {
    let call = function::pass(Call::HashWith, &quote!(#value, __state), function);
    quote!(#call;)
}
