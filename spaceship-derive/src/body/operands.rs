//! Getting at the subobjects of a value.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::model::{Item, Subobject, Variant};
use crate::output::blame;
use crate::syntax::{Extent, distinct};

pub(crate) type Operands = [TokenStream; 2];

/// A reference to the subobject of a struct.
pub(crate) fn borrow(item: &Item, owner: &TokenStream, subobject: &Subobject) -> TokenStream {
    match &subobject.member {
        None => owner.clone(),
        // It may be misaligned, so compare a copy.
        Some(member) if item.repr.packed => {
            let (blame, ty) = (blame(Extent::of(&subobject.ty)), &subobject.ty);
            quote!(&{ let () = <#blame as __spaceship::Packed<#ty>>::IS_COPY; #owner.#member })
        }
        Some(member) => quote!(&#owner.#member),
    }
}

/// A statement that fails to compile if a later macro adds a field. The tag does this for an enum
/// of several variants.
pub(crate) fn unchanged(item: &Item) -> Option<TokenStream> {
    let [only] = &item.variants[..] else { return None };
    let pattern = exhaustive(item, only)?;
    Some(quote!(let #pattern = *self;))
}

/// A pattern that names every field and binds none.
pub(crate) fn exhaustive(item: &Item, variant: &Variant) -> Option<TokenStream> {
    let (name, members) = (&item.name, variant.members.as_ref()?);
    let path = variant.path.as_ref().map_or_else(|| quote!(#name), |path| quote!(#path));
    // rustc reports a field that is declared twice.
    let members = distinct(members);
    Some(quote!(#path { #(#members: _,)* }))
}

/// A pattern that binds the variant's subobjects, and the bindings.
pub(crate) fn pattern(variant: &Variant, side: &str) -> (TokenStream, Vec<TokenStream>) {
    let path = &variant.path;
    let members = variant.subobjects.iter().map(|subobject| &subobject.member);
    let bindings: Vec<TokenStream> = (0..variant.subobjects.len())
        .map(|index| format_ident!("__{side}{index}"))
        .map(|binding| quote!(#binding))
        .collect();
    (quote!(#path { #(#members: #bindings,)* .. }), bindings)
}

/// A pattern for two values of the variant, and the `step` for each of its subobjects.
pub(crate) fn pair_up(
    variant: &Variant,
    step: impl Fn(&Subobject, Operands) -> TokenStream,
) -> (TokenStream, Vec<TokenStream>) {
    let ((left, lefts), (right, rights)) = (pattern(variant, "left"), pattern(variant, "right"));
    let operands = variant.subobjects.iter().zip(lefts.into_iter().zip(rights));
    (quote!((#left, #right)), operands.map(|(it, operands)| step(it, operands.into())).collect())
}
