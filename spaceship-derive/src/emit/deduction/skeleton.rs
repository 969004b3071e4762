//! A field's type with holes for its arguments. The runtime crate's `skeleton` explains the trick.

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{GenericParam, Ident, Type, WherePredicate};

use crate::emit::closing::{arguments, close, itself, params, spell_self, stand_in, substitute};
use crate::model::{Item, Operator};
use crate::spelling::{is_built_in, is_container, may_be_const, type_names};
use crate::syntax::{bare_name, map_arguments, predicates, rewrite, unwrapped};

pub(super) struct Skeleton {
    pub(super) marker: Ident,
    /// The argument in each hole.
    pub(super) holes: Vec<Type>,
}

pub(super) struct Skeletons<'a> {
    item: &'a Item,
    known: HashMap<Type, Option<Rc<Skeleton>>>,
    types: OnceCell<HashSet<Ident>>,
    pub(super) items: Vec<TokenStream>,
}

impl<'a> Skeletons<'a> {
    pub(super) fn new(item: &'a Item) -> Self {
        Self { item, known: HashMap::new(), types: OnceCell::new(), items: Vec::new() }
    }

    /// `None` for a leaf: a type that a const can name as it is, or that a stand-in replaces whole.
    pub(super) fn of(&mut self, ty: &Type) -> Option<Rc<Skeleton>> {
        if let Some(known) = self.known.get(ty) {
            return known.clone();
        }
        let params = &self.item.params;
        if params.is_atom(ty) || params.is_itself(ty) {
            return None;
        }
        let (mut holes, mut atoms) = (Vec::new(), Vec::new());
        let body = self.open(ty, &mut |argument| {
            holes.push(argument.clone());
            hole(holes.len() - 1, self.real(argument, &mut atoms))
        });
        let skeleton = (!holes.is_empty() || params.is_in(ty)).then(|| {
            let inner = holes.iter().filter_map(|it| Some(self.of(it)?.marker.to_token_stream()));
            let inner = list(inner.collect(), quote!(()));
            Rc::new(Skeleton { marker: self.declare(ty, &body, &atoms, &inner), holes })
        });
        self.known.insert(ty.clone(), skeleton.clone());
        skeleton
    }

    /// The marker of a skeleton that keeps only what lies around the item itself.
    pub(super) fn around_itself(&mut self, ty: &Type) -> Ident {
        let (params, mut atoms) = (&self.item.params, Vec::new());
        let body = rewrite(ty, |it| {
            if params.has_own_name(it) {
                Some(Type::Verbatim(quote!(__spaceship::Itself<__Trial, #it>)))
            } else if params.holds_own_name(it) || is_container(it) {
                None
            } else if params.has_type_param(it) {
                Some(hole(0, self.real(it, &mut atoms)))
            } else {
                Some(it.clone())
            }
        });
        self.declare(ty, &body, &atoms, &quote!(()))
    }

    /// Looks through what is spelt like std's containers, as each skeleton costs compile time.
    fn open(&self, ty: &Type, hole: &mut impl FnMut(&Type) -> Type) -> Type {
        let params = &self.item.params;
        map_arguments(ty, |it| {
            if params.is_atom(it) || params.has_own_name(it) {
                hole(it)
            } else if is_container(it) {
                self.open(it, hole)
            } else if is_built_in(it) || may_be_const(it, ty) && !self.is_type(it) {
                it.clone()
            } else if let Type::Path(_) = unwrapped(it) {
                hole(it)
            } else {
                it.clone()
            }
        })
    }

    /// Whether another place in the item shows that a name like `ID` is a type.
    fn is_type(&self, ty: &Type) -> bool {
        let fields = self.item.subobjects().flat_map(|it| type_names(&it.ty));
        bare_name(ty).is_some_and(|name| self.types.get_or_init(|| fields.collect()).contains(name))
    }

    /// An argument as written. A trial supplies its projections, which a stand-in does not have.
    fn real(&self, ty: &Type, atoms: &mut Vec<Type>) -> Type {
        let Item { params, omitted, .. } = self.item;
        rewrite(ty, |it| {
            if params.is_itself(it) {
                let is_by_hand = omitted.contains(Operator::Eq) || omitted.contains(Operator::Ord);
                let like = is_by_hand.then(|| quote!(, #it));
                return Some(Type::Verbatim(quote!(__spaceship::Itself<__Trial, #it #like>)));
            }
            (params.is_atom(it) && !params.is_param(it)).then(|| {
                atoms.push(it.clone());
                let index = Literal::usize_unsuffixed(atoms.len() - 1);
                Type::Verbatim(quote!(<__Trial as __spaceship::Atom<#index>>::Type))
            })
        })
    }

    fn declare(&mut self, ty: &Type, body: &Type, atoms: &[Type], inner: &TokenStream) -> Ident {
        let item = self.item;
        let marker = format_ident!("__Node{}", self.items.len());
        let name = format_ident!("__Skeleton{}", self.items.len());
        let field = quote!(__spaceship::Examined<__Trial, #body>);
        let (definition, arguments) = if item.params.is_in(ty) {
            let (params, itself) = (params(&item.generics), itself(item));
            let own = predicates(&item.generics).map(|it| self.on_trial(it));
            let indices = (0..atoms.len()).map(Literal::usize_unsuffixed);
            let definition = quote! {
                struct #name<#params __Trial: __spaceship::AsWritten>(#field, *const #itself)
                where #(#own,)* #(__Trial: __spaceship::Atom<#indices, Type = #atoms>,)*;
            };
            let arguments = arguments(&item.generics);
            let arguments = substitute(item, quote!(#(#arguments,)*), &|param| match param {
                GenericParam::Type(_) => Some(quote!(__Trial::Param<'_>)),
                _ => Some(stand_in(param)),
            });
            (spell_self(item, definition), arguments)
        } else {
            let field = close(item, field);
            (quote!(struct #name<__Trial: __spaceship::AsWritten>(#field);), TokenStream::new())
        };
        self.items.push(quote! {
            #definition
            struct #marker;
            impl __spaceship::Skeleton for #marker {
                type Under<__Trial: __spaceship::Trial> =
                    fn(__spaceship::PhantomData<#name<#arguments __Trial::This<'_>>>);
                type Inner = #inner;
            }
        });
        marker
    }

    /// Makes a predicate mention the trial, so that rustc does not hold a stand-in to it.
    fn on_trial(&self, predicate: &WherePredicate) -> WherePredicate {
        let mut predicate = predicate.clone();
        if let WherePredicate::Type(it) = &mut predicate
            && !self.item.params.has_type_param(&*it)
        {
            it.bounded_ty = hole(0, it.bounded_ty.clone());
        }
        predicate
    }
}

fn hole(index: usize, real: Type) -> Type {
    let index = (0..index).fold(quote!(()), |before, _| quote!((#before,)));
    Type::Verbatim(quote!(__spaceship::Hole<__Trial, #index, #real>))
}

/// The types as nested pairs.
pub(super) fn list(types: Vec<TokenStream>, end: TokenStream) -> TokenStream {
    types.into_iter().rfold(end, |rest, first| quote!((#first, #rest)))
}
