//! The bounds that let an operator's impl apply only where the category allows, and that word the
//! error where it does not.
//!
//! A bound that mentions no parameter is an error if it is false. Under `for<'__z>` it only keeps
//! the impl from applying.
//!
//! An error can print only the name of a type. So a gate may mention a *namesake*: an empty enum that has the
//! name of the type or of a field, in a module where it hides none of the user's.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::Member;

use super::header::Header;
use crate::deduction::Found;
use crate::model::{Item, Operator};
use crate::syntax::guess::{holds_a_float, names_a_float};

pub(crate) struct Gates<'a> {
    item: &'a Item,
    /// The first field that surely holds a float, or else the first that is spelt with one, and its variant.
    float: Option<(&'a Member, Option<&'a Ident>)>,
}

impl<'a> Gates<'a> {
    pub(crate) fn new(item: &'a Item) -> Self {
        let variants = item.variants.iter().filter(|_| item.deduces(Operator::Eq));
        let subobjects = variants.flat_map(|it| it.subobjects.iter().map(move |field| (field, it)));
        let floats =
            subobjects.filter(|(it, _)| it.is_as_is() && !it.unordered && names_a_float(&it.ty));
        let float =
            floats.min_by_key(|(it, _)| !holds_a_float(&it.ty)).and_then(|(field, variant)| {
                let variant = variant.path.as_ref().and_then(|it| it.segments.last());
                Some((field.member.as_ref()?, variant.map(|it| &it.ident)))
            });
        Self { item, float }
    }

    /// Whether the gates are on a namesake. rustc would take a gate on `Self` for that of an instantiation with
    /// other lifetimes.
    fn is_on_a_namesake(&self) -> bool {
        let (Item { generics, params, .. }, mut fields) =
            (self.item, self.item.generic_subobjects());
        generics.lifetimes().next().is_some()
            && fields.any(|it| !params.other_instantiations(&it.ty).is_empty())
    }

    fn float_name(&self) -> Option<&Ident> {
        match self.float? {
            (Member::Named(name), _) => Some(name),
            (Member::Unnamed(_), variant) => variant,
        }
    }

    pub(crate) fn bound(&self, operator: Operator) -> Option<TokenStream> {
        let (gate, name) =
            (operator.gate().filter(|_| self.item.deduces(operator))?, &self.item.name);
        let owner = if self.is_on_a_namesake() { quote!(__any::#name) } else { quote!(Self) };
        let float = self.float_name().map_or_else(|| owner.clone(), |it| quote!(__float::#it));
        let gate = match self.float.filter(|_| operator != Operator::PartialOrd) {
            None => quote!(#gate<#owner>),
            Some((Member::Named(_), _)) => {
                let gate = format_ident!("{}DespiteFloatIn", operator.ident());
                quote!(#gate<#owner, #float>)
            }
            Some((index, _)) => {
                let gate = format_ident!("{}DespiteFloatAt", operator.ident());
                quote!(#gate<#owner, #float, #index>)
            }
        };
        Some(quote!(for<'__z> __spaceship::Comparison<#owner>: __spaceship::#gate))
    }

    /// The items that the gates ask about, unless a declared ordering has settled the answer.
    pub(crate) fn items(&self, found: &Found) -> TokenStream {
        if !self.item.deduces(Operator::Eq) {
            return TokenStream::new();
        }
        let Found { concrete, ceiling, .. } = found;
        let body = quote!({ type Fields = #concrete; type Ceiling = #ceiling; });
        let (header, name) = (Header::default().of(self.item, &quote!(Deduced)), &self.item.name);
        let namesake = self.is_on_a_namesake().then(|| {
            quote!(mod __any { pub enum #name {} } impl __spaceship::Deduced for __any::#name #body)
        });
        let float = self.float_name().map(|name| quote!(mod __float { pub enum #name {} }));
        quote!(#[doc(hidden)] #header #body #namesake #float)
    }
}
