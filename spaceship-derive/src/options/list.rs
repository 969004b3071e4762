//! Sorts a list of options into the good ones and the mistakes, and keeps the good ones.

use std::slice;

use darling::FromMeta;
use darling::ast::NestedMeta;
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::{Ident, Meta, Path};

use self::Place::{Field, Impl, Type, Variant};
use crate::errors::{Errors, alternatives};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Place {
    Type,
    Field,
    Variant,
    Impl,
}

impl Place {
    fn describe(self) -> &'static str {
        match self {
            Type => "the type",
            Field => "a field",
            Variant => "a variant",
            Impl => "`#[operators]`",
        }
    }
}

struct Spec {
    name: &'static str,
    places: &'static [Place],
    usage: &'static str,
}

const fn spec(name: &'static str, places: &'static [Place], usage: &'static str) -> Spec {
    Spec { name, places, usage }
}

const NO_VALUE: &str = "takes no value";

const SPECS: &[Spec] = &[
    spec("category", &[Type], "takes a name, as in `category = weak`"),
    spec("strict", &[Type], NO_VALUE),
    spec("omit", &[Type, Impl], "takes a list of traits, as in `omit(Eq, Ord)`"),
    spec("hash", &[Type], NO_VALUE),
    spec("bound", &[Type], "takes a list of predicates, as in `bound(T: Ord)`"),
    spec("crate", &[Type, Impl], "takes a path, as in `crate = ::spaceship_core`"),
    spec("base", &[Field], NO_VALUE),
    spec("skip", &[Field, Variant], NO_VALUE),
    spec("reverse", &[Type, Field], NO_VALUE),
    spec("rank", &[Field, Variant], "takes an integer literal, as in `rank = 1`"),
    spec("key", &[Type, Field], "takes a path or a closure, as in `key = |name| name.len()`"),
    spec("with", &[Field], "takes a path or a closure, as in `with = |a, b| a.cmp(b)`"),
    spec("hash_with", &[Field], "takes a path or a closure, as in `hash_with = |a, state| ..`"),
    spec("total", &[Type, Field], "is written `total`, `total = weak` or `total = nan_last`"),
    spec("none_last", &[Field], NO_VALUE),
    spec("unordered", &[Field, Variant], NO_VALUE),
    spec("synthesize", &[Type, Field], NO_VALUE),
    spec("const_fn", &[Type], NO_VALUE),
];

pub(crate) trait Options: FromMeta + Default {
    const PLACE: Place;
}

pub(crate) struct Read<T> {
    pub(crate) options: T,
    /// The name of each good option, in the order written.
    pub(crate) names: Vec<Ident>,
    /// A mistake hides what the user meant, so any further error would be a guess.
    pub(crate) unclear: bool,
}

impl<T: Options> Read<T> {
    pub(crate) fn new(lists: Vec<TokenStream>, errors: &mut Errors) -> Self {
        let mut read = Self { options: T::default(), names: Vec::new(), unclear: false };
        let mut good: Vec<NestedMeta> = Vec::new();
        for list in lists {
            match NestedMeta::parse_meta_list(list) {
                Ok(items) => good.extend(items.into_iter().filter_map(|it| read.check(it, errors))),
                Err(error) => {
                    errors.at(error.span(), format!("malformed option: {error}"));
                    read.unclear = true;
                }
            }
        }
        // Each has parsed alone, and none is repeated.
        read.options = T::from_list(&good).unwrap_or_default();
        read
    }

    fn check(&mut self, mut item: NestedMeta, errors: &mut Errors) -> Option<NestedMeta> {
        let Some(path) = path_of(&mut item) else {
            errors.over(item, "expected the name of an option");
            self.unclear = true;
            return None;
        };
        let written = path.to_token_stream().to_string().replace(' ', "");
        let span = path.segments.last().map_or_else(Span::call_site, |last| last.ident.span());
        let Some(spec) = Self::find(&written, span, errors) else {
            self.unclear = true;
            return None;
        };
        let name = Ident::new(spec.name, span);
        *path = name.clone().into();

        let mistake = if !spec.places.contains(&T::PLACE) {
            let places = spec.places.iter().filter(|&&place| place != Impl);
            let places = alternatives(places.map(|place| place.describe().to_owned()));
            format!("belongs on {places}, not on {}", T::PLACE.describe())
        } else if self.names.contains(&name) {
            "is given twice; remove one".to_owned()
        } else if T::from_list(slice::from_ref(&item)).is_err() {
            self.unclear = true;
            spec.usage.to_owned()
        } else {
            self.names.push(name);
            return Some(item);
        };
        // A misspelt option has had its one error.
        if written == spec.name {
            errors.at(span, format!("`{name}` {mistake}"));
        }
        None
    }

    fn find(written: &str, span: Span, errors: &mut Errors) -> Option<&'static Spec> {
        let named = |name: &str| SPECS.iter().find(|spec| spec.name == name);
        named(written).or_else(|| {
            let here = SPECS.iter().filter(|spec| spec.places.contains(&T::PLACE));
            let here: Vec<&[&str]> = here.map(|spec| slice::from_ref(&spec.name)).collect();
            named(errors.unknown("option", written, span, &here)?)
        })
    }
}

fn path_of(item: &mut NestedMeta) -> Option<&mut Path> {
    match item {
        NestedMeta::Meta(Meta::Path(path)) => Some(path),
        NestedMeta::Meta(Meta::List(list)) => Some(&mut list.path),
        NestedMeta::Meta(Meta::NameValue(pair)) => Some(&mut pair.path),
        NestedMeta::NameValueInvalidExpr(pair) => Some(&mut pair.path),
        NestedMeta::Lit(_) => None,
    }
}
