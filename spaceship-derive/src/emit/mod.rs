//! Writes the impls. Only this stage makes tokens.
//!
//! The output is short calls into the runtime crate's hidden module, which it names `__spaceship`.
//! Every name that it declares starts with two underscores, to keep clear of the user's.

mod bounds;
mod deduction;
mod hash;
mod operators;
mod steps;
mod tag;
mod three_way;

use std::collections::HashMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{ConstParam, Expr, GenericParam, Generics, LifetimeParam, Type, TypeParam};

use self::deduction::Deduction;
pub(crate) use self::operators::std_method;
use crate::model::{Category, Item, Subobject};
use crate::tokens::Extent;

pub(crate) fn impls(item: &Item) -> TokenStream {
    let emitter = Emitter::new(item);
    let Item { runtime, allowed_lints, .. } = item;
    let parts = [
        deduction::const_stand_ins(item),
        emitter.deduction.items.clone(),
        emitter.tagged(),
        emitter.three_way(),
        emitter.operators(),
        emitter.hash(),
    ];
    quote! {
        #(#[allow(#allowed_lints)])*
        const _: () = {
            use #runtime::__private::{self as __spaceship, No as _, Unprofiled as _};
            #(#parts)*
        };
    }
}

struct Emitter<'a> {
    item: &'a Item,
    deduction: Deduction,
    /// The generic subobjects, less those that need the same bound as an earlier one.
    slots: Vec<&'a Subobject>,
    slot_of: HashMap<(&'a Type, Option<bool>), usize>,
}

impl<'a> Emitter<'a> {
    fn new(item: &'a Item) -> Self {
        let (mut slots, mut slot_of) = (Vec::new(), HashMap::new());
        for subobject in item.generic_subobjects() {
            slot_of.entry((&subobject.ty, subobject.total())).or_insert_with(|| {
                slots.push(subobject);
                slots.len() - 1
            });
        }
        Self { item, deduction: Deduction::new(item, &slots), slots, slot_of }
    }

    /// The attributes and signature of an impl, with more `params` and `bounds` than the type has.
    fn header(
        &self,
        name: &TokenStream,
        params: Vec<GenericParam>,
        bounds: &[TokenStream],
    ) -> TokenStream {
        let Item { name: ty, generics, .. } = self.item;
        let mut all = generics.clone();
        all.params.extend(params);
        let (params, arguments) = (all.split_for_impl().0, arguments(generics));
        let own = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        quote! {
            #[automatically_derived]
            impl #params __spaceship::#name for #ty #arguments where #(#own,)* #(#bounds,)*
        }
    }

    /// The type argument that tells a ladder what the item asks of its fields. rustc reports a
    /// field's failure at this argument, so it is spanned like the `blame`d tokens.
    fn rule(&self, blame: Extent) -> TokenStream {
        let undeclared = if self.item.strict { "Strict" } else { "Auto" };
        let name = Ident::new(self.item.category.map_or(undeclared, Category::name), blame.last);
        quote_spanned!(blame.first=> __spaceship::rule::#name)
    }
}

/// The parameters as arguments. A const is in braces, or a type of the same name would be taken.
fn arguments(generics: &Generics) -> TokenStream {
    let arguments = generics.params.iter().map(|param| match param {
        GenericParam::Lifetime(LifetimeParam { lifetime, .. }) => quote!(#lifetime),
        GenericParam::Type(TypeParam { ident, .. }) => quote!(#ident),
        GenericParam::Const(ConstParam { ident, .. }) => quote!({ #ident }),
    });
    quote!(<#(#arguments),*>)
}

/// The category as a shape.
fn facts(category: Category) -> TokenStream {
    let name = Ident::new(category.name(), Span::call_site());
    quote!(__spaceship::facts::#name)
}

/// The user's function as a closure of `arity` parameters. Calling a path, rather than passing it,
/// lets `str::len` take a `&String`.
fn closure(function: &Expr, arity: usize) -> TokenStream {
    let params = &[quote!(__a), quote!(__b)][..arity];
    match function {
        Expr::Closure(closure) => {
            // As the macro's own token, it keeps clippy from asking for a path in its place.
            let mut closure = closure.clone();
            closure.inputs_begin.span = closure.inputs_begin.span.resolved_at(Span::call_site());
            quote!(#closure)
        }
        Expr::Path(path) => quote!(|#(#params),*| #path(#(#params),*)),
        other => quote!(|#(#params),*| (#other)(#(#params),*)),
    }
}
