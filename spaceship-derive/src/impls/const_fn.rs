//! `const_three_way`, which walks the same subobjects in the same order and calls no trait method.
//!
//! Each step is a statement that returns the first result that is not equal.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Index, Type, parse_quote};

use crate::body::{Operands, borrow, pair_up, tag_of, tag_type};
use crate::generics::Bounds;
use crate::model::{Item, Method, Nones, Subobject, Variant};
use crate::output::{blame, itself, spell_self};
use crate::syntax::guess::is_option;
use crate::syntax::{Extent, arguments, declared_params, unwrapped};

/// How the scalars and derived types inside one subobject are compared.
struct Leaves {
    /// The test that a derived type must pass, and the order of floats.
    check: TokenStream,
    total: TokenStream,
    /// What to return for a `__result` that is not equal.
    differs: TokenStream,
}

pub(crate) fn const_fn(item: &Item, bounds: &Bounds) -> TokenStream {
    let Item { const_fn: Some(visibility), generics, .. } = item else {
        return TokenStream::new();
    };
    let (params, itself, header) = (declared_params(generics), itself(item), bounds.shared());
    let (header, clause) = (header.of(item, &quote!(ConstThreeWay)), header.where_clause(item));
    let steps = const_steps(item);
    let comparer = quote! {
        impl<#params> __Comparer<#itself> #clause {
            pub const fn __compare(
                self,
                __this: &#itself,
                __other: &#itself,
                _: __spaceship::Option<__spaceship::FloatOrder>,
            ) -> __spaceship::PartialOrdering {
                #steps
            }
        }
    };
    let comparer = spell_self(item, comparer);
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
                let __comparer = <Self as __spaceship::ConstThreeWay>::COMPARER;
                __spaceship::in_category(__comparer.__compare(self, other, __spaceship::Option::None))
            }
        }
    }
}

fn const_steps(item: &Item) -> TokenStream {
    let mut operands = [quote!(__this), quote!(__other)];
    if item.reverse {
        operands.reverse();
    }
    let steps = match &item.variants[..] {
        [] => return quote!(match *__this {}),
        [whole @ Variant { path: None, .. }] => {
            let sides = |it: &Subobject| operands.each_ref().map(|side| borrow(item, side, it));
            whole.subobjects.iter().map(|it| const_step(it, sides(it))).collect()
        }
        variants => const_variants(item, variants, &operands),
    };
    quote!(#steps __spaceship::PartialOrdering::Equivalent)
}

fn const_variants(item: &Item, variants: &[Variant], [left, right]: &Operands) -> TokenStream {
    let unordered = variants.iter().filter(|it| it.unordered).map(|it| &it.path);
    let unordered = unordered.map(|path| {
        quote!((#path { .. }, _) | (_, #path { .. }) => return __spaceship::PartialOrdering::Unordered,)
    });
    let arms = variants.iter().filter(|it| !it.subobjects.is_empty()).map(|variant| {
        let (pair, steps) = pair_up(variant, const_step);
        quote!(#pair => { #(#steps)* })
    });
    let tags = (variants.len() > 1).then(|| {
        let ty = tag_type(item);
        let [left, right] = [left, right].map(|it| tag_of(item, it));
        let mut leaves = Leaves::without_options();
        if item.has_unordered_variants {
            leaves.differs = quote!(__spaceship::PartialOrdering::Unordered);
        }
        let steps = leaves.steps(&parse_quote!(#ty));
        quote!(let (__left, __right): (&#ty, &#ty) = (&#left, &#right); #steps)
    });
    quote!(match (#left, #right) { #(#unordered)* #(#arms)* _ => { #tags } })
}

fn const_step(subobject: &Subobject, [left, right]: Operands) -> TokenStream {
    let Subobject {
        ty,
        method,
        reverse,
        nones,
        unordered,
        member: _,
        blame: _,
        dependence: _,
        is_built_in: _,
        key: _,
        hash_with: _,
        synthesize: _,
        must_be_floatless: _,
    } = subobject;
    let mut leaves = Leaves::without_options();
    if let Method::Total(order) = method {
        let order = format_ident!("{order:?}");
        leaves.check = quote!(__spaceship::WithinReach);
        leaves.total = quote!(__spaceship::Option::Some(__spaceship::FloatOrder::#order));
    } else if !unordered {
        leaves.check =
            quote!(__spaceship::WithinCategory<<Self as __spaceship::ThreeWay>::Category>);
    }
    if *unordered {
        leaves.differs = quote!(__spaceship::PartialOrdering::Unordered);
    }
    let nones = nones.map(|nones| {
        let is_later = match nones.value {
            Nones::First => quote!(__spaceship::Option::is_some),
            Nones::Last => quote!(__spaceship::Option::is_none),
        };
        Leaves { differs: leaves.differs.clone(), ..Leaves::without_options() }
            .pair(&parse_quote!(__spaceship::bool), quote!(&#is_later(__left), &#is_later(__right)))
    });
    let swap = reverse.then(|| quote!(let (__left, __right) = (__right, __left);));
    let steps = leaves.steps(ty);
    quote!(match (#left, #right) { (__left, __right) => { #nones #swap #steps } })
}

impl Leaves {
    fn without_options() -> Self {
        Self {
            check: quote!(__spaceship::Always),
            total: quote!(__spaceship::Option::None),
            differs: quote!(__result),
        }
    }

    /// Compares `__left` and `__right`, which are references to `ty`.
    fn steps(&self, ty: &Type) -> TokenStream {
        let measures = |measure: Type, of: TokenStream| {
            Self { differs: self.differs.clone(), ..Self::without_options() }
                .pair(&measure, quote!(&#of(__left), &#of(__right)))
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
                    measures(parse_quote!(__spaceship::usize), quote!(<[_]>::len)),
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
            (_, [inner]) if is_option(ty) => {
                let (some, inner) = (quote!(__spaceship::Option::Some), self.steps(inner));
                let presence =
                    measures(parse_quote!(__spaceship::bool), quote!(__spaceship::Option::is_some));
                quote!(if let (#some(__left), #some(__right)) = (__left, __right) { #inner } #presence)
            }
            _ => {
                let (Self { check, total, differs }, blame) = (self, blame(Extent::of(ty)));
                quote! {
                    let __comparer = <#blame as __spaceship::ComparesInConstFn<#ty, #check>>::COMPARER;
                    let __result = __comparer.__compare(__left, __right, #total);
                    if __spaceship::PartialOrdering::is_ne(__result) {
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
