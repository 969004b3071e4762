//! Another name for a `T::Category` of the user's, which is ambiguous in a body that knows `T: ThreeWay`.

use std::cell::RefCell;

use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::quote;
use syn::{Type, parse_quote};

use crate::model::Item;
use crate::output::itself;
use crate::syntax::{declared_params, position_in, predicates, regroup};

pub(crate) struct Projections<'a> {
    item: &'a Item,
    named: RefCell<Vec<Type>>,
}

impl<'a> Projections<'a> {
    pub(crate) fn new(item: &'a Item) -> Self {
        Self { item, named: RefCell::default() }
    }

    /// The same type as a projection from `Self`.
    fn name(&self, projection: &Type) -> TokenStream {
        let index =
            Literal::usize_unsuffixed(position_in(&mut self.named.borrow_mut(), projection));
        quote!(<Self as __Projects<#index>>::Type)
    }

    /// Replaces each `T::Category` in a body by its projection from `Self`.
    pub(crate) fn in_body(&self, body: TokenStream) -> TokenStream {
        if !self.item.may_name_a_category {
            return body;
        }
        let mut output: Vec<TokenTree> = Vec::new();
        for token in body {
            match (&token, self.owner_at_end(&output)) {
                (TokenTree::Group(group), _) => {
                    output.push(regroup(group, self.in_body(group.stream())))
                }
                (TokenTree::Ident(name), Some((param, start))) if name == "Category" => {
                    output.truncate(start);
                    output.extend(self.name(&parse_quote!(#param::#name)));
                }
                _ => output.push(token),
            }
        }
        output.into_iter().collect()
    }

    /// The parameter of a `T::` or a `<T>::` with which the tokens end, and where that starts.
    fn owner_at_end(&self, tokens: &[TokenTree]) -> Option<(Ident, usize)> {
        use TokenTree::{Ident, Punct};
        let (before, param, marks) = match tokens {
            [before @ .., Ident(param), Punct(a), Punct(b)] => (before, param, format!("<>{a}{b}")),
            [before @ .., Punct(a), Ident(param), Punct(b), Punct(c), Punct(d)] => {
                (before, param, format!("{a}{b}{c}{d}"))
            }
            _ => return None,
        };
        let is_param = self.item.generics.type_params().any(|it| it.ident == *param);
        (is_param && marks == "<>::").then(|| (param.clone(), before.len()))
    }

    /// The helper trait that has the names, and its impls, if any projection was named.
    pub(crate) fn items(&self) -> TokenStream {
        let (item, named) = (self.item, self.named.borrow());
        if named.is_empty() {
            return TokenStream::new();
        }
        let (params, itself) = (declared_params(&item.generics), itself(item));
        let bounds = predicates(&item.generics).chain(item.bound.iter().flatten());
        let indices = (0..named.len()).map(Literal::usize_unsuffixed);
        let header = quote!(for #itself where #(#bounds,)*);
        quote! {
            trait __Projects<const __INDEX: __spaceship::usize> { type Type: ?__spaceship::Sized; }
            #(impl<#params> __Projects<#indices> #header { type Type = #named; })*
        }
    }
}
