//! What the spelling of an expression or a pattern tells: which place it names, and what it binds.

use proc_macro2::Span;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Ident, PatIdent, PatReference, Stmt, UnOp};

use super::tokens::mentions;
use super::types::bare;

/// Whether it is a field, an element or the target of something else.
pub(crate) fn is_a_projection(expr: &Expr) -> bool {
    base(expr).is_some()
}

/// What all its projections start from: the `a()` of `*a().b[c]`.
pub(crate) fn root(expr: &Expr) -> &Expr {
    base(expr).map_or(bare(expr), root)
}

/// Whether it is a field, or an element of one, and so may be part of a packed struct.
pub(crate) fn may_be_packed(expr: &Expr) -> bool {
    match bare(expr) {
        Expr::Index(it) => may_be_packed(&it.expr),
        other => matches!(other, Expr::Field(_)),
    }
}

/// Whether it does no more than name or borrow a variable or a field, and so moves nothing.
pub(crate) fn names_a_place(expr: &Expr) -> bool {
    match bare(expr) {
        Expr::Path(_) => true,
        Expr::Field(it) => names_a_place(&it.base),
        Expr::Reference(it) => names_a_place(&it.expr),
        // The `*` that a pattern's binding needs. On a field it may be a `Deref` of the user's.
        Expr::Unary(it) => matches!((it.op, bare(&it.expr)), (UnOp::Deref(_), Expr::Path(_))),
        _ => false,
    }
}

/// Whether it runs none of the user's code, and so can be read at any time.
pub(crate) fn is_free_to_read(expr: &Expr) -> bool {
    match bare(expr) {
        Expr::Lit(_) => true,
        Expr::Field(it) => is_free_to_read(&it.base),
        Expr::Reference(it) => is_free_to_read(&it.expr),
        Expr::Block(it) => {
            matches!(&it.block.stmts[..], [Stmt::Expr(it, None)] if is_free_to_read(it))
        }
        other => names_a_place(other),
    }
}

/// The `a` of `a.b`, `a[b]` and `*a`.
fn base(expr: &Expr) -> Option<&Expr> {
    match bare(expr) {
        Expr::Field(it) => Some(&it.base),
        Expr::Index(it) => Some(&it.expr),
        Expr::Unary(it) if matches!(it.op, UnOp::Deref(_)) => Some(&it.expr),
        _ => None,
    }
}

/// The `;` with which a block ends, unless the block is seen to get its value from a `return`.
pub(crate) fn last_semicolon(expr: &Expr) -> Option<Span> {
    let Expr::Block(block) = bare(expr) else { return None };
    match block.block.stmts.last()? {
        Stmt::Expr(tail, None) => last_semicolon(tail),
        Stmt::Expr(Expr::Return(_), _) | Stmt::Item(_) => None,
        // As in `unreachable!();` after a loop that returns.
        Stmt::Macro(_) if mentions(block, |it| it == "return") => None,
        Stmt::Expr(_, semicolon) => semicolon.map(|it| it.span),
        Stmt::Macro(it) => it.semi_token.map(|it| it.span),
        Stmt::Local(it) => Some(it.semi_token.span),
    }
}

/// Whether the name is spelt as a variable's, and not as a constant's or a variant's.
pub(crate) fn is_a_variable(name: &Ident) -> bool {
    !name.to_string().starts_with(char::is_uppercase)
}

/// What a pattern binds.
#[derive(Default)]
pub(crate) struct Bindings {
    pub(crate) variables: Vec<Ident>,
    /// Whether it may copy from the reference that it matches, by a `&` or a `mut`.
    pub(crate) may_be_by_value: bool,
}

impl VisitMut for Bindings {
    fn visit_pat_reference_mut(&mut self, pattern: &mut PatReference) {
        self.may_be_by_value = true;
        visit_mut::visit_pat_reference_mut(self, pattern);
    }

    fn visit_pat_ident_mut(&mut self, binding: &mut PatIdent) {
        self.may_be_by_value |= binding.mutability.is_some();
        self.variables.extend(is_a_variable(&binding.ident).then(|| binding.ident.clone()));
        visit_mut::visit_pat_ident_mut(self, binding);
    }
}
