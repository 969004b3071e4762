//! What an expression does around its value: what it borrows, and how it can leave.

use proc_macro2::Span;
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Block, Expr, Ident, Item, Macro, Pat, PatIdent, Stmt, Token, UnOp};

use super::types::bare;

/// Whether it may name a place, which can be borrowed where a value would be moved.
pub(crate) fn may_be_a_place(expr: &Expr) -> bool {
    matches!(bare(expr), Expr::Macro(_) | Expr::Path(_)) || base(expr).is_some()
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

/// What an expression does, outside the closures and items in it.
#[derive(Default)]
pub(crate) struct Effects {
    /// It has a `return` or a `?`.
    pub(crate) leaves: bool,
    /// It calls a macro, which may hide either.
    pub(crate) calls_a_macro: bool,
    /// It has a temporary that lasts as long as its statement, such as a guard.
    pub(crate) has_temporaries: bool,
    /// It has a temporary that its value may borrow from.
    pub(crate) may_borrow_one: bool,
}

impl Effects {
    pub(crate) fn of(expr: &Expr) -> Self {
        let mut effects = Self::default();
        effects.visit_expr_mut(&mut expr.clone());
        effects
    }
}

impl VisitMut for Effects {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        // A value becomes a temporary where Rust wants a place. The reference lists those contexts.
        let (places, is_lent): (Vec<&Expr>, bool) = match &*expr {
            Expr::Async(_) | Expr::Closure(_) | Expr::Const(_) => return,
            Expr::Binary(it) => (vec![&it.left, &it.right], true),
            Expr::Call(it) => (vec![&it.func], false),
            Expr::Let(it) => (vec![&it.expr], true),
            Expr::Match(it) => (vec![&it.expr], true),
            Expr::MethodCall(it) => (vec![&it.receiver], true),
            Expr::Reference(it) => (vec![&it.expr], true),
            Expr::Struct(it) => (it.rest.as_deref().into_iter().collect(), false),
            other => (base(other).into_iter().collect(), true),
        };
        if places.iter().any(|it| !may_be_a_place(it) && !matches!(it, Expr::Lit(_))) {
            self.has_temporaries = true;
            self.may_borrow_one |= is_lent;
        }
        self.leaves |= matches!(expr, Expr::Return(_) | Expr::Try(_));
        visit_mut::visit_expr_mut(self, expr);
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        let before = (self.has_temporaries, self.may_borrow_one);
        for statement in &mut block.stmts {
            // The temporaries of each earlier statement have been dropped.
            (self.has_temporaries, self.may_borrow_one) = before;
            self.visit_stmt_mut(statement);
        }
    }

    fn visit_item_mut(&mut self, _: &mut Item) {}

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        (self.calls_a_macro, self.has_temporaries, self.may_borrow_one) = (true, true, true);
        arguments(call).for_each(|mut it| self.visit_expr_mut(&mut it));
    }
}

/// Whether it is seen to change a variable that it does not declare, by an assignment or a `&mut`.
pub(crate) fn changes_a_capture(expr: &Expr, declared: &[Ident]) -> bool {
    struct Changes {
        declared: Vec<Ident>,
        changed: Vec<Ident>,
    }

    impl VisitMut for Changes {
        fn visit_pat_ident_mut(&mut self, binding: &mut PatIdent) {
            self.declared.push(binding.ident.clone());
            visit_mut::visit_pat_ident_mut(self, binding);
        }

        fn visit_expr_mut(&mut self, expr: &mut Expr) {
            let place = match &*expr {
                Expr::Assign(it) => Some(&*it.left),
                Expr::Binary(it) if is_assignment(it.op) => Some(&*it.left),
                Expr::Reference(it) if it.mutability.is_some() => Some(&*it.expr),
                _ => None,
            };
            self.changed.extend(place.into_iter().flat_map(variables));
            visit_mut::visit_expr_mut(self, expr);
        }

        fn visit_macro_mut(&mut self, call: &mut Macro) {
            arguments(call).for_each(|mut it| self.visit_expr_mut(&mut it));
        }
    }

    let mut changes = Changes { declared: declared.to_vec(), changed: Vec::new() };
    changes.visit_expr_mut(&mut expr.clone());
    changes.changed.iter().any(|it| !changes.declared.contains(it))
}

/// Whether the operator assigns, as `+=` does.
fn is_assignment(operator: BinOp) -> bool {
    matches!(
        operator,
        BinOp::AddAssign(_)
            | BinOp::SubAssign(_)
            | BinOp::MulAssign(_)
            | BinOp::DivAssign(_)
            | BinOp::RemAssign(_)
            | BinOp::BitXorAssign(_)
            | BinOp::BitAndAssign(_)
            | BinOp::BitOrAssign(_)
            | BinOp::ShlAssign(_)
            | BinOp::ShrAssign(_)
    )
}

/// The variables in which a place lies, or each of a tuple of places.
fn variables(place: &Expr) -> Vec<Ident> {
    match bare(place) {
        Expr::Path(it) => it.path.get_ident().cloned().into_iter().collect(),
        Expr::Tuple(it) => it.elems.iter().flat_map(variables).collect(),
        other => base(other).map(variables).unwrap_or_default(),
    }
}

/// The arguments of a macro call, where they parse as expressions.
fn arguments(call: &Macro) -> impl Iterator<Item = Expr> + use<> {
    call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated).into_iter().flatten()
}

/// The `;` with which a block ends.
pub(crate) fn last_semicolon(expr: &Expr) -> Option<Span> {
    let Expr::Block(block) = bare(expr) else { return None };
    match block.block.stmts.last()? {
        Stmt::Expr(tail, None) => last_semicolon(tail),
        Stmt::Expr(_, semicolon) => semicolon.map(|it| it.span),
        Stmt::Macro(it) => it.semi_token.map(|it| it.span),
        Stmt::Local(it) => Some(it.semi_token.span),
        Stmt::Item(_) => None,
    }
}

/// The variables of a pattern.
pub(crate) fn bindings(pattern: &Pat) -> Vec<Ident> {
    struct Bindings(Vec<Ident>);

    impl VisitMut for Bindings {
        fn visit_pat_ident_mut(&mut self, binding: &mut PatIdent) {
            let is_variable = !binding.ident.to_string().starts_with(char::is_uppercase);
            self.0.extend(is_variable.then(|| binding.ident.clone()));
            visit_mut::visit_pat_ident_mut(self, binding);
        }
    }

    let mut bindings = Bindings(Vec::new());
    bindings.visit_pat_mut(&mut pattern.clone());
    bindings.0
}
