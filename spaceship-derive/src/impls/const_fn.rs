//! `const_three_way`, which walks the same subobjects in the same order and calls no trait method.
//!
//! Each step is a statement that returns the first result that is not equal.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Index, Type, parse_quote};

use super::closing::{itself, params, spell_self};
use super::steps::pair_up;
use super::ways::Operands;
use super::{Emitter, blame, float_order};
use crate::model::{Item, Subobject, Variant};
use crate::spelling::is_named;
use crate::syntax::{arguments, unwrapped};
use crate::tokens::Extent;

/// How the leaves of one subobject are compared.
struct Leaves {
    /// The test that a derived type must pass, and the order of floats.
    check: TokenStream,
    total: TokenStream,
    /// What to return for a `__result` that is not equal.
    differs: TokenStream,
}

impl Emitter<'_> {
    pub(super) fn constant(&self) -> TokenStream {
        let Item { const_fn: Some(visibility), generics, .. } = self.item else {
            return TokenStream::new();
        };
        let (params, itself, extra) = (params(generics), itself(self.item), self.own_bounds());
        let (header, clause) = (self.header(&quote!(Constant), &extra), self.where_clause(&extra));
        let steps = self.const_steps();
        let comparer = quote! {
            impl<#params> __Comparer<#itself> #clause {
                pub const fn __compare(
                    self,
                    __this: &#itself,
                    __other: &#itself,
                    _: __spaceship::Option<__spaceship::Kind>,
                ) -> __spaceship::PartialOrdering {
                    #steps
                }
            }
        };
        let comparer = spell_self(self.item, comparer);
        quote! {
            pub struct __Comparer<__Compared: ?__spaceship::Sized>(__spaceship::PhantomData<*const __Compared>);

            #comparer

            #[doc(hidden)]
            #header {
                type Comparer = __Comparer<Self>;
                type Check<__Check> = __Check;

                const COMPARER: __Comparer<Self> = __Comparer(__spaceship::PhantomData);
            }

            impl<#params> #itself #clause {
                /// The result of `three_way`, as a `const fn`.
                #[must_use]
                #visibility const fn const_three_way(
                    &self,
                    other: &Self,
                ) -> <Self as __spaceship::ThreeWay>::Category {
                    let __comparer = <Self as __spaceship::Constant>::COMPARER;
                    __spaceship::conclude(__comparer.__compare(self, other, __spaceship::Option::None))
                }
            }
        }
    }

    fn const_steps(&self) -> TokenStream {
        let mut operands = [quote!(__this), quote!(__other)];
        if self.item.reverse {
            operands.reverse();
        }
        let steps = match &self.item.variants[..] {
            [] => return quote!(match *__this {}),
            [whole @ Variant { path: None, .. }] => {
                let borrow = |it: &Subobject| operands.each_ref().map(|side| self.borrow(side, it));
                whole.subobjects.iter().map(|it| self.const_step(it, borrow(it))).collect()
            }
            variants => self.const_variants(variants, &operands),
        };
        quote!(#steps __spaceship::PartialOrdering::Equivalent)
    }

    fn const_variants(&self, variants: &[Variant], [left, right]: &Operands) -> TokenStream {
        let unordered = variants.iter().filter(|it| it.unordered).map(|it| &it.path);
        let unordered = unordered.map(|path| {
            quote!((#path { .. }, _) | (_, #path { .. }) => return __spaceship::PartialOrdering::Unordered,)
        });
        let arms = variants.iter().filter(|it| !it.subobjects.is_empty()).map(|variant| {
            let (pair, steps) = pair_up(variant, |it, operands| self.const_step(it, operands));
            quote!(#pair => { #(#steps)* })
        });
        let tags = (variants.len() > 1).then(|| {
            let ty = self.tag_type();
            let [left, right] = [left, right].map(|it| self.tag_of(it));
            let mut leaves = Leaves::plain();
            if self.item.has_unordered_variants {
                leaves.differs = quote!(__spaceship::PartialOrdering::Unordered);
            }
            let steps = leaves.steps(&parse_quote!(#ty));
            quote!(let (__left, __right): (&#ty, &#ty) = (&#left, &#right); #steps)
        });
        quote!(match (#left, #right) { #(#unordered)* #(#arms)* _ => { #tags } })
    }

    fn const_step(&self, subobject: &Subobject, [left, right]: Operands) -> TokenStream {
        let mut leaves = Leaves::plain();
        if let Some(order) = subobject.total().map(float_order) {
            leaves.check = quote!(__spaceship::WithinReach);
            leaves.total = quote!(__spaceship::Option::Some(__spaceship::Kind::#order));
        } else if !subobject.unordered {
            leaves.check =
                quote!(__spaceship::WithinCategory<<Self as __spaceship::ThreeWay>::Category>);
        }
        if subobject.unordered {
            leaves.differs = quote!(__spaceship::PartialOrdering::Unordered);
        }
        let none_last = subobject.none_last.map(|_| {
            let is_none = quote!(__spaceship::Option::is_none);
            Leaves { differs: leaves.differs.clone(), ..Leaves::plain() }.pair(
                &parse_quote!(__spaceship::bool),
                quote!(&#is_none(__left), &#is_none(__right)),
            )
        });
        let swap = subobject.reverse.then(|| quote!(let (__left, __right) = (__right, __left);));
        let steps = leaves.steps(&subobject.ty);
        quote!(match (#left, #right) { (__left, __right) => { #none_last #swap #steps } })
    }
}

impl Leaves {
    fn plain() -> Self {
        Self {
            check: quote!(__spaceship::Always),
            total: quote!(__spaceship::Option::None),
            differs: quote!(__result),
        }
    }

    /// Compares `__left` and `__right`, which are references to `ty`.
    fn steps(&self, ty: &Type) -> TokenStream {
        let measures = |measure: Type, of: TokenStream| {
            Self { differs: self.differs.clone(), ..Self::plain() }
                .pair(&measure, quote!(&__left.#of(), &__right.#of()))
        };
        match (unwrapped(ty), &arguments(ty)[..]) {
            (Type::Reference(_), [target]) => self.pair(target, quote!(&**__left, &**__right)),
            (Type::Tuple(_), elements) => {
                let indexed = (0..).map(Index::from).zip(elements);
                indexed.map(|(at, it)| self.pair(it, quote!(&__left.#at, &__right.#at))).collect()
            }
            (Type::Array(_) | Type::Slice(_), [element]) => {
                let (element, lengths) = (
                    self.pair(element, quote!(__first, __second)),
                    measures(parse_quote!(__spaceship::usize), quote!(len)),
                );
                quote! {
                    let (mut __lefts, mut __rights): (&[_], &[_]) = (__left, __right);
                    while let ([__first, __more @ ..], [__second, __others @ ..]) = (__lefts, __rights) {
                        #element
                        (__lefts, __rights) = (__more, __others);
                    }
                    #lengths
                }
            }
            (_, [inner]) if is_named(ty, &["Option"]) => {
                let (some, inner) = (quote!(__spaceship::Option::Some), self.steps(inner));
                let presence = measures(parse_quote!(__spaceship::bool), quote!(is_some));
                quote!(if let (#some(__left), #some(__right)) = (__left, __right) { #inner } #presence)
            }
            _ => {
                let (Self { check, total, differs }, blame) = (self, blame(Extent::of(ty)));
                quote! {
                    let __comparer = <#blame as __spaceship::Constantly<#ty, #check>>::COMPARER;
                    let __result = __comparer.__compare(__left, __right, #total);
                    if __result.is_ne() {
                        return #differs;
                    }
                }
            }
        }
    }

    fn pair(&self, ty: &Type, operands: TokenStream) -> TokenStream {
        let steps = self.steps(ty);
        quote!({ let (__left, __right) = (#operands); #steps })
    }
}
