//! Reads the user's closure.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::visit_mut::VisitMut;
use syn::{Attribute, Expr, Pat, Token, Type};

use crate::syntax::Respell;

const USAGE: &str =
    "`comparing!` takes a closure of one parameter, as in `comparing!(|it| (it.name, it.age))`";

/// The head of the user's closure.
pub(crate) struct Signature {
    pub(crate) capture: Option<Token![move]>,
    pub(crate) pattern: Pat,
    pub(crate) ty: Option<Type>,
}

/// A term, and the contents of each of its attributes.
pub(super) type Term = (Vec<TokenStream>, Expr);

pub(super) fn parse(input: TokenStream) -> syn::Result<(Signature, Vec<Term>)> {
    closure.parse2(unwrap(input, &[Delimiter::None]))
}

/// syn's own closure would give the attributes of `#[reverse] a + b` to `a`.
fn closure(input: ParseStream<'_>) -> syn::Result<(Signature, Vec<Term>)> {
    let start = if input.is_empty() { Span::call_site() } else { input.span() };
    let capture: Option<Token![move]> = input.parse()?;
    if input.peek(Token![||]) || input.parse::<Token![|]>().is_err() {
        return Err(syn::Error::new(start, USAGE));
    }
    let pattern = Pat::parse_single(input)?;
    let ty: Option<Type> =
        input.parse::<Option<Token![:]>>()?.map(|_| input.parse()).transpose()?;
    input.parse::<Option<Token![,]>>()?;
    if input.parse::<Option<Token![|]>>()?.is_none() {
        return Err(input.error(format!("{USAGE}; it is applied to each side in turn")));
    }
    if input.peek(Token![->]) {
        return Err(input.error("the closure lists terms, and so has no return type; remove it"));
    }
    if input.is_empty() {
        return Err(syn::Error::new(start, USAGE));
    }
    Ok((Signature { capture, pattern, ty }, body(input.parse()?)?))
}

fn body(tokens: TokenStream) -> syn::Result<Vec<Term>> {
    let list =
        |input: ParseStream<'_>| Punctuated::<Term, Token![,]>::parse_terminated_with(input, term);
    let mut terms = list.parse2(tokens.clone())?.into_iter();
    let (Some(only), None) = (terms.next(), terms.next()) else {
        let message = "several terms go in parentheses, as in `|it| (it.name, it.age)`";
        return Err(syn::Error::new_spanned(tokens, message));
    };
    // rustfmt puts a long body in braces.
    let inner = unwrap(tokens.into_iter().take(1).collect(), &[Delimiter::None, Delimiter::Brace]);
    let is_enclosed =
        matches!(only.1, Expr::Block(_) | Expr::Group(_) | Expr::Paren(_) | Expr::Tuple(_));
    let terms = match &inner.clone().into_iter().collect::<Vec<TokenTree>>()[..] {
        _ if !is_enclosed || !only.0.is_empty() => None,
        [TokenTree::Group(tuple)] if tuple.delimiter() == Delimiter::Parenthesis => {
            list.parse2(tuple.stream()).ok()
        }
        _ => list.parse2(inner).ok(),
    };
    match (terms, &only.1) {
        (Some(terms), _) => Ok(terms.into_iter().collect()),
        (None, Expr::Block(block)) if has_options(block.to_token_stream()) => {
            let message = "a block with statements is one term, so options cannot go inside it; \
                           move the statements into the terms that need them";
            Err(syn::Error::new(block.block.brace_token.span.open(), message))
        }
        (None, _) => Ok(vec![only]),
    }
}

fn term(input: ParseStream<'_>) -> syn::Result<Term> {
    let attributes = Attribute::parse_outer(input)?;
    let mut value = Expr::parse(input)?;
    Respell.visit_expr_mut(&mut value);
    Ok((attributes.iter().map(|it| it.meta.to_token_stream()).collect(), value))
}

/// Whether a block ends in a tuple with attributes.
fn has_options(block: TokenStream) -> bool {
    let last = unwrap(block, &[Delimiter::Brace]).into_iter().last();
    let mut tuple = unwrap(last.into_token_stream(), &[Delimiter::Parenthesis]).into_iter();
    tuple.any(|it| matches!(it, TokenTree::Punct(it) if it.as_char() == '#'))
}

/// What is inside, as long as the tokens are one group with one of these delimiters.
fn unwrap(tokens: TokenStream, delimiters: &[Delimiter]) -> TokenStream {
    match &tokens.clone().into_iter().collect::<Vec<TokenTree>>()[..] {
        [TokenTree::Group(group)] if delimiters.contains(&group.delimiter()) => {
            unwrap(group.stream(), delimiters)
        }
        _ => tokens,
    }
}
