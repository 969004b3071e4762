//! The check that a type whose different values can tie has no `Hash` but ours. The runtime crate's
//! `foreign_hash` explains it.

use proc_macro2::TokenStream;
use quote::quote;

use crate::model::{Item, Operator};
use crate::output::{at, itself, spell_self};
use crate::syntax::{declared_params, predicates};

pub(crate) fn no_foreign_hash(item: &Item) -> Option<TokenStream> {
    let is_users = item.omitted.hash() || item.omitted.contains(Operator::PartialEq);
    let blame = at(item.cause_of_ties().filter(|_| !item.hash && !is_users)?);
    let (params, itself, own) =
        (declared_params(&item.generics), itself(item), predicates(&item.generics));
    // `Hash` comes first, so that where it fails rustc weighs none of the user's bounds with open types.
    let test = quote! {
        impl<#params> __spaceship::Test<#itself> for __IsHashed
        where for<'__z> #itself: __spaceship::Hash, #(#own,)* {}
    };
    let test = spell_self(item, test);
    Some(quote! {
        const _: () = {
            use __spaceship::Unhashed as _;
            enum __IsHashed {}
            #test
            let _ = [
                __spaceship::HashProbe::<_, __IsHashed>::__FOUND,
                <#blame as __spaceship::HashAgrees<_>>::EXPECTED,
            ];
        };
    })
}
