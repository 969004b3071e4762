//! The ladders that choose a way to compare two values, where no bound on a parameter has chosen one.
//!
//! A step expects `__walker` in scope.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Type;

use super::operands::Operands;
use crate::deduction::{Found, any_is_deep};
use crate::model::{Category, Dependence, Item, Method, Nones, Operator, Subobject};
use crate::output::{Call, LadderStart, at, facts, float_order, pass};
use crate::syntax::guess::{holds_a_float, users_types};
use crate::syntax::{Extent, arguments};

/// The impl that a body is for, which decides how it calls a generic subobject.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Caller {
    ThreeWay,
    Operator(Operator),
}

pub(crate) struct Ladders<'a> {
    pub(crate) item: &'a Item,
    pub(crate) found: Found,
}

impl Ladders<'_> {
    /// The step that compares two values, or the results of their `key`, by the subobject's method.
    pub(crate) fn compare(
        &self,
        subobject: &Subobject,
        operands: &Operands,
        caller: Caller,
    ) -> TokenStream {
        let facts = &self.facts(subobject, caller);
        match &subobject.method {
            Method::With(with) => {
                let (with, rule) =
                    (pass(Call::With, &quote!(#(#operands),*), with), self.rule(subobject, facts));
                let way = quote!(__spaceship::rung::<__spaceship::ChooseForWith<#rule>, _>(__result).__way());
                let compare = call(subobject.blame, &way, &[quote!(__result), quote!(__result)]);
                let check = subobject.key.iter().map(|key| no_guard(Extent::of(key), &operands[0]));
                quote! {
                    __spaceship::Walker::before_user_code(__walker) && match &#with {
                        __result => #compare,
                    } #(&& #check)*
                }
            }
            _ if self.is_surely_taken(subobject) => {
                let (ty, method) = (&subobject.ty, subobject.blame.ident("__compare"));
                quote!(<__BuiltIn<#ty>>::Top.#method(#(#operands,)* __walker))
            }
            _ => self.as_it_is(subobject, operands, facts),
        }
    }

    /// The facts to which a subobject is held.
    pub(crate) fn facts(&self, subobject: &Subobject, caller: Caller) -> TokenStream {
        let is_declared = subobject.dependence != Dependence::Concrete
            && caller != Caller::Operator(Operator::Eq);
        self.item
            .category
            .filter(|_| is_declared)
            .map_or_else(|| self.found.concrete.clone(), facts)
    }

    /// The step of two values with no option: the first comparison that they have, within the
    /// holder's `facts`.
    pub(crate) fn as_it_is(
        &self,
        subobject: &Subobject,
        operands: &Operands,
        facts: &TokenStream,
    ) -> TokenStream {
        let method = subobject.blame.ident("__way");
        let method =
            if subobject.key.is_some() { quote!(#method().__of_key) } else { quote!(#method) };
        let way = self.last_rung(subobject, &operands[0], facts, &method);
        call(subobject.blame, &way, operands)
    }

    /// Walks the ladder of `value`, and calls `method` on its last rung.
    pub(crate) fn last_rung(
        &self,
        subobject: &Subobject,
        value: &TokenStream,
        facts: &TokenStream,
        method: &impl quote::ToTokens,
    ) -> TokenStream {
        if self.is_surely_taken(subobject) {
            let ty = &subobject.ty;
            return quote!(<__BuiltIn<#ty>>::Top.#method());
        }
        let rule = self.rule(subobject, facts);
        let (start, arguments) = match subobject.total().map(float_order) {
            Some(order) => (LadderStart::UNDER_TOTAL, quote!(#rule, __spaceship::#order)),
            None if self.item.is_comparator => (LadderStart::TERM, rule),
            None => {
                let deep = self.holds_a_deep_type(subobject);
                (LadderStart::FIELD, quote!(#rule, __spaceship::#deep))
            }
        };
        let picked = start.picked(&top(subobject, value, &start.of(arguments)));
        // Only the type matters, and an unoptimized build would spend stack on each rung.
        quote!(if false { #picked.#method() } else { __spaceship::Field::Picked })
    }

    /// Whether the subobject is spelt like a type of std's that the item's category is sure to
    /// allow.
    fn is_surely_taken(&self, subobject: &Subobject) -> bool {
        let takes_floats =
            matches!(self.item.category, None | Some(Category::Partial | Category::WeakEquality));
        subobject.is_built_in
            && !subobject.unordered
            && !subobject.synthesize
            && (takes_floats || !holds_a_float(&subobject.ty))
    }

    /// Declares `__BuiltIn`, an alias for the commonest ladder, as each token costs compile time.
    pub(crate) fn built_in_ladder(&self) -> Option<TokenStream> {
        let built_in = self.item.subobjects().find(|it| self.is_surely_taken(it))?;
        let rule = self.rule(built_in, &self.found.concrete);
        Some(quote!(type __BuiltIn<__Type> = __spaceship::Rung<__Type, __spaceship::AsIs<#rule>>;))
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

    /// The runtime crate's `Rule` for the subobject: which ways to compare the item's options
    /// allow.
    fn rule(&self, subobject: &Subobject, facts: &TokenStream) -> TokenStream {
        let is_peeled =
            subobject.is_as_is() && !subobject.is_built_in && !arguments(&subobject.ty).is_empty();
        let (item, told) = (self.item, self.found.told.iter().filter(|_| is_peeled));
        // The item's promises do not cover the nameless type in which two values meet under `against`.
        let is_across_types = matches!(subobject.ty, Type::Infer(_));
        let formula = is_across_types.then(|| quote!(, __spaceship::facts::PartialFacts));
        let rule = match item.category {
            _ if subobject.unordered => {
                quote!(EqualityRule<__spaceship::facts::WeakPartialEqualityFacts>)
            }
            _ if item.is_comparator && subobject.synthesize => quote!(SynthesizedTermRule),
            _ if item.is_comparator => quote!(TermRule),
            None if item.strict => quote!(StrictRule<#facts>),
            None => quote!(DeducedRule<#facts #(, (#told,))*>),
            Some(Category::Strong | Category::Weak) if !subobject.synthesize => {
                quote!(TotalOrderRule<#facts #formula>)
            }
            Some(category) if category.is_equality() => quote!(EqualityRule<#facts #(, (#told,))*>),
            Some(_) => quote!(SynthesisRule<#facts #formula>),
        };
        quote!(__spaceship::rule::#rule)
    }
}

/// The step that orders `None`, and the operands in the order that `reverse` gives them for the next.
pub(crate) fn directed(
    subobject: &Subobject,
    mut operands: Operands,
) -> (Option<TokenStream>, Operands) {
    let nones = subobject.nones.map(|nones| {
        let left = &operands[0];
        let ladder = match nones.value {
            Nones::First => quote!(NoneFirst),
            Nones::Last => quote!(NoneLast),
        };
        let way = quote!(__spaceship::rung::<__spaceship::#ladder, _>(#left).__way());
        call(nones.span.into(), &way, &operands)
    });
    if subobject.reverse {
        operands.reverse();
    }
    (nones, operands)
}

/// A step which only checks that a `value` that is passed to a function is no guard. It goes after the call,
/// which may be what gives the value its type.
pub(crate) fn no_guard(blame: Extent, value: &TokenStream) -> TokenStream {
    let start = LadderStart::GUARD;
    let ladder = start.of(TokenStream::new());
    let picked = start.picked(&quote!(__spaceship::rung::<#ladder, _>(#value)));
    let way = quote!(if false { #picked.__found() } else { __spaceship::Field::Picked });
    call(blame, &way, &[value.clone(), value.clone()])
}

/// The top rung of a ladder. It names the field's type, so that a later macro cannot change that
/// type unnoticed.
pub(super) fn top(subobject: &Subobject, value: &TokenStream, ladder: &TokenStream) -> TokenStream {
    match &subobject.ty {
        ty if subobject.key.is_some() || matches!(ty, Type::Infer(_)) => {
            quote!(__spaceship::rung::<#ladder, _>(#value))
        }
        ty => quote!(__spaceship::Rung::<#ty, #ladder>::Top),
    }
}

/// The step of two values in the `way` that a ladder has picked. A refusal is reported at `blame`.
pub(super) fn call(blame: Extent, way: &TokenStream, [left, right]: &Operands) -> TokenStream {
    let blame = at(blame);
    quote!(<#blame as __spaceship::Compare<_>>::compare(#way, #left, #right, __walker))
}

/// Joins the steps with `&&`.
pub(crate) fn all(steps: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let steps: Vec<TokenStream> = steps.into_iter().collect();
    if steps.is_empty() { quote!(true) } else { quote!(#(#steps)&&*) }
}

/// Wraps steps whose operands `reverse` may have swapped. A sort key's walker has one value on both
/// sides, so it cannot see the swap and must be told.
pub(crate) fn flipped(is_reversed: bool, steps: TokenStream) -> TokenStream {
    let flip = quote!(__spaceship::Walker::flip(__walker));
    if is_reversed { quote!(#flip && #steps && #flip) } else { steps }
}
