//! Searching and rewriting raw tokens, which reaches inside macro calls where a syntax tree cannot.

use proc_macro2::{Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;

/// An identifier that starts a path, or one that names a lifetime.
#[derive(Clone, Copy)]
pub(crate) enum Name<'a> {
    Path(&'a Ident),
    Lifetime(&'a Ident),
}

/// The name that `token` is, after the tokens `before` it.
fn as_name<'a>(before: &[TokenTree], token: &'a TokenTree) -> Option<Name<'a>> {
    let TokenTree::Ident(ident) = token else { return None };
    let [.., TokenTree::Punct(last)] = before else { return Some(Name::Path(ident)) };
    let joined = match before {
        [.., TokenTree::Punct(it), _] if it.spacing() == Spacing::Joint => Some(it.as_char()),
        _ => None,
    };
    match (joined, last.as_char()) {
        (_, '\'') => Some(Name::Lifetime(ident)),
        (None, '.') | (Some(':'), ':') => None,
        _ => Some(Name::Path(ident)),
    }
}

/// The same delimiters around other tokens.
pub(crate) fn regroup(group: &Group, tokens: TokenStream) -> TokenTree {
    let mut new = Group::new(group.delimiter(), tokens);
    new.set_span(group.span());
    new.into()
}

/// Rewrites each name for which `replace` has something.
pub(crate) fn replace_names(
    tokens: impl ToTokens,
    replace: &mut impl FnMut(Name<'_>) -> Option<TokenStream>,
) -> TokenStream {
    let mut output: Vec<TokenTree> = Vec::new();
    for token in tokens.into_token_stream() {
        if let TokenTree::Group(group) = &token {
            output.push(regroup(group, replace_names(group.stream(), replace)));
        } else if let Some(name) = as_name(&output, &token)
            && let Some(replacement) = replace(name)
        {
            // The apostrophe goes with its name.
            output.truncate(output.len() - usize::from(matches!(name, Name::Lifetime(_))));
            output.extend(replacement);
        } else {
            output.push(token);
        }
    }
    output.into_iter().collect()
}

/// Rewrites each group that follows a `#`, and the `#` with it, where `replace` has something.
///
/// It returns `None` if nothing changed, and rebuilds no other group. rustc would then ignore the invisible
/// parentheses around a `macro_rules!` fragment in it.
pub(crate) fn replace_attributes(
    tokens: TokenStream,
    replace: &mut impl FnMut(&Group) -> Option<TokenStream>,
) -> Option<TokenStream> {
    let (mut output, mut is_changed): (Vec<TokenTree>, bool) = (Vec::new(), false);
    for mut token in tokens {
        if let TokenTree::Group(group) = &token
            && let Some(inner) = replace_attributes(group.stream(), replace)
        {
            (token, is_changed) = (regroup(group, inner), true);
        }
        if let (Some(TokenTree::Punct(last)), TokenTree::Group(group)) = (output.last(), &token)
            && last.as_char() == '#'
            && let Some(replacement) = replace(group)
        {
            output.pop();
            output.extend(replacement);
            is_changed = true;
        } else {
            output.push(token);
        }
    }
    is_changed.then(|| output.into_iter().collect())
}

/// Where the first path starts with an identifier that passes `test`.
pub(crate) fn find_name(tokens: impl ToTokens, test: &impl Fn(&Ident) -> bool) -> Option<Span> {
    let tokens: Vec<TokenTree> = tokens.into_token_stream().into_iter().collect();
    tokens.iter().enumerate().find_map(|(index, token)| {
        match (token, as_name(&tokens[..index], token)) {
            (TokenTree::Group(group), _) => find_name(group.stream(), test),
            (_, Some(Name::Path(ident))) if test(ident) => Some(ident.span()),
            _ => None,
        }
    })
}

/// Where `self` is named as a value, and not as the start of a path.
pub(crate) fn find_receiver(tokens: impl ToTokens) -> Option<Span> {
    let tokens: Vec<TokenTree> = tokens.into_token_stream().into_iter().collect();
    tokens.iter().enumerate().find_map(|(index, token)| match (token, tokens.get(index + 1)) {
        (TokenTree::Group(group), _) => find_receiver(group.stream()),
        (_, Some(TokenTree::Punct(next))) if next.as_char() == ':' => None,
        (TokenTree::Ident(ident), _) if ident == "self" => Some(ident.span()),
        _ => None,
    })
}

/// Drops each `r#` that is not needed, so that one name has one spelling.
pub(crate) fn unraw(tokens: TokenStream) -> TokenStream {
    if !tokens.to_string().contains("r#") {
        return tokens;
    }
    let tokens = tokens.into_iter().map(|token| match token {
        TokenTree::Group(group) => regroup(&group, unraw(group.stream())),
        TokenTree::Ident(ident) => {
            let plain = ident.unraw();
            let is_keyword =
                plain == "gen" || syn::parse2::<Ident>(plain.to_token_stream()).is_err();
            TokenTree::from(if is_keyword { ident } else { plain })
        }
        other => other,
    });
    tokens.collect()
}

pub(crate) fn mentions(tokens: impl ToTokens, test: impl Fn(&Ident) -> bool) -> bool {
    find_name(tokens, &test).is_some()
}

/// The first and last spans of some tokens. Stable Rust cannot join them, but a path that starts
/// with one and ends with the other is underlined from end to end.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub(crate) first: Span,
    pub(crate) last: Span,
}

impl Extent {
    pub(crate) fn of(tokens: impl ToTokens) -> Self {
        let mut spans = tokens.into_token_stream().into_iter().map(|token| token.span());
        let first = spans.next().unwrap_or_else(Span::call_site);
        Self { first, last: spans.last().unwrap_or(first) }
    }

    /// A name within the extent, so that an error there needs no second label for it.
    pub(crate) fn ident(self, name: &str) -> Ident {
        Ident::new(name, self.first)
    }
}

impl From<Span> for Extent {
    fn from(span: Span) -> Self {
        Self { first: span, last: span }
    }
}

/// The same name as the macro's own token, so that its use sets off no `deprecated` lint.
pub(crate) fn quiet(ident: &Ident) -> Ident {
    // The token takes this crate's edition, in which `gen` is reserved.
    if ident.unraw() == "gen" {
        return Ident::new_raw("gen", Span::call_site());
    }
    let mut ident = ident.clone();
    ident.set_span(Span::call_site());
    ident
}
