//! `spaceship!`: an expression in which `<=>` is an operator.
//!
//! syn cannot parse `<=>`, so each one is first disguised as `| OPERATOR |`. Rust's `|` has just the
//! right precedence: looser than arithmetic, and tighter than `<`.

use std::mem;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Expr, ExprBinary, ExprLit, Lit, UnOp};

use crate::syntax::{Errors, Respell, bare, find_name, regroup, report};

const OPERATOR: &str = "__spaceship_operator";
/// Goes ahead of the `<` in `a <=> b as u8 < 0`, which would otherwise open generic arguments.
const END: &str = "__spaceship_end";

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let mut input = input.into_iter();
    let runtime = input.next().into_token_stream();
    let mut lowering =
        Lowering { runtime, errors: Errors::default(), operators: 0, is_ordered: false };
    match lowering.lower(input.collect()) {
        Ok(expr) if lowering.errors.is_empty() => expr,
        Ok(expr) => {
            let block = lowering.errors.before(expr);
            quote!({ #block })
        }
        Err(error) => report(error),
    }
}

fn disguise(input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let is = |index: usize, wanted: char| matches!(tokens.get(index), Some(TokenTree::Punct(it)) if it.as_char() == wanted);
    let (mut output, mut index, mut follows_operator) = (TokenStream::new(), 0, false);
    while let Some(token) = tokens.get(index) {
        let span = token.span();
        if is(index, '<') && is(index + 1, '=') && is(index + 2, '>') {
            let operator = Ident::new(OPERATOR, span);
            output.extend(quote_spanned!(span=> | #operator |));
            (index, follows_operator) = (index + 3, true);
            continue;
        }
        let is_less_than =
            is(index, '<') && matches!(tokens.get(index + 1), Some(TokenTree::Literal(_)));
        if follows_operator
            && is_less_than
            && !(is(index - 1, '<') || is(index + 2, '>') || is(index + 2, ','))
        {
            let end = Ident::new(END, span);
            output.extend(quote_spanned!(span=> | #end));
        }
        match token {
            TokenTree::Group(group) if !is_macro_call(&tokens[..index]) => {
                regroup(group, disguise(group.stream())).to_tokens(&mut output);
            }
            _ => token.to_tokens(&mut output),
        }
        index += 1;
    }
    output
}

/// Whether a group after these tokens belongs to another macro, which may be this one again.
fn is_macro_call(before: &[TokenTree]) -> bool {
    matches!(before, [.., name, TokenTree::Punct(bang)]
        if bang.as_char() == '!' && syn::parse2::<Ident>(name.to_token_stream()).is_ok())
}

struct Lowering {
    runtime: TokenStream,
    errors: Errors,
    operators: usize,
    /// Whether the result of the next chain goes to `<`, `<=`, `>` or `>=`.
    is_ordered: bool,
}

impl Lowering {
    fn lower(&mut self, input: TokenStream) -> syn::Result<TokenStream> {
        const USAGE: &str = "expected a three-way comparison, such as `spaceship!(a <=> b)`";
        if input.is_empty() {
            return Err(syn::Error::new(Span::call_site(), USAGE));
        }
        let mut expr: Expr = syn::parse2(disguise(input.clone()))?;
        Respell.visit_expr_mut(&mut expr);
        self.visit_expr_mut(&mut expr);

        match find_name(&expr, &|name| name == OPERATOR || name == END) {
            Some(stray) => Err(syn::Error::new(stray, "`<=>` needs an expression on each side")),
            None if self.operators == 0 => Err(syn::Error::new_spanned(input, USAGE)),
            None => Ok(expr.into_token_stream()),
        }
    }

    /// Lowers a chain of `|`, in which the operands of `<=>` lie between the disguised operators.
    fn chain(&mut self, chain: &Expr) -> Option<Expr> {
        let is_ordered = mem::take(&mut self.is_ordered);
        let mut operands: Vec<(Option<Span>, Option<Expr>)> = vec![(None, None)];
        for link in links(chain).into_iter().filter(|link| marker(link, END).is_none()) {
            if let Some(span) = marker(link, OPERATOR) {
                operands.push((Some(span), None));
                continue;
            }
            let operand = &mut operands.last_mut()?.1;
            *operand = Some(match operand.take() {
                Some(left) => bit_or(left, link.clone()),
                None => link.clone(),
            });
        }

        let mut operands = operands.into_iter();
        let mut left = operands.next()?.1?;
        let mut is_result = is_three_way(&left);
        self.visit_expr_mut(&mut left);
        while let Some((span, right)) = operands.next() {
            let (span, mut right) = (span?, right?);
            self.beside_result(is_result, &mut right);
            self.beside_result(is_three_way(&right), &mut left);
            self.visit_expr_mut(&mut right);

            let (runtime, method) = (&self.runtime, Ident::new("__three_way", span));
            let at = quote_spanned!(span=> _);
            let is_last = operands.as_slice().is_empty();
            let used = if is_ordered && is_last {
                quote!(#runtime::__private::UsedAsOrder)
            } else {
                quote!(())
            };
            left = Expr::Verbatim(quote! {
            <#at as #runtime::__private::CheckOperands>::result(#runtime::__private::operands::<#used, _, _>(&(#left), &(#right)).#method())
            });
            is_result = true;
            self.operators += 1;
        }
        Some(left)
    }

    /// Beside the result of `<=>`, the literal 0 means `Zero`, and no other number means anything.
    fn beside_result(&mut self, is_beside: bool, operand: &mut Expr) {
        let Some(is_zero) = number(operand).filter(|_| is_beside) else { return };
        if !is_zero {
            let message = "the result of `<=>` compares only with the literal `0`; \
                           write `< 0` for less, `== 0` for equal and `> 0` for greater";
            self.errors.over(&operand, message);
        }
        let runtime = &self.runtime;
        *operand = Expr::Verbatim(quote!(#runtime::Zero));
    }
}

impl VisitMut for Lowering {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if links(expr).iter().any(|link| marker(link, OPERATOR).or(marker(link, END)).is_some()) {
            if let Some(lowered) =
                matches!(expr, Expr::Binary(_)).then(|| self.chain(expr)).flatten()
            {
                *expr = lowered;
            }
            return;
        }
        if let Expr::Binary(ExprBinary { left, op, right, .. }) = expr
            && matches!(
                op,
                BinOp::Eq(_)
                    | BinOp::Ne(_)
                    | BinOp::Lt(_)
                    | BinOp::Le(_)
                    | BinOp::Gt(_)
                    | BinOp::Ge(_)
            )
        {
            self.beside_result(is_three_way(left), right);
            self.beside_result(is_three_way(right), left);
            for side in [left, right] {
                self.is_ordered = is_three_way(side) && !matches!(op, BinOp::Eq(_) | BinOp::Ne(_));
                self.visit_expr_mut(side);
            }
            return;
        }
        visit_mut::visit_expr_mut(self, expr);
    }
}

/// The operands of `a | b | c`, or else just the expression.
fn links(mut expr: &Expr) -> Vec<&Expr> {
    let mut links: Vec<&Expr> = Vec::new();
    while let Expr::Binary(ExprBinary { left, op: BinOp::BitOr(_), right, .. }) = expr {
        links.push(right);
        expr = left;
    }
    links.push(expr);
    links.reverse();
    links
}

fn bit_or(left: Expr, right: Expr) -> Expr {
    let op = BinOp::BitOr(syn::token::Or::default());
    Expr::Binary(ExprBinary { attrs: Vec::new(), left: Box::new(left), op, right: Box::new(right) })
}

fn marker(expr: &Expr, name: &str) -> Option<Span> {
    let Expr::Path(path) = expr else { return None };
    path.path.get_ident().filter(|ident| *ident == name).map(Ident::span)
}

fn is_three_way(expr: &Expr) -> bool {
    links(bare(expr)).into_iter().any(|link| marker(link, OPERATOR).is_some())
        || matches!(links(bare(expr))[..], [inner, end] if marker(end, END).is_some() && is_three_way(inner))
}

/// If the expression is a numeric literal, whether it is the integer 0.
fn number(expr: &Expr) -> Option<bool> {
    match bare(expr) {
        Expr::Lit(ExprLit { lit: Lit::Int(int), .. }) => Some(int.base10_digits() == "0"),
        Expr::Lit(ExprLit { lit: Lit::Float(_), .. }) => Some(false),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
            number(&unary.expr).map(|_| false)
        }
        _ => None,
    }
}
