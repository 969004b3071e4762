//! A type with holes, in the form that the runtime crate's `skeleton` explains.

use std::collections::HashMap;
use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{GenericParam, Ident, Type, WherePredicate, parse_quote};

use super::holes::{HoleKind, Holes, Punched, hole_name};
use crate::model::{Item, Operator};
use crate::output::{close_consts, close_types, itself, open_consts, spell_self, substitute};
use crate::syntax::{Name, angled, as_arguments, declared_params, predicates, replace_names};

pub(super) struct Skeleton {
    pub(super) marker: TokenStream,
    pub(super) punched: Rc<Punched>,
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
    fn fill(&self, argument: &Type, place: usize, kind: HoleKind) -> TokenStream {
        let Item { params, omitted, .. } = self.item;
        let is_generic = params.is_in(argument);
        let real = if is_generic {
            quote!(__spaceship::stand_in::Parameter)
        } else {
            close_types(self.item, params.unbound(argument, &parse_quote!('static)))
        };
        let is_by_hand = omitted.contains(Operator::Eq) || omitted.contains(Operator::Ord);
        let (grades, place) = match kind {
            HoleKind::Unaskable if is_by_hand && !is_generic => {
                (quote!(__spaceship::skeleton::AsLawfulAs<#real, __Grades>), 0)
            }
            HoleKind::AroundItself => {
                (quote!(__Grades), usize::from(!params.has_own_name(argument)))
            }
            _ => (quote!(__Grades), place),
        };
        let index = index(place);
        quote!(#grades, #index, #real)
    }

    fn declare(&mut self, ty: &Type, kind: HoleKind, punched: Rc<Punched>) -> Skeleton {
        let (item, holes) = (self.item, punched.holes.iter().enumerate());
        let fills: Vec<TokenStream> = holes.map(|(place, it)| self.fill(it, place, kind)).collect();
        let (name, open) = (format_ident!("__Skeleton{}", self.items.len()), open_consts(item));
        let (consts, values) = (angled(&declared_params(&open)), as_arguments(&open));
        let values = angled(&quote!(#(#values),*));
        let marker = quote!(#name #values);
        let (definition, answer) = if punched.is_std && !item.params.is_in(&punched.body) {
            let body = with_holes(&punched, |_, place| {
                let fill = &fills[place];
                quote!(__spaceship::skeleton::Hole<'__z, #fill>)
            });
            (TokenStream::new(), close_types(item, quote!(__Examiner::Of<#body>)))
        } else {
            self.lazily(ty, &punched, &fills, &name, &marker)
        };
        let real = if item.params.is_in(ty) { quote!(()) } else { close_types(item, ty) };
        self.items.push(quote! {
            #definition
            enum #name #consts {}
            impl #consts __spaceship::skeleton::Skeleton for #marker {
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
        name: &Ident,
        marker: &TokenStream,
    ) -> (TokenStream, TokenStream) {
        let item = self.item;
        let (name, normalizes) = (format_ident!("{name}Lazily"), format_ident!("{name}Admits"));
        let names: Vec<Ident> = (0..fills.len()).map(hole_name).collect();
        let reals = punched.holes.iter().map(|it| item.params.unbound(it, &parse_quote!('__z)));
        let body = with_holes(
            punched,
            |name, _| quote!(<#name as __spaceship::skeleton::HoleType>::Type<'__z>),
        );

        let is_generic = item.params.is_in(ty);
        let (generics, owner) = if is_generic {
            (item.generics.clone(), itself(item))
        } else {
            (open_consts(item), quote!(()))
        };
        let (own_params, marker) = (declared_params(&generics), close_consts(item, marker.clone()));
        let own = predicates(&item.generics).filter(|_| is_generic).map(|it| self.unchecked(it));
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
            if is_generic { spell_self(item, definition) } else { close_types(item, definition) };

        let mark = quote!(__spaceship::skeleton::Param<'__z, __Grades>);
        let own_arguments = as_arguments(&generics);
        let own_arguments = substitute(item, quote!(#(#own_arguments,)*), &|param| {
            matches!(param, GenericParam::Type(_)).then(|| mark.clone())
        });
        let own_arguments = close_types(item, own_arguments);
        let answer = quote! {
            #name<#own_arguments __Grades, __Examiner, #mark, #(__spaceship::skeleton::HoleArgument<#fills, #mark>,)*>
        };
        (definition, answer)
    }

    /// Makes a bound on a const parameter mention the lifetime, so that no stand-in is held to it.
    fn unchecked(&self, predicate: &WherePredicate) -> TokenStream {
        let params = &self.item.params;
        match predicate {
            WherePredicate::Type(it) if params.is_in(it) && !params.has_type_param(it) => {
                let (mut it, ty) = (it.clone(), &it.bounded_ty);
                it.bounded_ty = Type::Verbatim(
                    quote!(<__Mark as __spaceship::skeleton::Reprojects<#ty>>::Type),
                );
                quote!(__Mark: __spaceship::skeleton::Reprojects<#ty, Type = #ty>, #it)
            }
            _ => predicate.to_token_stream(),
        }
    }
}

pub(super) fn index(place: usize) -> TokenStream {
    (0..place).fold(quote!(()), |before, _| quote!((#before,)))
}

fn with_holes(punched: &Punched, hole: impl Fn(&Ident, usize) -> TokenStream) -> TokenStream {
    replace_names(&punched.body, &mut |name| {
        let Name::Path(name) = name else { return None };
        (0..punched.holes.len()).find(|&it| hole_name(it) == *name).map(|place| hole(name, place))
    })
}

/// The subject that is the skeleton around strong stand-ins.
pub(super) fn filled(marker: &TokenStream) -> TokenStream {
    quote!(__spaceship::skeleton::Filled<#marker>)
}
