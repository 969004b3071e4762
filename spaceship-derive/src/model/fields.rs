//! Turns fields into subobjects, and checks their options against each other and the type's.

use proc_macro2::Span;
use syn::{Fields, Member, Type};

use super::build::Builder;
use super::{Dependence, Method, Subobject, Variant};
use crate::options::{self, FieldOptions, Function, Given, Rank};
use crate::tokens::{Extent, quiet};

/// The bases, or the other fields, in the order of their declaration.
#[derive(Default)]
struct Group {
    subobjects: Vec<Option<Subobject>>,
    ranks: Vec<Option<Given<Rank>>>,
}

impl Builder<'_> {
    pub(super) fn fields(&mut self, fields: &Fields) -> Variant {
        let mut variant = Variant::default();
        let (mut bases, mut others) = (Group::default(), Group::default());
        for (field, member) in fields.iter().zip(fields.members()) {
            self.item.allowed_lints.extend(options::allowed_lints(&field.attrs));
            let mut read = options::read::<FieldOptions>(&field.attrs, self.errors);
            if read.options.skip.is_some() {
                self.reject(
                    read.names.iter().filter(|name| *name != "skip"),
                    "`skip` leaves the field out",
                );
                variant.skips_a_field = true;
            } else if !read.unclear {
                let member = match member {
                    Member::Named(name) => Member::Named(quiet(&name)),
                    Member::Unnamed(index) => Member::from(index.index as usize),
                };
                let group = if read.options.base.is_some() { &mut bases } else { &mut others };
                group.ranks.push(read.options.rank.take());
                group.subobjects.push(self.subobject(Some(member), &field.ty, read.options));
            }
        }
        for Group { mut subobjects, ranks } in [bases, others] {
            let ranked = self.ranked(&ranks);
            variant
                .subobjects
                .extend(ranked.into_iter().filter_map(|index| subobjects[index].take()));
            variant.subobjects.extend(subobjects.into_iter().flatten());
        }
        variant
    }

    /// `None` after an error.
    pub(super) fn subobject(
        &mut self,
        member: Option<Member>,
        ty: &Type,
        options: FieldOptions,
    ) -> Option<Subobject> {
        let total = options.total.as_ref().map(|total| self.is_weak(total)).or(self.total);
        let function = options.key.as_ref().or(options.with.as_ref());
        let params = &self.item.params;
        let dependence = match function {
            Some(function) if params.is_in(ty) || params.is_in(&function.value.0) => {
                Dependence::Opaque
            }
            Some(_) => Dependence::Concrete,
            None => params.dependence(ty),
        };
        // The type itself is not rebuilt under `total`: its own fields say how it compares.
        let recurses = dependence == Dependence::Recursive;
        let total = total.filter(|_| !(recurses && params.holds_only_itself(ty)));
        if recurses && total.is_some() {
            let message = "`total` cannot reach inside a generic field that also holds the type \
                           itself; order it by `#[three_way(with = ..)]`";
            self.errors.over(ty, message);
            return None;
        }
        if let Some((span, message)) = self.mistake(&options, dependence) {
            self.errors.at(span, message);
            return None;
        }

        let expr = |function: Given<Function>| function.value.0;
        Some(Subobject {
            member,
            ty: params.quieten(ty),
            blame: function.map_or_else(|| Extent::of(ty), |it| Extent::of(&it.value.0)),
            dependence,
            key: options.key.map(expr),
            method: match (options.with, total) {
                (Some(with), _) => Method::With(expr(with)),
                (None, Some(weak)) => Method::Total { weak },
                (None, None) => Method::AsIs,
            },
            hash_with: options.hash_with.map(expr),
            reverse: options.reverse.is_some(),
            none_last: options.none_last.map(|option| option.span),
        })
    }

    fn mistake(
        &self,
        options: &FieldOptions,
        dependence: Dependence,
    ) -> Option<(Span, &'static str)> {
        let FieldOptions { key, with, total, hash_with, .. } = options;
        if let (Some(_), Some(with)) = (key, with) {
            return Some((
                with.span,
                "`key` and `with` both say how to compare the field; keep one of them",
            ));
        }
        if let (Some(_), Some(total)) = (with, total) {
            return Some((
                total.span,
                "`total` has no effect, because `with` compares the field; remove one of them",
            ));
        }
        if self.unclear {
            return None;
        }
        match (with, hash_with) {
            (_, Some(hash_with)) if !self.item.hash => {
                let message = "`hash_with` has no effect without `#[three_way(hash)]` on the type";
                return Some((hash_with.span, message));
            }
            (Some(with), None) if self.item.hash => {
                let message = "`hash` cannot tell which values `with` finds equal; \
                               add `hash_with = ..` to hash those alike, or use `key` instead";
                return Some((with.span, message));
            }
            _ => {}
        }
        let function = key.as_ref().or(with.as_ref())?;
        (dependence == Dependence::Opaque && self.item.category.is_none()).then_some((
            function.span,
            "the category cannot be deduced through a function of a generic value; declare it on \
             the type, as in `#[three_way(category = weak)]`, with `bound(..)` for whatever the \
             function needs",
        ))
    }
}
