//! The bounds that let an operator's impl apply only where the category allows, and that word the
//! error where it does not.
//!
//! A bound that mentions no parameter is an error if it is false. Under `for<'__z>` it only keeps
//! the impl from applying.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::Member;
use syn::ext::IdentExt;

use super::closing::without_lifetimes;
use super::deduction::Found;
use super::unroll::other_instantiations;
use super::{Emitter, Extra};
use crate::model::{Operator, Subobject, Variant};
use crate::spelling::{holds_a_float, names_a_float};

impl Emitter<'_> {
    pub(super) fn gate(&self, operator: Operator) -> Option<TokenStream> {
        let (gate, owner) =
            (operator.gate().filter(|_| self.item.deduces(operator))?, self.gate_owner());
        let gate = if operator != Operator::PartialOrd && self.float_field().is_some() {
            self.worded_name(operator).into_token_stream()
        } else {
            quote!(__spaceship::#gate)
        };
        Some(quote!(for<'__z> __spaceship::Comparison<#owner>: #gate<#owner>))
    }

    /// What the gates ask.
    pub(super) fn gate_items(&self) -> TokenStream {
        let item = self.item;
        let is_gated = |it: &Operator| item.deduces(*it) && item.emits(*it);
        let worded = [Operator::Eq, Operator::Ord].into_iter().filter(is_gated);
        let mut items: TokenStream = worded.filter_map(|it| self.worded_gate(it)).collect();
        if Operator::ALL.into_iter().any(|it| item.deduces(it)) {
            let Found { concrete, ceiling, .. } = &self.found;
            let body = quote!({ type Fields = #concrete; type Ceiling = #ceiling; });
            let (header, name) = (self.header(&quote!(Deduced), &Extra::default()), &item.name);
            items.extend(quote!(#[doc(hidden)] #header #body));
            items.extend(self.changes_lifetimes().then(|| {
                quote!(mod __any { pub enum #name {} } impl __spaceship::Deduced for __any::#name #body)
            }));
        }
        items
    }

    /// rustc would take a gate on `Self` for that of an instantiation with other lifetimes. A type
    /// that holds one has its gates on a namesake.
    fn gate_owner(&self) -> TokenStream {
        let name = &self.item.name;
        if self.changes_lifetimes() { quote!(__any::#name) } else { quote!(Self) }
    }

    fn changes_lifetimes(&self) -> bool {
        let item = self.item;
        let mut others = self.slots.all.iter().flat_map(|it| other_instantiations(item, &it.ty));
        item.generics.lifetimes().next().is_some()
            && others.any(|it| without_lifetimes(item, &it) != quote!(#it).to_string())
    }

    /// The first field that surely holds a float, or else the first that is spelt with one.
    fn float_field(&self) -> Option<(&Variant, &Subobject)> {
        let fields = self
            .item
            .variants
            .iter()
            .flat_map(|it| it.subobjects.iter().map(move |field| (it, field)));
        let mut fields =
            fields.filter(|(_, it)| it.is_as_is() && !it.unordered && names_a_float(&it.ty));
        fields.clone().find(|(_, it)| holds_a_float(&it.ty)).or_else(|| fields.next())
    }

    /// Where rustc words the error itself, it prints only this name.
    fn worded_name(&self, operator: Operator) -> Ident {
        let member = self.float_field().and_then(|it| it.1.member.as_ref()).map(member_name);
        format_ident!(
            "__{}_needs_no_float_in_field_{}",
            operator.ident(),
            member.unwrap_or_default()
        )
    }

    /// A trait that holds where the operator's gate does, and whose message names the float.
    fn worded_gate(&self, operator: Operator) -> Option<TokenStream> {
        let ((variant, field), gate) = (self.float_field()?, operator.gate()?);
        let member = member_name(field.member.as_ref()?);
        let variant = variant.path.iter().filter_map(|it| it.segments.last());
        let owner: String = variant.map(|it| format!(" of `{}`", it.ident)).collect();
        let (field_name, name) = (format!("field `{member}`{owner}"), operator.ident());
        let (message, fix) = if holds_a_float(&field.ty) {
            let fix = format!(
                "order it with `#[three_way(total)]` on {field_name}, or on the type to order every float"
            );
            (format!("`{{T}}` is not `{name}`, because its {field_name} holds a float"), fix)
        } else {
            let fix = format!(
                "if that is the cause, order it with `#[three_way(with = ..)]` on {field_name}"
            );
            (format!("`{{T}}` is not `{name}`, and its {field_name} names a float"), fix)
        };
        let (label, worded) = (format!("`{name}` is needed here"), self.worded_name(operator));
        let implied = (operator == Operator::Ord).then(|| {
            let eq = (!self.item.omitted.contains(Operator::Eq))
                .then(|| self.worded_name(Operator::Eq))
                .map(|it| quote!(+ #it<T>));
            quote!(: __spaceship::IsOrder<T> #eq)
        });
        Some(quote! {
            #[diagnostic::on_unimplemented(message = #message, label = #label, note = #fix)]
            pub trait #worded<T: ?__spaceship::Sized> #implied {}

            #[diagnostic::do_not_recommend]
            impl<__Gated: __spaceship::#gate<T>, T: ?__spaceship::Sized> #worded<T> for __Gated {}
        })
    }
}

fn member_name(member: &Member) -> String {
    match member {
        Member::Named(name) => name.unraw().to_string(),
        Member::Unnamed(index) => index.index.to_string(),
    }
}
