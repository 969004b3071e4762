//! The body of a comparison: one step for each subobject, joined by `&&`.
//!
//! It expects `self`, `__other` and `__walk` in scope.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::closing::close;
use super::{Emitter, blame, closure, facts, float_order};
use crate::model::{Category, Dependence, Method, Operator, Subobject, Variant};
use crate::spelling::{is_built_in, users_types};

/// The impl that a body is for, which decides how it calls a generic subobject.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Caller {
    ThreeWay,
    Operator(Operator),
}

pub(super) type Operands = [TokenStream; 2];

impl Emitter<'_> {
    pub(super) fn steps(&self, caller: Caller) -> TokenStream {
        let mut operands = [quote!(self), quote!(__other)];
        if self.item.reverse {
            operands.reverse();
        }
        match &self.item.variants[..] {
            [] => quote!(match *self {}),
            [whole @ Variant { path: None, .. }] => all(whole.subobjects.iter().map(|subobject| {
                self.step(
                    subobject,
                    operands.each_ref().map(|it| self.borrow(it, subobject)),
                    caller,
                )
            })),
            variants => self.enum_steps(variants, &operands, caller),
        }
    }

    fn enum_steps(
        &self,
        variants: &[Variant],
        [left, right]: &Operands,
        caller: Caller,
    ) -> TokenStream {
        let mut steps: Vec<TokenStream> = Vec::new();
        let unordered: Vec<_> =
            variants.iter().filter(|it| it.unordered).map(|it| &it.path).collect();
        if !unordered.is_empty() {
            let any = quote!(#(#unordered { .. })|*);
            steps.push(quote! {
                (match (#left, #right) {
                    (#any, _) | (_, #any) => __spaceship::Walk::unordered(__walk),
                    _ => true,
                })
            });
        }

        let arms: TokenStream = variants
            .iter()
            .filter(|variant| !variant.subobjects.is_empty())
            .map(|variant| {
                let (pair, steps) =
                    pair_up(variant, |it, operands| self.step(it, operands, caller));
                let steps = all(steps);
                quote!(#pair => #steps,)
            })
            .collect();
        let has_payloads = !arms.is_empty();
        if has_payloads {
            steps.push(quote!(__spaceship::Walk::variants(__walk, #left, #right)));
        }
        if variants.len() > 1 {
            let mut compare = quote!(__spaceship::Walk::three_way(__walk, &__tags.0, &__tags.1));
            if has_payloads {
                compare = quote!(match (#left, #right) { #arms _ => #compare });
            }
            // With no call between the tags and the `match`, rustc reads each discriminant once.
            steps.push(quote! {
                ({
                    let __tags = (__spaceship::Tagged::tag(#left), __spaceship::Tagged::tag(#right));
                    #compare
                })
            });
        } else if has_payloads {
            steps.push(quote!(match (#left, #right) { #arms }));
        }
        all(steps)
    }

    /// A reference to the subobject of a struct.
    pub(super) fn borrow(&self, owner: &TokenStream, subobject: &Subobject) -> TokenStream {
        match &subobject.member {
            None => owner.clone(),
            // It may be misaligned, so compare a copy.
            Some(member) if self.item.repr.packed => quote!(&{ #owner.#member }),
            Some(member) => quote!(&#owner.#member),
        }
    }

    fn step(&self, subobject: &Subobject, operands: Operands, caller: Caller) -> TokenStream {
        let step = match &subobject.key {
            None => self.compare(subobject, operands, caller),
            Some(key) => {
                let ([left, right], key) = (operands, closure(key, 1));
                let compare = self.compare(subobject, [quote!(__left), quote!(__right)], caller);
                quote! {
                    __spaceship::Walk::settle(__walk) && match (#left, #right) {
                        (__left, __right) => {
                            let __key = __spaceship::key(__left, #key);
                            let __left = &__key.reader.__read(&__key, __left);
                            let __right = &__key.reader.__read(&__key, __right);
                            #compare
                        }
                    }
                }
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
            let blame = blame(span.into());
            quote!(__spaceship::none_last::<#blame, _>(#(#operands,)* __walk) &&)
        });
        if subobject.reverse {
            operands.reverse();
        }
        let (method, blame) = (subobject.blame.ident("__compare"), blame(subobject.blame));
        let call = |ladder: TokenStream, [left, right]: &Operands| quote!(#ladder.#method::<#blame>(#left, #right, __walk));
        let by_operator = |need: Operator| {
            let (need, ceiling) = (need.ident(), &self.ceiling);
            let ladder = quote!(__spaceship::Operator<__spaceship::need::#need, #ceiling>);
            call(self.top(subobject, &operands[0], &ladder), &operands)
        };

        // `Eq` has no body of its own. Its steps only check that a generic value is `Eq`.
        let checks_eq = caller == Caller::Operator(Operator::Eq);
        let is_concrete = subobject.dependence == Dependence::Concrete;
        let facts = match self.item.category {
            Some(category) if !is_concrete && !checks_eq => &facts(category),
            _ => &self.concrete,
        };
        let compare = match (&subobject.method, self.slots.index(subobject), caller) {
            (Method::With(with), ..) => {
                let (with, rule) = (closure(with, 2), self.rule(subobject, facts));
                let ladder =
                    quote!(__spaceship::rung::<__spaceship::Returning<#rule>, _>(__result));
                let compare = call(ladder, &[quote!(__result), quote!(__result)]);
                quote! {
                    __spaceship::Walk::settle(__walk) && match &__spaceship::with(#(#operands,)* #with) {
                        __result => #compare,
                    }
                }
            }
            _ if subobject.is_equated() => by_operator(Operator::PartialEq),
            (Method::AsIs, Some(_), Caller::Operator(operator)) => by_operator(operator),
            (Method::AsIs, None, _) if checks_eq && !is_concrete => by_operator(Operator::Eq),
            (_, Some(slot), _) if self.slots.recursive(slot).is_some() => {
                let arguments = self.slots.recursive(slot);
                let ladder = quote!(__spaceship::Recursive<#arguments>);
                call(self.top(subobject, &operands[0], &ladder), &operands)
            }
            (_, Some(slot), _) => {
                let way = match subobject.total().map(float_order) {
                    Some(order) => quote!(ByTotal<__spaceship::#order>),
                    None => quote!(ByThreeWay),
                };
                let operands = operands.each_ref().map(|it| self.slots.bound_value(slot, it));
                call(
                    quote!(__spaceship::Rung::<_, __spaceship::Finally<__spaceship::#way>>::Top),
                    &operands,
                )
            }
            (_, None, _) => call(self.ladder(subobject, &operands[0], facts), &operands),
        };
        quote!(#none_last #compare)
    }

    /// The ladder that chooses how to compare `value`, within the holder's `facts`.
    pub(super) fn ladder(
        &self,
        subobject: &Subobject,
        value: &TokenStream,
        facts: &TokenStream,
    ) -> TokenStream {
        if self.is_plain(subobject) {
            let ty = &subobject.ty;
            return quote!(<__Plain<#ty>>::Top);
        }
        let rule = self.rule(subobject, facts);
        let ladder = match subobject.total().map(float_order) {
            Some(order) => quote!(__spaceship::Totally<#rule, __spaceship::#order>),
            None => {
                let deep = self.holds_a_deep_type(subobject);
                quote!(__spaceship::Screened<#rule, __spaceship::#deep>)
            }
        };
        let top = self.top(subobject, value, &ladder);
        // Only the type matters, and an unoptimized build would spend stack on each rung.
        quote!((if false { #top.__pick().__pick() } else { __spaceship::Rung::Top }))
    }

    fn is_plain(&self, subobject: &Subobject) -> bool {
        let Subobject { ty, unordered, synthesize, dependence, .. } = subobject;
        subobject.is_as_is()
            && !unordered
            && !synthesize
            && *dependence == Dependence::Concrete
            && is_built_in(ty)
    }

    /// A short name for the commonest ladder, as each token costs compile time.
    pub(super) fn plain_ladder(&self) -> Option<TokenStream> {
        let rule = self.rule(self.item.subobjects().find(|it| self.is_plain(it))?, &self.concrete);
        Some(quote!(type __Plain<__Type> = __spaceship::Rung<__Type, __spaceship::AsIs<#rule>>;))
    }

    /// A test that finds a deep type beside one without a shape, as in `(Cycle<u8>, Uuid)`. The
    /// ladder sees only the whole, which has no shape.
    fn holds_a_deep_type(&self, subobject: &Subobject) -> TokenStream {
        let item = self.item;
        let is_named = subobject.key.is_none() && subobject.dependence == Dependence::Concrete;
        let named =
            if is_named { users_types(&item.params.erase(&subobject.ty)) } else { Vec::new() };
        if named.len() < 2 {
            return quote!(Never);
        }
        let inner = named.iter().filter(|&it| *it != subobject.ty).map(|it| close(item, it));
        let tests = inner.map(|it| {
            quote! {
                __spaceship::Proof::<#it, __spaceship::HasShape>::__YES
                    && !__spaceship::Proof::<#it, __spaceship::ShallowHeads>::__YES
            }
        });
        quote!(Flag<{ false #(|| #tests)* }>)
    }

    /// It names a field's type, so that a later macro cannot change that unnoticed.
    fn top(&self, subobject: &Subobject, value: &TokenStream, ladder: &TokenStream) -> TokenStream {
        let ty = &subobject.ty;
        match subobject.key {
            Some(_) => quote!(__spaceship::rung::<#ladder, _>(#value)),
            None => quote!(__spaceship::Rung::<#ty, #ladder>::Top),
        }
    }

    /// What the item asks of the subobject.
    fn rule(&self, subobject: &Subobject, facts: &TokenStream) -> TokenStream {
        let item = self.item;
        let has_part =
            !self.parts.is_empty() && subobject.is_as_is() && !is_built_in(&subobject.ty);
        let part = has_part.then(|| self.parts.get(&item.params.erase(&subobject.ty)));
        let part = part.flatten().into_iter();
        let rule = match item.category {
            _ if subobject.unordered => quote!(Equality<__spaceship::facts::WeakPartialEquality>),
            None if item.strict => quote!(Strict<#facts>),
            None => quote!(Deduced<#facts #(, #part)*>),
            Some(Category::Strong | Category::Weak) if !subobject.synthesize => {
                quote!(Total<#facts>)
            }
            Some(category) if category.is_equality() => quote!(Equality<#facts #(, #part)*>),
            Some(_) => quote!(Synthesized<#facts>),
        };
        quote!(__spaceship::rule::#rule)
    }

    /// A statement that fails to compile if a later macro adds a field. The tag does this for an enum
    /// of several variants.
    pub(super) fn unchanged(&self) -> Option<TokenStream> {
        let [only] = &self.item.variants[..] else { return None };
        let pattern = self.exhaustive(only)?;
        Some(quote!(let #pattern = *self;))
    }

    /// A pattern that names every field and binds none.
    pub(super) fn exhaustive(&self, variant: &Variant) -> Option<TokenStream> {
        let (name, members) = (&self.item.name, variant.members.as_ref()?);
        let path = variant.path.as_ref().map_or_else(|| quote!(#name), |path| quote!(#path));
        Some(quote!(#path { #(#members: _,)* }))
    }
}

/// A pattern that binds the variant's subobjects, and the bindings.
pub(super) fn pattern(variant: &Variant, side: &str) -> (TokenStream, Vec<TokenStream>) {
    let path = &variant.path;
    let members = variant.subobjects.iter().map(|subobject| &subobject.member);
    let bindings: Vec<TokenStream> = (0..variant.subobjects.len())
        .map(|index| format_ident!("__{side}{index}"))
        .map(|binding| quote!(#binding))
        .collect();
    (quote!(#path { #(#members: #bindings,)* .. }), bindings)
}

/// A pattern for two values of the variant, and the `step` for each of its subobjects.
pub(super) fn pair_up(
    variant: &Variant,
    step: impl Fn(&Subobject, Operands) -> TokenStream,
) -> (TokenStream, Vec<TokenStream>) {
    let ((left, lefts), (right, rights)) = (pattern(variant, "left"), pattern(variant, "right"));
    let operands = variant.subobjects.iter().zip(lefts.into_iter().zip(rights));
    (quote!((#left, #right)), operands.map(|(it, operands)| step(it, operands.into())).collect())
}

fn all(steps: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let steps: Vec<TokenStream> = steps.into_iter().collect();
    if steps.is_empty() { quote!(true) } else { quote!(#(#steps)&&*) }
}
