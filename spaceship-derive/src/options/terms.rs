//! The options of a term of `comparing!`, which are attributes on an expression, one for each.

use darling::FromMeta;
use darling::util::Override;
use proc_macro2::{Delimiter, Group, Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::visit_mut::VisitMut;
use syn::{Attribute, Expr, Item, Meta, Path, Token};

use super::attributes::Switch;
use super::list::{Options, Read};
use super::values::{Condition, Function, Given, Word};
use crate::syntax::{Errors, alternatives, replace_attributes};

/// All but `reverse` are as on a field.
#[derive(Default, FromMeta)]
pub(crate) struct TermOptions {
    pub(crate) reverse: Option<Override<Condition>>,
    pub(crate) key: Option<Given<Function>>,
    pub(crate) with: Option<Given<Function>>,
    pub(crate) total: Option<Given<Override<Word>>>,
    pub(crate) none_first: Switch,
    pub(crate) none_last: Switch,
    pub(crate) synthesize: Switch,
}

impl Options for TermOptions {
    const IS_UNCLEAR_IF_MISPLACED: bool = true;

    fn misplaced(_: &str) -> String {
        let taken = alternatives(Self::names().map(|it| format!("`{it}`")));
        format!("is an option of the derive, and a term takes only {taken}")
    }
}

fn is_of_a_term(name: &Path) -> bool {
    TermOptions::names().any(|it| name.is_ident(it))
}

/// Rust's own attributes that a member of a tuple may have, and the tools that have such attributes.
const BUILT_IN: [&str; 10] =
    ["allow", "cfg", "cfg_attr", "clippy", "deny", "doc", "expect", "forbid", "rustfmt", "warn"];

/// Reads the options among a term's attributes, and returns Rust's own beside them.
pub(crate) fn read_term(
    attrs: Vec<Attribute>,
    errors: &mut Errors,
) -> (Read<TermOptions>, Vec<Attribute>) {
    let (built_in, options): (Vec<Attribute>, Vec<Attribute>) = attrs.into_iter().partition(|it| {
        it.path().segments.first().is_some_and(|it| BUILT_IN.iter().any(|name| it.ident == name))
    });
    let lists = options.iter().map(|option| {
        if let Meta::List(list) = &option.meta
            && list.path.is_ident("three_way")
            && let Some(meant) = list_of_options(list.tokens.clone())
        {
            errors.over(list, one_attribute_each(&meant));
            return list.tokens.clone();
        }
        option.meta.to_token_stream()
    });
    (Read::new(lists.collect(), errors), built_in)
}

/// Reports each `#[total, reverse]`, which is no Rust and would not parse, and writes it as it was meant.
pub(crate) fn separate_options(tokens: TokenStream, errors: &mut Errors) -> TokenStream {
    let mut separate = |attribute: &Group| {
        let meant = list_of_options(attribute.stream()).filter(|it| it.len() > 1);
        let meant = meant.filter(|_| attribute.delimiter() == Delimiter::Bracket)?;
        errors.over(attribute.stream(), one_attribute_each(&meant));
        Some(quote!(#(#[#meant])*))
    };
    replace_attributes(tokens.clone(), &mut separate).unwrap_or(tokens)
}

/// `None` unless the tokens are a list that has an option of a term.
fn list_of_options(tokens: TokenStream) -> Option<Vec<Meta>> {
    let list = Punctuated::<Meta, Token![,]>::parse_terminated.parse2(tokens).ok()?;
    list.iter().any(|it| is_of_a_term(it.path())).then(|| list.into_iter().collect())
}

fn one_attribute_each(options: &[Meta]) -> String {
    let each: Vec<String> =
        options.iter().map(|it| format!("#[{}]", it.to_token_stream())).collect();
    format!("each option of a term is an attribute of its own; write `{}`", each.join(" "))
}

/// The name of the first option of a term that stands inside `expr`, where it can mean nothing.
pub(crate) fn option_inside(expr: &Expr) -> Option<Ident> {
    struct First(Option<Ident>);

    impl VisitMut for First {
        fn visit_attribute_mut(&mut self, attr: &mut Attribute) {
            if self.0.is_none() && is_of_a_term(attr.path()) {
                self.0 = attr.path().get_ident().cloned();
            }
        }

        /// Another crate's derive may have an attribute of the same name.
        fn visit_item_mut(&mut self, _: &mut Item) {}
    }

    let mut first = First(None);
    first.visit_expr_mut(&mut expr.clone());
    first.0
}
