//! This file alone decides which parts of a field's type a stand-in may replace.
//!
//! A hole is a whole type argument. It is never inside an expression or a projection, and never a
//! name that may be a constant. Whatever is not a hole is pasted as the user wrote it.

use std::cell::OnceCell;
use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{Ident, Type};

use crate::model::Item;
use crate::syntax::guess::{
    holds_a_float, is_built_in, is_container, is_spelt_as_std, may_be_const, type_names,
};
use crate::syntax::{arguments, bare_name, map_arguments, position_in, rewrite, unwrapped};

/// Which types inside a field become holes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum HoleKind {
    /// Each argument that may be a user's type, looking through std's containers.
    Arguments,
    /// Those arguments, and the floats too.
    ArgumentsAndFloats,
    /// Only what cannot be asked: the parameters, and the item itself.
    Unaskable,
    /// The item with any arguments, and the generic types beside it.
    AroundItself,
}

pub(super) struct Holes<'a> {
    item: &'a Item,
    /// The bare names that some field shows to be types.
    types: OnceCell<HashSet<Ident>>,
}

/// A type with [`hole_name`] in the place of each hole.
pub(super) struct Punched {
    pub(super) body: Type,
    /// The argument in each hole, without repeats.
    pub(super) holes: Vec<Type>,
    /// Whether all that lies around the holes is spelt like std's, and so takes any stand-in.
    pub(super) is_std: bool,
}

pub(super) fn hole_name(index: usize) -> Ident {
    format_ident!("__Hole{index}")
}

enum Treatment {
    Keep,
    Enter,
    Replace,
}

impl<'a> Holes<'a> {
    pub(super) fn new(item: &'a Item) -> Self {
        Self { item, types: OnceCell::new() }
    }

    pub(super) fn punch(&self, ty: &Type, kind: HoleKind) -> Punched {
        let mut holes: Vec<Type> = Vec::new();
        let fill =
            &mut |argument: &Type| hole_name(position_in(&mut holes, argument)).into_token_stream();
        let mut is_std = is_spelt_as_std(ty);
        let body = if kind == HoleKind::Unaskable {
            // These may stand anywhere, as in `fn(&T)`.
            let params = &self.item.params;
            is_std = false;
            rewrite(ty, |it| match it {
                _ if params.is_atom(it) || params.is_itself(it) => Some(Type::Verbatim(fill(it))),
                _ if !may_bind_a_lifetime(it) => None,
                // A stand-in has no projections, so with one in it, nothing could be asked.
                Type::FnPtr(_) if params.is_in(it) && quote!(#it).to_string().contains("::") => {
                    Some(Type::Verbatim(fill(it)))
                }
                _ => Some(it.clone()),
            })
        } else {
            self.punch_arguments(ty, kind, fill, &mut is_std)
        };
        Punched { body, holes, is_std }
    }

    fn punch_arguments(
        &self,
        container: &Type,
        kind: HoleKind,
        fill: &mut impl FnMut(&Type) -> TokenStream,
        is_std: &mut bool,
    ) -> Type {
        map_arguments(container, |it| match self.treatment(it, container, kind) {
            Treatment::Keep => it.clone(),
            Treatment::Replace => Type::Verbatim(fill(it)),
            Treatment::Enter => {
                *is_std &= is_spelt_as_std(it);
                self.punch_arguments(it, kind, fill, is_std)
            }
        })
    }

    fn treatment(&self, argument: &Type, container: &Type, kind: HoleKind) -> Treatment {
        let params = &self.item.params;
        let is_around = kind == HoleKind::AroundItself;
        if params.is_atom(argument) || params.has_own_name(argument) {
            Treatment::Replace
        } else if params.is_const(argument) {
            Treatment::Keep
        } else if is_container(argument)
            || is_around && params.holds_own_name(argument) && !arguments(argument).is_empty()
        {
            Treatment::Enter
        } else if params.is_in(argument)
            || kind == HoleKind::ArgumentsAndFloats && holds_a_float(argument)
        {
            Treatment::Replace
        } else if is_around
            || is_built_in(argument)
            || !matches!(unwrapped(argument), Type::Path(_))
            || may_be_const(argument, container) && !self.is_type(argument)
        {
            Treatment::Keep
        } else {
            Treatment::Replace
        }
    }

    /// Whether another field of the item shows that a name like `ID` is a type.
    fn is_type(&self, ty: &Type) -> bool {
        let fields = self.item.subobjects().flat_map(|it| type_names(&it.ty));
        bare_name(ty).is_some_and(|name| self.types.get_or_init(|| fields.collect()).contains(name))
    }
}

/// Whether `ty` is a signature like `fn(&T) -> &T` or `fn(T::View<'_>)`. It has no hole inside, since the lifetime
/// of a stand-in would upset its own.
fn may_bind_a_lifetime(ty: &Type) -> bool {
    let has_one =
        |it: String| it.contains('\'') || it.split_once("->").is_some_and(|it| it.1.contains('&'));
    matches!(ty, Type::FnPtr(_) | Type::TraitObject(_)) && has_one(quote!(#ty).to_string())
}
