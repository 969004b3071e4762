//! `#[operators]`: std's operators from a hand-written `impl ThreeWay`.

mod coherence;
mod header;

use proc_macro2::TokenStream;
use quote::quote;
use syn::Path;

use self::coherence::can_reverse;
use self::header::Comparison;
use crate::emit::std_method;
use crate::errors::{self, Errors};
use crate::model::{Omitted, Operator};
use crate::options::{self, ImplOptions, Read};
use crate::syntax::predicates;

pub(crate) fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let options = Read::<ImplOptions>::new(vec![options], &mut errors).options;
    let omitted = Omitted::for_impl(options.omit, &mut errors);
    let operators = match Comparison::parse(item.clone()) {
        Ok(comparison) => comparison.operators(&options::runtime(options.runtime), &omitted),
        Err(error) => errors::report(error),
    };
    errors.before(quote!(#item #operators))
}

impl Comparison {
    fn operators(&self, runtime: &Path, omitted: &Omitted) -> TokenStream {
        let is_same = self.right.is_none();
        let mut directions = vec![false];
        directions.extend((!omitted.reversed() && can_reverse(self)).then_some(true));
        let impls = directions.into_iter().flat_map(|reversed| {
            Operator::ALL
                .into_iter()
                .filter(move |it| {
                    is_same || matches!(it, Operator::PartialEq | Operator::PartialOrd)
                })
                .filter(|&it| !omitted.contains(it))
                .map(move |it| self.operator(it, reversed, omitted))
        });
        let allowed_lints = &self.allowed_lints;
        quote! {
            #(#[allow(#allowed_lints)])*
            const _: () = {
                use #runtime::__private as __spaceship;
                #(#impls)*
            };
        }
    }

    fn operator(&self, operator: Operator, reversed: bool, omitted: &Omitted) -> TokenStream {
        let (left, right) = (&self.left, self.right.as_ref().unwrap_or(&self.left));
        let (this, other) = if reversed { (right, left) } else { (left, right) };
        let three_way = quote!(<#left as __spaceship::ThreeWay<#right>>::three_way);
        let result = if reversed {
            quote!(__spaceship::Category::reverse(#three_way(__other, self)))
        } else {
            quote!(#three_way(self, __other))
        };
        let convert = match operator {
            Operator::PartialEq | Operator::Eq => quote!(Category::is_eq),
            Operator::PartialOrd => quote!(partial_ordering),
            Operator::Ord => quote!(ordering),
        };
        let method = std_method(operator, other, |_| quote!(__spaceship::#convert(#result)));

        let named = |operator: Operator| match (operator.ident(), operator) {
            (name, Operator::Eq | Operator::Ord) => quote!(__spaceship::#name),
            (name, _) => quote!(__spaceship::#name<#other>),
        };
        let (name, params) = (named(operator), self.generics.split_for_impl().0);
        let own = predicates(&self.generics);
        let gate = operator.gate().into_iter();
        let left_to_user =
            operator.implied().iter().filter(|&&it| omitted.contains(it)).map(|&it| named(it));
        quote! {
            #[automatically_derived]
            impl #params #name for #this
            where
                #(#own,)*
                #(for<'__z> __spaceship::ComparisonOf<#left, #right>: __spaceship::#gate<#left>,)*
                #(for<'__z> Self: #left_to_user,)*
            {
                #method
            }
        }
    }
}
