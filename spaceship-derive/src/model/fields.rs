//! Turns fields into subobjects, and checks their options against each other and the type's.

use proc_macro2::Span;
use syn::{Fields, Member, Type};

use super::builder::{Builder, HASH_WITH_ALONE, TOO_STRONG_FOR_UNORDERED};
use super::item::{Item, Variant};
use super::params::Dependence;
use super::subobject::{Method, Subobject};
use super::vocabulary::{Category, Nones};
use crate::options::{self, FieldOptions, Function, Given, Rank, option_inside};
use crate::syntax::guess::is_built_in;
use crate::syntax::{Extent, find_receiver, quiet};

/// The bases, the other ordered fields or the unordered ones, in the order of their declaration.
#[derive(Default)]
struct Group {
    subobjects: Vec<Option<Subobject>>,
    ranks: Vec<Option<Given<Rank>>>,
}

pub(super) fn subobjects(builder: &mut Builder, fields: &Fields) -> Variant {
    let mut variant = Variant { members: Some(members(fields)), ..Variant::default() };
    let [mut bases, mut others, mut unordered] = <[Group; 3]>::default();
    for (field, member) in fields.iter().zip(members(fields)) {
        builder.item.allowed_lints.extend(options::allowed_lints(&field.attrs));
        let mut read = options::read::<FieldOptions>(&field.attrs, builder.errors);
        if read.options.skip.is_some() {
            builder.reject(
                read.names.iter().filter(|name| *name != "skip"),
                "`skip` leaves the field out",
            );
            variant.skipped.push(field.ty.clone());
        } else if !read.unclear {
            let group = if read.options.unordered.is_some() {
                let ordering = ["base", "rank", "reverse", "none_first", "none_last", "synthesize"];
                let ordering =
                    read.names.iter().filter(|name| ordering.iter().any(|it| *name == it));
                builder.reject(ordering, "an `unordered` field has no order");
                read.options.synthesize = None;
                &mut unordered
            } else if read.options.base.is_some() {
                &mut bases
            } else {
                &mut others
            };
            group.ranks.push(read.options.rank.take());
            group.subobjects.push(subobject(builder, Some(member), &field.ty, read.options));
        }
    }
    for Group { mut subobjects, ranks } in [bases, others, unordered] {
        let ranked = builder.ranked(&ranks);
        variant.subobjects.extend(ranked.into_iter().filter_map(|index| subobjects[index].take()));
        variant.subobjects.extend(subobjects.into_iter().flatten());
    }
    variant
}

/// The subobject for a field and its options, or `None` after an error.
pub(super) fn subobject(
    builder: &mut Builder,
    member: Option<Member>,
    ty: &Type,
    options: FieldOptions,
) -> Option<Subobject> {
    let unordered = options.unordered.is_some();
    let inherited = builder.total.filter(|_| !unordered);
    let total = options.total.as_ref().map(|total| builder.float_order(total)).or(inherited);
    let synthesize = options.synthesize.as_ref().is_some_and(|it| builder.can_synthesize(it.span));
    // The last function to run gives what is compared.
    let function = options.with.as_ref().or(options.key.as_ref());
    let params = &builder.item.params;
    let mut functions = options.key.iter().chain(&options.with);
    let dependence = match function {
        None => params.dependence(ty),
        _ if params.is_in(ty) || functions.any(|it| params.is_in(&it.value.0)) => {
            Dependence::Opaque
        }
        _ => Dependence::Concrete,
    };
    // The type itself is not rebuilt under `total`: its own fields say how it compares.
    let must_be_floatless =
        dependence == Dependence::Recursive && total.is_some() && params.holds_only_itself(ty);
    let total = total.filter(|_| !must_be_floatless);
    if let Some((span, message)) = mistake(builder, &options, dependence) {
        builder.errors.at(span, message);
        return None;
    }
    if let Some(message) = mistake_in_type(builder, ty, dependence, total.is_some()) {
        builder.errors.over(ty, message);
        return None;
    }

    let is_as_is = function.is_none() && total.is_none();
    let is_built_in = is_as_is && dependence == Dependence::Concrete && is_built_in(ty);
    let blame = function.map_or_else(|| Extent::of(ty), |it| Extent::of(&it.value.0));
    let FieldOptions {
        key,
        with,
        hash_with,
        reverse,
        none_first,
        none_last,
        base: _,
        skip: _,
        rank: _,
        total: _,
        synthesize: _,
        unordered: _,
    } = options;
    let expr = |function: Given<Function>| function.value.0;
    let nones = |flag: Option<Given<()>>, value: Nones| Some(Given { span: flag?.span, value });
    Some(Subobject {
        member,
        ty: params.quieten(ty),
        blame,
        dependence,
        is_built_in,
        key: key.map(expr),
        method: match (with, total) {
            (Some(with), _) => Method::With(expr(with)),
            (None, Some(order)) => Method::Total(order),
            (None, None) => Method::AsIs,
        },
        hash_with: hash_with.map(expr),
        reverse: reverse.is_some(),
        nones: nones(none_first, Nones::First).or(nones(none_last, Nones::Last)),
        unordered,
        synthesize: synthesize || builder.synthesize,
        must_be_floatless,
    })
}

/// Why a field of this type cannot be compared, whatever rustc would find.
fn mistake_in_type(
    builder: &Builder,
    ty: &Type,
    dependence: Dependence,
    is_total: bool,
) -> Option<&'static str> {
    let Item { params, category, const_fn, .. } = &builder.item;
    let is_deduced = category.is_none() && !builder.unclear;
    Some(match dependence {
        Dependence::Concrete => return None,
        Dependence::Recursive if is_total => {
            "`total` cannot reach inside a generic field that also holds the type itself; order it by \
             `#[three_way(with = ..)]`"
        }
        _ if const_fn.is_some() => {
            "`const_fn` cannot compare a generic field, as a `const fn` can call no trait method; leave it out \
             with `#[three_way(skip)]`, or remove `const_fn`"
        }
        _ if is_deduced && params.has_bound_on_a_const && !params.generic_types(ty).is_empty() => {
            "the category cannot be deduced under a `where` clause on a const parameter; declare it on the \
             type, as in `#[three_way(category = weak)]`"
        }
        _ => return None,
    })
}

fn mistake(
    builder: &Builder,
    options: &FieldOptions,
    dependence: Dependence,
) -> Option<(Span, &'static str)> {
    let FieldOptions { key, with, total, hash_with, synthesize, unordered, .. } = options;
    let mut functions = [key, with, hash_with].into_iter().flatten();
    // A comparator is an expression, and may capture the `self` around it.
    let receiver =
        functions.find_map(|it| find_receiver(&it.value.0)).filter(|_| !builder.item.is_comparator);
    if let Some(receiver) = receiver {
        let message = "this function is given one field at a time, and cannot name `self`; \
                       to use several fields, put `#[three_way(key = |this| ..)]` on the type";
        return Some((receiver, message));
    }
    let option = [key, with].into_iter().flatten().find_map(|it| option_inside(&it.value.0));
    if let Some(option) = option {
        let message = "a plain closure takes no options, as only the terms of `comparing!` do; \
                       write `with = comparing!{..}` around the closure that lists them";
        return Some((option.span(), message));
    }
    if let Some(synthesize) = synthesize.as_ref().filter(|_| with.is_some() || total.is_some()) {
        let message = "`synthesize` has no effect, because `with` or `total` says how to order it; \
                       remove one of them";
        return Some((synthesize.span, message));
    }
    if let (Some(_), Some(total)) = (with, total) {
        return Some((
            total.span,
            "`total` has no effect, because `with` says how to compare it; remove one of them",
        ));
    }
    // With `unordered` too, each of these options has had its error already.
    if let (Some(_), Some(last), None) = (&options.none_first, &options.none_last, unordered) {
        let message = "`none_first` and `none_last` both say where `None` goes; keep one of them";
        return Some((last.span, message));
    }
    if builder.unclear {
        return None;
    }
    match (unordered, builder.item.category) {
        (Some(unordered), Some(category)) if category.is_equality() => {
            let message =
                "`unordered` has no effect, because an equality orders no field; remove it";
            return Some((unordered.span, message));
        }
        (Some(unordered), Some(Category::Strong | Category::Weak)) => {
            return Some((unordered.span, TOO_STRONG_FOR_UNORDERED));
        }
        _ => {}
    }
    match (with, hash_with) {
        (_, Some(hash_with)) if !builder.item.hash => {
            return Some((hash_with.span, HASH_WITH_ALONE));
        }
        (_, Some(hash_with)) if builder.item.hash_with.is_some() => {
            let message =
                "`hash_with` has no effect, because the type has its own; remove one of them";
            return Some((hash_with.span, message));
        }
        (Some(with), None) if builder.item.hash && builder.item.hash_with.is_none() => {
            let message = "`hash` cannot tell which values `with` finds equal; \
                           add `hash_with = ..` to hash those alike, or use `key` alone";
            return Some((with.span, message));
        }
        _ => {}
    }
    let function = key.as_ref().or(with.as_ref())?;
    if builder.item.const_fn.is_some() {
        let message = "`const_fn` cannot call a `key` or a `with` function; remove one of them";
        return Some((function.span, message));
    }
    (dependence == Dependence::Opaque && builder.item.category.is_none()).then_some((
        function.span,
        "the category cannot be deduced through a function of a generic value; declare it on \
         the type, as in `#[three_way(category = weak)]`, with `bound(..)` for whatever the \
         function needs",
    ))
}

/// The names of the fields, as the macro's own tokens.
pub(super) fn members(fields: &Fields) -> Vec<Member> {
    let members = fields.members().map(|member| match member {
        Member::Named(name) => Member::Named(quiet(&name)),
        Member::Unnamed(index) => Member::from(index.index as usize),
    });
    members.collect()
}
