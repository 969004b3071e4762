//! Std's operators as calls of one `impl ThreeWay`, which `against` and `#[operators]` share.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{GenericParam, Generics, Lifetime, Type, parse_quote};

use super::std_traits::std_method;
use crate::model::{Omitted, Operator};
use crate::syntax::guess::{behind_fundamentals, share_a_constructor};
use crate::syntax::{
    Name, bare_name, enclose_object, name_elided_lifetimes, predicates, replace_names,
};

/// `impl ThreeWay<right> for left`, with every lifetime named and no `Self`, so that other impls can repeat it.
pub(crate) struct ThreeWayImpl {
    pub(crate) generics: Generics,
    pub(crate) left: Type,
    /// `None` if it is the same type as `left`.
    pub(crate) right: Option<Type>,
    /// Whether its walk can find two values unordered, whatever its category says.
    pub(crate) may_be_unordered: bool,
}

impl ThreeWayImpl {
    pub(crate) fn new(
        generics: &Generics,
        mut left: Type,
        mut right: Option<Type>,
    ) -> syn::Result<Self> {
        // A where-clause cannot leave a lifetime out, as a header can.
        let mut elided: Vec<Lifetime> = Vec::new();
        for ty in [&mut left].into_iter().chain(&mut right) {
            name_elided_lifetimes(ty, |lifetime| {
                lifetime.ident = format_ident!("__elided{}", elided.len());
                elided.push(lifetime.clone());
            });
            enclose_object(ty);
        }
        let spell_out = |tokens: TokenStream| {
            replace_names(tokens, &mut |name| match name {
                Name::Path(it) if it == "Self" => Some(left.to_token_stream()),
                _ => None,
            })
        };
        let (params, _, clause) = generics.split_for_impl();
        let mut generics: Generics = syn::parse2(spell_out(params.to_token_stream()))?;
        generics.where_clause = syn::parse2(spell_out(clause.to_token_stream()))?;
        generics.params.extend(elided.iter().map(|it| -> GenericParam { parse_quote!(#it) }));
        let right =
            right.map(|right| syn::parse2(spell_out(right.into_token_stream()))).transpose()?;
        Ok(Self { generics, left, right, may_be_unordered: false })
    }
}

pub(crate) fn forwarded(comparison: &ThreeWayImpl, omitted: &Omitted) -> TokenStream {
    let is_same = comparison.right.is_none();
    let mut directions = vec![false];
    directions.extend((!omitted.reversed() && can_reverse(comparison)).then_some(true));
    let impls = directions.into_iter().flat_map(|reversed| {
        Operator::ALL
            .into_iter()
            .filter(move |it| is_same || matches!(it, Operator::PartialEq | Operator::PartialOrd))
            .filter(|&it| !omitted.contains(it))
            .map(move |it| forward(comparison, it, reversed, omitted))
    });
    impls.collect()
}

/// Whether coherence allows the reversed impls: they need a local type, and must not overlap the others.
fn can_reverse(comparison: &ThreeWayImpl) -> bool {
    let ThreeWayImpl { generics, left, right: Some(right), .. } = comparison else { return false };
    let name = bare_name(behind_fundamentals(right));
    generics.type_params().all(|it| name != Some(&it.ident)) && !share_a_constructor(left, right)
}

fn forward(
    comparison: &ThreeWayImpl,
    operator: Operator,
    reversed: bool,
    omitted: &Omitted,
) -> TokenStream {
    let (left, right) = (&comparison.left, comparison.right.as_ref().unwrap_or(&comparison.left));
    let (this, other) = if reversed { (right, left) } else { (left, right) };
    // Naming the category here would repeat the error of an impl that has a wrong one.
    let (types, operands) = (
        quote!(#left, #right),
        if reversed { quote!(__other, self) } else { quote!(self, __other) },
    );
    // `Self` keeps the lifetime of a trait object.
    let rhs = if comparison.right.is_some() { quote!(#other) } else { quote!(Self) };
    let method = std_method(operator, rhs, |name| {
        let is_walked = comparison.may_be_unordered && operator == Operator::PartialOrd;
        let name = if is_walked { quote!(partial_cmp_by_walk) } else { quote!(#name) };
        let result = quote!(__spaceship::operators::#name::<#types>(#operands));
        if reversed && operator == Operator::PartialOrd {
            quote!(__spaceship::Option::map(#result, __spaceship::Ordering::reverse))
        } else {
            result
        }
    });

    let named = |operator: Operator| match (operator.ident(), operator) {
        (name, Operator::Eq | Operator::Ord) => quote!(__spaceship::#name),
        (name, _) => quote!(__spaceship::#name<#other>),
    };
    let (name, params) = (named(operator), comparison.generics.split_for_impl().0);
    let own = predicates(&comparison.generics);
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
