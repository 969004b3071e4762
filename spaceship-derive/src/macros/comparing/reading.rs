//! What a term's closure returns, by the term's spelling.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Expr;

use super::parse::Signature;
use crate::model::Term;
use crate::syntax::{Extent, is_a_projection, is_a_variable, may_be_packed, root};

#[derive(Clone, Copy)]
pub(super) enum Reading {
    /// The value of the expression.
    Value,
    /// A reference to a place that outlives the call, as `it.name` does.
    Borrowed,
    /// A place that may not, as `it.lock().unwrap().load` does not. It is copied if it is `Copy`.
    CopiedIfCopy,
    /// A field in the braces of the whole body. They may be there to copy a packed field, or may be
    /// rustfmt's, around a string.
    Braced,
}

impl Reading {
    pub(super) fn of(Term { value, was_in_braces, .. }: &Term, signature: &Signature) -> Self {
        if *was_in_braces && may_be_packed(value) {
            return Self::Braced;
        }
        let variable = match root(value) {
            Expr::Path(it) => it.path.get_ident().filter(|it| is_a_variable(it)),
            _ => None,
        };
        let is_captured = variable.is_some_and(|it| !signature.bindings.variables.contains(it));
        if is_captured {
            Self::Borrowed
        } else if !is_a_projection(value) {
            Self::Value
        } else if variable.is_some() && signature.binds_only_references() {
            Self::Borrowed
        } else {
            // A call's result and a constant are temporaries, and a binding by value ends with the call.
            Self::CopiedIfCopy
        }
    }

    /// The last expression of the closure. It is one operand, so that `if a { 1 } else { 2 } + 1` is not
    /// read as a statement.
    pub(super) fn result(self, value: &Expr) -> TokenStream {
        // A borrow that does not last is reported from the first of these tokens to the last.
        let Extent { first, last } = Extent::of(value);
        let [first, last] = [first, last].map(|it| Span::call_site().located_at(it));
        let operand = quote_spanned!(first=> (#value));
        match self {
            Self::Value => operand,
            Self::Borrowed => quote_spanned!(first=> &#operand),
            Self::CopiedIfCopy => {
                let rung = quote_spanned!(first=> __spaceship::place_reader(__place));
                let read = quote_spanned!(last=> #rung.__read_place(__place));
                quote!(match &#operand { __place => #read })
            }
            Self::Braced => quote!({
                use __spaceship::CopyOrBorrow as _;
                #operand.__copy_or_borrow()
            }),
        }
    }
}
