//! `comparing!`, whose terms go the way of a derive's fields.

mod closure;
mod parse;

use proc_macro2::TokenStream;
use quote::quote;
use syn::Path;

use self::closure::closure;
use self::parse::parse;
use crate::model::comparator;
use crate::syntax::Errors;

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let mut input = input.into_iter();
    let runtime: Path = match input.next().map(|it| syn::parse2(it.into())) {
        Some(Ok(runtime)) => runtime,
        _ => return quote!(compile_error!("call this through `comparing!`")),
    };
    let mut errors = Errors::default();
    let output = match parse(input.collect()) {
        Ok((signature, terms)) => {
            let (item, terms) = comparator(runtime, terms, &mut errors);
            closure(&item, &signature, &terms)
        }
        Err(error) => {
            errors.at(error.span(), error);
            quote!(|_, _| #runtime::__private::Ordering::Equal)
        }
    };
    if errors.is_empty() {
        return output;
    }
    let block = errors.before(output);
    quote!({ #block })
}
