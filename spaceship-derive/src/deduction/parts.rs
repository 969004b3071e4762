//! Each subobject as the parts of a shape. The runtime crate's `route` explains them.

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{ConstParam, GenericParam, Ident, Type, TypeParam, WherePredicate};

use super::holes::{HoleKind, Punched};
use super::routes::{Routes, Stage, read};
use super::skeleton::{Skeleton, Skeletons, filled, hole_index};
use crate::model::{Dependence, Item, Method, Operator, Subobject};
use crate::output::{Call, LadderStart, close, into_keys, itself, pass, stand_in, substitute};
use crate::syntax::guess::names_a_float;
use crate::syntax::{as_arguments, declared_params, predicates};

pub(super) struct Parts<'a> {
    item: &'a Item,
    pub(super) skeletons: Skeletons<'a>,
    pub(super) routes: Routes,
    /// The trait that the concrete subobjects need: `ForOrd` or `ForEq`.
    pub(super) need: TokenStream,
    instances: HashMap<Type, TokenStream>,
    items: Vec<TokenStream>,
}

/// Where in a field a type stands, which decides how it is asked.
struct Position {
    view: TokenStream,
    need: TokenStream,
    stage: Stage,
}

impl<'a> Parts<'a> {
    pub(super) fn new(item: &'a Item) -> Self {
        let (skeletons, need) = (Skeletons::new(item), need(item.category.is_none()));
        Self {
            item,
            skeletons,
            routes: Routes::new(item),
            need,
            instances: HashMap::new(),
            items: Vec::new(),
        }
    }

    pub(super) fn into_items(self) -> TokenStream {
        let routes = self.routes.into_items();
        self.skeletons.items.into_iter().chain(self.items).chain([routes]).collect()
    }

    pub(super) fn built_in(&mut self, tuple: &TokenStream) -> TokenStream {
        let (tuple, need) = (close(self.item, tuple), &self.need);
        let picked = LadderStart::BUNDLE.picked_from_top(quote!(#tuple, #need));
        let route = self.routes.add(Stage::Concrete(0), picked);
        quote!(__spaceship::Part<#route, #tuple, #need>)
    }

    pub(super) fn concrete(&mut self, ty: &Type) -> Vec<TokenStream> {
        let need = self.need.clone();
        self.at(ty, &Position { view: quote!(ExactView<#need>), need, stage: Stage::Concrete(0) })
    }

    /// The parts of a generic type, with its parameters at their strongest.
    pub(super) fn ceiling(&mut self, ty: &Type) -> Vec<TokenStream> {
        let need = need(self.item.emits(Operator::Ord));
        self.at(ty, &Position { view: quote!(CeilingView<#need>), need, stage: Stage::Ceiling(0) })
    }

    fn at(&mut self, ty: &Type, position: &Position) -> Vec<TokenStream> {
        let (item, Position { view, need, stage }) = (self.item, position);
        let ty = &item.params.erase(ty);
        // What cannot be asked gives no part, and the check refuses it if it is weaker than the rest.
        if self.is_stood_in_for(ty) || item.params.has_bound_on_a_const && item.params.is_in(ty) {
            return Vec::new();
        }
        // No row of the decision can ask about a type that has no end, so only its arguments count.
        if item.params.has_own_name(ty) && item.params.is_in(ty) && item.is_endless() {
            let punched = self.skeletons.holes.punch(ty, HoleKind::ArgumentsAndFloats);
            return punched.holes.iter().flat_map(|it| self.at(it, position)).collect();
        }
        let skeleton =
            self.skeletons.of(ty, HoleKind::Arguments).filter(|_| !item.params.is_itself(ty));
        let Some(skeleton) = skeleton else { return vec![self.leaf(ty, position)] };

        let (marker, Punched { holes, is_std, .. }) = (&skeleton.marker, &skeleton.punched);
        let subjects = self.subjects(ty, &skeleton);
        let real = if item.params.is_in(ty) { subjects[0].clone() } else { close(item, ty) };
        let sole = match &holes[..] {
            [only] if *is_std && !item.params.is_in(ty) => self.as_leaf(only),
            _ => None,
        };
        let arguments = match &sole {
            Some(sole) => quote!(__spaceship::decision::Sole<#sole>),
            None if holes.iter().all(|it| self.is_stood_in_for(it)) => {
                quote!(__spaceship::decision::Sole<__spaceship::stand_in::StandIn>)
            }
            None => holes.iter().rfold(quote!(()), |rest, it| match self.as_leaf(it) {
                Some(leaf) => quote!(__spaceship::decision::LeafAnd<#leaf, #rest>),
                None => quote!(__spaceship::decision::ContainerAnd<#rest>),
            }),
        };
        let arguments = quote!(#marker, #arguments, __spaceship::#view, #(#subjects),*);
        let route = self.routes.add(*stage, LadderStart::CONTAINER.picked_from_top(arguments));
        let mut parts = vec![quote!(__spaceship::Part<#route, #real, #need, #marker, #sole>)];
        if sole.is_some() {
            return parts;
        }
        let stage = match *stage {
            Stage::Concrete(depth) => Stage::Concrete(depth + 1),
            Stage::Ceiling(depth) => Stage::Ceiling(depth + 1),
            Stage::Nesting => Stage::Nesting,
        };
        for (index, hole) in holes.iter().enumerate() {
            let (index, need) = (hole_index(index), need.clone());
            let view = quote!(Inside<#route, #marker, #index, #need>);
            parts.extend(self.at(hole, &Position { view, need, stage }));
        }
        parts
    }

    /// Whether `ty` is replaced whole by a strong stand-in, and so gives no part.
    fn is_stood_in_for(&self, ty: &Type) -> bool {
        let params = &self.item.params;
        params.is_atom(ty) || params.has_any() && params.is_itself(ty)
    }

    fn leaf(&mut self, ty: &Type, Position { view, need, stage }: &Position) -> TokenStream {
        let generic =
            self.item.params.is_in(ty).then(|| self.filled(ty, HoleKind::Unaskable)).flatten();
        let (ladder, whole) = match generic {
            Some(filled) => (LadderStart::GENERIC_LEAF, filled),
            None => (LadderStart::LEAF, close(self.item, ty)),
        };
        let picked = ladder.picked_from_top(quote!(#whole, __spaceship::#view));
        let route = self.routes.add(*stage, picked);
        quote!(__spaceship::Part<#route, #whole, #need>)
    }

    pub(super) fn filled(&mut self, ty: &Type, kind: HoleKind) -> Option<TokenStream> {
        Some(filled(&self.skeletons.of(ty, kind)?.marker))
    }

    /// The last arguments of `DecideContainer`: the subject for the container's real type, and then
    /// `Near` and `NoFloats`, as far as they differ from their defaults. Std's containers take any
    /// stand-in, and so need no other skeleton.
    fn subjects(&mut self, ty: &Type, skeleton: &Skeleton) -> Vec<TokenStream> {
        let (marker, Punched { holes, is_std, .. }) = (&skeleton.marker, &skeleton.punched);
        let has_only_parameters = holes.iter().all(|it| self.is_stood_in_for(it));
        let near = match has_only_parameters {
            true => self.filled(ty, HoleKind::Arguments),
            false => (!is_std).then(|| self.filled(ty, HoleKind::Unaskable)).flatten(),
        };
        let real = match &near {
            _ if !self.item.params.is_in(ty) => quote!(__spaceship::subject::AsWritten<#marker>),
            // An instance takes far less of rustc's recursion limit than a skeleton.
            Some(_) if has_only_parameters && !is_std => self.instance(ty),
            Some(near) => near.clone(),
            None => quote!(__spaceship::subject::Nameless),
        };
        if !is_std && names_a_float(ty) {
            let no_floats = self.filled(ty, HoleKind::ArgumentsAndFloats);
            return [real.clone(), near.unwrap_or(real)].into_iter().chain(no_floats).collect();
        }
        [real].into_iter().chain(near).collect()
    }

    /// A container's argument as a const can name it. `None` unless it is a leaf, which has no
    /// holes of its own.
    fn as_leaf(&mut self, ty: &Type) -> Option<TokenStream> {
        let (params, ty) = (&self.item.params, &self.item.params.erase(ty));
        if self.is_stood_in_for(ty) {
            return Some(quote!(__spaceship::stand_in::StandIn));
        }
        let is_leaf = params.is_itself(ty) || self.skeletons.of(ty, HoleKind::Arguments).is_none();
        (is_leaf && !params.is_in(ty)).then(|| close(self.item, ty))
    }

    /// The subject that is `ty` with stand-ins for the parameters, where they meet the bounds.
    pub(super) fn instance(&mut self, ty: &Type) -> TokenStream {
        if let Some(known) = self.instances.get(ty) {
            return known.clone();
        }
        let body = quote!(type Type = #ty;);
        let owner = self.owner(true, &quote!(subject::Spells), &[], &body);
        let instance = quote!(__spaceship::subject::AsWritten<#owner>);
        self.instances.insert(ty.clone(), instance.clone());
        instance
    }

    /// The part of a subobject that a `key` or a `with` function compares.
    pub(super) fn function(&mut self, subobject: &Subobject) -> Option<TokenStream> {
        let (item, ty, need) = (self.item, &subobject.ty, &self.need);
        let value = quote!(__spaceship::route::any::<&#ty>());
        let (start, arguments, result) = match (&subobject.key, &subobject.method) {
            (None, Method::With(with)) => {
                (LadderStart::WITH, quote!(), pass(Call::With, &quote!(#value, #value), with))
            }
            (Some(key), Method::With(with)) => {
                let key = into_keys(key, &[quote!(__value)]);
                let with = pass(Call::With, &quote!(&__value, &__value), with);
                (LadderStart::WITH, quote!(), quote!({ let __value = #value; #key #with }))
            }
            (Some(key), _) if subobject.dependence == Dependence::Concrete => {
                let key = pass(Call::Key, &value, key);
                let read = quote!(match #key {
                    __key => __key.reader.__read(&__key, #value),
                });
                let itself = itself(item);
                match subobject.member {
                    None => (LadderStart::WHOLE_KEY, quote!(#itself, #need), read),
                    Some(_) => (LadderStart::KEY, need.clone(), read),
                }
            }
            _ => return None,
        };
        let ladder = start.of(arguments);
        let read = read(&[start.picked(&quote!(__spaceship::rung::<#ladder, _>(&#result)))]);
        // The function is checked where the parameters are still parameters, so that
        // `|bytes| bytes[3]` is not held to the length of a stand-in.
        let has_types = subobject.dependence == Dependence::Opaque;
        let body = quote!(const ROUTE: __spaceship::u8 = #read.0;);
        let owner = self.owner(
            has_types,
            &quote!(route::Function),
            item.bound.as_deref().unwrap_or(&[]),
            &body,
        );
        let value = quote!({ use __spaceship::route::Unmet as _; __spaceship::route::RouteOf::<#owner>::__ROUTE });
        let route = self.routes.number(&value);
        Some(quote!(__spaceship::Part<#route>))
    }

    /// Declares a type that takes any arguments, and an impl `of_trait` for it with the item's const
    /// parameters, and its type parameters and `bounds` if it `has_types`. Returns it with stand-ins.
    fn owner(
        &mut self,
        has_types: bool,
        of_trait: &TokenStream,
        bounds: &[WherePredicate],
        body: &TokenStream,
    ) -> TokenStream {
        let item = self.item;
        let is_kept = |param: &GenericParam| match param {
            GenericParam::Lifetime(_) => false,
            GenericParam::Type(_) => has_types,
            GenericParam::Const(_) => true,
        };
        let mut generics = item.generics.clone();
        generics.params = generics.params.into_iter().filter(is_kept).collect();
        let owner = format_ident!("__Owner{}", self.items.len());
        let types: Vec<&Ident> = generics.type_params().map(|it| &it.ident).collect();
        let declared = generics.params.iter().filter_map(|param| match param {
            GenericParam::Const(ConstParam { ident, ty, .. }) => Some(quote!(const #ident: #ty)),
            GenericParam::Type(TypeParam { ident, .. }) => {
                Some(quote!(#ident: ?__spaceship::Sized))
            }
            GenericParam::Lifetime(_) => None,
        });
        let bounds = predicates(&item.generics).chain(bounds).filter(|_| has_types);
        let (params, arguments) = (declared_params(&generics), as_arguments(&generics));
        let definition = quote! {
            struct #owner<#(#declared),*>(#(*const #types),*);
            #[automatically_derived]
            impl<#params> __spaceship::#of_trait for #owner<#(#arguments),*> where #(#types: 'static,)* #(#bounds,)* {
                #body
            }
        };
        self.items.push(substitute(item, definition, &|it| (!is_kept(it)).then(|| stand_in(it))));
        close(item, quote!(#owner<#(#arguments),*>))
    }
}

fn need(is_ord: bool) -> TokenStream {
    if is_ord { quote!(__spaceship::ForOrd) } else { quote!(__spaceship::ForEq) }
}
