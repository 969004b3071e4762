//! The comparisons of the type's one value with other types.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Type, parse_quote};

use super::forwarding::{ThreeWayImpl, forwarded};
use crate::body::{Caller, Steps, borrow};
use crate::model::{Category, Item, Subobject};
use crate::output::{at, close, facts, itself, with_keys};
use crate::syntax::{Extent, predicates, report, unwrapped};

pub(crate) fn against(item: &Item, steps: &Steps) -> TokenStream {
    let Some(value) = item.values().next() else { return TokenStream::new() };
    item.against.iter().map(|other| against_one(item, steps, value, other)).collect()
}

fn against_one(item: &Item, steps: &Steps, value: &Subobject, other: &Type) -> TokenStream {
    let is_generic = steps.bounds.fields.index(value).is_some();
    let mut generics = item.generics.clone();
    let clause = &mut generics.make_where_clause().predicates;
    clause.extend(item.bound.iter().flatten().cloned());
    if item.params.has_any() {
        clause.push(parse_quote!(Self: __spaceship::ThreeWay));
    }
    // The value and the other type are compared as one of these two types.
    for ty in
        [&value.ty, other].map(pointee).iter().filter(|it| is_generic && item.params.is_in(it))
    {
        clause.push(parse_quote!(#ty: __spaceship::ThreeWay));
    }
    let itself = itself(item);
    let comparison = match ThreeWayImpl::new(&generics, parse_quote!(#itself), Some(other.clone()))
    {
        Ok(comparison) => ThreeWayImpl { may_be_unordered: true, ..comparison },
        Err(error) => return report(error),
    };

    let ThreeWayImpl { generics, left, right, .. } = &comparison;
    let (params, bounds) = (generics.split_for_impl().0, predicates(generics));
    let (at, own) = (at(Extent::of(other)), quote!(__value));
    let shared = quote!(__spaceship::rung::<__spaceship::ChooseCommonType<#right>, _>(#own).__share(#own, __other));
    // An instantiation's category has no name, and `Self: ThreeWay` has held the value to it.
    let facts = if is_generic {
        facts(Category::WeakEquality)
    } else {
        steps.ladders.facts(value, Caller::ThreeWay)
    };
    let common = value.across_types(Extent::of(other));
    let step = steps.ladders.as_it_is(&common, &[quote!(__left), quote!(__right)], &facts);
    let mut step = quote! {
        match #shared {
            (__check, (__left, __right)) => {
                <#at as __spaceship::Compare<_>>::compare(__check, #own, #own, __walker) && #step
            }
        }
    };
    let borrowed = borrow(item, &quote!(self), value);
    step = match &value.key {
        Some(key) => with_keys(key, &[(own, &borrowed)], &step),
        None => quote!(match #borrowed { #own => #step }),
    };
    let category = category(item, other, is_generic);
    let operators =
        forwarded(&comparison, &item.omitted.across_types(!item.is_declared_equality()));
    quote! {
        #[automatically_derived]
        impl #params __spaceship::ThreeWay<#right> for #left where #(#bounds,)* {
            type Category = #category;

            #[inline]
            fn three_way(&self, __other: &#right) -> <Self as __spaceship::ThreeWay<#right>>::Category {
                __spaceship::run_walk::<false, _, Self, #right>(self, __other)
            }

            #[inline]
            fn __walk(&self, __other: &#right, __walker: &mut impl __spaceship::Walker) -> __spaceship::bool {
                #step
            }
        }

        #operators
    }
}

/// The type's own category. Where that is deduced from a generic value, the value may be totally ordered and
/// yet borrow as a float, so the `other` type counts too.
fn category(item: &Item, other: &Type, is_generic: bool) -> TokenStream {
    let (own, other) = (quote!(<Self as __spaceship::ThreeWay>::Category), pointee(other));
    if !is_generic || item.category.is_some() {
        return own;
    }
    let others = if item.params.is_in(other) {
        quote!(<#other as __spaceship::ThreeWay>::Category)
    } else {
        let is_ord = close(item, quote!(__spaceship::Probe::<#other, __spaceship::HasOrd>::__YES));
        quote!(__spaceship::IfFlag<__spaceship::Flag<{ #is_ord }>, __spaceship::StrongOrdering, __spaceship::PartialOrdering>)
    };
    quote!(__spaceship::Common<#own, #others>)
}

fn pointee(ty: &Type) -> &Type {
    match unwrapped(ty) {
        Type::Reference(reference) => pointee(&reference.elem),
        _ => ty,
    }
}
