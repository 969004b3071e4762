//! `#[operators]`: std's operators from a hand-written `impl ThreeWay`.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{GenericArgument, ImplItem, ItemImpl, Path, PathArguments, parse_quote};

use crate::impls::{ThreeWayImpl, forwarded};
use crate::model::{Omission, Omitted};
use crate::options::{self, ImplOptions, Read};
use crate::syntax::guess::is_std_result;
use crate::syntax::{Errors, report, unwrapped};

const USE: &str = "`#[operators]` goes on an `impl ThreeWay for ..` block";

pub(crate) fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let options = Read::<ImplOptions>::new(vec![options], &mut errors).options;
    let (omitted, runtime) = (
        Omitted::new(&options.omit, Some(Omission::Hash), &mut errors),
        options::runtime(options.runtime),
    );
    let Ok(mut parsed) = syn::parse2::<ItemImpl>(item.clone()) else {
        let message = format!("{USE}; to compare a type field by field, use `#[derive(ThreeWay)]`");
        errors.at(Span::call_site(), message);
        return errors.before(item);
    };
    let comparison = match comparison(&parsed) {
        Ok(comparison) => comparison,
        Err(error) => {
            return errors.before(item.into_iter().chain(report(error)).collect());
        }
    };
    let item = if check_category(&mut parsed, &runtime) { quote!(#parsed) } else { item };
    let (operators, allowed_lints) =
        (forwarded(&comparison, &omitted), options::allowed_lints(&parsed.attrs));
    errors.before(quote! {
        #item

        #(#[allow(#allowed_lints)])*
        const _: () = {
            use #runtime::__private as __spaceship;
            #operators
        };
    })
}

fn comparison(item: &ItemImpl) -> syn::Result<ThreeWayImpl> {
    let Some(name) = item.trait_.as_ref().and_then(|(path, _)| path.segments.last()) else {
        return Err(syn::Error::new_spanned(
            &item.self_ty,
            format!("{USE}, and this one has no trait"),
        ));
    };
    // The trait may have been imported under another name.
    let has_method =
        item.items.iter().any(|it| matches!(it, ImplItem::Fn(it) if it.sig.ident == "three_way"));
    if name.ident != "ThreeWay" && !has_method {
        return Err(syn::Error::new_spanned(
            name,
            format!("{USE}, not on one for `{}`", name.ident),
        ));
    }

    let written = match &name.arguments {
        PathArguments::AngleBracketed(list) => list.args.first(),
        _ => None,
    };
    let right = match written {
        Some(GenericArgument::Type(right)) if *unwrapped(right) != parse_quote!(Self) => {
            Some(right.clone())
        }
        _ => None,
    };
    let right = right.filter(|right| unwrapped(right) != unwrapped(&item.self_ty));
    ThreeWayImpl::new(&item.generics, (*item.self_ty).clone(), right)
}

/// Rewrites an impl whose `Category` is spelt like one of std's results, and returns whether it did.
///
/// rustc would report each supertrait of `Category`, and then each use of the type. So the impl gets
/// the category that the result counts as, and checks once that the two are the same.
fn check_category(item: &mut ItemImpl, runtime: &Path) -> bool {
    let written = item.items.iter().find_map(|it| match it {
        ImplItem::Type(it) if it.ident == "Category" => Some(it.ty.clone()),
        _ => None,
    });
    let Some(written) = written.filter(is_std_result) else {
        return false;
    };
    let category = quote!(<#written as #runtime::__private::Outcome>::__Category);
    for member in &mut item.items {
        match member {
            ImplItem::Type(it) => it.ty = parse_quote!(#category),
            ImplItem::Fn(it) if it.sig.ident == "three_way" => {
                let body = &it.block;
                it.sig.output = parse_quote!(-> #category);
                it.block = parse_quote!({
                    let () = <#written as #runtime::__private::IsCategory>::CHECKED;
                    #runtime::__private::Outcome::__category((|| -> #written #body)())
                });
            }
            _ => {}
        }
    }
    true
}
