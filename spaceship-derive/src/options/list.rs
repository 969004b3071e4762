//! Sorts a list of options into the good ones and the mistakes, and keeps the good ones.

use std::slice;

use darling::FromMeta;
use darling::ast::NestedMeta;
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::{Ident, Meta, Path};

use self::Site::{Field, Impl, Term, Type, Variant};
use crate::syntax::{Errors, alternatives};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Site {
    Type,
    Field,
    Variant,
    Impl,
    Term,
}

impl Site {
    fn describe(self) -> &'static str {
        match self {
            Type => "the type",
            Field => "a field",
            Variant => "a variant",
            Impl => "`#[operators]`",
            Term => "a term of `comparing!`",
        }
    }
}

struct Spec {
    name: &'static str,
    places: &'static [Site],
    usage: &'static str,
}

const fn spec(name: &'static str, places: &'static [Site], usage: &'static str) -> Spec {
    Spec { name, places, usage }
}

impl Spec {
    /// The error for this option in a `place` where it does not belong.
    fn misplaced(&self, place: Site) -> String {
        match (place, self.name) {
            (Impl, "hash" | "hash_with") => "is not an option of `#[operators]`, which cannot tell which values \
                tie; derive `ThreeWay` instead, with `#[three_way(with = .., hash, hash_with = ..)]` on the type"
                .to_owned(),
            (Impl, "category") => "is not an option of `#[operators]`; the impl's `type Category` says it".to_owned(),
            (Impl, _) => "is an option of the derive, and `#[operators]` takes only `omit` and `crate`".to_owned(),
            (Term, _) => {
                let taken = SPECS.iter().filter(|it| it.places.contains(&Term));
                let taken = alternatives(taken.map(|it| format!("`{}`", it.name)));
                format!("is an option of the derive, and a term takes only {taken}")
            }
            _ => {
                let places = self.places.iter().filter(|it| !matches!(it, Impl | Term));
                let places = alternatives(places.map(|it| it.describe().to_owned()));
                format!("belongs on {places}, not on {}", place.describe())
            }
        }
    }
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
    spec(
        "reverse",
        &[Type, Field, Term],
        "takes a value only on a term; for a direction that is chosen at run time, sort by `comparing! { |it| #[reverse = flag] it.name }`",
    ),
    spec("rank", &[Field, Variant], "takes an integer literal, as in `rank = 1`"),
    spec("key", &[Type, Field, Term], "takes a path or a closure, as in `key = |name| name.len()`"),
    spec("with", &[Type, Field, Term], "takes a path or a closure, as in `with = |a, b| a.cmp(b)`"),
    spec(
        "hash_with",
        &[Type, Field],
        "takes a path or a closure, as in `hash_with = |a, state| ..`",
    ),
    spec(
        "total",
        &[Type, Field, Term],
        "is written `total`, `total = weak`, `total = nan_first` or `total = nan_last`",
    ),
    spec("none_first", &[Field, Term], NO_VALUE),
    spec("none_last", &[Field, Term], NO_VALUE),
    spec("unordered", &[Field, Variant], NO_VALUE),
    spec("synthesize", &[Type, Field, Term], NO_VALUE),
    spec("against", &[Type], "takes a list of types, as in `against(str, &str)`"),
    spec("variants", &[Type], "is written `variants = unordered`"),
    spec("const_fn", &[Type], NO_VALUE),
];

pub(super) fn is_option_of(place: Site, name: &Path) -> bool {
    SPECS.iter().any(|spec| spec.places.contains(&place) && name.is_ident(spec.name))
}

pub(crate) trait Options: FromMeta + Default {
    const PLACE: Site;
}

pub(crate) struct Read<T> {
    pub(crate) options: T,
    /// The name of each good option, in the order written.
    pub(crate) names: Vec<Ident>,
    /// Whether a mistake hides what the user meant, so that any further error would be a guess.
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
        // Each good option has parsed alone, and none is repeated.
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
            self.unclear |= T::PLACE == Term;
            spec.misplaced(T::PLACE)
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
