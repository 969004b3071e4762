//! Builds the model of a type from its definition, and checks the options of the type and its
//! variants.
//!
//! After a mistake it leaves out what it cannot understand. The rest is still checked, and the type
//! still gets its impls.

use darling::util::Override;
use proc_macro2::Span;
use syn::{Attribute, Data, DeriveInput, Expr, Fields, Ident, Member, Path, parse_quote};

use super::fields::members;
use super::{Category, FloatOrder, Item, Omitted, Params, Variant};
use crate::errors::Errors;
use crate::options::{self, FieldOptions, Given, Rank, Repr, TypeOptions, VariantOptions, Word};
use crate::tokens::quiet;

pub(super) const TOO_STRONG_FOR_UNORDERED: &str = "`unordered` makes the type partial, which is weaker \
    than its declared category; declare `category = partial`, or no category";

pub(super) struct Builder<'a> {
    pub(super) item: Item,
    pub(super) errors: &'a mut Errors,
    /// The type's own options, which its fields inherit.
    pub(super) total: Option<FloatOrder>,
    pub(super) synthesize: bool,
    /// The type's own options are not understood, so nothing can be checked against them.
    pub(super) unclear: bool,
}

impl Item {
    pub(crate) fn new(input: &DeriveInput, errors: &mut Errors) -> Self {
        let read = options::read::<TypeOptions>(&input.attrs, errors);
        let options = read.options;
        let category = options.category.map_or(Some(None), |word| Category::resolve(&word, errors));
        let item = Self {
            name: quiet(&input.ident),
            generics: input.generics.clone(),
            params: Params::new(&input.ident, &input.generics),
            repr: Repr::read(&input.attrs),
            allowed_lints: options::allowed_lints(&input.attrs).collect(),
            runtime: options::runtime(options.runtime),
            category: category.flatten(),
            strict: options.strict.is_some(),
            omitted: Omitted::for_derive(options.omit, errors),
            hash: options.hash.is_some(),
            reverse: options.reverse.is_some(),
            const_fn: options.const_fn.map(|_| input.vis.clone()),
            bound: options.bound.map(|bounds| bounds.0),
            variants: Vec::new(),
        };

        let unclear = read.unclear || category.is_none();
        let mut builder = Builder { item, errors, total: None, synthesize: false, unclear };
        builder.total = options.total.map(|total| builder.float_order(&total));
        builder.synthesize = options.synthesize.is_some_and(|it| builder.can_synthesize(it.span));
        let variants = match options.key {
            Some(key) => {
                builder.reject_inner_options(&input.data);
                let options = FieldOptions { key: Some(key), ..FieldOptions::default() };
                let whole = builder.subobject(None, &parse_quote!(Self), options);
                vec![Variant { subobjects: whole.into_iter().collect(), ..Variant::default() }]
            }
            None => builder.variants(&input.data),
        };
        builder.item.variants = if unclear { vec![Variant::default()] } else { variants };
        builder.item
    }
}

impl Builder<'_> {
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

    /// The positions of those that have a rank, by ascending rank.
    pub(super) fn ranked(&mut self, ranks: &[Option<Given<Rank>>]) -> Vec<usize> {
        let mut ranked: Vec<(usize, &Given<Rank>)> = ranks
            .iter()
            .enumerate()
            .filter_map(|(index, rank)| Some((index, rank.as_ref()?)))
            .collect();
        ranked.sort_by_key(|(_, rank)| rank.value);
        for pair in ranked.windows(2) {
            let (earlier, later) = (pair[0].1, pair[1].1);
            if earlier.value == later.value {
                let message =
                    format!("`rank = {}` is already taken; give each its own", later.value.0);
                self.errors.at(later.span, message);
            }
        }
        ranked.into_iter().map(|(index, _)| index).collect()
    }

    pub(super) fn float_order(&mut self, total: &Given<Override<Word>>) -> FloatOrder {
        let Override::Explicit(word) = &total.value else { return FloatOrder::Strong };
        let order = FloatOrder::resolve(word, self.errors).unwrap_or(FloatOrder::Strong);
        if order != FloatOrder::Strong && self.item.category.is_some_and(Category::is_strong) {
            let name = if order == FloatOrder::Weak { "weak" } else { "nan_last" };
            let message = format!(
                "`total = {name}` makes `-0.0` equal to `0.0`, which a strong category does not allow; \
                 use plain `total`, or declare a weak category"
            );
            self.errors.at(total.span, message);
        }
        order
    }

    pub(super) fn can_synthesize(&mut self, span: Span) -> bool {
        let is_total = matches!(self.item.category, Some(Category::Strong | Category::Weak));
        if !is_total && !self.unclear {
            let message = "`synthesize` has no effect without a declared total order; \
                           put `#[three_way(category = weak)]` on the type, or remove `synthesize`";
            self.errors.at(span, message);
        }
        is_total
    }

    fn reject_inner_options(&mut self, data: &Data) {
        let fields: Vec<&syn::Field> = match data {
            Data::Struct(data) => data.fields.iter().collect(),
            Data::Union(data) => data.fields.named.iter().collect(),
            Data::Enum(data) => {
                for variant in &data.variants {
                    self.reject_beside_key::<VariantOptions>(&variant.attrs);
                }
                data.variants.iter().flat_map(|variant| &variant.fields).collect()
            }
        };
        for field in fields {
            self.reject_beside_key::<FieldOptions>(&field.attrs);
        }
    }

    fn reject_beside_key<T: options::Options>(&mut self, attrs: &[Attribute]) {
        let names = options::read::<T>(attrs, self.errors).names;
        self.reject(&names, "the type is compared by its `key`");
    }

    pub(super) fn reject<'a>(
        &mut self,
        options: impl IntoIterator<Item = &'a Ident>,
        reason: &str,
    ) {
        for option in options {
            let message = format!("`{option}` has no effect, because {reason}; remove one of them");
            self.errors.at(option.span(), message);
        }
    }
}
