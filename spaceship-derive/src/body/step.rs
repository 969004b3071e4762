//! The step of one subobject: the ladder that chooses its way to compare, and the call of that way.
//!
//! It expects `__walk` in scope.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Type;

use super::deduction::depth::any_is_deep;
use super::function::{self, Call};
use super::slots::Gate;
use super::{Emitter, at, facts, float_order};
use crate::model::{Category, Dependence, Method, Operator, Subobject};
use crate::spelling::{holds_a_float, users_types};
use crate::syntax::arguments;

/// The impl that a body is for, which decides how it calls a generic subobject.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Caller {
    ThreeWay,
    Operator(Operator),
}

pub(super) type Operands = [TokenStream; 2];

impl Emitter<'_> {
    pub(super) fn step(
        &self,
        subobject: &Subobject,
        operands: Operands,
        caller: Caller,
    ) -> TokenStream {
        let step = match &subobject.key {
            None => self.compare(subobject, operands, caller),
            Some(key) => {
                let keys = [quote!(__left), quote!(__right)];
                let ends = subobject.member.is_none().then(|| {
                    let way =
                        quote!(__spaceship::rung::<__spaceship::Ending<Self>, _>(__left).__way());
                    call(subobject, &way, &keys)
                });
                let compare = self.compare(subobject, keys, caller);
                let ends = ends.into_iter();
                let compare = quote!(#(#ends &&)* #compare);
                let values = [(quote!(__left), &operands[0]), (quote!(__right), &operands[1])];
                let compare = function::with_keys(key, &values, &compare);
                quote!(__spaceship::Walk::settle(__walk) && #compare)
            }
        };
        if !subobject.unordered {
            return step;
        }
        quote! {
            __spaceship::Walk::settle(__walk)
                && ({ let __walk = &mut __spaceship::Equal::start(); #step }
                    || __spaceship::Walk::unordered(__walk))
        }
    }

    fn compare(
        &self,
        subobject: &Subobject,
        mut operands: Operands,
        caller: Caller,
    ) -> TokenStream {
        let none_last = subobject.none_last.map(|span| {
            let (blame, left) = (at(span.into()), &operands[0]);
            let way = quote!(__spaceship::rung::<__spaceship::NoneLast, _>(#left).__way());
            quote!(<#blame as __spaceship::Compare<_>>::compare(#way, #(#operands,)* __walk))
        });
        if subobject.reverse {
            operands.reverse();
        }
        let floatless = self
            .floats
            .get(&subobject.ty)
            .filter(|_| subobject.must_be_floatless && caller == Caller::ThreeWay);
        let floatless = floatless.map(|has_floats| {
            let ty = &subobject.ty;
            let way =
                quote!(__spaceship::Field::<#ty, __spaceship::Floatless<#has_floats>>::Picked);
            call(subobject, &way, &operands)
        });
        let compare = self.by_method(subobject, &operands, caller);
        floatless.into_iter().chain(none_last).fold(compare, |step, check| quote!(#check && #step))
    }

    fn by_method(&self, subobject: &Subobject, operands: &Operands, caller: Caller) -> TokenStream {
        // `Eq` has no body of its own. Its steps only check that a generic value is `Eq`.
        let checks_eq = caller == Caller::Operator(Operator::Eq);
        let is_concrete = subobject.dependence == Dependence::Concrete;
        let facts = &self.facts(subobject, caller);
        let slot = self.slots.index(subobject);
        let recursive = slot.and_then(|it| self.recursion.as_ref()?.arguments(it));
        match (&subobject.method, slot, caller) {
            (Method::With(with), ..) => {
                let (with, rule) = (
                    function::pass(Call::With, &quote!(#(#operands),*), with),
                    self.rule(subobject, facts),
                );
                let way =
                    quote!(__spaceship::rung::<__spaceship::Returning<#rule>, _>(__result).__way());
                let compare = call(subobject, &way, &[quote!(__result), quote!(__result)]);
                quote! {
                    __spaceship::Walk::settle(__walk) && match &#with {
                        __result => #compare,
                    }
                }
            }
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
                let top = top(subobject, &operands[0], &quote!(__spaceship::Recursive<#recursive>));
                call(subobject, &quote!(#top.__way()), operands)
            }
            (_, Some(slot), _) => {
                let way = match subobject.total().map(float_order) {
                    Some(order) => quote!(ByTotal<__spaceship::#order>),
                    None => quote!(ByThreeWay),
                };
                let operands =
                    operands.each_ref().map(|it| self.slots.bound_value(slot, Gate::IfAcyclic, it));
                call(
                    subobject,
                    &quote!(__spaceship::Field::<_, __spaceship::#way>::Picked),
                    &operands,
                )
            }
            _ if self.is_plain(subobject) => {
                let (ty, method) = (&subobject.ty, subobject.blame.ident("__compare"));
                quote!(<__Plain<#ty>>::Top.#method(#(#operands,)* __walk))
            }
            (_, None, _) => self.as_it_is(subobject, operands, facts),
        }
    }

    /// A generic value, by the trait of std's that the impl `need`s.
    fn by_operator(
        &self,
        subobject: &Subobject,
        operands: &Operands,
        need: Operator,
    ) -> TokenStream {
        let (need, ceiling) = (need.ident(), &self.found.ceiling);
        let ladder = quote!(__spaceship::Operator<__spaceship::need::#need, #ceiling>);
        let Some(slot) = self.slots.whole(subobject) else {
            let top = top(subobject, &operands[0], &ladder);
            return call(subobject, &quote!(#top.__way()), operands);
        };
        let operands = operands.each_ref().map(|it| self.slots.bound_value(slot, Gate::Open, it));
        let left = &operands[0];
        call(subobject, &quote!(__spaceship::rung::<#ladder, _>(#left).__way()), &operands)
    }

    /// The facts to which a subobject is held.
    pub(super) fn facts(&self, subobject: &Subobject, caller: Caller) -> TokenStream {
        let is_declared = subobject.dependence != Dependence::Concrete
            && caller != Caller::Operator(Operator::Eq);
        self.item
            .category
            .filter(|_| is_declared)
            .map_or_else(|| self.found.concrete.clone(), facts)
    }

    /// Two values, by the first comparison that they have within the holder's `facts`.
    pub(super) fn as_it_is(
        &self,
        subobject: &Subobject,
        operands: &Operands,
        facts: &TokenStream,
    ) -> TokenStream {
        let way = self.last_rung(subobject, &operands[0], facts, &subobject.blame.ident("__way"));
        call(subobject, &way, operands)
    }

    /// The ladder of `value`, with a call of `method` on its last rung.
    pub(super) fn last_rung(
        &self,
        subobject: &Subobject,
        value: &TokenStream,
        facts: &TokenStream,
        method: &impl quote::ToTokens,
    ) -> TokenStream {
        if self.is_plain(subobject) {
            let ty = &subobject.ty;
            return quote!(<__Plain<#ty>>::Top.#method());
        }
        let rule = self.rule(subobject, facts);
        let ladder = match subobject.total().map(float_order) {
            Some(order) => quote!(__spaceship::Totally<#rule, __spaceship::#order>),
            None => {
                let deep = self.holds_a_deep_type(subobject);
                quote!(__spaceship::Screened<#rule, __spaceship::#deep>)
            }
        };
        let top = top(subobject, value, &ladder);
        // Only the type matters, and an unoptimized build would spend stack on each rung.
        quote!(if false { #top.__pick().__pick().#method() } else { __spaceship::Field::Picked })
    }

    /// Whether it is spelt like a type of std's that the item is sure to take.
    fn is_plain(&self, subobject: &Subobject) -> bool {
        let takes_floats =
            matches!(self.item.category, None | Some(Category::Partial | Category::WeakEquality));
        subobject.is_built_in
            && !subobject.unordered
            && !subobject.synthesize
            && (takes_floats || !holds_a_float(&subobject.ty))
    }

    /// A short name for the commonest ladder, as each token costs compile time.
    pub(super) fn plain_ladder(&self) -> Option<TokenStream> {
        let plain = self.item.subobjects().find(|it| self.is_plain(it))?;
        let rule = self.rule(plain, &self.found.concrete);
        Some(quote!(type __Plain<__Type> = __spaceship::Rung<__Type, __spaceship::AsIs<#rule>>;))
    }

    /// A test that finds a deep type beside one without a shape, as in `(Cycle<u8>, Uuid)`. The
    /// ladder sees only the whole, which has no shape.
    fn holds_a_deep_type(&self, subobject: &Subobject) -> TokenStream {
        let item = self.item;
        let is_named = subobject.key.is_none() && subobject.dependence == Dependence::Concrete;
        let named = if is_named { users_types(&subobject.ty) } else { Vec::new() };
        let is_inner = |it: &&Type| **it != subobject.ty && !item.params.is_in(it);
        let inner: Vec<&Type> = named.iter().copied().filter(is_inner).collect();
        if named.len() < 2 || inner.is_empty() {
            return quote!(Never);
        }
        let is_deep = any_is_deep(item, &inner);
        quote!(Flag<{ #is_deep }>)
    }

    /// What the item asks of the subobject.
    fn rule(&self, subobject: &Subobject, facts: &TokenStream) -> TokenStream {
        let is_peeled =
            subobject.is_as_is() && !subobject.is_built_in && !arguments(&subobject.ty).is_empty();
        let (item, told) = (self.item, self.found.told.iter().filter(|_| is_peeled));
        let formula = subobject.is_across_types.then(|| quote!(, __spaceship::facts::Partial));
        let rule = match item.category {
            _ if subobject.unordered => quote!(Equality<__spaceship::facts::WeakPartialEquality>),
            _ if item.is_comparator && subobject.synthesize => quote!(SynthesizedTerm),
            _ if item.is_comparator => quote!(Term),
            None if item.strict => quote!(Strict<#facts>),
            None => quote!(Deduced<#facts #(, (#told,))*>),
            Some(Category::Strong | Category::Weak) if !subobject.synthesize => {
                quote!(Total<#facts #formula>)
            }
            Some(category) if category.is_equality() => quote!(Equality<#facts #(, (#told,))*>),
            Some(_) => quote!(Synthesized<#facts #formula>),
        };
        quote!(__spaceship::rule::#rule)
    }
}

/// The top of a ladder. It names a field's type, so that a later macro cannot change that unnoticed.
fn top(subobject: &Subobject, value: &TokenStream, ladder: &TokenStream) -> TokenStream {
    match &subobject.ty {
        ty if subobject.key.is_some() || matches!(ty, Type::Infer(_)) => {
            quote!(__spaceship::rung::<#ladder, _>(#value))
        }
        ty => quote!(__spaceship::Rung::<#ty, #ladder>::Top),
    }
}

fn call(subobject: &Subobject, way: &TokenStream, [left, right]: &Operands) -> TokenStream {
    let blame = at(subobject.blame);
    quote!(<#blame as __spaceship::Compare<_>>::compare(#way, #left, #right, __walk))
}
