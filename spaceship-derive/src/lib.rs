//! The macros of `spaceship-core`, which re-exports and documents them. Depend on that crate.

// Each folder imports only those that `docs/architecture.md` lists above it.
mod body;
mod deduction;
mod generics;
mod impls;
mod macros;
mod model;
mod options;
mod output;
mod syntax;

use proc_macro::TokenStream;

#[proc_macro_derive(ThreeWay, attributes(three_way))]
pub fn derive_three_way(input: TokenStream) -> TokenStream {
    macros::derive::expand(input.into()).into()
}

#[proc_macro_attribute]
pub fn operators(options: TokenStream, item: TokenStream) -> TokenStream {
    macros::operators::expand(options.into(), item.into()).into()
}

/// The body of `spaceship!`, which puts the path of the runtime crate ahead of the user's tokens.
#[doc(hidden)]
#[proc_macro]
pub fn spaceship(input: TokenStream) -> TokenStream {
    macros::spaceship::expand(input.into()).into()
}

/// The body of `comparing!`, likewise.
#[doc(hidden)]
#[proc_macro]
pub fn comparing(input: TokenStream) -> TokenStream {
    macros::comparing::expand(input.into()).into()
}

/// The body of `sort_by!`, likewise.
#[doc(hidden)]
#[proc_macro]
pub fn sort_by(input: TokenStream) -> TokenStream {
    macros::sort_by::expand(input.into()).into()
}
