//! Each subobject as a `Part` of a shape, and the consts that pick the parts' routes. The runtime
//! crate's `route` explains them.

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Ident, Index, Type};

use super::spelling::{is_built_in, is_container, may_be_const, needs_peeling};
use super::stand_in::{
    close, const_owner, const_params, fleeting_stand_in, if_admitted, peeled_type, stand_in,
    unchecked, without_itself,
};
use super::totalled;
use crate::emit::closure;
use crate::model::{Dependence, Item, Method, Subobject};
use crate::syntax::{arguments, distinct, map_arguments, unwrapped};

/// The longest tuple that the runtime crate takes, of routes or of fields.
const TUPLE: usize = 12;

pub(super) struct Parts<'a> {
    item: &'a Item,
    prefix: &'static str,
    /// For each route, an expression whose type spells it.
    ladders: Vec<TokenStream>,
    known: HashMap<Type, TokenStream>,
}

impl<'a> Parts<'a> {
    pub(super) fn new(item: &'a Item, prefix: &'static str) -> Self {
        Self { item, prefix, ladders: Vec::new(), known: HashMap::new() }
    }

    /// The parts of the concrete subobjects: the built-in ones, and the others.
    pub(super) fn concrete(&mut self) -> (Vec<TokenStream>, Vec<TokenStream>) {
        let item = self.item;
        let concrete = item.subobjects().filter(|it| it.dependence == Dependence::Concrete);
        // The last field may be unsized, which most places in a tuple do not allow.
        let (built_in, others): (Vec<&Subobject>, Vec<&Subobject>) = concrete.partition(|it| {
            it.is_as_is()
                && is_built_in(&it.ty)
                && !matches!(unwrapped(&it.ty), Type::Slice(_) | Type::Tuple(_))
        });
        let built_in = distinct(built_in.into_iter().map(|it| &it.ty));
        let built_in = built_in.chunks(TUPLE).map(|types| self.together(types)).collect();
        (built_in, others.into_iter().map(|it| totalled(it, self.of(it))).collect())
    }

    /// One part for several types, as each part costs compile time.
    fn together(&mut self, types: &[&Type]) -> TokenStream {
        let tuple = close(self.item, quote!((#(#types,)*)));
        let ladder = if self.item.category.is_some() {
            quote!(reflexive_together)
        } else {
            quote!(together)
        };
        let route = self.route(quote!(__spaceship::route::#ladder::<#tuple>()));
        quote!(__spaceship::route::Part<#tuple, #route>)
    }

    fn of(&mut self, subobject: &Subobject) -> TokenStream {
        let ty = &subobject.ty;
        let value = quote!(__spaceship::route::any::<&#ty>());
        let ladder = match (&subobject.key, &subobject.method) {
            (_, Method::With(with)) => {
                let with = closure(with, 2);
                quote!(__spaceship::outcome(__spaceship::with(#value, #value, #with)))
            }
            (Some(key), _) => {
                let key = closure(key, 1);
                let ladder = if self.item.category.is_some() {
                    quote!(reflexivity_of)
                } else {
                    quote!(category_of)
                };
                quote!(__spaceship::route::#ladder(&__spaceship::key(#value, #key)))
            }
            (None, _) => return self.of_type(&self.item.params.erase(ty)),
        };
        let route = self.route(close(self.item, ladder));
        quote!(__spaceship::route::Part<(), #route>)
    }

    /// The parts of a generic type, where its parameters are at their strongest.
    pub(super) fn at_best(&mut self, ty: &Type) -> Vec<TokenStream> {
        let params = &self.item.params;
        let ty = &params.erase(ty);
        match unwrapped(ty) {
            Type::Array(_) | Type::Reference(_) | Type::Slice(_) | Type::Tuple(_) => {
                arguments(ty).iter().flat_map(|element| self.at_best(element)).collect()
            }
            _ => self.of_element(ty).into_iter().collect(),
        }
    }

    /// `None` where a strong stand-in is all there is to say.
    fn of_element(&mut self, ty: &Type) -> Option<TokenStream> {
        let params = &self.item.params;
        let is_opaque = params.is_atom(ty) || params.is_restricted_in(ty) || params.is_itself(ty);
        (!is_opaque).then(|| self.of_type(ty))
    }

    fn of_type(&mut self, ty: &Type) -> TokenStream {
        if let Some(part) = self.known.get(ty) {
            return part.clone();
        }
        let (item, params) = (self.item, &self.item.params);
        let is_generic = params.is_in(ty);
        let shaped =
            |ty: TokenStream| if is_generic { quote!(__spaceship::AtBest<#ty>) } else { ty };
        let probed = if is_generic {
            unchecked(close(item, params.replace(ty, |_| Some(stand_in(None)))))
        } else {
            close(item, ty)
        };

        let rungs = match item.category {
            Some(_) => quote!(Reflexivity),
            None if is_generic => quote!(Operators),
            None => quote!(Category),
        };
        let asked = if is_generic { &if_admitted(item, &probed) } else { &probed };
        let mut ladder = quote!(__spaceship::route::#rungs<#asked>);
        let mut peeled = None;
        if needs_peeling(ty) {
            // To ask a foreign container of the item for `Ord` is a cycle, so try a stand-in first.
            if !is_generic && params.holds_itself(ty) {
                let acyclic = close(item, without_itself(item, ty));
                ladder = quote!(__spaceship::route::#rungs<#acyclic, #ladder>);
            }
            let skeleton = shaped(unchecked(close(item, peel(ty, |_| stand_in(None)))));
            ladder = quote!(__spaceship::route::IfPeeled<#skeleton, #ladder>);
            peeled = Some(if is_generic {
                shaped(unchecked(close(item, peel(ty, |it| stand_in(self.of_element(it))))))
            } else {
                peeled_type(close(item, peel(ty, |it| fleeting_stand_in(self.of_element(it)))))
            });
        }

        let whole = shaped(probed);
        let route = self.route(if peeled.is_none() && !is_generic && item.category.is_none() {
            quote!(__spaceship::route::plain::<#whole>())
        } else {
            quote!(__spaceship::route::any::<__spaceship::route::IfWhole<#whole, #ladder>>())
        });
        let peeled = peeled.into_iter();
        let part = quote!(__spaceship::route::Part<#whole, #route #(, #peeled)*>);
        self.known.insert(ty.clone(), part.clone());
        part
    }

    fn route(&mut self, ladder: TokenStream) -> TokenStream {
        let index = self.ladders.len();
        self.ladders.push(ladder);
        let (name, slot) = (self.const_name(index / TUPLE), Index::from(index % TUPLE));
        let owner = const_owner(self.item).into_iter();
        quote!({ #(#owner::)* #name.#slot })
    }

    fn const_name(&self, batch: usize) -> Ident {
        format_ident!("__{}_{batch}", self.prefix)
    }

    /// The consts that the parts name.
    pub(super) fn routes(self) -> TokenStream {
        let consts = self.ladders.chunks(TUPLE).enumerate().map(|(batch, ladders)| {
            let name = self.const_name(batch);
            quote! {
                const #name: __spaceship::route::Routes =
                    __spaceship::route::read(|| (#(#ladders.__route(),)*));
            }
        });
        match const_owner(self.item) {
            Some(owner) => {
                let params = const_params(self.item);
                quote!(impl<#(#params),*> #owner { #(#consts)* })
            }
            None => consts.collect(),
        }
    }
}

/// `ty` with a stand-in for each of its type arguments.
fn peel(ty: &Type, mut stand_in: impl FnMut(&Type) -> Type) -> Type {
    let takes_only_types = is_container(ty);
    map_arguments(
        ty,
        |it| if takes_only_types || !may_be_const(it) { stand_in(it) } else { it.clone() },
    )
}
