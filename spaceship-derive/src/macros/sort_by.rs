//! `sort_by!`: the terms of `comparing!`, as one closure that either compares or writes a sort key.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::{Expr, Path};

use super::comparing::with_terms;
use crate::output::at;
use crate::syntax::{Extent, bare, names_a_place};

const USAGE: &str = "`sort_by!` takes a slice and a closure of one parameter, as in \
                     `sort_by!(&mut people, |it| (it.name, it.age))`";

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let mut input = input.into_iter();
    let runtime = input.next().map(|it| syn::parse2::<Path>(it.into()));
    let (Some(Ok(runtime)), Some(TokenTree::Group(values))) = (runtime, input.next()) else {
        return quote!(compile_error!("call this through `sort_by!`"));
    };
    let values = values.stream();
    let slice = slice(&runtime, &values);
    with_terms(
        &runtime,
        input.collect(),
        USAGE,
        quote!({ let _ = #values; }),
        |signature, terms| {
            let capture = signature.capture;
            let ty = signature.ty.as_ref().map(|it| quote!(: #it));
            let (ordering, sort_key) = (terms.ordering(), terms.sort_key());
            quote! {
                #runtime::__private::sort_by_terms(#slice, #[cfg_attr(not(debug_assertions), inline(always))] #capture |__first #ty, mut __job| {
                    use #runtime::__private as __spaceship;
                    match __job {
                        __spaceship::Job::CompareWith(__second) => #ordering,
                        __spaceship::Job::WriteSortKey(ref mut __walker) => __spaceship::Ord::cmp(&#sort_key, &true),
                    }
                })
            }
        },
    )
}

/// The `values` as a `&mut [T]`. The runtime crate's `slice_argument` explains the form.
fn slice(runtime: &Path, values: &TokenStream) -> TokenStream {
    let parsed = syn::parse2::<Expr>(values.clone()).ok();
    let at = at(parsed.as_ref().map_or_else(|| Extent::of(values), |it| Extent::of(bare(it))));
    let way = if parsed.is_some_and(|it| names_a_place(&it)) {
        let way = quote!(__spaceship::rung::<__spaceship::CheckSlice, _>(&(#values)).__way());
        quote!(if false { #way } else { __spaceship::Field::Picked })
    } else {
        quote!(__spaceship::Field::<(), __spaceship::Coerced>::Picked)
    };
    quote!({ use #runtime::__private as __spaceship; <#at as __spaceship::ToSlice<'_, _, _, _>>::conversion(#way) }(#values))
}
