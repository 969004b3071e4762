//! Collects every mistake, so that one run reports them all.

use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;

#[derive(Default)]
pub(crate) struct Errors(Vec<syn::Error>);

impl Errors {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn at(&mut self, span: Span, message: impl Display) {
        self.0.push(syn::Error::new(span, message));
    }

    pub(crate) fn over(&mut self, tokens: impl ToTokens, message: impl Display) {
        self.0.push(syn::Error::new_spanned(tokens, message));
    }

    /// Reports that `word` is none of the `known` ones, and returns the likely one, so that the
    /// caller can go on as the user meant. Each row of `known` has its usual spelling first.
    pub(crate) fn unknown<'a>(
        &mut self,
        what: &str,
        word: &str,
        span: Span,
        known: &[&[&'a str]],
    ) -> Option<&'a str> {
        let likely = nearest(word, &known.concat());
        let advice = match likely {
            Some(likely) => format!("did you mean `{likely}`?"),
            None => {
                format!("expected {}", alternatives(known.iter().map(|it| format!("`{}`", it[0]))))
            }
        };
        self.at(span, format!("unknown {what} `{word}`; {advice}"));
        likely
    }

    /// The errors, and then `output`.
    pub(crate) fn before(self, output: TokenStream) -> TokenStream {
        self.0.into_iter().map(report).chain([output]).collect()
    }
}

/// syn starts each call with `::core::` at the user's span, which edition 2015 cannot resolve.
pub(crate) fn report(error: syn::Error) -> TokenStream {
    let calls = error.into_iter().map(|error| error.into_compile_error().into_iter());
    calls.flat_map(|call| call.skip_while(|token| token.to_string() != "compile_error")).collect()
}

fn nearest<'a>(word: &str, known: &[&'a str]) -> Option<&'a str> {
    let word = word.to_lowercase();
    known
        .iter()
        .map(|&known| (strsim::damerau_levenshtein(&word, &known.to_lowercase()), known))
        .filter(|&(distance, known)| distance <= known.len().max(word.len()).div_ceil(4))
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, known)| known)
}

/// "a", "a or b", "a, b or c".
pub(crate) fn alternatives(words: impl Iterator<Item = String>) -> String {
    let words: Vec<String> = words.collect();
    match words.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} or {last}", rest.join(", ")),
        _ => words.concat(),
    }
}
