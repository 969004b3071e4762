//! `#[derive(ThreeWay)]`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::visit_mut::VisitMut;

use crate::body::{Ladders, Steps, tagged};
use crate::deduction::Deduction;
use crate::generics::Bounds;
use crate::impls::{against, const_fn, hash, no_foreign_hash, std_traits, three_way};
use crate::model::{Item, derived};
use crate::output::const_stand_ins;
use crate::syntax::{Errors, Respell, report, unraw};

/// The impls come out even beside errors, so that the uses of the type add none.
pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let mut input = match syn::parse2(unraw(input)) {
        Ok(input) => input,
        Err(error) => return report(error),
    };
    Respell.visit_derive_input_mut(&mut input);
    let mut errors = Errors::default();
    let impls = impls(&derived(&input, &mut errors));
    errors.before(impls)
}

fn impls(item: &Item) -> TokenStream {
    let mut deduction = Deduction::new(item);
    let bounds = &Bounds::new(item, &mut deduction);
    let ladders = &Ladders { item, found: deduction.found };
    let steps = &Steps::new(ladders, bounds, &mut deduction.shapes);
    let parts = [
        const_stand_ins(item),
        deduction.shapes.into_items(),
        ladders.built_in_ladder().unwrap_or_default(),
        tagged(item),
        three_way(item, bounds, steps),
        std_traits(item, bounds, steps),
        against(item, steps),
        hash(item, steps),
        no_foreign_hash(item).unwrap_or_default(),
        const_fn(item, bounds),
        bounds.projections.items(),
    ];
    let Item { runtime, allowed_lints, .. } = item;
    quote! {
        #(#[allow(#allowed_lints)])*
        const _: () = {
            use #runtime::__private::{self as __spaceship, Otherwise as _, Unprofiled as _};
            #(#parts)*
        };
    }
}
