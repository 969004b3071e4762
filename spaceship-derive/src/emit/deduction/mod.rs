//! The shapes from which rustc deduces a category. The runtime crate's `shape` explains them.
//!
//! - `__Shape` holds the concrete subobjects.
//! - `__Best` holds the generic ones, with stand-ins for the parameters.
//! - `__Nesting` and `__Deferred` hold the generic types that are spelt in those.
//! - `__Instance` joins them for one instantiation, for the types that hold this one.

mod parts;
mod skeleton;

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Ident, Type};

use self::parts::Parts;
use super::closing::{arguments, close, itself, params, spell_self};
use super::facts;
use crate::model::{Category, Dependence, Item, Operator, Subobject};
use crate::spelling::is_built_in;
use crate::syntax::{distinct, unwrapped};

/// The longest tuple that the runtime crate takes.
const TUPLE: usize = 12;

/// Of the answers in a cycle, rustc remembers only the one by which it entered. So a type with this
/// many members asks just as its holders will. Any other asks in a form that its members undo, which
/// makes them the way in. Either way, a type that many hold is soon remembered.
const HUB: usize = 6;

pub(super) struct Deduction<'a> {
    item: &'a Item,
    parts: Parts<'a>,
    items: TokenStream,
    /// The facts of the concrete subobjects.
    pub(super) concrete: TokenStream,
    /// The facts of the strongest instantiation, which say what operators the type can have.
    pub(super) ceiling: TokenStream,
    /// A `bool`: whether the bounds on the generic subobjects are seen to end.
    is_acyclic: TokenStream,
}

impl<'a> Deduction<'a> {
    pub(super) fn new(item: &'a Item) -> Self {
        let declared = facts(item.category.unwrap_or(item.cap()));
        let mut this = Self {
            item,
            parts: Parts::new(item),
            items: TokenStream::new(),
            concrete: declared.clone(),
            ceiling: declared.clone(),
            is_acyclic: quote!(true),
        };
        let is_deduced =
            item.category.is_none() || item.deduces(Operator::Eq) && item.emits(Operator::Eq);
        let own = if is_deduced { this.concrete() } else { shape_of(&declared) };
        let generic = distinct(item.generic_subobjects().map(|it| (&it.ty, it.total().is_some())));
        let own = this.derived(&own);
        let shape =
            if generic.is_empty() { own } else { this.instance(&own, &generic, is_deduced) };

        let (params, itself) = (params(&item.generics), itself(item));
        let clause = &item.generics.where_clause;
        this.items.extend(quote! {
            #[doc(hidden)]
            #[automatically_derived]
            impl<#params> __spaceship::Shaped for #itself #clause {
                type Shape<__Question: __spaceship::Question> = #shape;
            }
        });
        this
    }

    pub(super) fn into_items(self) -> TokenStream {
        let (parts, items) = (self.parts.into_items(), self.items);
        quote!(#parts #items)
    }

    /// Whether the bounds are seen to end, as an argument of `GenericField`.
    pub(super) fn gate(&mut self) -> TokenStream {
        let is_acyclic = &self.is_acyclic;
        self.items.extend(quote!(type __Acyclic = __spaceship::Acyclic<#is_acyclic>;));
        quote!(__Acyclic)
    }

    /// The parts of those concrete types whose shapes are not their own.
    pub(super) fn parts(&self) -> HashMap<Type, TokenStream> {
        self.parts.exact.clone()
    }

    /// A `bool`: whether `ThreeWay` of the item itself is all that the containers in `ty` need, and
    /// each of the `concrete` types has it.
    pub(super) fn is_provable(&mut self, ty: &Type, concrete: &[Type]) -> Ident {
        let (marker, is_acyclic) = (self.parts.skeletons.around_itself(ty), &self.is_acyclic);
        let concrete = concrete.iter().map(|it| close(self.item, it));
        let value = quote! {
            #is_acyclic
                && __spaceship::Proof::<#marker, __spaceship::AroundItself>::__YES
                #(&& __spaceship::Proof::<#concrete, __spaceship::HasThreeWay>::__YES)*
        };
        self.parts.constant(&quote!(bool), &value)
    }

    /// Declares `__Shape`, and returns the shape of the type's own.
    fn concrete(&mut self) -> TokenStream {
        let item = self.item;
        let ordered = item.subobjects().filter(|it| !it.unordered);
        // The last field may be unsized, which most places in a tuple do not allow.
        let (built_in, others): (Vec<&Subobject>, Vec<&Subobject>) = ordered.partition(|it| {
            it.is_as_is()
                && it.dependence == Dependence::Concrete
                && is_built_in(&it.ty)
                && !matches!(unwrapped(&it.ty), Type::Slice(_) | Type::Tuple(_))
        });
        let built_in = distinct(built_in.into_iter().map(|it| &it.ty));
        let mut members: Vec<TokenStream> =
            built_in.chunks(TUPLE).map(|types| self.parts.together(types)).collect();
        members.extend(others.into_iter().filter_map(|it| self.part(it)));
        if members.is_empty() && item.category.is_none() {
            return shape_of(&self.concrete);
        }
        members.extend((item.cap() != Category::Strong).then(|| facts(item.cap())));
        self.declare(&quote!(__Shape), &members);
        // Without a container it is hardly in a cycle, and one answer can serve its holders too.
        let is_hub = members.len() >= HUB || self.parts.exact.is_empty();
        self.concrete = self.read(quote!(__Facts), true, &|it| {
            if is_hub { quote!(__Shape<#it>) } else { quote!(__Shape<__spaceship::AtBest<#it>>) }
        });
        self.ceiling = self.concrete.clone();
        match item.category {
            None => quote!(__spaceship::Throughout<__Question, __Shape<__Question>>),
            Some(category) => {
                let strong = answer(category.is_strong());
                quote!(__spaceship::AsEquality<__Question, __Shape<__spaceship::IsReflexive>, #strong>)
            }
        }
    }

    fn part(&mut self, subobject: &Subobject) -> Option<TokenStream> {
        let part = match subobject.dependence {
            _ if subobject.has_function() => self.parts.function(subobject)?,
            Dependence::Concrete => self.parts.exact(&self.item.params.erase(&subobject.ty)),
            _ => return None,
        };
        Some(totalled(subobject.total().is_some(), part))
    }

    /// Adds to the type's `own` shape what that tells of its impls.
    fn derived(&self, own: &TokenStream) -> TokenStream {
        let item = self.item;
        let is_bounded = item.bound.is_some() && item.params.has_any();
        let leaves_eq = item.is_declared_equality() && !item.emits(Operator::Eq);
        let category =
            answer(!(item.is_bound_by_hand() && is_bounded || leaves_eq || item.is_endless()));
        let eq = !is_bounded && item.emits(Operator::Eq);
        let (eq, ord) = (answer(eq), answer(eq && item.emits(Operator::Ord)));
        quote!(__Question::Derived<#own, #category, #eq, #ord>)
    }

    /// A struct, so that the field types, which may be private, stay out of the impl. Each of the
    /// `generic` types comes with whether it is under `total`.
    fn instance(
        &mut self,
        own: &TokenStream,
        generic: &[(&Type, bool)],
        is_deduced: bool,
    ) -> TokenStream {
        let item = self.item;
        let mut members = vec![own.clone()];
        for &(ty, is_total) in generic {
            let exact = ask(totalled(is_total, ty.to_token_stream()));
            members.push(quote!(__spaceship::IfExact<__Question, #exact>));
        }
        let atoms = generic.iter().flat_map(|&(ty, is_total)| {
            item.params.atoms(ty).into_iter().map(move |atom| (atom, is_total))
        });
        for (atom, is_total) in distinct(atoms) {
            let atom = totalled(is_total, atom.into_token_stream());
            let atom = quote!(__spaceship::Ask<#atom, __Question::Inner>);
            members.push(quote!(__spaceship::UnlessExact<__Question, #atom>));
        }
        let erased: Vec<(Type, bool)> =
            generic.iter().map(|&(ty, is_total)| (item.params.erase(ty), is_total)).collect();
        if is_deduced {
            members.extend(self.best(&erased));
        }
        if item.has_separate_operators() {
            members.extend(self.nesting(&erased));
        }
        self.declare_generic(&quote!(__Instance), &members, &quote!(__Question))
    }

    fn best(&mut self, generic: &[(Type, bool)]) -> Option<TokenStream> {
        let as_is = generic.iter().filter(|(_, is_total)| !is_total);
        let members: Vec<TokenStream> = as_is.filter_map(|it| self.parts.at_best(&it.0)).collect();
        if members.is_empty() {
            return None;
        }
        self.declare(&quote!(__Best), &members);
        let concrete = self.concrete.clone();
        self.ceiling = self.read(quote!(__Ceiling), false, &|it| {
            let question =
                if members.len() >= HUB { quote!(__spaceship::AtBest<#it>) } else { it.clone() };
            quote!((__spaceship::Ask<#concrete, #it>, __Best<#question>))
        });
        Some(quote!(__spaceship::IfBest<__Question, __Best<__Question>>))
    }

    fn nesting(&mut self, generic: &[(Type, bool)]) -> Vec<TokenStream> {
        let mut nested = Vec::new();
        for (ty, _) in generic {
            self.parts.nested(ty, &mut nested);
        }
        if nested.is_empty() {
            return Vec::new();
        }
        let (seen, deferred): (Vec<TokenStream>, Vec<TokenStream>) = nested
            .iter()
            .map(|(ty, marker, route)| {
                let seen = quote!(__spaceship::Part<#route, (), #marker, __spaceship::StandIn>);
                (seen, ask(quote!(__spaceship::Deferred<#route, #ty>)))
            })
            .unzip();
        self.declare(&quote!(__Nesting), &seen);
        let deferred =
            self.declare_generic(&quote!(__Deferred), &deferred, &quote!(__Question::Inner));
        let question = quote!(__spaceship::IsShallow<__spaceship::ByDefinition>);
        let is_acyclic = quote!(__spaceship::Probe::<__Nesting<#question>>::__YES);
        self.is_acyclic = self.parts.constant(&quote!(bool), &is_acyclic).into_token_stream();
        vec![
            quote!(__spaceship::IfNesting<__Question, __Nesting<__Question::Inner>>),
            quote!(__spaceship::IfInstanceNesting<__Question, #deferred>),
        ]
    }

    /// A shape that says yes if all the `parts` do. They are bounds, as rust-analyzer does not look at
    /// a struct's fields for an auto trait.
    fn declare(&mut self, name: &TokenStream, parts: &[TokenStream]) {
        self.parts.end_batch();
        let members = distinct(parts.iter().map(|it| Type::Verbatim(shape_of(it))));
        self.items.extend(quote! {
            pub struct #name<__Question>(__Question);
            impl<__Question: __spaceship::Question> __spaceship::Unpin for #name<__Question>
            where #(#members: __spaceship::Unpin,)* {}
        });
    }

    /// A shape with the item's parameters, which it returns for `question`. Its members are fields,
    /// since bounds that differ only in a lifetime are ambiguous. The last must not be in a cycle,
    /// as rustc finds a struct `Sized` by it.
    fn declare_generic(
        &mut self,
        name: &TokenStream,
        members: &[TokenStream],
        question: &TokenStream,
    ) -> TokenStream {
        let generics = &self.item.generics;
        let (params, arguments) = (params(generics), arguments(generics));
        let clause = &generics.where_clause;
        let definition = quote! {
            pub struct #name<#params __Question: __spaceship::Question>(#(#members,)* *const Self) #clause;
        };
        self.items.extend(spell_self(self.item, definition));
        quote!(#name<#(#arguments,)* #question>)
    }

    /// Declares the facts that a type has, given its `shape` for each question. Each use of a const as
    /// an argument is an item to rustc, so the others go through the alias `name`.
    fn read(
        &mut self,
        name: TokenStream,
        tells_strong: bool,
        shape: &impl Fn(TokenStream) -> TokenStream,
    ) -> TokenStream {
        let probe = |question: TokenStream| {
            let shape = shape(quote!(__spaceship::#question));
            quote!(__spaceship::Probe::<#shape>::__YES)
        };
        let (ordered, strong) = match self.item.category {
            Some(category) => (quote!(false), category.is_strong().into_token_stream()),
            None if tells_strong => (probe(quote!(IsOrdered)), probe(quote!(IsStrong))),
            None => (probe(quote!(IsOrdered)), quote!(false)),
        };
        let reflexive = probe(quote!(IsReflexive));
        let bits = quote!(__spaceship::facts::bits(#ordered, #reflexive, #strong));
        let bits = self.parts.constant(&quote!(u8), &bits);
        self.items.extend(quote!(type #name = __spaceship::facts::Facts<#bits>;));
        name
    }
}

fn answer(yes: bool) -> TokenStream {
    if yes { quote!(__spaceship::Yes) } else { quote!(__spaceship::No) }
}

fn totalled(is_total: bool, member: TokenStream) -> TokenStream {
    if is_total { quote!(__spaceship::Totalled<#member>) } else { member }
}

fn ask(member: TokenStream) -> TokenStream {
    quote!(__spaceship::Ask<#member, __Question>)
}

/// Like [`ask`], for a member that is known to have a shape. It takes half as much of the recursion
/// limit.
fn shape_of(member: &TokenStream) -> TokenStream {
    quote!(<#member as __spaceship::Shaped>::Shape<__Question>)
}
