//! Builds the model of a type from its definition, and checks the options of the type and its
//! variants.
//!
//! After a mistake it leaves out what it cannot understand. The rest is still checked, and the type
//! still gets its impls.

use proc_macro2::Span;
use quote::ToTokens;
use syn::{Attribute, Data, DeriveInput, Expr, Fields, Member, Path, parse_quote};

use super::builder::{Builder, TOO_STRONG_FOR_UNORDERED};
use super::fields::members;
use super::{Category, Item, Omitted, Params, Variant};
use crate::errors::Errors;
use crate::options::{self, FieldOptions, Given, Rank, Repr, TypeOptions, VariantOptions};
use crate::tokens::quiet;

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
            may_name_a_category: may_name_a_category(input),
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

}

fn may_name_a_category(input: &DeriveInput) -> bool {
    input.generics.type_params().next().is_some() && input.to_token_stream().to_string().contains("Category")
}
