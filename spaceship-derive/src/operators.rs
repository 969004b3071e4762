//! `#[operators]`: std's operators from a hand-written `impl ThreeWay`.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{
    GenericArgument, Generics, ImplItem, ItemImpl, Lifetime, Path, PathArguments, Type, parse_quote,
};

use crate::errors::Errors;
use crate::model::{Omitted, Operator};
use crate::options::{self, ImplOptions, Read};
use crate::syntax::unwrapped;
use crate::tokens::{Name, replace_names};

pub(crate) fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let options = Read::<ImplOptions>::new(vec![options], &mut errors).options;
    let omitted = Omitted::for_impl(options.omit, &mut errors);
    let operators = match Comparison::parse(item.clone()) {
        Ok(comparison) => comparison.operators(&options::runtime(options.runtime), &omitted),
        Err(error) => error.into_compile_error(),
    };
    errors.before(quote!(#item #operators))
}

/// `impl ThreeWay<right> for left`, with every lifetime named and no `Self`.
struct Comparison {
    generics: Generics,
    left: Type,
    /// `None` if it is the same type.
    right: Option<Type>,
    allowed_lints: Vec<TokenStream>,
}

impl Comparison {
    fn parse(item: TokenStream) -> syn::Result<Self> {
        const USE: &str = "`#[operators]` goes on an `impl ThreeWay for ..` block";
        let Ok(item) = syn::parse2::<ItemImpl>(item) else {
            let message =
                format!("{USE}; to compare a type field by field, use `#[derive(ThreeWay)]`");
            return Err(syn::Error::new(proc_macro2::Span::call_site(), message));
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
        [&mut left].into_iter().chain(&mut right).for_each(|ty| elided.visit_type_mut(ty));
        let spell_out = |tokens: TokenStream| {
            replace_names(tokens, &mut |name| match name {
                Name::Path(it) if it == "Self" => Some(left.to_token_stream()),
                _ => None,
            })
        };
        let (params, _, clause) = item.generics.split_for_impl();
        let mut generics: Generics = syn::parse2(spell_out(params.to_token_stream()))?;
        generics.where_clause = syn::parse2(spell_out(clause.to_token_stream()))?;
        generics
            .params
            .extend(elided.0.iter().map(|it| -> syn::GenericParam { parse_quote!(#it) }));
        let right =
            right.map(|right| syn::parse2(spell_out(right.into_token_stream()))).transpose()?;
        Ok(Self {
            generics,
            left,
            right,
            allowed_lints: options::allowed_lints(&item.attrs).collect(),
        })
    }

    fn operators(&self, runtime: &Path, omitted: &Omitted) -> TokenStream {
        let is_same = self.right.is_none();
        let mut directions = vec![false];
        directions.extend((!omitted.reversed() && self.can_reverse()).then_some(true));
        let impls = directions.into_iter().flat_map(|reversed| {
            Operator::ALL
                .into_iter()
                .filter(move |it| {
                    is_same || matches!(it, Operator::PartialEq | Operator::PartialOrd)
                })
                .filter(|&it| !omitted.contains(it))
                .map(move |it| self.operator(it, reversed, omitted))
        });
        let allowed_lints = &self.allowed_lints;
        quote! {
            #(#[allow(#allowed_lints)])*
            const _: () = {
                use #runtime::__private as __spaceship;
                #(#impls)*
            };
        }
    }

    fn operator(&self, operator: Operator, reversed: bool, omitted: &Omitted) -> TokenStream {
        let (left, right) = (&self.left, self.right.as_ref().unwrap_or(&self.left));
        let (this, other) = if reversed { (right, left) } else { (left, right) };
        let result = if reversed {
            quote!(__spaceship::Category::reverse(<#left as __spaceship::ThreeWay<#right>>::three_way(__other, self)))
        } else {
            quote!(<#left as __spaceship::ThreeWay<#right>>::three_way(self, __other))
        };
        let method = match operator {
            Operator::Eq => None,
            Operator::PartialEq => {
                Some((quote!(eq), quote!(__spaceship::bool), quote!(Category::is_eq)))
            }
            Operator::PartialOrd => Some((
                quote!(partial_cmp),
                quote!(__spaceship::Option<__spaceship::Ordering>),
                quote!(partial_ordering),
            )),
            Operator::Ord => Some((quote!(cmp), quote!(__spaceship::Ordering), quote!(ordering))),
        };
        let method = method.map(|(name, output, convert)| {
            quote! {
                #[inline]
                fn #name(&self, __other: &#other) -> #output {
                    __spaceship::#convert(#result)
                }
            }
        });

        let named = |operator: Operator| match (operator.ident(), operator) {
            (name, Operator::Eq | Operator::Ord) => quote!(__spaceship::#name),
            (name, _) => quote!(__spaceship::#name<#other>),
        };
        let (name, params) = (named(operator), self.generics.split_for_impl().0);
        let own = self.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        let gate = operator.gate().into_iter();
        let left_to_user =
            operator.implied().iter().filter(|&&it| omitted.contains(it)).map(|&it| named(it));
        quote! {
            #[automatically_derived]
            impl #params #name for #this
            where
                #(#own,)*
                #(for<'__z> <#left as __spaceship::ThreeWay<#right>>::Category: __spaceship::#gate<#left>,)*
                #(for<'__z> Self: #left_to_user,)*
            {
                #method
            }
        }
    }

    /// Whether coherence allows impls for the right-hand type.
    fn can_reverse(&self) -> bool {
        let Some(right) = &self.right else { return false };
        let right = constructor(right);
        let is_param =
            self.generics.type_params().any(|param| right.is_some_and(|it| *it == param.ident));
        !is_param && !may_overlap(&self.left, self.right.as_ref().unwrap_or(&self.left))
    }
}

/// The name at the head of a type, behind the pointers that coherence looks through.
fn constructor(ty: &Type) -> Option<&syn::Ident> {
    match unwrapped(ty) {
        Type::Reference(reference) => constructor(&reference.elem),
        Type::Path(path) => {
            let last = path.path.segments.last()?;
            match &last.arguments {
                PathArguments::AngleBracketed(list)
                    if last.ident == "Box" || last.ident == "Pin" =>
                {
                    match list.args.first()? {
                        GenericArgument::Type(inner) => constructor(inner),
                        _ => None,
                    }
                }
                _ => Some(&last.ident),
            }
        }
        _ => None,
    }
}

/// Whether the two have the same constructor, so that an impl and its reverse could overlap.
fn may_overlap(left: &Type, right: &Type) -> bool {
    match (unwrapped(left), unwrapped(right)) {
        (Type::Reference(left), Type::Reference(right)) => may_overlap(&left.elem, &right.elem),
        (Type::Path(left), Type::Path(right)) => {
            let name = |path: &Path| path.segments.last().map(|last| last.ident.clone());
            let has_arguments =
                left.path.segments.last().is_some_and(|last| !last.arguments.is_none());
            has_arguments && name(&left.path) == name(&right.path)
        }
        _ => false,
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
