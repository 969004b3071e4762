//! What a field's type has to do with the generic parameters.
//!
//! An *atom* is a type parameter or a projection from one, such as `I::Item`. The atoms that a field
//! compares are what std's operators put their bounds on.

use quote::ToTokens;
use syn::visit_mut::VisitMut;
use syn::{Generics, Ident, Type, parse_quote};

use super::Dependence;
use crate::syntax::{arguments, map_arguments, rewrite, unwrapped};
use crate::tokens::{mentions, quiet};

pub(crate) struct Params {
    name: Ident,
    types: Vec<Ident>,
    /// Const parameters that a bound restricts, so that no value can stand in for them.
    restricted: Vec<Ident>,
    /// The item's own arguments, as `Self` has them.
    identity: String,
}

/// What [`Params::replace`] meets in a type.
pub(crate) enum Found {
    Atom,
    /// The item itself.
    Itself,
}

impl Params {
    pub(super) fn new(name: &Ident, generics: &Generics) -> Self {
        let consts = generics.const_params().map(|param| param.ident.clone());
        Self {
            name: name.clone(),
            types: generics.type_params().map(|param| param.ident.clone()).collect(),
            restricted: consts
                .filter(|name| mentions(&generics.where_clause, |it| it == name))
                .collect(),
            identity: generics.split_for_impl().1.to_token_stream().to_string(),
        }
    }

    /// Whether the tokens name a parameter that deduction cannot see through.
    pub(crate) fn is_in(&self, tokens: impl ToTokens) -> bool {
        let is_generic = !(self.types.is_empty() && self.restricted.is_empty());
        is_generic
            && mentions(tokens, |name| {
                name == "Self" || self.types.contains(name) || self.restricted.contains(name)
            })
    }

    pub(crate) fn is_restricted(&self) -> bool {
        !self.restricted.is_empty()
    }

    pub(crate) fn is_restricted_in(&self, ty: &Type) -> bool {
        self.is_restricted() && mentions(ty, |name| self.restricted.contains(name))
    }

    pub(crate) fn dependence(&self, ty: &Type) -> Dependence {
        let ty = self.erase(ty);
        if !self.is_in(&ty) {
            Dependence::Concrete
        } else if self.holds_itself(&ty) {
            Dependence::Recursive
        } else {
            Dependence::Generic
        }
    }

    pub(crate) fn is_atom(&self, ty: &Type) -> bool {
        let Type::Path(path) = unwrapped(ty) else { return false };
        if path.qself.is_some() {
            return self.is_in(path);
        }
        let first = path.path.segments.first();
        path.path.leading_colon.is_none() && first.is_some_and(|it| self.types.contains(&it.ident))
    }

    /// Whether `ty` is the item, by a name that can mean nothing else. Where the item is generic, an
    /// instantiation such as `Tree<u8>` is just another type.
    pub(crate) fn is_itself(&self, ty: &Type) -> bool {
        let Type::Path(path) = unwrapped(ty) else { return false };
        let names: Vec<&Ident> = path.path.segments.iter().map(|segment| &segment.ident).collect();
        let is_named = match names[..] {
            [name] => name == "Self" || *name == self.name,
            [module, name] => module == "self" && *name == self.name,
            _ => false,
        };
        is_named
            && path.qself.is_none()
            && !self.is_atom(ty)
            && (self.types.is_empty() || self.is_in(ty))
    }

    pub(crate) fn holds_itself(&self, ty: &Type) -> bool {
        let mut holds = false;
        self.replace(ty, |found| {
            holds |= matches!(found, Found::Itself);
            None
        });
        holds
    }

    /// Whether `ty` is the item inside containers, with no other element.
    pub(super) fn holds_only_itself(&self, ty: &Type) -> bool {
        let arguments = arguments(ty);
        self.is_itself(ty)
            || !arguments.is_empty() && arguments.iter().all(|it| self.holds_only_itself(it))
    }

    /// The atoms that a comparison of `ty` reaches, with repeats.
    pub(crate) fn atoms(&self, ty: &Type) -> Vec<Type> {
        let mut atoms: Vec<Type> = Vec::new();
        rewrite(&self.erase(ty), |ty| {
            if self.is_atom(ty) {
                atoms.push(ty.clone());
            } else if let Type::Macro(_) | Type::TraitObject(_) | Type::Verbatim(_) = ty {
                let named = self.types.iter().filter(|param| mentions(ty, |name| name == *param));
                atoms.extend(named.map(|param| -> Type { parse_quote!(#param) }));
            } else if !self.is_identity(ty) {
                return None;
            }
            Some(ty.clone())
        });
        atoms
    }

    /// Whether `ty` is the item with its own arguments, which asks nothing new of them.
    fn is_identity(&self, ty: &Type) -> bool {
        let Type::Path(path) = ty else { return false };
        let arguments =
            path.path.segments.last().map(|last| last.arguments.to_token_stream().to_string());
        self.is_itself(ty) && arguments.is_some_and(|it| it.is_empty() || it == self.identity)
    }

    /// Puts what `replace` returns in the place of each atom, and of the item itself.
    pub(crate) fn replace(
        &self,
        ty: &Type,
        mut replace: impl FnMut(Found) -> Option<Type>,
    ) -> Type {
        rewrite(ty, |ty| {
            let found = if self.is_atom(ty) {
                Found::Atom
            } else if self.is_itself(ty) {
                Found::Itself
            } else {
                return None;
            };
            replace(found).or_else(|| Some(ty.clone()))
        })
    }

    /// Takes the parameters out of the types that compare alike whatever they point at.
    pub(crate) fn erase(&self, ty: &Type) -> Type {
        rewrite(ty, |ty| match ty {
            _ if !self.is_in(ty) || self.is_atom(ty) => Some(ty.clone()),
            Type::Ptr(_) => Some(parse_quote!(*const ())),
            Type::FnPtr(_) => Some(parse_quote!(fn())),
            Type::Path(path) if path.path.segments.last()?.ident == "PhantomData" => {
                Some(map_arguments(ty, |_| parse_quote!(())))
            }
            _ => None,
        })
    }

    /// A deprecated type may name itself freely, and so may our copy of its fields.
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
