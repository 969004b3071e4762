//! Builds the model of a type from its definition, and checks the options of the type and its
//! variants.
//!
//! After a mistake it leaves out what it cannot understand. The rest is still checked, and the type
//! still gets its impls.

use proc_macro2::Span;
use quote::ToTokens;
use syn::{Attribute, Data, DeriveInput, Expr, Fields, Member, Path, parse_quote};

use super::against::against;
use super::builder::{Builder, HASH_WITH_ALONE, TOO_STRONG_FOR_UNORDERED};
use super::fields::{members, subobject, subobjects};
use super::item::{Item, Variant};
use super::vocabulary::{Category, Omission, Omitted};
use crate::options::{self, FieldOptions, Given, Rank, Repr, TypeOptions, VariantOptions, Word};
use crate::syntax::{Errors, quiet};

pub(crate) fn derived(input: &DeriveInput, errors: &mut Errors) -> Item {
    let read = options::read::<TypeOptions>(&input.attrs, errors);
    let options = read.options;
    let category = options.category.map_or(Some(None), |word| Category::resolve(&word, errors));
    let unclear = read.unclear || category.is_none();
    let has_two_types = options.against.is_some() || unclear;
    let omitted =
        Omitted::new(&options.omit, (!has_two_types).then_some(Omission::Reversed), errors);
    if let Some(span) = omitted.find(Omission::Hash).filter(|_| options.hash.is_some()) {
        errors
            .at(span, "`omit(Hash)` leaves `Hash` to you, and `hash` writes it; keep one of them");
    }
    let item = Item {
        repr: Repr::read(&input.attrs),
        allowed_lints: options::allowed_lints(&input.attrs).collect(),
        may_name_a_category: may_name_a_category(input),
        category: category.flatten(),
        strict: options.strict.is_some(),
        omitted,
        hash: options.hash.is_some(),
        reverse: options.reverse.is_some(),
        const_fn: options.const_fn.map(|_| input.vis.clone()),
        bound: options.bound.map(|bounds| bounds.0),
        ..Item::empty(&input.ident, &input.generics, options::runtime(options.runtime))
    };

    let mut builder = Builder::new(item, errors, unclear);
    builder.synthesize = options.synthesize.is_some_and(|it| builder.can_synthesize(it.span));
    let TypeOptions { key, with, hash_with, total, .. } = options;
    let own = FieldOptions { key, with, hash_with, total, ..FieldOptions::default() };
    let is_whole = own.key.is_some() || own.with.is_some();
    let variants = if is_whole {
        whole(&mut builder, &input.data, own)
    } else {
        parts(&mut builder, &input.data, own)
    };
    builder.item.variants = if unclear { vec![Variant::default()] } else { variants };
    if let Some(option) = options.variants.filter(|_| !unclear) {
        unorder_variants(&mut builder, &option, &input.data, is_whole);
    }
    if let Some(option) = options.against.filter(|_| !unclear) {
        against(&mut builder, option);
    }
    builder.item
}

/// The value as one subobject, which the type's `key` or `with` compares.
fn whole(builder: &mut Builder, data: &Data, options: FieldOptions) -> Vec<Variant> {
    let by = if options.key.is_some() { "key" } else { "with" };
    reject_inner_options(builder, data, &format!("the type is compared by its `{by}`"));
    let whole = subobject(builder, None, &parse_quote!(Self), options);
    vec![Variant { subobjects: whole.into_iter().collect(), ..Variant::default() }]
}

/// The value field by field, under the type's `total` and `hash_with`.
fn parts(builder: &mut Builder, data: &Data, options: FieldOptions) -> Vec<Variant> {
    builder.total = options.total.map(|total| builder.float_order(&total));
    if let Some(hash_with) = options.hash_with {
        if !builder.item.hash && !builder.unclear {
            builder.errors.at(hash_with.span, HASH_WITH_ALONE);
        }
        builder.item.hash_with = Some(hash_with.value.0);
    }
    variants(builder, data)
}

fn unorder_variants(builder: &mut Builder, option: &Given<Word>, data: &Data, is_whole: bool) {
    if option.value.resolve("order of variants", &[(&["unordered"], ())], builder.errors).is_none()
    {
        return;
    }
    let mistake = match builder.item.category {
        _ if !matches!(data, Data::Enum(_)) => "`variants` belongs on an enum; remove it",
        _ if is_whole => {
            "`variants` has no effect, because a function compares the type; remove one of them"
        }
        Some(Category::Strong | Category::Weak) => {
            "`variants = unordered` makes the type partial, which is weaker than its declared category; \
             declare `category = partial`, or no category"
        }
        Some(Category::StrongEquality | Category::WeakEquality) => {
            "`variants` has no effect, because an equality orders no variant; remove it"
        }
        _ if builder.item.variants.iter().any(|it| it.rank.is_some()) => {
            "`variants = unordered` leaves a variant no place to `rank`; remove one of them"
        }
        _ => {
            builder.item.has_unordered_variants = true;
            return;
        }
    };
    builder.errors.at(option.span, mistake);
}

fn variants(builder: &mut Builder, data: &Data) -> Vec<Variant> {
    match data {
        Data::Struct(data) => vec![subobjects(builder, &data.fields)],
        Data::Enum(data) => {
            let (mut variants, ranks): (Vec<Variant>, Vec<_>) =
                data.variants.iter().map(|it| variant(builder, it)).unzip();
            for (rank, index) in builder.ranked(&ranks).into_iter().enumerate() {
                variants[index].rank = Some(rank);
            }
            variants
        }
        Data::Union(data) => {
            builder.errors.at(
                data.union_token.span,
                "a union cannot derive `ThreeWay`, because nothing says which field is in use; \
                 write `impl ThreeWay` by hand, under `#[spaceship_core::operators]`",
            );
            vec![Variant::default()]
        }
    }
}

fn variant(builder: &mut Builder, variant: &syn::Variant) -> (Variant, Option<Given<Rank>>) {
    builder.item.allowed_lints.extend(options::allowed_lints(&variant.attrs));
    let read = options::read::<VariantOptions>(&variant.attrs, builder.errors);
    let VariantOptions { rank, unordered, skip } = read.options;
    let mut payload = match &unordered {
        Some(option) => unordered_variant(builder, option.span, rank.as_ref(), &variant.fields),
        None if skip.is_some() => skipped(builder, &variant.fields),
        None => subobjects(builder, &variant.fields),
    };
    if unordered.is_some() {
        builder
            .reject(read.names.iter().filter(|name| *name == "skip"), "the variant is `unordered`");
    }
    if read.unclear {
        payload.subobjects.clear();
    }
    let discriminant: Option<Expr> = variant.discriminant.clone().map(|(_, value)| value);
    let mut path = Path::from(builder.item.name.clone());
    path.segments.push(quiet(&variant.ident).into());
    (Variant { path: Some(path), discriminant, ..payload }, rank)
}

fn unordered_variant(
    builder: &mut Builder,
    span: Span,
    rank: Option<&Given<Rank>>,
    fields: &Fields,
) -> Variant {
    if let Some(rank) = rank {
        builder
            .errors
            .at(rank.span, "an `unordered` variant has no place to `rank`; remove one of them");
    }
    let members = left_out(builder, fields, "the variant is `unordered`");
    let fits =
        matches!(builder.item.category, None | Some(Category::Partial | Category::WeakEquality));
    if !fits {
        builder.errors.at(span, TOO_STRONG_FOR_UNORDERED);
    }
    Variant { unordered: fits, members, ..Variant::default() }
}

fn skipped(builder: &mut Builder, fields: &Fields) -> Variant {
    let members = left_out(builder, fields, "`skip` leaves the variant's fields out");
    let skipped = fields.iter().map(|field| field.ty.clone()).collect();
    Variant { members, skipped, ..Variant::default() }
}

/// The members of a variant whose fields are not compared, and so take no options.
fn left_out(builder: &mut Builder, fields: &Fields, reason: &str) -> Option<Vec<Member>> {
    for field in fields {
        let names = options::read::<FieldOptions>(&field.attrs, builder.errors).names;
        builder.reject(names.iter().filter(|name| *name != "skip"), reason);
    }
    Some(members(fields))
}

fn reject_inner_options(builder: &mut Builder, data: &Data, reason: &str) {
    let fields: Vec<&syn::Field> = match data {
        Data::Struct(data) => data.fields.iter().collect(),
        Data::Union(data) => data.fields.named.iter().collect(),
        Data::Enum(data) => {
            for variant in &data.variants {
                reject_all::<VariantOptions>(builder, &variant.attrs, reason);
            }
            data.variants.iter().flat_map(|variant| &variant.fields).collect()
        }
    };
    for field in fields {
        reject_all::<FieldOptions>(builder, &field.attrs, reason);
    }
}

fn reject_all<T: options::Options>(builder: &mut Builder, attrs: &[Attribute], reason: &str) {
    let names = options::read::<T>(attrs, builder.errors).names;
    builder.reject(&names, reason);
}

fn may_name_a_category(input: &DeriveInput) -> bool {
    input.generics.type_params().next().is_some()
        && input.to_token_stream().to_string().contains("Category")
}
