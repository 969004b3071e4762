//! The one place that decides which parts of a field's type a stand-in may replace.
//!
//! A hole is a whole type argument. It is never inside an expression or a projection, and never a
//! name that may be a constant. Whatever is not a hole is pasted as the user wrote it.

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{Ident, Type};

use crate::model::Item;
use crate::syntax::guess::{
    holds_a_float, is_built_in, is_container, is_spelt_as_std, may_be_const, type_names,
};
use crate::syntax::{arguments, bare_name, map_arguments, place, rewrite, unwrapped};

/// Which parts are wanted as holes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Reach {
    /// Each argument that may be a user's type, looking through std's containers.
    Arguments,
    /// The same, and the floats.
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
    known: HashMap<(Type, Reach), Rc<Punched>>,
}

/// A type with [`hole_name`] in the place of each hole.
pub(super) struct Punched {
    pub(super) body: Type,
    /// The argument in each hole, without repeats.
    pub(super) holes: Vec<Type>,
    /// Whether all that lies around the holes is spelt like std's, and so takes any stand-in.
    pub(super) is_std: bool,
}

pub(super) fn hole_name(place: usize) -> Ident {
    format_ident!("__Hole{place}")
}

enum Verdict {
    Keep,
    Enter,
    Replace,
}

impl<'a> Holes<'a> {
    pub(super) fn new(item: &'a Item) -> Self {
        Self { item, types: OnceCell::new(), known: HashMap::new() }
    }

    pub(super) fn punch(&mut self, ty: &Type, reach: Reach) -> Rc<Punched> {
        let key = (ty.clone(), reach);
        if let Some(known) = self.known.get(&key) {
            return known.clone();
        }
        let mut holes: Vec<Type> = Vec::new();
        let fill =
            &mut |argument: &Type| hole_name(place(&mut holes, argument)).into_token_stream();
        let mut is_std = is_spelt_as_std(ty);
        let body = if reach == Reach::Unaskable {
            // These may stand anywhere, as in `fn(&T)`.
            let params = &self.item.params;
            is_std = false;
            let has_result = ty.to_token_stream().to_string().contains("->");
            rewrite(ty, |it| {
                let hole = (params.is_atom(it) || params.is_itself(it)).then(|| fill(it))?;
                // The hole's lifetime must not count towards the one that `fn(&T) -> &T` leaves out.
                Some(Type::Verbatim(
                    match has_result && (params.is_atom(it) || bare_name(it).is_some()) {
                        true => {
                            quote!(__spaceship::skeleton::Unseen<fn(__spaceship::PhantomData<#hole>)>)
                        }
                        false => hole,
                    },
                ))
            })
        } else {
            self.punch_arguments(ty, reach, fill, &mut is_std)
        };
        self.known.entry(key).or_insert(Rc::new(Punched { body, holes, is_std })).clone()
    }

    fn punch_arguments(
        &self,
        container: &Type,
        reach: Reach,
        fill: &mut impl FnMut(&Type) -> TokenStream,
        is_std: &mut bool,
    ) -> Type {
        map_arguments(container, |it| match self.judge(it, container, reach) {
            Verdict::Keep => it.clone(),
            Verdict::Replace => Type::Verbatim(fill(it)),
            Verdict::Enter => {
                *is_std &= is_spelt_as_std(it);
                self.punch_arguments(it, reach, fill, is_std)
            }
        })
    }

    fn judge(&self, argument: &Type, container: &Type, reach: Reach) -> Verdict {
        let params = &self.item.params;
        let is_around = reach == Reach::AroundItself;
        if params.is_atom(argument) || params.has_own_name(argument) {
            Verdict::Replace
        } else if params.is_const(argument) {
            Verdict::Keep
        } else if is_container(argument)
            || is_around && params.holds_own_name(argument) && !arguments(argument).is_empty()
        {
            Verdict::Enter
        } else if params.is_in(argument)
            || reach == Reach::ArgumentsAndFloats && holds_a_float(argument)
        {
            Verdict::Replace
        } else if is_around
            || is_built_in(argument)
            || !matches!(unwrapped(argument), Type::Path(_))
            || may_be_const(argument, container) && !self.is_type(argument)
        {
            Verdict::Keep
        } else {
            Verdict::Replace
        }
    }

    /// Whether another place in the item shows that a name like `ID` is a type.
    fn is_type(&self, ty: &Type) -> bool {
        let fields = self.item.subobjects().flat_map(|it| type_names(&it.ty));
        bare_name(ty).is_some_and(|name| self.types.get_or_init(|| fields.collect()).contains(name))
    }
}
