//! The comparisons of the type's one value with other types.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Type, parse_quote};

use super::closing::itself;
use super::comparison::Comparison;
use super::ways::Caller;
use super::{Emitter, at, facts, function};
use crate::model::{Category, Subobject};
use crate::syntax::{predicates, unwrapped};
use crate::tokens::Extent;

impl Emitter<'_> {
    pub(super) fn against(&self) -> TokenStream {
        let item = self.item;
        let Some(value) = item.values().next() else { return TokenStream::new() };
        item.against.iter().map(|other| self.against_one(value, other)).collect()
    }

    fn against_one(&self, value: &Subobject, other: &Type) -> TokenStream {
        let item = self.item;
        let is_slot = self.slots.index(value).is_some();
        let mut generics = item.generics.clone();
        let bounds = &mut generics.make_where_clause().predicates;
        bounds.extend(item.bound.iter().flatten().cloned());
        if item.params.has_any() {
            bounds.push(parse_quote!(Self: __spaceship::ThreeWay));
        }
        // The two meet in one of these.
        let ends = [&value.ty, other]
            .map(pointee)
            .into_iter()
            .filter(|it| is_slot && item.params.is_in(it));
        bounds.extend(
            ends.map(|it| -> syn::WherePredicate { parse_quote!(#it: __spaceship::ThreeWay) }),
        );
        let itself = itself(item);
        let comparison =
            match Comparison::new(&generics, parse_quote!(#itself), Some(other.clone())) {
                Ok(comparison) => Comparison { may_be_unordered: true, ..comparison },
                Err(error) => return crate::errors::report(error),
            };

        let Comparison { generics, left, right, .. } = &comparison;
        let (params, bounds) = (generics.split_for_impl().0, predicates(generics));
        let (at, own) = (at(Extent::of(other)), quote!(__value));
        let meeting = quote!(__spaceship::rung::<__spaceship::Meeting<#right>, _>(#own).__meet(#own, __other));
        // An instantiation's category has no name, and `Self: ThreeWay` has held the value to it.
        let facts = if is_slot {
            facts(Category::WeakEquality)
        } else {
            self.facts(value, Caller::ThreeWay)
        };
        let common = value.across_types(Extent::of(other));
        let step = self.as_it_is(&common, &[quote!(__left), quote!(__right)], &facts);
        let mut step = quote! {
            match #meeting {
                (__check, (__left, __right)) => {
                    <#at as __spaceship::Compare<_>>::compare(__check, #own, #own, __walk) && #step
                }
            }
        };
        let borrowed = self.borrow(&quote!(self), value);
        step = match &value.key {
            Some(key) => function::with_keys(key, &[(own, &borrowed)], &step),
            None => quote!(match #borrowed { #own => #step }),
        };
        let operators =
            comparison.operators(&item.omitted.across_types(!item.is_declared_equality()));
        quote! {
            #[automatically_derived]
            impl #params __spaceship::ThreeWay<#right> for #left where #(#bounds,)* {
                type Category = <Self as __spaceship::ThreeWay>::Category;

                #[inline]
                fn three_way(&self, __other: &#right) -> <Self as __spaceship::ThreeWay>::Category {
                    __spaceship::methods::walked::<_, Self, #right>(self, __other)
                }

                #[inline]
                fn __walk(&self, __other: &#right, __walk: &mut impl __spaceship::Walk) -> __spaceship::bool {
                    #step
                }
            }

            #operators
        }
    }
}

fn pointee(ty: &Type) -> &Type {
    match unwrapped(ty) {
        Type::Reference(reference) => pointee(&reference.elem),
        _ => ty,
    }
}
