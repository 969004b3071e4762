//! Builds the model of a type from its definition, and checks the options of the type and its
//! variants.
//!
//! After a mistake it leaves out what it cannot understand. The rest is still checked, and the type
//! still gets its impls.

use proc_macro2::Span;
use quote::ToTokens;
use syn::{Attribute, Data, DeriveInput, Expr, Fields, Generics, Ident, Member, Path, parse_quote};

use super::builder::{Builder, HASH_WITH_ALONE, TOO_STRONG_FOR_UNORDERED};
use super::fields::members;
use super::{Category, Item, Omitted, Params, Variant};
use crate::errors::Errors;
use crate::options::{self, FieldOptions, Given, Rank, Repr, TypeOptions, VariantOptions, Word};
use crate::tokens::quiet;

impl Item {
    pub(crate) fn new(input: &DeriveInput, errors: &mut Errors) -> Self {
        let read = options::read::<TypeOptions>(&input.attrs, errors);
        let options = read.options;
        let category = options.category.map_or(Some(None), |word| Category::resolve(&word, errors));
        let unclear = read.unclear || category.is_none();
        let item = Self {
            repr: Repr::read(&input.attrs),
            allowed_lints: options::allowed_lints(&input.attrs).collect(),
            may_name_a_category: may_name_a_category(input),
            category: category.flatten(),
            strict: options.strict.is_some(),
            omitted: Omitted::new(options.omit, options.against.is_some() || unclear, errors),
            hash: options.hash.is_some(),
            reverse: options.reverse.is_some(),
            const_fn: options.const_fn.map(|_| input.vis.clone()),
            bound: options.bound.map(|bounds| bounds.0),
            ..Self::empty(&input.ident, &input.generics, options::runtime(options.runtime))
        };

        let mut builder = Builder::new(item, errors, unclear);
        builder.synthesize = options.synthesize.is_some_and(|it| builder.can_synthesize(it.span));
        let TypeOptions { key, with, hash_with, total, .. } = options;
        let whole = FieldOptions { key, with, hash_with, total, ..FieldOptions::default() };
        let is_whole = whole.key.is_some() || whole.with.is_some();
        let variants = if is_whole {
            builder.whole(&input.data, whole)
        } else {
            builder.parts(&input.data, whole)
        };
        builder.item.variants = if unclear { vec![Variant::default()] } else { variants };
        if let Some(option) = options.variants.filter(|_| !unclear) {
            builder.unorder_variants(&option, &input.data, is_whole);
        }
        if let Some(against) = options.against.filter(|_| !unclear) {
            builder.against(against);
        }
        builder.item
    }

    /// One with no option and no variant.
    pub(super) fn empty(name: &Ident, generics: &Generics, runtime: Path) -> Self {
        Self {
            name: quiet(name),
            generics: generics.clone(),
            params: Params::new(name, generics),
            repr: Repr::default(),
            allowed_lints: Vec::new(),
            runtime,
            may_name_a_category: false,
            category: None,
            strict: false,
            omitted: Omitted::default(),
            hash: false,
            hash_with: None,
            reverse: false,
            has_unordered_variants: false,
            against: Vec::new(),
            is_comparator: false,
            const_fn: None,
            bound: None,
            variants: Vec::new(),
        }
    }
}

impl Builder<'_> {
    /// The value as one subobject, which the type's `key` or `with` compares.
    fn whole(&mut self, data: &Data, options: FieldOptions) -> Vec<Variant> {
        let by = if options.key.is_some() { "key" } else { "with" };
        self.reject_inner_options(data, &format!("the type is compared by its `{by}`"));
        let whole = self.subobject(None, &parse_quote!(Self), options);
        vec![Variant { subobjects: whole.into_iter().collect(), ..Variant::default() }]
    }

    /// The value field by field, under the type's `total` and `hash_with`.
    fn parts(&mut self, data: &Data, options: FieldOptions) -> Vec<Variant> {
        self.total = options.total.map(|total| self.float_order(&total));
        if let Some(hash_with) = options.hash_with {
            if !self.item.hash && !self.unclear {
                self.errors.at(hash_with.span, HASH_WITH_ALONE);
            }
            self.item.hash_with = Some(hash_with.value.0);
        }
        self.variants(data)
    }

    fn unorder_variants(&mut self, option: &Given<Word>, data: &Data, is_whole: bool) {
        if option.value.resolve("order of variants", &[(&["unordered"], ())], self.errors).is_none()
        {
            return;
        }
        let mistake = match self.item.category {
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
            _ if self.item.variants.iter().any(|it| it.rank.is_some()) => {
                "`variants = unordered` leaves a variant no place to `rank`; remove one of them"
            }
            _ => {
                self.item.has_unordered_variants = true;
                return;
            }
        };
        self.errors.at(option.span, mistake);
    }

    fn variants(&mut self, data: &Data) -> Vec<Variant> {
        match data {
            Data::Struct(data) => vec![self.fields(&data.fields)],
            Data::Enum(data) => {
                let (mut variants, ranks): (Vec<Variant>, Vec<_>) =
                    data.variants.iter().map(|variant| self.variant(variant)).unzip();
                for (place, index) in self.ranked(&ranks).into_iter().enumerate() {
                    variants[index].rank = Some(place);
                }
                variants
            }
            Data::Union(data) => {
                self.errors.at(
                    data.union_token.span,
                    "a union cannot derive `ThreeWay`, because nothing says which field is in use; \
                     write `impl ThreeWay` by hand, under `#[spaceship_core::operators]`",
                );
                vec![Variant::default()]
            }
        }
    }

    fn variant(&mut self, variant: &syn::Variant) -> (Variant, Option<Given<Rank>>) {
        self.item.allowed_lints.extend(options::allowed_lints(&variant.attrs));
        let read = options::read::<VariantOptions>(&variant.attrs, self.errors);
        let VariantOptions { rank, unordered, skip } = read.options;
        let mut payload = match &unordered {
            Some(unordered) => self.unordered(unordered.span, rank.as_ref(), &variant.fields),
            None if skip.is_some() => self.skipped(&variant.fields),
            None => self.fields(&variant.fields),
        };
        if unordered.is_some() {
            self.reject(
                read.names.iter().filter(|name| *name == "skip"),
                "the variant is `unordered`",
            );
        }
        if read.unclear {
            payload.subobjects.clear();
        }
        let discriminant: Option<Expr> = variant.discriminant.clone().map(|(_, value)| value);
        let mut path = Path::from(self.item.name.clone());
        path.segments.push(quiet(&variant.ident).into());
        (Variant { path: Some(path), discriminant, ..payload }, rank)
    }

    fn unordered(&mut self, span: Span, rank: Option<&Given<Rank>>, fields: &Fields) -> Variant {
        if let Some(rank) = rank {
            self.errors
                .at(rank.span, "an `unordered` variant has no place to `rank`; remove one of them");
        }
        let members = self.left_out(fields, "the variant is `unordered`");
        let fits =
            matches!(self.item.category, None | Some(Category::Partial | Category::WeakEquality));
        if !fits {
            self.errors.at(span, TOO_STRONG_FOR_UNORDERED);
        }
        Variant { unordered: fits, members, ..Variant::default() }
    }

    fn skipped(&mut self, fields: &Fields) -> Variant {
        let members = self.left_out(fields, "`skip` leaves the variant's fields out");
        let skipped = fields.iter().map(|field| field.ty.clone()).collect();
        Variant { members, skipped, ..Variant::default() }
    }

    /// The members of a variant whose fields are not compared, and so take no options.
    fn left_out(&mut self, fields: &Fields, reason: &str) -> Option<Vec<Member>> {
        for field in fields {
            let names = options::read::<FieldOptions>(&field.attrs, self.errors).names;
            self.reject(names.iter().filter(|name| *name != "skip"), reason);
        }
        Some(members(fields))
    }

    fn reject_inner_options(&mut self, data: &Data, reason: &str) {
        let fields: Vec<&syn::Field> = match data {
            Data::Struct(data) => data.fields.iter().collect(),
            Data::Union(data) => data.fields.named.iter().collect(),
            Data::Enum(data) => {
                for variant in &data.variants {
                    self.reject_all::<VariantOptions>(&variant.attrs, reason);
                }
                data.variants.iter().flat_map(|variant| &variant.fields).collect()
            }
        };
        for field in fields {
            self.reject_all::<FieldOptions>(&field.attrs, reason);
        }
    }

    fn reject_all<T: options::Options>(&mut self, attrs: &[Attribute], reason: &str) {
        let names = options::read::<T>(attrs, self.errors).names;
        self.reject(&names, reason);
    }
}

fn may_name_a_category(input: &DeriveInput) -> bool {
    input.generics.type_params().next().is_some()
        && input.to_token_stream().to_string().contains("Category")
}
