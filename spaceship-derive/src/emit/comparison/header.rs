//! The header of an `impl ThreeWay`, in a form that other impls can repeat.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident};
use syn::visit_mut::{self, VisitMut};
use syn::{GenericParam, Generics, Lifetime, PathArguments, Type, parse_quote};

use crate::syntax::enclose_object;
use crate::tokens::{Name, replace_names};

/// `impl ThreeWay<right> for left`, with every lifetime named and no `Self`.
pub(crate) struct Comparison {
    pub(crate) generics: Generics,
    pub(crate) left: Type,
    /// `None` if it is the same type.
    pub(crate) right: Option<Type>,
}

impl Comparison {
    pub(crate) fn new(
        generics: &Generics,
        mut left: Type,
        mut right: Option<Type>,
    ) -> syn::Result<Self> {
        let mut elided = Elided(Vec::new());
        for ty in [&mut left].into_iter().chain(&mut right) {
            elided.visit_type_mut(ty);
            enclose_object(ty);
        }
        let spell_out = |tokens: TokenStream| {
            replace_names(tokens, &mut |name| match name {
                Name::Path(it) if it == "Self" => Some(left.to_token_stream()),
                _ => None,
            })
        };
        let (params, _, clause) = generics.split_for_impl();
        let mut generics: Generics = syn::parse2(spell_out(params.to_token_stream()))?;
        generics.where_clause = syn::parse2(spell_out(clause.to_token_stream()))?;
        generics.params.extend(elided.0.iter().map(|it| -> GenericParam { parse_quote!(#it) }));
        let right =
            right.map(|right| syn::parse2(spell_out(right.into_token_stream()))).transpose()?;
        Ok(Self { generics, left, right })
    }
}

/// Names the lifetimes that an impl header leaves out, since a where-clause cannot.
struct Elided(Vec<Lifetime>);

impl VisitMut for Elided {
    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if lifetime.ident == "_" {
            lifetime.ident = format_ident!("__elided{}", self.0.len());
            self.0.push(lifetime.clone());
        }
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        match ty {
            Type::Reference(reference) if reference.lifetime.is_none() => {
                reference.lifetime = Some(parse_quote!('_))
            }
            // A signature has its own rules of elision.
            Type::FnPtr(_) => return,
            _ => {}
        }
        visit_mut::visit_type_mut(self, ty);
    }

    fn visit_path_arguments_mut(&mut self, arguments: &mut PathArguments) {
        if !matches!(arguments, PathArguments::Parenthesized(_)) {
            visit_mut::visit_path_arguments_mut(self, arguments);
        }
    }
}
