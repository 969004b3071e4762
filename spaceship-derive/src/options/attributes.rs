//! The options of a type, a field, a variant and an impl, and the other attributes that matter.

use darling::FromMeta;
use darling::util::{Override, PathList};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{Attribute, Ident, Meta, Path, Token, parse_quote};

use super::list::{Options, Read};
use super::values::{Function, Given, ModulePath, Predicates, Rank, Types, Word};
use crate::syntax::{Errors, alternatives};

pub(super) type Switch = Option<Given<()>>;

#[derive(Default, FromMeta)]
pub(crate) struct TypeOptions {
    pub(crate) category: Option<Word>,
    pub(crate) strict: Switch,
    #[darling(default)]
    pub(crate) omit: PathList,
    pub(crate) hash: Switch,
    pub(crate) reverse: Switch,
    pub(crate) total: Option<Given<Override<Word>>>,
    pub(crate) key: Option<Given<Function>>,
    pub(crate) with: Option<Given<Function>>,
    pub(crate) hash_with: Option<Given<Function>>,
    pub(crate) against: Option<Given<Types>>,
    pub(crate) variants: Option<Given<Word>>,
    pub(crate) synthesize: Switch,
    pub(crate) const_fn: Switch,
    pub(crate) bound: Option<Predicates>,
    #[darling(rename = "crate")]
    pub(crate) runtime: Option<ModulePath>,
}

#[derive(Default, FromMeta)]
pub(crate) struct FieldOptions {
    pub(crate) base: Switch,
    pub(crate) skip: Switch,
    pub(crate) reverse: Switch,
    pub(crate) rank: Option<Given<Rank>>,
    pub(crate) key: Option<Given<Function>>,
    pub(crate) with: Option<Given<Function>>,
    pub(crate) hash_with: Option<Given<Function>>,
    pub(crate) total: Option<Given<Override<Word>>>,
    pub(crate) none_first: Switch,
    pub(crate) none_last: Switch,
    pub(crate) synthesize: Switch,
    pub(crate) unordered: Switch,
}

#[derive(Default, FromMeta)]
pub(crate) struct VariantOptions {
    pub(crate) rank: Option<Given<Rank>>,
    pub(crate) unordered: Switch,
    pub(crate) skip: Switch,
}

/// The arguments of `#[operators]`.
#[derive(Default, FromMeta)]
pub(crate) struct ImplOptions {
    #[darling(default)]
    pub(crate) omit: PathList,
    #[darling(rename = "crate")]
    pub(crate) runtime: Option<ModulePath>,
}

macro_rules! of_the_derive {
    ($($options:ty: $owner:literal),*) => {
        /// What each struct of the derive's options belongs on, and its test for a name.
        const OWNERS: &[(&str, fn(&str) -> bool)] = &[$(($owner, <$options>::takes)),*];

        $(impl Options for $options {
            fn misplaced(name: &str) -> String {
                let owners = OWNERS.iter().filter(|it| it.1(name)).map(|it| it.0.to_owned());
                format!("belongs on {}, not on {}", alternatives(owners), $owner)
            }
        })*
    };
}

of_the_derive!(TypeOptions: "the type", FieldOptions: "a field", VariantOptions: "a variant");

impl Options for ImplOptions {
    fn misplaced(name: &str) -> String {
        let message = match name {
            "hash" | "hash_with" => {
                "is not an option of `#[operators]`, which cannot tell which values tie; derive `ThreeWay` \
                 instead, with `#[three_way(with = .., hash, hash_with = ..)]` on the type"
            }
            "category" => "is not an option of `#[operators]`; the impl's `type Category` says it",
            _ => "is an option of the derive, and `#[operators]` takes only `omit` and `crate`",
        };
        message.to_owned()
    }
}

/// Reads every `#[three_way(..)]` among `attrs`.
pub(crate) fn read<T: Options>(attrs: &[Attribute], errors: &mut Errors) -> Read<T> {
    let mut lists: Vec<TokenStream> = Vec::new();
    let mut malformed = false;
    for attr in attrs.iter().filter(|attr| attr.path().is_ident("three_way")) {
        if let Meta::List(list) = &attr.meta {
            lists.push(list.tokens.clone());
        } else {
            errors.over(&attr.meta, "options go in parentheses, as in `#[three_way(reverse)]`");
            malformed = true;
        }
    }
    let mut read = Read::new(lists, errors);
    read.unclear |= malformed;
    read
}

/// The path of the runtime crate.
pub(crate) fn runtime(option: Option<ModulePath>) -> Path {
    option.map_or_else(|| parse_quote!(::spaceship_core), |path| path.0)
}

/// What `#[repr(..)]` says.
#[derive(Default)]
pub(crate) struct Repr {
    pub(crate) packed: bool,
    pub(crate) integer: Option<Ident>,
}

impl Repr {
    const INTEGERS: [&str; 12] =
        ["i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"];

    /// A malformed `repr` is left for rustc to report.
    pub(crate) fn read(attrs: &[Attribute]) -> Self {
        let mut repr = Self::default();
        for hint in listed(attrs, &["repr"]) {
            repr.packed |= hint.path().is_ident("packed");
            if let Some(name) = Self::INTEGERS.into_iter().find(|name| hint.path().is_ident(name)) {
                repr.integer = Some(Ident::new(name, Span::call_site()));
            }
        }
        repr
    }
}

/// The lints that the user allows or expects. The output repeats the user's types and expressions,
/// so it must allow them too. It must not allow `dead_code`, which would count the type as used.
pub(crate) fn allowed_lints(attrs: &[Attribute]) -> impl Iterator<Item = TokenStream> {
    listed(attrs, &["allow", "expect"]).filter_map(|lint| match lint {
        Meta::Path(name) if name.is_ident("dead_code") => None,
        Meta::Path(name) if name.is_ident("unused") => Some(
            quote! { unused_braces, unused_must_use, unused_mut, unused_parens, unused_variables },
        ),
        Meta::Path(name) => Some(name.into_token_stream()),
        _ => None,
    })
}

/// What the attributes of these `names` list.
fn listed(attrs: &[Attribute], names: &[&str]) -> impl Iterator<Item = Meta> {
    let named = attrs.iter().filter(|attr| names.iter().any(|it| attr.path().is_ident(it)));
    let parser = Punctuated::<Meta, Token![,]>::parse_terminated;
    named.filter_map(move |attr| attr.parse_args_with(parser).ok()).flatten()
}
