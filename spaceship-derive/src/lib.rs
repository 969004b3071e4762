//! The macros of `spaceship-core`, which re-exports and documents them. Depend on that crate.

// The derive flows one way: `options` reads the attributes, `model` checks them and puts the
// subobjects in comparison order, and `emit` writes the impls.
#[path = "macros/derive.rs"]
mod emit;
#[path = "model/item.rs"]
mod model;
#[path = "options/attributes.rs"]
mod options;

#[path = "macros/comparing/parse.rs"]
mod comparator;
#[path = "syntax/errors.rs"]
mod errors;
#[path = "macros/spaceship.rs"]
mod expression;
#[path = "macros/operators.rs"]
mod operators;
#[path = "syntax/respell.rs"]
mod portable;
#[path = "syntax/guess.rs"]
mod spelling;
#[path = "syntax/types.rs"]
mod syntax;
#[path = "syntax/tokens.rs"]
mod tokens;

#[cfg(test)]
#[path = "tests/fuzz.rs"]
mod fuzz;
#[cfg(test)]
#[path = "tests/snapshots.rs"]
mod snapshots;
#[cfg(test)]
#[path = "tests/well_formed.rs"]
mod well_formed;

use proc_macro2::TokenStream;
use syn::visit_mut::VisitMut;

use crate::errors::Errors;
use crate::model::Item;
use crate::portable::Portable;

#[proc_macro_derive(ThreeWay, attributes(three_way))]
pub fn derive_three_way(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    derive(input.into()).into()
}

#[proc_macro_attribute]
pub fn operators(
    options: proc_macro::TokenStream,
    item: proc_macro::TokenStream,
) -> proc_macro::TokenStream {
    operators::expand(options.into(), item.into()).into()
}

/// The body of `spaceship!`, which puts the path of the runtime crate ahead of the user's tokens.
#[doc(hidden)]
#[proc_macro]
pub fn expression(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expression::expand(input.into()).into()
}

/// The body of `comparing!`, likewise.
#[doc(hidden)]
#[proc_macro]
pub fn comparator(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    comparator::expand(input.into()).into()
}

/// The impls come out even beside errors, so that the uses of the type add none.
fn derive(input: TokenStream) -> TokenStream {
    let mut input = match syn::parse2(tokens::unraw(input)) {
        Ok(input) => input,
        Err(error) => return errors::report(error),
    };
    Portable.visit_derive_input_mut(&mut input);
    let mut errors = Errors::default();
    let impls = emit::impls(&Item::new(&input, &mut errors));
    errors.before(impls)
}
