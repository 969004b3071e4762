//! Sorts a list of options into the good ones and the mistakes, and keeps the good ones.
//!
//! darling finds each mistake, by the struct of the options. It keeps nothing after one, so it is given the
//! options one by one. The words are ours, since its own name no fix.

use std::slice;

use darling::FromMeta;
use darling::ast::NestedMeta;
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::{Ident, Meta, Path};

use crate::syntax::Errors;

const NO_VALUE: &str = "takes no value";

/// Each option, and the error for a wrong value.
#[rustfmt::skip]
const USAGES: &[(&str, &str)] = &[
    ("category", "takes a name, as in `category = weak`"),
    ("strict", NO_VALUE),
    ("omit", "takes a list of traits, as in `omit(Eq, Ord)`"),
    ("hash", NO_VALUE),
    ("bound", "takes a list of predicates, as in `bound(T: Ord)`"),
    ("crate", "takes a path, as in `crate = ::spaceship_core`"),
    ("base", NO_VALUE),
    ("skip", NO_VALUE),
    ("reverse", "takes a value only on a term; for a direction that is chosen at run time, \
                 sort by `comparing! { |it| #[reverse = flag] it.name }`"),
    ("rank", "takes an integer literal, as in `rank = 1`"),
    ("key", "takes a path or a closure, as in `key = |name| name.len()`"),
    ("with", "takes a path or a closure, as in `with = |a, b| a.cmp(b)`"),
    ("hash_with", "takes a path or a closure, as in `hash_with = |a, state| ..`"),
    ("total", "is written `total`, `total = weak`, `total = nan_first` or `total = nan_last`"),
    ("none_first", NO_VALUE),
    ("none_last", NO_VALUE),
    ("unordered", NO_VALUE),
    ("synthesize", NO_VALUE),
    ("against", "takes a list of types, as in `against(str, &str)`"),
    ("variants", "is written `variants = unordered`"),
    ("const_fn", NO_VALUE),
];

/// The options of a type, a field, a variant, an impl or a term.
pub(crate) trait Options: FromMeta + Default {
    /// Whether an option that belongs elsewhere hides what the user meant.
    const IS_UNCLEAR_IF_MISPLACED: bool = false;

    /// The error for such an option.
    fn misplaced(name: &str) -> String;

    /// Whether darling knows the name here.
    fn takes(name: &str) -> bool {
        let unknown = darling::Error::unknown_field(name).to_string();
        let bare = Self::from_list(&[NestedMeta::Meta(Meta::Path(
            Ident::new(name, Span::call_site()).into(),
        ))]);
        !bare.is_err_and(|error| error.to_string().starts_with(&unknown))
    }

    fn names() -> impl Iterator<Item = &'static str> {
        USAGES.iter().map(|it| it.0).filter(|it| Self::takes(it))
    }
}

#[derive(Default)]
pub(crate) struct Read<T> {
    pub(crate) options: T,
    /// The name of each good option, in the order written.
    pub(crate) names: Vec<Ident>,
    /// Whether a mistake hides what the user meant, so that any further error would be a guess.
    pub(crate) unclear: bool,
    good: Vec<NestedMeta>,
}

impl<T: Options> Read<T> {
    pub(crate) fn new(lists: Vec<TokenStream>, errors: &mut Errors) -> Self {
        let mut read = Self::default();
        for list in lists {
            match NestedMeta::parse_meta_list(list) {
                Ok(items) => items.into_iter().for_each(|it| read.add(it, errors)),
                Err(error) => {
                    errors.at(error.span(), format!("malformed option: {error}"));
                    read.unclear = true;
                }
            }
        }
        read
    }

    fn add(&mut self, mut item: NestedMeta, errors: &mut Errors) {
        let Some(written) = path_of(&mut item) else {
            self.unclear = true;
            return errors.over(item, "expected the name of an option");
        };
        let span = written.segments.last().map_or_else(Span::call_site, |last| last.ident.span());
        let spelling = written.to_token_stream().to_string().replace(' ', "");
        let find = |name: &str| USAGES.iter().find(|it| it.0 == name);
        let meant = find(&spelling).or_else(|| {
            let here: Vec<&str> = T::names().collect();
            find(errors.unknown("option", &spelling, span, &Vec::from_iter(here.chunks(1)))?)
        });
        let Some(&(name, usage)) = meant else {
            self.unclear = true;
            return;
        };
        *written = Ident::new(name, span).into();

        let mistake = match T::from_list(&[&self.good, slice::from_ref(&item)].concat()) {
            Ok(options) => {
                self.options = options;
                self.names.push(Ident::new(name, span));
                return self.good.push(item);
            }
            Err(_) if self.names.iter().any(|it| it == name) => "is given twice; remove one".into(),
            Err(_) if T::takes(name) => {
                self.unclear = true;
                usage.to_owned()
            }
            Err(_) => {
                self.unclear |= T::IS_UNCLEAR_IF_MISPLACED;
                T::misplaced(name)
            }
        };
        // A misspelt option has had its one error.
        if spelling == name {
            errors.at(span, format!("`{name}` {mistake}"));
        }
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
