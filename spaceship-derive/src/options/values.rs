//! The kinds of value that an option takes. A failure here is worded by the option's usage.

use darling::{Error, FromMeta, Result};
use proc_macro2::Span;
use quote::ToTokens;
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit_mut::VisitMut;
use syn::{Expr, ExprLit, Lit, Meta, Path, Token, Type, UnOp, WherePredicate};

use crate::syntax::{Errors, Respell, bare};

/// A value with the span of its option's name.
#[derive(Clone, Copy)]
pub(crate) struct Given<T> {
    pub(crate) span: Span,
    pub(crate) value: T,
}

impl<T: FromMeta> FromMeta for Given<T> {
    fn from_meta(meta: &Meta) -> Result<Self> {
        Ok(Self { span: meta.path().span(), value: T::from_meta(meta)? })
    }
}

/// One of a fixed set of names, quoted or not. Of a path, only the end counts.
#[derive(Clone)]
pub(crate) struct Word {
    text: String,
    pub(crate) span: Span,
}

impl Word {
    pub(crate) fn from_path(path: &Path) -> Self {
        let last = path.segments.last().map(|it| &it.ident);
        Self { text: last.to_token_stream().to_string(), span: last.span() }
    }

    /// The meaning of the word, or after an error that of the likely one. Each row of `meanings`
    /// lists its spellings with the usual one first.
    pub(crate) fn resolve<T: Copy>(
        &self,
        what: &str,
        meanings: &[(&[&str], T)],
        errors: &mut Errors,
    ) -> Option<T> {
        let meaning =
            |word: &str| meanings.iter().find(|row| row.0.contains(&word)).map(|row| row.1);
        meaning(&self.text).or_else(|| {
            let spellings: Vec<&[&str]> = meanings.iter().map(|row| row.0).collect();
            meaning(errors.unknown(what, &self.text, self.span, &spellings)?)
        })
    }
}

impl FromMeta for Word {
    fn from_expr(expr: &Expr) -> Result<Self> {
        match bare(expr) {
            Expr::Path(path) => Ok(Self::from_path(&path.path)),
            Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Ok(Self::from_path(&text.parse()?)),
            other => Err(Error::unexpected_expr_type(other)),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank(pub(crate) i128);

impl FromMeta for Rank {
    fn from_expr(expr: &Expr) -> Result<Self> {
        match bare(expr) {
            Expr::Lit(ExprLit { lit: Lit::Int(rank), .. }) => Ok(Self(rank.base10_parse()?)),
            Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
                Ok(Self(Self::from_expr(&unary.expr)?.0.saturating_neg()))
            }
            other => Err(Error::unexpected_expr_type(other)),
        }
    }
}

/// Any expression that could be called, quoted or not.
#[derive(Clone)]
pub(crate) struct Function(pub(crate) Expr);

impl FromMeta for Function {
    fn from_expr(expr: &Expr) -> Result<Self> {
        match bare(expr) {
            Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Self::from_expr(&text.parse()?),
            Expr::Lit(literal) => Err(Error::unexpected_lit_type(&literal.lit)),
            function => {
                let mut function = function.clone();
                Respell.visit_expr_mut(&mut function);
                Ok(Self(function))
            }
        }
    }
}

/// Any expression. rustc checks that it is a `bool`.
pub(crate) struct Condition(pub(crate) Expr);

impl FromMeta for Condition {
    fn from_expr(expr: &Expr) -> Result<Self> {
        let mut condition = bare(expr).clone();
        Respell.visit_expr_mut(&mut condition);
        Ok(Self(condition))
    }
}

pub(crate) struct Predicates(pub(crate) Vec<WherePredicate>);

impl FromMeta for Predicates {
    fn from_meta(meta: &Meta) -> Result<Self> {
        let parser = Punctuated::<WherePredicate, Token![,]>::parse_terminated;
        let mut bounds = meta.require_list()?.parse_args_with(parser)?;
        bounds.iter_mut().for_each(|it| Respell.visit_where_predicate_mut(it));
        Ok(Self(bounds.into_iter().collect()))
    }
}

/// At least one type.
pub(crate) struct Types(pub(crate) Vec<Type>);

impl FromMeta for Types {
    fn from_meta(meta: &Meta) -> Result<Self> {
        let parser = Punctuated::<Type, Token![,]>::parse_terminated;
        let mut types: Vec<Type> =
            meta.require_list()?.parse_args_with(parser)?.into_iter().collect();
        types.iter_mut().for_each(|it| Respell.visit_type_mut(it));
        if types.is_empty() { Err(Error::too_few_items(1)) } else { Ok(Self(types)) }
    }
}

/// The path of a crate or a module.
pub(crate) struct ModulePath(pub(crate) Path);

impl FromMeta for ModulePath {
    fn from_expr(expr: &Expr) -> Result<Self> {
        match bare(expr) {
            Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Self::from_expr(&text.parse()?),
            path => Ok(Self(Path::parse_mod_style.parse2(path.to_token_stream())?)),
        }
    }
}
