//! Reads the header of the user's impl into a form that other impls can repeat.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident};
use syn::visit_mut::{self, VisitMut};
use syn::{
    GenericArgument, GenericParam, Generics, ImplItem, ItemImpl, Lifetime, PathArguments, Type,
    parse_quote,
};

use crate::options;
use crate::syntax::{enclose_object, unwrapped};
use crate::tokens::{Name, replace_names};

/// `impl ThreeWay<right> for left`, with every lifetime named and no `Self`.
pub(super) struct Comparison {
    pub(super) generics: Generics,
    pub(super) left: Type,
    /// `None` if it is the same type.
    pub(super) right: Option<Type>,
    pub(super) allowed_lints: Vec<TokenStream>,
}

impl Comparison {
    pub(super) fn parse(item: TokenStream) -> syn::Result<Self> {
        const USE: &str = "`#[operators]` goes on an `impl ThreeWay for ..` block";
        let Ok(item) = syn::parse2::<ItemImpl>(item) else {
            let message =
                format!("{USE}; to compare a type field by field, use `#[derive(ThreeWay)]`");
            return Err(syn::Error::new(Span::call_site(), message));
        };
        let Some(name) = item.trait_.as_ref().and_then(|(path, _)| path.segments.last()) else {
            return Err(syn::Error::new_spanned(
                &item.self_ty,
                format!("{USE}, and this one has no trait"),
            ));
        };
        // The trait may have been imported under another name.
        let has_method = item
            .items
            .iter()
            .any(|it| matches!(it, ImplItem::Fn(it) if it.sig.ident == "three_way"));
        if name.ident != "ThreeWay" && !has_method {
            return Err(syn::Error::new_spanned(
                name,
                format!("{USE}, not on one for `{}`", name.ident),
            ));
        }

        let written = match &name.arguments {
            PathArguments::AngleBracketed(list) => list.args.first(),
            _ => None,
        };
        let mut right = match written {
            Some(GenericArgument::Type(right)) if *unwrapped(right) != parse_quote!(Self) => {
                Some(right.clone())
            }
            _ => None,
        };
        right = right.filter(|right| unwrapped(right) != unwrapped(&item.self_ty));

        let mut left = (*item.self_ty).clone();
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
        let (params, _, clause) = item.generics.split_for_impl();
        let mut generics: Generics = syn::parse2(spell_out(params.to_token_stream()))?;
        generics.where_clause = syn::parse2(spell_out(clause.to_token_stream()))?;
        generics.params.extend(elided.0.iter().map(|it| -> GenericParam { parse_quote!(#it) }));
        let right =
            right.map(|right| syn::parse2(spell_out(right.into_token_stream()))).transpose()?;
        Ok(Self {
            generics,
            left,
            right,
            allowed_lints: options::allowed_lints(&item.attrs).collect(),
        })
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
