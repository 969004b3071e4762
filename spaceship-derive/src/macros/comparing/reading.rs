//! How the output gets at a term's value, by the term's spelling.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Expr;

use crate::model::Term;
use crate::syntax::{Effects, bare, last_semicolon, may_be_a_place, may_be_packed};

pub(super) struct Reading {
    /// An expression for the term's value, or for a reference to it if `is_place`.
    pub(super) value: TokenStream,
    pub(super) is_place: bool,
    /// How the value can leave its temporaries, if it has any.
    pub(super) detaching: Option<Detaching>,
    /// Statements that go ahead of the term.
    pub(super) preamble: TokenStream,
    /// Whether the term calls a macro, which may hide a `return`.
    pub(super) calls_a_macro: bool,
}

/// The ways to part a value from its temporaries. The runtime crate's `detach` explains them.
#[derive(Clone, Copy)]
pub(super) enum Detaching {
    Moved,
    /// The expression is a reference to a place, whose contents are copied.
    Copied,
}

impl Reading {
    pub(super) fn of(term: &Term) -> Self {
        let Term { value, was_in_braces, subobject, .. } = term;
        let Effects { leaves, calls_a_macro, has_temporaries, may_borrow_one } = Effects::of(value);
        let warning = last_semicolon(value).filter(|_| !leaves);
        let warning = warning.map(|span| quote_spanned!(span=> __spaceship::SEMICOLON));
        let as_it_is = Self {
            value: quote!(#value),
            is_place: false,
            detaching: has_temporaries.then_some(Detaching::Moved),
            preamble: warning.map(|it| quote!(let () = #it;)).unwrap_or_default(),
            calls_a_macro,
        };
        let borrowing = |place: &Expr, is_place: bool| Self {
            value: quote!(&(#place)),
            is_place,
            detaching: has_temporaries.then_some(Detaching::Copied),
            preamble: TokenStream::new(),
            calls_a_macro,
        };
        match bare(value) {
            // In a closure, `return` and `?` leave only the term, which then cannot borrow from a
            // temporary. A macro may hide either, so a term with a macro gets a closure too, unless
            // it may borrow from a temporary.
            _ if leaves || calls_a_macro && !may_borrow_one => {
                let value = quote!(__spaceship::term::scoped(|| #value));
                Self { value, detaching: None, ..as_it_is }
            }
            // The braces may be there to copy a packed field, or may be rustfmt's, around a string.
            _ if *was_in_braces && may_be_packed(value) => Self {
                value: quote!((#value).__copy_or_borrow()),
                preamble: quote!(
                    use __spaceship::term::CopyOrBorrow as _;
                ),
                ..as_it_is
            },
            _ if may_be_a_place(value) => borrowing(value, true),
            // A `with` function is given the reference, and may look at its address.
            Expr::Reference(it) if may_be_a_place(&it.expr) && !subobject.has_function() => {
                borrowing(&it.expr, false)
            }
            _ => as_it_is,
        }
    }

    /// `body`, with `name` bound to the value. As the scrutinee of a `match`, it keeps its temporaries.
    pub(super) fn read(&self, name: &TokenStream, body: &TokenStream) -> TokenStream {
        let value = &self.value;
        quote!(match (#value,) { (#name,) => #body })
    }
}
