//! Each subobject as a `Part` of a shape, and the consts that pick the parts' routes. The runtime
//! crate's `route` explains them.

use std::collections::HashMap;
use std::mem;

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{ConstParam, GenericParam, Ident, Index, Type, TypeParam};

use super::skeleton::{Skeleton, Skeletons, list};
use crate::emit::closing::{self, close, stand_in, substitute};
use crate::emit::closure;
use crate::model::{Dependence, Item, Method, Subobject};
use crate::spelling::is_container;
use crate::syntax::predicates;

/// How many routes the runtime crate reads at once.
const BATCH: usize = 4;

pub(super) struct Parts<'a> {
    item: &'a Item,
    pub(super) skeletons: Skeletons<'a>,
    /// The trait that matters to the item.
    need: TokenStream,
    /// The parts of the concrete types that have a skeleton.
    pub(super) exact: HashMap<Type, TokenStream>,
    routes: HashMap<String, Ident>,
    /// The ladders of the batch that is being filled, and the number of those before it.
    pending: Vec<TokenStream>,
    batches: usize,
    items: Vec<TokenStream>,
}

impl<'a> Parts<'a> {
    pub(super) fn new(item: &'a Item) -> Self {
        let need = if item.category.is_some() { quote!(ForEq) } else { quote!(ForOrd) };
        Self {
            item,
            skeletons: Skeletons::new(item),
            need: quote!(__spaceship::route::#need),
            exact: HashMap::new(),
            routes: HashMap::new(),
            pending: Vec::new(),
            batches: 0,
            items: Vec::new(),
        }
    }

    pub(super) fn into_items(self) -> TokenStream {
        self.skeletons.items.into_iter().chain(self.items).collect()
    }

    /// One part for several types, as each part costs compile time.
    pub(super) fn together(&mut self, types: &[&Type]) -> TokenStream {
        let (tuple, need) = (close(self.item, quote!((#(#types,)*))), &self.need);
        let route = self.route(&tuple, &quote!(Together<#need>));
        quote!(__spaceship::Part<#route, #tuple>)
    }

    /// The part of a concrete type.
    pub(super) fn exact(&mut self, ty: &Type) -> TokenStream {
        if let Some(part) = self.exact.get(ty) {
            return part.clone();
        }
        let (whole, need) = (close(self.item, ty), self.need.clone());
        let Some(skeleton) = self.skeletons.of(ty) else {
            let route = self.route(&whole, &quote!(Leaf<#need>));
            return quote!(__spaceship::Part<#route, #whole>);
        };
        let lone = self.lone(ty, &skeleton);
        let single = if skeleton.holes.len() == 1 { quote!(Always) } else { quote!(Never) };
        let asked = lone.clone().unwrap_or_else(|| quote!(()));
        let route =
            self.route(&skeleton.marker, &quote!(Container<#need, #asked, __spaceship::#single>));
        let (arguments, enclosed) = match lone {
            Some(lone) => (vec![lone.clone()], vec![lone]),
            None => {
                (skeleton.holes.iter().map(|it| self.exact(it)).collect(), self.enclosed(&skeleton))
            }
        };
        let part = self.part(&route, &whole, &skeleton, arguments, enclosed);
        self.exact.insert(ty.clone(), part.clone());
        part
    }

    /// The part of a generic type, with its parameters at their strongest. `None` for a parameter.
    pub(super) fn at_best(&mut self, ty: &Type) -> Option<TokenStream> {
        let (skeleton, need) = (self.skeletons.of(ty)?, &self.need);
        let route = self.route(&skeleton.marker, &quote!(Generic<#need>));
        let arguments = self.enclosed(&skeleton);
        Some(self.part(&route, &quote!(()), &skeleton, arguments.clone(), arguments))
    }

    /// The parts of a container's arguments, where only std's operators matter.
    fn enclosed(&mut self, container: &Skeleton) -> Vec<TokenStream> {
        let (Skeleton { marker, holes }, need) = (container, self.need.clone());
        let parts = holes.iter().enumerate().map(|(index, ty)| {
            // The container's own route has tested a single argument.
            let ignored = if holes.len() == 1 {
                quote!(__spaceship::Never)
            } else {
                let strong = quote!(__spaceship::StandIn);
                let rest = quote!((__spaceship::Weakest, #strong));
                let fillers = list(vec![strong; index], rest);
                quote!(__spaceship::route::Ignores<#marker, #fillers, #need>)
            };
            match self.skeletons.of(ty) {
                Some(skeleton) => {
                    let lone = self.lone(ty, &skeleton);
                    let asked = lone.clone().unwrap_or_else(|| quote!(()));
                    let ladder = quote!(EnclosedContainer<#need, #ignored, #asked>);
                    let route = self.route(&skeleton.marker, &ladder);
                    let arguments = lone.map_or_else(|| self.enclosed(&skeleton), |it| vec![it]);
                    self.part(&route, &quote!(()), &skeleton, arguments.clone(), arguments)
                }
                None if self.item.params.is_in(ty) => quote!(__spaceship::facts::Strong),
                None => {
                    let whole = close(self.item, ty);
                    let route = self.route(&whole, &quote!(EnclosedLeaf<#need, #ignored>));
                    quote!(__spaceship::Part<#route, #whole>)
                }
            }
        });
        parts.collect()
    }

    /// The `Expr` of `Vec<Expr>`, for which the container's route can answer too.
    fn lone(&mut self, ty: &Type, skeleton: &Skeleton) -> Option<TokenStream> {
        let [only] = &skeleton.holes[..] else { return None };
        let is_lone =
            is_container(ty) && !self.item.params.is_in(ty) && self.skeletons.of(only).is_none();
        is_lone.then(|| close(self.item, only))
    }

    fn part(
        &mut self,
        route: &Ident,
        whole: &TokenStream,
        skeleton: &Skeleton,
        arguments: Vec<TokenStream>,
        enclosed: Vec<TokenStream>,
    ) -> TokenStream {
        let stand_ins = |parts: Vec<TokenStream>| {
            let stand_ins = parts.iter().map(|part| quote!(__spaceship::StandIn<#part>));
            list(stand_ins.collect(), quote!(__spaceship::StandIn))
        };
        let enclosed = enclosed.iter().map(|part| quote!(__spaceship::Enclosed<#part>));
        let (arguments, enclosed) = (stand_ins(arguments), stand_ins(enclosed.collect()));
        let (name, marker) = (format_ident!("__Part{}", self.items.len()), &skeleton.marker);
        self.items.push(quote! {
            type #name = __spaceship::Part<#route, #whole, #marker, #arguments, #enclosed>;
        });
        name.into_token_stream()
    }

    /// Adds each type that is spelt in `ty` and may be generic, with its marker and its route.
    pub(super) fn nested(&mut self, ty: &Type, found: &mut Vec<(Type, Ident, Ident)>) {
        let Some(skeleton) = self.skeletons.of(ty) else { return };
        if !self.item.params.has_own_name(ty) && found.iter().all(|it| it.1 != skeleton.marker) {
            let route = self.route(&skeleton.marker, &quote!(Nested));
            found.push((ty.clone(), skeleton.marker.clone(), route));
        }
        for hole in &skeleton.holes {
            self.nested(hole, found);
        }
    }

    /// The part of a subobject that a `key` or a `with` function compares.
    pub(super) fn function(&mut self, subobject: &Subobject) -> Option<TokenStream> {
        let (ty, need) = (&subobject.ty, &self.need);
        let value = quote!(__spaceship::route::any::<&#ty>());
        let (ladder, result) = match (&subobject.key, &subobject.method) {
            (_, Method::With(with)) => {
                let with = closure(with, 2);
                (quote!(Returned), quote!(__spaceship::with(#value, #value, #with)))
            }
            (Some(key), _) if subobject.dependence == Dependence::Concrete => {
                let key = closure(key, 1);
                let read = quote!(match __spaceship::key(#value, #key) {
                    __key => __key.reader.__read(&__key, #value),
                });
                (quote!(Key<#need>), read)
            }
            _ => return None,
        };
        let read = read(&[quote!(__spaceship::rung::<__spaceship::route::#ladder, _>(&#result))]);
        let read = quote!(#read.0);
        let value = self.within_generics(subobject.dependence == Dependence::Opaque, read);
        let route = self.constant(&quote!(u8), &value);
        // That one holds the closure.
        let route = self.constant(&quote!(u8), &quote!(#route));
        Some(quote!(__spaceship::Part<#route>))
    }

    /// Checks the user's function where the parameters are still parameters, so that
    /// `|bytes| bytes[3]` is not held to the length of a stand-in.
    fn within_generics(&mut self, has_types: bool, read: TokenStream) -> TokenStream {
        let item = self.item;
        let is_kept = |param: &GenericParam| match param {
            GenericParam::Lifetime(_) => false,
            GenericParam::Type(_) => has_types,
            GenericParam::Const(_) => true,
        };
        let mut generics = item.generics.clone();
        generics.params = generics.params.into_iter().filter(is_kept).collect();
        if generics.params.is_empty() {
            return close(item, read);
        }
        let owner = format_ident!("__Function{}", self.items.len());
        let types: Vec<&Ident> = generics.type_params().map(|it| &it.ident).collect();
        let declared = generics.params.iter().filter_map(|param| match param {
            GenericParam::Const(ConstParam { ident, ty, .. }) => Some(quote!(const #ident: #ty)),
            GenericParam::Type(TypeParam { ident, .. }) => {
                Some(quote!(#ident: ?__spaceship::Sized))
            }
            GenericParam::Lifetime(_) => None,
        });
        let own = predicates(&item.generics);
        let bounds = own.chain(item.bound.iter().flatten()).filter(|_| has_types);
        let params = closing::params(&generics);
        let arguments = closing::arguments(&generics);
        let definition = quote! {
            struct #owner<#(#declared),*>(#(*const #types),*);
            impl<#params> #owner<#(#arguments),*> where #(#types: 'static,)* #(#bounds,)* {
                const __ROUTE: __spaceship::u8 = #read;
            }
        };
        self.items.push(substitute(item, definition, &|it| (!is_kept(it)).then(|| stand_in(it))));
        close(
            item,
            quote!({ use __spaceship::route::Unmet as _; #owner::<#(#arguments),*>::__ROUTE }),
        )
    }

    fn route(&mut self, subject: impl ToTokens, ladder: &TokenStream) -> Ident {
        let top = quote!(__spaceship::Rung::<#subject, __spaceship::route::#ladder>::Top);
        let key = top.to_string();
        if let Some(route) = self.routes.get(&key) {
            return route.clone();
        }
        let (batch, place) = (batch_name(self.batches), Index::from(self.pending.len()));
        let route = self.constant(&quote!(u8), &quote!(#batch.#place));
        self.pending.push(top);
        if self.pending.len() == BATCH {
            self.end_batch();
        }
        self.routes.insert(key, route.clone());
        route
    }

    /// Routes in one batch are evaluated together, so one that another waits for must end it.
    pub(super) fn end_batch(&mut self) {
        if !self.pending.is_empty() {
            let (name, routes) = (batch_name(self.batches), read(&mem::take(&mut self.pending)));
            self.items.push(quote!(const #name: __spaceship::route::Routes = #routes;));
            self.batches += 1;
        }
    }

    /// Declares a const. rust-analyzer evaluates a const argument only if it is the bare name of a
    /// const without a closure, and rustc prints that name when deduction runs in a circle.
    pub(super) fn constant(&mut self, ty: &TokenStream, value: &TokenStream) -> Ident {
        let name = format_ident!("__DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_{}", self.items.len());
        self.items.push(quote!(const #name: __spaceship::#ty = #value;));
        name
    }
}

fn batch_name(index: usize) -> Ident {
    format_ident!("__ROUTES_{index}")
}

fn read(ladders: &[TokenStream]) -> TokenStream {
    let unused = (ladders.len()..BATCH).map(|_| quote!(()));
    quote!(__spaceship::route::read(|| (#(#ladders.__pick().__pick().__pick(),)* #(#unused,)*)))
}
