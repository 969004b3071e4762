//! Reads the user's closure.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::visit_mut::VisitMut;
use syn::{Attribute, Block, Expr, Pat, Stmt, Token, Type};

use crate::model::Written;
use crate::options::separate_options;
use crate::syntax::{Bindings, Errors, Respell, unwrapped};

/// The head of the user's closure.
pub(crate) struct Signature {
    pub(crate) capture: Option<Token![move]>,
    pub(crate) pattern: Pat,
    pub(crate) ty: Option<Type>,
    pub(super) bindings: Bindings,
}

impl Signature {
    /// The parameter's type, if that is given and is not spelt as a shared reference.
    pub(super) fn type_by_value(&self) -> Option<&Type> {
        let is_shared = |ty: &Type| matches!(ty, Type::Reference(it) if it.mutability.is_none());
        self.ty.as_ref().filter(|it| !is_shared(unwrapped(it)))
    }

    /// Whether each variable of the pattern is seen to be a reference into the element.
    pub(super) fn binds_only_references(&self) -> bool {
        self.type_by_value().is_none() && !self.bindings.may_be_by_value
    }
}

/// `usage` is the error for anything but a closure.
pub(super) fn parse(
    input: TokenStream,
    usage: &str,
    errors: &mut Errors,
) -> syn::Result<(Signature, Written)> {
    let input = separate_options(enclosed(&input, Delimiter::None).unwrap_or(input), errors);
    (|input: ParseStream<'_>| closure(input, usage)).parse2(input)
}

/// syn's own closure would give the attributes of `#[reverse] a + b` to `a`.
fn closure(input: ParseStream<'_>, usage: &str) -> syn::Result<(Signature, Written)> {
    let start = if input.is_empty() { Span::call_site() } else { input.span() };
    let capture: Option<Token![move]> = input.parse()?;
    if input.peek(Token![||]) || input.parse::<Token![|]>().is_err() {
        return Err(syn::Error::new(start, usage));
    }
    let (mut pattern, mut bindings) = (Pat::parse_single(input)?, Bindings::default());
    bindings.visit_pat_mut(&mut pattern);
    let ty: Option<Type> =
        input.parse::<Option<Token![:]>>()?.map(|_| input.parse()).transpose()?;
    input.parse::<Option<Token![,]>>()?;
    if input.parse::<Option<Token![|]>>()?.is_none() {
        return Err(input.error(format!("{usage}; it is applied to each side in turn")));
    }
    if input.peek(Token![->]) {
        return Err(input.error("the closure lists terms, and so has no return type; remove it"));
    }
    if input.is_empty() {
        return Err(syn::Error::new(start, usage));
    }
    Ok((Signature { capture, pattern, ty, bindings }, body(input.parse()?)?))
}

fn body(tokens: TokenStream) -> syn::Result<Written> {
    // rustfmt puts a long body in braces.
    if let Some(contents) = enclosed(&tokens, Delimiter::Brace).filter(is_one_expression) {
        return body(contents).map(|it| Written { was_in_braces: it.attrs.is_empty(), ..it });
    }
    let Ok([only]) = <[Written; 1]>::try_from(list.parse2(tokens.clone())?) else {
        let message = "several terms go in parentheses, as in `|it| (it.name, it.age)`";
        return Err(syn::Error::new_spanned(tokens, message));
    };
    Ok(only)
}

fn list(input: ParseStream<'_>) -> syn::Result<Vec<Written>> {
    Ok(Punctuated::<Written, Token![,]>::parse_terminated_with(input, term)?.into_iter().collect())
}

fn term(input: ParseStream<'_>) -> syn::Result<Written> {
    let attrs = Attribute::parse_outer(input)?;
    let first: TokenStream = input.cursor().token_tree().map(|it| it.0).into_iter().collect();
    let mut value = Expr::parse(input)?;
    let members = match ungrouped(&value) {
        Expr::Tuple(_) | Expr::Paren(_) => enclosed(&first, Delimiter::Parenthesis),
        _ => None,
    };
    Respell.visit_expr_mut(&mut value);
    let members = members.map(|it| list.parse2(it)).transpose()?;
    Ok(Written { attrs, value, members, was_in_braces: false })
}

/// Looks through the invisible parentheses around a `macro_rules!` fragment.
fn ungrouped(expr: &Expr) -> &Expr {
    if let Expr::Group(group) = expr { ungrouped(&group.expr) } else { expr }
}

/// Whether Rust reads the contents of a block as one expression, with no statement.
fn is_one_expression(contents: &TokenStream) -> bool {
    Block::parse_within.parse2(contents.clone()).is_ok_and(|it| match &it[..] {
        [Stmt::Expr(_, None)] => true,
        [Stmt::Macro(only)] => only.semi_token.is_none(),
        _ => false,
    })
}

/// What is inside, if the tokens are one group with this delimiter, and perhaps a comma.
fn enclosed(tokens: &TokenStream, delimiter: Delimiter) -> Option<TokenStream> {
    let group = match &tokens.clone().into_iter().collect::<Vec<TokenTree>>()[..] {
        [TokenTree::Group(group)] => group.clone(),
        [TokenTree::Group(group), TokenTree::Punct(comma)] if comma.as_char() == ',' => {
            group.clone()
        }
        _ => return None,
    };
    match group.delimiter() {
        Delimiter::None => enclosed(&group.stream(), delimiter)
            .or((delimiter == Delimiter::None).then(|| group.stream())),
        found => (found == delimiter).then(|| group.stream()),
    }
}
