//! The `Hash` impl, which feeds the hasher just what `==` looks at.

use proc_macro2::TokenStream;
use quote::quote;

use super::steps::pattern;
use super::{Emitter, closure};
use crate::model::{Dependence, Subobject, Variant};
use crate::syntax::distinct;

impl Emitter<'_> {
    pub(super) fn hash(&self) -> TokenStream {
        if !self.item.hash {
            return TokenStream::new();
        }
        let header = self.header(&quote!(Hash), Vec::new(), &self.hash_bounds());
        let body = match &self.item.variants[..] {
            [whole @ Variant { path: None, .. }] => whole
                .subobjects
                .iter()
                .map(|it| self.feed(it, &self.borrow(&quote!(self), it)))
                .collect(),
            variants => self.feed_variants(variants),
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

    fn hash_bounds(&self) -> Vec<TokenStream> {
        let hashed = self.item.generic_subobjects().filter(|it| it.hash_with.is_none());
        let (total, as_is): (Vec<&Subobject>, Vec<&Subobject>) =
            hashed.partition(|it| it.total().is_some());
        let atoms = distinct(as_is.iter().flat_map(|it| self.item.params.atoms(&it.ty)));

        let mut bounds = self.own_bounds();
        bounds.extend(atoms.iter().map(|atom| quote!(#atom: __spaceship::Hash)));
        bounds.extend(total.into_iter().map(|subobject| {
            let (ty, slot) = (&subobject.ty, self.slot(subobject));
            quote!(#ty: __spaceship::HashedSubobject<#slot>)
        }));
        bounds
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
        if let Some(hash_with) = &subobject.hash_with {
            let hash_with = closure(hash_with, 2);
            return quote!(__spaceship::hash_with(#value, __state, #hash_with););
        }
        if subobject.total().is_some() && subobject.dependence == Dependence::Generic {
            let (ty, slot) = (&subobject.ty, self.slot(subobject));
            return quote!(<#ty as __spaceship::HashedSubobject<#slot>>::__feed(#value, __state););
        }
        let value = match subobject.key.as_ref().map(|key| closure(key, 1)) {
            Some(key) => &quote!(&__spaceship::key(#value, #key)),
            None => value,
        };
        let ladder =
            if subobject.total().is_some() { quote!(hashed_totally) } else { quote!(hashed) };
        let (rule, weak) = (self.rule(subobject.blame), subobject.total() == Some(true));
        let method = subobject.blame.ident("__feed");
        let is_concrete = subobject.dependence == Dependence::Concrete;
        quote!(__spaceship::#ladder::<#is_concrete, _>(#value).#method::<#rule, #weak>(__state);)
    }
}
