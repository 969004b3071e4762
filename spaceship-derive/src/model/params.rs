//! What a field's type has to do with the generic parameters.
//!
//! An *atom* is a type parameter or a projection from one, such as `I::Item`. The atoms that a field
//! compares are what std's operators put their bounds on.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::visit_mut::VisitMut;
use syn::{GenericParam, Generics, Ident, Type, parse_quote};

use crate::syntax::guess::{is_container, is_marker, is_spelt_as_std, is_structural};
use crate::syntax::{
    arguments, bare_name, generic_arguments, map_arguments, mentions, predicates, quiet, rewrite,
    unwrapped,
};

/// How the comparison of a subobject depends on the type parameters.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Dependence {
    Concrete,
    /// By its type, which the impls can bound.
    Generic,
    /// By a type that holds the item itself, so that a bound on it would be circular.
    Recursive,
    /// By a function of the user's, whose result has no name to bound.
    Opaque,
}

pub(crate) struct Params {
    name: Ident,
    types: Vec<Ident>,
    /// Const parameters that a bound restricts, so that no value can stand in for them.
    restricted: Vec<Ident>,
    consts: Vec<Ident>,
    /// Whether a bound names those and no type parameter, as `Check<N>: Even` does. rustc would hold a stand-in
    /// to it, so no skeleton can name a parameter.
    pub(crate) has_bound_on_a_const: bool,
    /// The item's own arguments, as `Self` has them.
    identity: Vec<String>,
}

impl Params {
    pub(super) fn new(name: &Ident, generics: &Generics) -> Self {
        let consts: Vec<Ident> = generics.const_params().map(|param| param.ident.clone()).collect();
        let clause = &generics.where_clause;
        let identity = generics.params.iter().map(|param| match param {
            GenericParam::Lifetime(it) => it.lifetime.to_string(),
            GenericParam::Type(it) => it.ident.to_string(),
            GenericParam::Const(it) => it.ident.to_string(),
        });
        let types: Vec<Ident> = generics.type_params().map(|param| param.ident.clone()).collect();
        let restricted = consts.iter().filter(|name| mentions(clause, |it| it == *name));
        let has_bound_on_a_const = predicates(generics).any(|bound| {
            mentions(bound, |it| consts.contains(it)) && !mentions(bound, |it| types.contains(it))
        });
        let (name, restricted) = (name.clone(), restricted.cloned().collect());
        Self { name, types, restricted, consts, has_bound_on_a_const, identity: identity.collect() }
    }

    /// Whether the item has a parameter that deduction cannot see through.
    pub(crate) fn has_any(&self) -> bool {
        !(self.types.is_empty() && self.restricted.is_empty())
    }

    /// Whether the tokens name such a parameter.
    pub(crate) fn is_in(&self, tokens: impl ToTokens) -> bool {
        self.has_any()
            && mentions(tokens, |name| {
                name == "Self" || self.types.contains(name) || self.restricted.contains(name)
            })
    }

    pub(crate) fn dependence(&self, ty: &Type) -> Dependence {
        if !self.has_any() {
            return Dependence::Concrete;
        }
        if !self.is_in(compared(ty)) {
            Dependence::Concrete
        } else if self.holds_own_name(ty) {
            Dependence::Recursive
        } else {
            Dependence::Generic
        }
    }

    /// Whether `ty` is a bare type parameter.
    pub(crate) fn is_param(&self, ty: &Type) -> bool {
        bare_name(ty).is_some_and(|name| self.types.contains(name))
    }

    /// Whether `ty` is a const parameter, which parses as a type in a list of arguments.
    pub(crate) fn is_const(&self, ty: &Type) -> bool {
        bare_name(ty).is_some_and(|name| self.consts.contains(name))
    }

    pub(crate) fn is_atom(&self, ty: &Type) -> bool {
        let Type::Path(path) = unwrapped(ty) else { return false };
        if path.qself.is_some() {
            return self.is_in(path);
        }
        let first = path.path.segments.first();
        path.path.leading_colon.is_none() && first.is_some_and(|it| self.types.contains(&it.ident))
    }

    /// Whether `ty` is the item with any arguments, by a name that can mean nothing else.
    pub(crate) fn has_own_name(&self, ty: &Type) -> bool {
        let Type::Path(path) = unwrapped(ty) else { return false };
        let names: Vec<&Ident> = path.path.segments.iter().map(|segment| &segment.ident).collect();
        let is_named = match names[..] {
            [name] => name == "Self" || *name == self.name,
            [module, name] => module == "self" && *name == self.name,
            _ => false,
        };
        is_named && path.qself.is_none() && path.path.leading_colon.is_none() && !self.is_atom(ty)
    }

    /// Whether `ty` is the item with its own arguments, or with others that change nothing.
    pub(crate) fn is_itself(&self, ty: &Type) -> bool {
        let given = generic_arguments(ty)
            .map(|it| it.to_token_stream().to_string().replace(['{', '}', ' '], ""));
        let is_self = bare_name(ty).is_some_and(|it| it == "Self");
        self.has_own_name(ty)
            && (!self.has_any() || is_self || given.eq(self.identity.iter().cloned()))
    }

    pub(crate) fn holds_own_name(&self, ty: &Type) -> bool {
        !self.instantiations(ty).is_empty()
    }

    /// The item with other arguments than its own, wherever `ty` holds it.
    pub(crate) fn other_instantiations(&self, ty: &Type) -> Vec<Type> {
        self.instantiations(ty).into_iter().filter(|it| !self.is_itself(it)).collect()
    }

    fn instantiations(&self, ty: &Type) -> Vec<Type> {
        let mut found: Vec<Type> = Vec::new();
        rewrite(ty, |it| {
            found.extend(self.has_own_name(it).then(|| it.clone()));
            (self.is_atom(it) || is_marker(it)).then(|| it.clone())
        });
        found
    }

    /// Whether `ty` holds the item with a larger argument, as in `Nest<(T, T)>`, and so has no end.
    pub(crate) fn grows(&self, ty: &Type) -> bool {
        let is_larger =
            |it: &&Type| !self.is_param(it) && !self.is_const(it) && self.is_in(compared(it));
        let arguments = arguments(ty);
        self.has_own_name(ty) && arguments.iter().any(is_larger)
            || !is_marker(ty) && arguments.iter().any(|it| self.grows(it))
    }

    /// Whether `ty` is the item inside containers, with no other element.
    pub(super) fn holds_only_itself(&self, ty: &Type) -> bool {
        let arguments = arguments(ty);
        self.has_own_name(ty)
            || !arguments.is_empty() && arguments.iter().all(|it| self.holds_only_itself(it))
    }

    /// The atoms that a comparison of `ty` reaches, with repeats.
    pub(crate) fn atoms(&self, ty: &Type) -> Vec<Type> {
        let mut atoms: Vec<Type> = Vec::new();
        rewrite(&compared(ty), |ty| {
            if self.is_atom(ty) {
                atoms.push(unwrapped(ty).clone());
            } else if let Type::Macro(_) | Type::TraitObject(_) | Type::Verbatim(_) = ty {
                let named = self.types.iter().filter(|param| mentions(ty, |name| name == *param));
                atoms.extend(named.map(|param| -> Type { parse_quote!(#param) }));
            } else if !self.is_itself(ty) {
                return None;
            }
            Some(ty.clone())
        });
        atoms
    }

    /// The types in `ty`, itself included, that have generic arguments and may be other derived types.
    pub(crate) fn named_types<'a>(&self, ty: &'a Type) -> Vec<&'a Type> {
        if self.is_atom(ty) || self.is_const(ty) || self.dependence(ty) == Dependence::Concrete {
            return Vec::new();
        }
        let own = (!is_structural(ty) && !self.has_own_name(ty)).then_some(ty);
        own.into_iter()
            .chain(arguments(ty).into_iter().flat_map(|it| self.named_types(it)))
            .collect()
    }

    /// The named types that are not spelt like std's.
    pub(crate) fn generic_types<'a>(&self, ty: &'a Type) -> Vec<&'a Type> {
        self.named_types(ty).into_iter().filter(|it| !is_spelt_as_std(it)).collect()
    }

    /// Takes the parameters out of the markers that `ty` is made of. One inside any container but
    /// std's stays, as that may have a bound on it.
    pub(crate) fn erase(&self, ty: &Type) -> Type {
        match unwrapped(ty) {
            _ if !self.is_in(ty) || self.is_atom(ty) => ty.clone(),
            Type::Ptr(_) => parse_quote!(*const ()),
            Type::FnPtr(_) => parse_quote!(fn()),
            _ if is_marker(ty) => map_arguments(ty, |_| parse_quote!(())),
            _ if is_container(ty) => map_arguments(ty, |it| self.erase(it)),
            _ => ty.clone(),
        }
    }

    /// Respells the item's own name in `ty`, so that it sets off no `deprecated` lint. A deprecated
    /// type may name itself freely, and so may our copy of its fields.
    pub(super) fn quieten(&self, ty: &Type) -> Type {
        struct Quieten<'a>(&'a Ident);

        impl VisitMut for Quieten<'_> {
            fn visit_ident_mut(&mut self, ident: &mut Ident) {
                if ident == self.0 {
                    *ident = quiet(ident);
                }
            }
        }

        let mut ty = ty.clone();
        Quieten(&self.name).visit_type_mut(&mut ty);
        ty
    }
}

/// `ty` without its markers. It is only for looking at, and may be ill-formed.
fn compared(ty: &Type) -> Type {
    rewrite(ty, |it| is_marker(it).then(|| Type::Verbatim(TokenStream::new())))
}
