//! Calling the functions that options name.

use proc_macro2::extra::DelimSpan;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::token::{Brace, Paren};
use syn::{Expr, ExprClosure, Pat, parse_quote};

use crate::syntax::Extent;

#[derive(Clone, Copy)]
pub(crate) enum Call {
    Key,
    /// A `key` function whose result is taken as it is.
    KeyClosure,
    With,
    HashWith,
}

/// Passes the `arguments` and the function to the runtime crate, which calls a `with` function at
/// once, and keeps a `key` function for later.
pub(crate) fn pass(call: Call, arguments: &TokenStream, function: &Expr) -> TokenStream {
    // rustc reports a wrong number of parameters here.
    let span = Span::call_site().located_at(Extent::of(function).first);
    let name = match call {
        Call::Key => "key",
        Call::KeyClosure => "key_closure",
        Call::With => "with",
        Call::HashWith => "hash_with",
    };
    let (name, closure) = (Ident::new(name, span), closure(function, call));
    quote_spanned!(span=> __spaceship::#name(#arguments, #closure))
}

/// The user's function as a closure. Calling a path, rather than passing it, lets `str::len` take a
/// `&String`.
fn closure(function: &Expr, call: Call) -> TokenStream {
    let callee = match function {
        Expr::Closure(closure) => return adapted(closure.clone()),
        // It expands to a closure, whose parameters get their types only if it is passed as it is.
        Expr::Macro(it)
            if it.mac.path.segments.last().is_some_and(|it| it.ident == "comparing") =>
        {
            return it.to_token_stream();
        }
        Expr::Path(path) => path.to_token_stream(),
        other => quote!((#other)),
    };
    // rustc reports a wrong signature at the arguments. Unless they are borrows in the user's own
    // tokens, it suggests a `clone` in the derive.
    let span = Extent::of(function).last;
    let name = |name: &str| Ident::new(name, span);
    let (first, second) = (name("__first"), name("__second"));
    // As an arm, a borrow is not needless to clippy where the function is generic.
    let arm = |borrow: TokenStream| quote!(match () { () => #borrow });
    let left = arm(quote_spanned!(span=> &*#first));
    let (params, right) = match call {
        Call::Key | Call::KeyClosure => (quote!(#first), None),
        Call::With => (quote!(#first, #second), Some(arm(quote_spanned!(span=> &*#second)))),
        Call::HashWith => {
            (quote!(#first, #second), Some(arm(quote_spanned!(span=> &mut *#second))))
        }
    };
    let arguments = quote_spanned!(span=> (#left, #right));
    quote!(|#params| #callee #arguments)
}

/// Moves the types of the parameters into the body. A wrong one is then a mismatch at that type.
fn adapted(mut closure: ExprClosure) -> TokenStream {
    // As the macro's own token, it keeps clippy from asking for a path in its place.
    closure.inputs_begin.span = closure.inputs_begin.span.resolved_at(Span::call_site());
    let mut bindings = TokenStream::new();
    for (index, input) in
        closure.inputs.iter_mut().enumerate().filter(|_| closure.lifetimes.is_none())
    {
        if let Pat::Type(typed) = input {
            let name = format_ident!(
                "__argument{index}",
                span = Span::call_site().located_at(typed.ty.span())
            );
            bindings.extend(quote!(let #typed = #name;));
            *input = parse_quote!(#name);
        }
    }
    if !bindings.is_empty() {
        // Inside our block, the user's own delimiters would be reported as unused.
        let ours = |span: DelimSpan| span.join().resolved_at(Span::call_site());
        match &mut *closure.body {
            Expr::Block(it) => it.block.brace_token = Brace(ours(it.block.brace_token.span)),
            Expr::Paren(it) => it.paren_token = Paren(ours(it.paren_token.span)),
            _ => {}
        }
        let body = &closure.body;
        *closure.body = parse_quote!({ #bindings #body });
    }
    closure.into_token_stream()
}

/// Statements that replace each of the references which have these `names` by its key, just as `key`
/// returns it.
pub(crate) fn into_keys(key: &Expr, names: &[TokenStream]) -> TokenStream {
    let first = &names[0];
    let key = pass(Call::KeyClosure, &quote!(&#first), key);
    quote!(let mut __key = #key; #(let #names = __key(#names);)*)
}

/// `body`, where each of the `values` has been replaced by a reference to its key, or to the key's items.
pub(crate) fn with_keys(
    key: &Expr,
    values: &[(TokenStream, &TokenStream)],
    body: &TokenStream,
) -> TokenStream {
    let (names, values): (Vec<&TokenStream>, Vec<&TokenStream>) =
        values.iter().map(|(name, value)| (name, *value)).unzip();
    let key = pass(Call::Key, names[0], key);
    quote! {
        match (#(#values,)*) {
            (#(#names,)*) => {
                let __key = #key;
                #(let #names = &__key.reader.__read(&__key, #names);)*
                #body
            }
        }
    }
}
