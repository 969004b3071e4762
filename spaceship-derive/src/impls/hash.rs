//! The `Hash` impl, which feeds the hasher just what `==` looks at.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Expr;

use crate::body::{Steps, borrow, pattern};
use crate::generics::{Bounds, Gate, Header};
use crate::model::{Dependence, Item, Subobject, Variant};
use crate::output::{Call, at, float_order, pass, with_keys};
use crate::syntax::distinct;

pub(crate) fn hash(item: &Item, steps: &Steps) -> TokenStream {
    if !item.hash {
        return TokenStream::new();
    }
    let header = hash_bounds(item, steps.bounds).of(item, &quote!(Hash));
    let body = match (&item.hash_with, &item.variants[..]) {
        (Some(function), _) => feed_with(function, &quote!(self)),
        (None, [whole @ Variant { path: None, .. }]) => whole
            .subobjects
            .iter()
            .map(|it| feed(steps, it, &borrow(item, &quote!(self), it)))
            .collect(),
        (None, variants) => feed_variants(steps, variants),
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

fn hash_bounds(item: &Item, bounds: &Bounds) -> Header {
    let hashed = item
        .subobjects()
        .filter(|it| it.is_generic() && it.hash_with.is_none() && item.hash_with.is_none());
    let (total, as_is): (Vec<&Subobject>, Vec<&Subobject>) =
        hashed.partition(|it| it.total().is_some());
    let mut header = bounds.shared();
    bounds.by_std(as_is.into_iter(), &quote!(Hash), &mut header);
    for (index, ty) in distinct(total.iter().map(|it| (bounds.fields.index(it), &it.ty))) {
        let bound = quote!(__spaceship::TotalHash);
        match index {
            Some(index) => drop(bounds.fields.bind(index, Gate::IfAcyclic, &bound, &mut header)),
            None => header.bounds.push(quote!(#ty: #bound)),
        }
    }
    header
}

fn feed_variants(steps: &Steps, variants: &[Variant]) -> TokenStream {
    let tag = (variants.len() > 1)
        .then(|| quote!(__spaceship::Hash::hash(&__spaceship::discriminant(self), __state);));
    let arms: Vec<TokenStream> = variants
        .iter()
        .filter(|variant| !variant.subobjects.is_empty())
        .map(|variant| {
            let (pattern, values) = pattern(variant, "value");
            let feeds = variant.subobjects.iter().zip(&values).map(|it| feed(steps, it.0, it.1));
            quote!(#pattern => { #(#feeds)* })
        })
        .collect();
    let rest = (arms.len() < variants.len()).then(|| quote!(_ => {}));
    let payload = (!arms.is_empty()).then(|| quote!(match self { #(#arms)* #rest }));
    quote!(#tag #payload)
}

fn feed(steps: &Steps, subobject: &Subobject, value: &TokenStream) -> TokenStream {
    let Subobject {
        key,
        hash_with,
        member: _,
        ty: _,
        blame: _,
        dependence: _,
        is_built_in: _,
        method: _,
        reverse: _,
        nones: _,
        unordered: _,
        synthesize: _,
        must_be_floatless: _,
    } = subobject;
    if let Some(function) = hash_with {
        return feed_with(function, value);
    }
    let Some(key) = key else { return feed_value(steps, subobject, value) };
    let feed = feed_value(steps, subobject, &quote!(__value));
    with_keys(key, &[(quote!(__value), value)], &feed)
}

fn feed_value(steps: &Steps, subobject: &Subobject, value: &TokenStream) -> TokenStream {
    let hashed = match subobject.total().map(float_order) {
        Some(order) => quote!(__spaceship::ChooseHashUnderTotal<__spaceship::#order>),
        None => quote!(__spaceship::ChooseHash),
    };
    let Steps { ladders, bounds: Bounds { fields, .. }, .. } = steps;
    let bound = match subobject.total() {
        Some(_) => fields.index(subobject).map(|it| fields.bound_value(it, Gate::IfAcyclic, value)),
        None => fields.whole(subobject).map(|it| fields.bound_value(it, Gate::Open, value)),
    };
    let value = bound.as_ref().unwrap_or(value);
    // This impl's bounds say nothing of how a generic value compares.
    let way = if subobject.dependence == Dependence::Concrete {
        let method = quote!(__hashed::<#hashed>().__way);
        ladders.last_rung(subobject, value, &ladders.found.concrete, &method)
    } else {
        quote!(__spaceship::rung::<#hashed, _>(#value).__way())
    };
    let blame = at(subobject.blame);
    quote!(<#blame as __spaceship::Feed<_>>::feed(#way, #value, __state);)
}

fn feed_with(function: &Expr, value: &TokenStream) -> TokenStream {
    let call = pass(Call::HashWith, &quote!(#value, __state), function);
    quote!(#call;)
}
