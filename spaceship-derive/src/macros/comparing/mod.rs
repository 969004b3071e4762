//! `comparing!`, whose terms are checked and compared as a derive's fields are.

mod parse;
mod reading;
mod steps;

use proc_macro2::TokenStream;
use quote::quote;
use syn::Path;

use self::parse::{Signature, parse};
use self::steps::Terms;
use crate::model::comparator;
use crate::syntax::Errors;

const USAGE: &str =
    "`comparing!` takes a closure of one parameter, as in `comparing!(|it| (it.name, it.age))`";

/// Expands to a bare closure, so that rustc infers the parameters from the call that takes it.
pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let mut input = input.into_iter();
    let Some(Ok(runtime)) = input.next().map(|it| syn::parse2::<Path>(it.into())) else {
        return quote!(compile_error!("call this through `comparing!`"));
    };
    let instead = quote!(|_, _| #runtime::__private::Ordering::Equal);
    with_terms(&runtime, input.collect(), USAGE, instead, |Signature { capture, ty, .. }, terms| {
        let (ty, ordering) = (ty.as_ref().map(|it| quote!(: #it)), terms.ordering());
        quote! {
            #capture |__first #ty, __second #ty| {
                use #runtime::__private as __spaceship;
                #ordering
            }
        }
    })
}

/// The expression that `write` makes of the user's closure, after any errors. It is `instead` if
/// the closure does not parse.
pub(super) fn with_terms(
    runtime: &Path,
    closure: TokenStream,
    usage: &str,
    instead: TokenStream,
    write: impl FnOnce(&Signature, &Terms) -> TokenStream,
) -> TokenStream {
    let mut errors = Errors::default();
    let output = match parse(closure, usage, &mut errors) {
        Ok((signature, written)) => {
            let (item, terms) = comparator(runtime.clone(), written, &mut errors);
            write(&signature, &Terms { item: &item, signature: &signature, terms: &terms })
        }
        Err(error) => {
            errors.at(error.span(), error);
            instead
        }
    };
    if errors.is_empty() {
        return output;
    }
    let block = errors.before(output);
    quote!({ #block })
}
