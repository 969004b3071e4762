//! Calling the functions that options name.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Expr;

use crate::tokens::Extent;

#[derive(Clone, Copy)]
pub(super) enum Call {
    Key,
    With,
    HashWith,
}

/// The user's function as a closure. Calling a path, rather than passing it, lets `str::len` take a
/// `&String`.
pub(super) fn closure(function: &Expr, call: Call) -> TokenStream {
    let callee = match function {
        Expr::Closure(closure) => {
            // As the macro's own token, it keeps clippy from asking for a path in its place.
            let mut closure = closure.clone();
            closure.inputs_begin.span = closure.inputs_begin.span.resolved_at(Span::call_site());
            return closure.into_token_stream();
        }
        // It expands to a closure, whose parameters get their types only if it is passed as it is.
        Expr::Macro(it)
            if it.mac.path.segments.last().is_some_and(|it| it.ident == "comparing") =>
        {
            return it.to_token_stream();
        }
        Expr::Path(path) => path.to_token_stream(),
        other => quote!((#other)),
    };
    let names: &[&str] = match call {
        Call::Key => &["__value"],
        Call::With => &["__left", "__right"],
        Call::HashWith => &["__value", "__state"],
    };
    // rustc reports a wrong signature at the arguments.
    let span = Span::call_site().located_at(Extent::of(function).last);
    let params: Vec<Ident> = names.iter().map(|name| Ident::new(name, span)).collect();
    quote_spanned!(span=> |#(#params),*| #callee(#(#params),*))
}

/// `body`, where each of the `values` has been replaced by its key.
pub(super) fn with_keys(
    key: &Expr,
    values: &[(TokenStream, &TokenStream)],
    body: &TokenStream,
) -> TokenStream {
    let (names, values): (Vec<&TokenStream>, Vec<&TokenStream>) =
        values.iter().map(|(name, value)| (name, *value)).unzip();
    let (first, key) = (names[0], closure(key, Call::Key));
    quote! {
        match (#(#values,)*) {
            (#(#names,)*) => {
                let __key = __spaceship::key(#first, #key);
                #(let #names = &__key.reader.__read(&__key, #names);)*
                #body
            }
        }
    }
}
