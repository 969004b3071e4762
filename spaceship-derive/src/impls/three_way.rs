//! The `ThreeWay` impl.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::body::{Caller, Steps, tag_type, unchanged, walk};
use crate::generics::{Bounds, Gate, comparable, comparison};
use crate::model::{Category, Dependence, Item, Operator};
use crate::output::{MAX_INLINED_STEPS, bundle, category_type, inline_if_optimized};
use crate::syntax::distinct;
use crate::syntax::guess::is_text;

/// How many types one `Members` takes.
const MEMBERS: usize = 4;

pub(crate) fn three_way(item: &Item, bounds: &Bounds, steps: &Steps) -> TokenStream {
    let fields = &bounds.fields;
    let mut header = bounds.shared();
    let mut categories = vec![quote!(__spaceship::CategoryOfFields<Self>)];
    let mut profiles: Vec<TokenStream> = Vec::new();
    // Parameters go first: where one has no `ThreeWay`, rustc need look no further.
    let mut order: Vec<usize> = (0..fields.all.len()).collect();
    order.sort_by_key(|&index| !item.params.is_atom(&fields.all[index].ty));
    for index in order {
        if bounds.recursion.arguments(index).is_some() {
            continue;
        }
        let is_total = fields.all[index].total().is_some();
        let param = fields.bind(index, Gate::IfAcyclic, &comparable(item, is_total), &mut header);
        let comparison = comparison(is_total);
        categories.push(quote!(<#param as #comparison>::Category));
        profiles.push(quote!(<#param as __spaceship::ThreeWay>::__PROFILE));
    }
    categories.extend(bounds.recursion.bound(item, fields, &mut header));

    let (category, doc) = match item.category {
        Some(declared) => (category_type(declared), None),
        None => {
            let doc = "The weakest category among the fields that are compared.";
            (common(categories), Some(quote!(#[doc = #doc])))
        }
    };
    let condition = (!fields.all.is_empty())
        .then(|| quote!(#[doc = "Holds when each generic field has a three-way comparison."]));
    let header = header.of(item, &quote!(ThreeWay));
    let (profile, inline) = (profile(item, bounds, profiles), inline_if_optimized());
    let sort_key = sort_key(item);
    let (check, steps) = (unchanged(item), walk(steps, Caller::ThreeWay));
    quote! {
        #condition
        #header {
            #doc
            type Category = #category;

            #[inline]
            fn three_way(&self, __other: &Self) -> <Self as __spaceship::ThreeWay>::Category {
                __spaceship::three_way_by_walk(self, __other)
            }

            #profile
            #sort_key

            #inline
            fn __walk(&self, __other: &Self, __walker: &mut impl __spaceship::Walker) -> __spaceship::bool {
                #check
                #steps
            }
        }
    }
}

/// What the type overrides of the trait's items for the sort.
fn sort_key(item: &Item) -> Option<TokenStream> {
    // `sort` must give the order of the user's own impls, so a type that has any gets no sort key.
    let is_by_hand =
        [Operator::PartialOrd, Operator::Ord].iter().any(|it| item.omitted.contains(*it));
    if is_by_hand {
        return Some(quote! {
            fn __sort_key(&self, _: &Self, _: &mut __spaceship::Window<'_>) -> __spaceship::bool {
                false
            }
        });
    }
    let is_short = item.subobjects().count() <= MAX_INLINED_STEPS;
    is_short.then(|| quote! { const __SORT_INLINES_WALK: __spaceship::bool = true; })
}

/// The type's `Profile`, given the `profiles` of its fields. `None` where the trait's default,
/// which promises nothing, is right.
fn profile(item: &Item, bounds: &Bounds, mut profiles: Vec<TokenStream>) -> Option<TokenStream> {
    let are_all_as_is =
        item.subobjects().all(|it| it.is_as_is() && it.dependence != Dependence::Recursive);
    if !are_all_as_is || item.cap() == Category::Partial {
        return None;
    }
    if item.variants.len() > 1 {
        let tag = tag_type(item);
        profiles.push(quote!(<#tag as __spaceship::ThreeWay>::__PROFILE));
        profiles
            .extend(item.subobjects().next().map(|_| quote!(__spaceship::Profile::HAS_PAYLOADS)));
    }
    if item.cap() != Category::Strong || item.category.is_some_and(|it| !it.is_strong()) {
        profiles.push(quote!(__spaceship::Profile::NOT_STRUCTURAL));
    }
    if item.subobjects().filter(|it| is_text(&it.ty)).nth(1).is_some() {
        profiles.push(quote!(__spaceship::Profile::SEVERAL_STRINGS));
    }
    if !item.emits(Operator::PartialEq) {
        profiles.push(quote!(__spaceship::Profile::EQ_BY_HAND));
    }
    let (tuples, others) = bundle(item.subobjects().filter(|it| bounds.fields.index(it).is_none()));
    // Shapes cannot tell anything of a parameter, and the user's bounds have vouched for it.
    let others = others.into_iter().map(|it| (&it.ty, it.dependence == Dependence::Concrete));
    let others = distinct(others).into_iter().map(|it| (it.0.to_token_stream(), it.1));
    let probed: Vec<(TokenStream, bool)> =
        tuples.into_iter().map(|it| (it, false)).chain(others).collect();
    profiles.extend(probed.chunks(MEMBERS).map(|types| {
        let doubtful = types.iter().filter(|it| it.1).map(|it| &it.0);
        let types = types.iter().map(|it| &it.0);
        let guard = doubtful.fold(
            quote!(__spaceship::Always),
            |rest, ty| quote!(__spaceship::IfShallow<#ty, #rest>),
        );
        quote!(__spaceship::Members::<#guard, #(#types),*>::__READER.__profile())
    }));
    let profile = profiles.into_iter().reduce(|all, next| quote!(#all.__and(#next)));
    let profile = profile.unwrap_or_else(|| quote!(__spaceship::Profile::SMALL_INTEGERS));
    let members = Some(item.subobjects().count()).filter(|&it| it > 1).into_iter();
    let profile = bounds.projections.in_body(quote!(#profile #(.__times(#members))*));
    Some(quote!(const __PROFILE: __spaceship::Profile = #profile;))
}

/// The common category, as a balanced tree that stays within the recursion limit.
fn common(mut categories: Vec<TokenStream>) -> TokenStream {
    if categories.len() == 1 {
        return categories.remove(0);
    }
    let right = common(categories.split_off(categories.len() / 2));
    let left = common(categories);
    quote!(__spaceship::Common<#left, #right>)
}
