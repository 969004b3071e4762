//! A type with holes, in the form that the runtime crate's `skeleton` explains.

use std::collections::HashMap;
use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{GenericParam, Generics, Ident, Type};

use super::holes::{HoleKind, Holes, Punched, hole_name};
use crate::model::{Item, Operator};
use crate::output::{close, itself, spell_self, substitute};
use crate::syntax::{Name, as_arguments, declared_params, predicates, replace_names};

pub(super) struct Skeleton {
    pub(super) marker: Ident,
    pub(super) punched: Punched,
}

pub(super) struct Skeletons<'a> {
    item: &'a Item,
    pub(super) holes: Holes<'a>,
    known: HashMap<(Type, HoleKind), Option<Rc<Skeleton>>>,
    pub(super) items: Vec<TokenStream>,
}

impl<'a> Skeletons<'a> {
    pub(super) fn new(item: &'a Item) -> Self {
        Self { item, holes: Holes::new(item), known: HashMap::new(), items: Vec::new() }
    }

    /// The skeleton of `ty`, or `None` if it has no hole of this kind. A generic type always has
    /// one for [`HoleKind::Unaskable`].
    pub(super) fn of(&mut self, ty: &Type, kind: HoleKind) -> Option<Rc<Skeleton>> {
        let wanted = (ty.clone(), kind);
        if let Some(known) = self.known.get(&wanted) {
            return known.clone();
        }
        let punched = self.holes.punch(ty, kind);
        let is_needed =
            !punched.holes.is_empty() || kind == HoleKind::Unaskable && self.item.params.is_in(ty);
        let skeleton = is_needed.then(|| Rc::new(self.declare(ty, kind, punched)));
        self.known.insert(wanted, skeleton.clone());
        skeleton
    }

    /// The arguments of the runtime crate's `Hole`: the grades, the index and the real type.
    fn fill(&self, argument: &Type, index: usize, kind: HoleKind) -> TokenStream {
        let Item { params, omitted, .. } = self.item;
        let is_generic = params.is_in(argument);
        let real = if is_generic {
            quote!(__spaceship::stand_in::Parameter)
        } else {
            close(self.item, argument)
        };
        let is_by_hand = omitted.contains(Operator::Eq) || omitted.contains(Operator::Ord);
        let (grades, index) = match kind {
            HoleKind::Unaskable if is_by_hand && !is_generic => {
                (quote!(__spaceship::skeleton::AsLawfulAs<#real, __Grades>), 0)
            }
            HoleKind::AroundItself => {
                (quote!(__Grades), usize::from(!params.has_own_name(argument)))
            }
            _ => (quote!(__Grades), index),
        };
        let index = hole_index(index);
        quote!(#grades, #index, #real)
    }

    fn declare(&mut self, ty: &Type, kind: HoleKind, punched: Punched) -> Skeleton {
        let (item, holes) = (self.item, punched.holes.iter().enumerate());
        let fills: Vec<TokenStream> = holes.map(|(index, it)| self.fill(it, index, kind)).collect();
        let marker = format_ident!("__Skeleton{}", self.items.len());
        let (definition, answer) = if punched.is_std && !item.params.is_in(&punched.body) {
            let body = with_holes(&punched, |_, index| {
                let fill = &fills[index];
                quote!(__spaceship::skeleton::Hole<'__z, #fill>)
            });
            (TokenStream::new(), close(item, quote!(__Examiner::Of<#body>)))
        } else {
            self.lazily(ty, &punched, &fills, &marker)
        };
        let real = if item.params.is_in(ty) { quote!(()) } else { close(item, ty) };
        self.items.push(quote! {
            #definition
            enum #marker {}
            impl __spaceship::skeleton::Skeleton for #marker {
                type Real = #real;
                type Under<__Grades: __spaceship::skeleton::Grades, __Examiner: __spaceship::skeleton::Examiner> =
                    for<'__z> fn(__spaceship::PhantomData<#answer>);
            }
        });
        Skeleton { marker, punched }
    }

    /// The definition of a struct that puts off the skeleton's answer until rustc looks at its
    /// fields, and that struct as a type.
    fn lazily(
        &self,
        ty: &Type,
        punched: &Punched,
        fills: &[TokenStream],
        marker: &Ident,
    ) -> (TokenStream, TokenStream) {
        let item = self.item;
        let (name, normalizes) = (format_ident!("{marker}Lazily"), format_ident!("{marker}Admits"));
        let names: Vec<Ident> = (0..fills.len()).map(hole_name).collect();
        let reals = &punched.holes;
        let body = with_holes(
            punched,
            |name, _| quote!(<#name as __spaceship::skeleton::HoleType>::Type<'__z>),
        );

        let is_generic = item.params.is_in(ty);
        let (generics, owner) = if is_generic {
            (item.generics.clone(), itself(item))
        } else {
            (Generics::default(), quote!(()))
        };
        let (own_params, own) = (declared_params(&generics), predicates(&generics));
        let definition = quote! {
            struct #name<
                #own_params
                __Grades: __spaceship::skeleton::Grades,
                __Examiner: __spaceship::skeleton::Examiner,
                __Mark,
                #(#names,)*
            >(
                __spaceship::skeleton::Unchecked<for<'__z> fn(__spaceship::PhantomData<__Examiner::Of<#body>>)>,
                *const (__Grades, __Mark, #(#names,)* #owner),
            )
            where
                #(#own,)*
                #(for<'__z> #names: __spaceship::skeleton::HoleType<
                    Type<'__z> = __spaceship::IfFlag<#normalizes, __spaceship::skeleton::Hole<'__z, #fills>, #reals>,
                >,)*;
            type #normalizes = __spaceship::Flag<{
                __spaceship::Probe::<(), __spaceship::skeleton::Normalizes<#marker>>::__YES
            }>;
        };
        let definition =
            if is_generic { spell_self(item, definition) } else { close(item, definition) };

        let mark = quote!(__spaceship::skeleton::Param<'__z, __Grades>);
        let own_arguments = as_arguments(&generics);
        let own_arguments = substitute(item, quote!(#(#own_arguments,)*), &|param| {
            matches!(param, GenericParam::Type(_)).then(|| mark.clone())
        });
        let own_arguments = close(item, own_arguments);
        let answer = quote! {
            #name<#own_arguments __Grades, __Examiner, #mark, #(__spaceship::skeleton::HoleArgument<#fills, #mark>,)*>
        };
        (definition, answer)
    }
}

pub(super) fn hole_index(index: usize) -> TokenStream {
    (0..index).fold(quote!(()), |before, _| quote!((#before,)))
}

fn with_holes(punched: &Punched, hole: impl Fn(&Ident, usize) -> TokenStream) -> TokenStream {
    replace_names(&punched.body, &mut |name| {
        let Name::Path(name) = name else { return None };
        (0..punched.holes.len()).find(|&it| hole_name(it) == *name).map(|index| hole(name, index))
    })
}

/// The subject that is the skeleton around strong stand-ins.
pub(crate) fn filled(marker: &Ident) -> TokenStream {
    quote!(__spaceship::skeleton::Filled<#marker>)
}
