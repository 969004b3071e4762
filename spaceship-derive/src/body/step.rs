//! The step of one subobject, with its key and any bound on it. It expects `__walker` in scope.

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::quote;
use syn::Type;

use super::ladder::{Caller, Ladders, all, call, directed, flipped, top};
use super::operands::Operands;
use crate::deduction::{Shapes, filled, probe_subject};
use crate::generics::{Bounds, Gate};
use crate::model::{Dependence, Method, Operator, Subobject};
use crate::output::{float_order, into_keys, std_impl, with_keys};

pub(crate) struct Steps<'a> {
    pub(crate) ladders: &'a Ladders<'a>,
    pub(crate) bounds: &'a Bounds<'a>,
    /// For each type that must hold no float, a `bool` expression: whether it holds one.
    floats: HashMap<&'a Type, TokenStream>,
}

impl<'a> Steps<'a> {
    pub(crate) fn new(ladders: &'a Ladders, bounds: &'a Bounds, shapes: &mut Shapes) -> Self {
        let floatless = ladders.item.subobjects().filter(|it| it.must_be_floatless);
        let floats = floatless.map(|it| (&it.ty, has_floats(shapes, &it.ty))).collect();
        Self { ladders, bounds, floats }
    }

    pub(super) fn step(&self, subobject: &Subobject, sides: Operands, by: Caller) -> TokenStream {
        let Subobject {
            member,
            key,
            unordered,
            ty: _,
            blame: _,
            dependence: _,
            is_built_in: _,
            method: _,
            hash_with: _,
            reverse: _,
            nones: _,
            synthesize: _,
            must_be_floatless: _,
        } = subobject;
        let step = match key {
            None => self.compare(subobject, sides, by),
            Some(key) => {
                let keys = [quote!(__left), quote!(__right)];
                let way =
                    quote!(__spaceship::rung::<__spaceship::CheckKeyEnds<Self>, _>(__left).__way());
                let ends = member.is_none().then(|| call(subobject.blame, &way, &keys));
                let compare =
                    all(ends.into_iter().chain([self.compare(subobject, keys.clone(), by)]));
                if subobject.with().is_some() {
                    let (keys, [left, right]) = (into_keys(key, &keys), sides);
                    quote!(__spaceship::Walker::before_user_code(__walker) && match (#left, #right) {
                        (__left, __right) => { #keys let (__left, __right) = (&__left, &__right); #compare }
                    })
                } else {
                    let values = [(quote!(__left), &sides[0]), (quote!(__right), &sides[1])];
                    let compare = with_keys(key, &values, &compare);
                    quote!(__spaceship::Walker::before_call(__walker) && #compare)
                }
            }
        };
        if !unordered {
            return step;
        }
        quote! {
            __spaceship::Walker::before_user_code(__walker)
                && ({ let __walker = &mut __spaceship::EqualityWalker::start(); #step }
                    || __spaceship::Walker::unordered(__walker))
        }
    }

    fn compare(&self, subobject: &Subobject, operands: Operands, caller: Caller) -> TokenStream {
        let (nones, operands) = directed(subobject, operands);
        let is_checked = subobject.must_be_floatless && caller == Caller::ThreeWay;
        let floatless = is_checked.then(|| {
            let (ty, floats) = (&subobject.ty, &self.floats[&subobject.ty]);
            let way = quote!(__spaceship::Field::<#ty, __spaceship::Floatless<#floats>>::Picked);
            call(subobject.blame, &way, &operands)
        });
        let compare = flipped(subobject.reverse, self.by_method(subobject, &operands, caller));
        all(nones.into_iter().chain(floatless).chain([compare]))
    }

    fn by_method(&self, subobject: &Subobject, operands: &Operands, caller: Caller) -> TokenStream {
        // `Eq` has no body of its own. Its steps only check that a generic value is `Eq`.
        let checks_eq = caller == Caller::Operator(Operator::Eq);
        let is_concrete = subobject.dependence == Dependence::Concrete;
        let index = self.bounds.fields.index(subobject);
        let recursive = index.and_then(|it| self.bounds.recursion.arguments(it));
        match (&subobject.method, index, caller) {
            (Method::With(_), ..) => self.ladders.compare(subobject, operands, caller),
            _ if subobject.is_equated() => {
                self.by_operator(subobject, operands, Operator::PartialEq)
            }
            (Method::AsIs, Some(_), Caller::Operator(operator)) => {
                self.by_operator(subobject, operands, operator)
            }
            (Method::AsIs, None, _) if checks_eq && !is_concrete => {
                self.by_operator(subobject, operands, Operator::Eq)
            }
            _ if recursive.is_some() => {
                let top = top(
                    subobject,
                    &operands[0],
                    &quote!(__spaceship::ChooseForRecursive<#recursive>),
                );
                call(subobject.blame, &quote!(#top.__way()), operands)
            }
            (_, Some(index), _) => {
                let way = match subobject.total().map(float_order) {
                    Some(order) => quote!(ByTotal<__spaceship::#order>),
                    None => quote!(ByThreeWay),
                };
                let way = quote!(__spaceship::Field::<_, __spaceship::#way>::Picked);
                call(subobject.blame, &way, &self.bound(index, Gate::IfAcyclic, operands))
            }
            (_, None, _) => self.ladders.compare(subobject, operands, caller),
        }
    }

    /// The step of a generic value, by the trait of std's that is being implemented.
    fn by_operator(
        &self,
        subobject: &Subobject,
        sides: &Operands,
        operator: Operator,
    ) -> TokenStream {
        let (std_impl, ceiling) = (std_impl(operator), &self.ladders.found.ceiling);
        let ladder = quote!(__spaceship::ChooseForOperator<#std_impl, #ceiling>);
        let Some(index) = self.bounds.fields.whole(subobject) else {
            let top = top(subobject, &sides[0], &ladder);
            return call(subobject.blame, &quote!(#top.__way()), sides);
        };
        let sides @ [left, _] = &self.bound(index, Gate::Open, sides);
        call(subobject.blame, &quote!(__spaceship::rung::<#ladder, _>(#left).__way()), sides)
    }

    fn bound(&self, index: usize, gate: Gate, operands: &Operands) -> Operands {
        operands.each_ref().map(|it| self.bounds.fields.bound_value(index, gate, it))
    }
}

/// A `bool`: whether the containers around the item itself in `ty` hold a float of their own.
fn has_floats(shapes: &mut Shapes, ty: &Type) -> TokenStream {
    let Some(skeleton) = shapes.around_itself(ty) else { return quote!(false) };
    let [is_equated, is_eq] =
        [quote!(HasPartialEq), quote!(HasEq)].map(|test| probe_subject(&filled(&skeleton), &test));
    quote!({ #is_equated && !#is_eq })
}
