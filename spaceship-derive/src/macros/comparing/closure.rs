//! The closure that `comparing!` gives.

use proc_macro2::TokenStream;
use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Ident, Pat, PatIdent, UnOp};

use super::parse::Signature;
use crate::body::{Caller, Ladders, all, directed};
use crate::deduction::Found;
use crate::model::{Item, Term};
use crate::syntax::bare;

/// It is a bare closure, so that rustc infers its parameters from the call that takes it.
pub(crate) fn closure(item: &Item, signature: &Signature, terms: &[Term]) -> TokenStream {
    let Signature { capture, pattern, ty } = signature;
    let ladders = Ladders { item, found: Found::declared(item) };
    let steps = terms.iter().map(|term| step(&ladders, pattern, term));
    let start = if terms.len() > 1 { quote!(start_crowded) } else { quote!(start) };
    let (ty, runtime) = (ty.as_ref().map(|it| quote!(: #it)), &item.runtime);
    quote! {
        #capture |__first #ty, __second #ty| {
            use #runtime::__private as __spaceship;
            let __walk = &mut __spaceship::Order::<__spaceship::WeakOrdering>::#start();
            let _ = true #(&& __spaceship::Walk::settle(__walk) && #steps)*;
            __spaceship::ordering(__walk.finish())
        }
    }
}

/// Each side is the scrutinee of a `match`, which keeps its temporaries alive.
fn step(ladders: &Ladders, pattern: &Pat, Term { value, subobject }: &Term) -> TokenStream {
    let (none_last, operands) = directed(subobject, [quote!(__left), quote!(__right)]);
    let compare = ladders.compare(subobject, &operands, Caller::ThreeWay);
    let compare = all(none_last.into_iter().chain([compare]));
    let (value, compare) = if may_be_a_place(value) || subobject.has_function() {
        (quote!(&(#value)), compare)
    } else {
        let pair = quote!(__spaceship::term(&__left).__pair(__left, __right));
        (quote!(#value), quote!(match &#pair { [__left, __right] => #compare }))
    };
    // Most terms use only some of the bindings.
    let bindings = bindings(pattern);
    let uses = quote!(#(let _ = &#bindings;)*);
    quote! {
        ({
            let #pattern = __first;
            #uses
            let __goes_on = match (#value,) {
                (__left,) => {
                    let #pattern = __second;
                    #uses
                    let __goes_on = match (#value,) { (__right,) => #compare };
                    __goes_on
                }
            };
            __goes_on
        })
    }
}

/// A place is borrowed. Any other value is taken, as an iterator must be.
fn may_be_a_place(value: &Expr) -> bool {
    match bare(value) {
        Expr::Unary(unary) => matches!(unary.op, UnOp::Deref(_)),
        other => matches!(other, Expr::Field(_) | Expr::Index(_) | Expr::Macro(_) | Expr::Path(_)),
    }
}

/// The variables of a pattern that rustc would report as unused.
fn bindings(pattern: &Pat) -> Vec<Ident> {
    struct Bindings(Vec<Ident>);

    impl VisitMut for Bindings {
        fn visit_pat_ident_mut(&mut self, binding: &mut PatIdent) {
            let name = binding.ident.to_string();
            let is_variable = !name.starts_with(|it: char| it == '_' || it.is_uppercase());
            self.0.extend(is_variable.then(|| binding.ident.clone()));
            visit_mut::visit_pat_ident_mut(self, binding);
        }
    }

    let mut bindings = Bindings(Vec::new());
    bindings.visit_pat_mut(&mut pattern.clone());
    bindings.0
}
