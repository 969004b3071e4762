//! The shapes from which rustc deduces a category. The runtime crate's `shape` explains them.
//!
//! - `__Shape` holds the concrete subobjects, and `__Facts` reads its answers.
//! - `__Best` adds the generic ones with stand-ins for the parameters, and `__Ceiling` reads that.
//! - `__Instance` holds the generic ones as they are, for the types that hold this one.

mod parts;
mod spelling;
mod stand_in;

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse_quote;

use self::parts::Parts;
pub(super) use self::stand_in::{close, const_stand_ins, without_itself};
use super::{arguments, facts};
use crate::model::{Category, Item, Operator, Subobject};
use crate::syntax::distinct;
use crate::tokens::{Name, mentions, replace_names};

pub(super) struct Deduction {
    pub(super) items: TokenStream,
    /// The facts of the concrete subobjects.
    pub(super) concrete: TokenStream,
    /// The facts of the strongest instantiation, which say what operators the type can have.
    pub(super) ceiling: TokenStream,
    /// How to bound a generic subobject, so that the bound fails plainly in a cycle.
    pub(super) as_is: TokenStream,
}

impl Deduction {
    pub(super) fn new(item: &Item, generic: &[&Subobject]) -> Self {
        let mut deduction = Self {
            items: TokenStream::new(),
            concrete: facts(Category::Strong),
            ceiling: facts(Category::Strong),
            as_is: quote!(__spaceship::AsIs),
        };
        let (own, best) = match item.category {
            // Leaving out `Eq` leaves nothing to deduce, which is the way out of any cycle.
            Some(category) if category.is_equality() && !item.emits(Operator::Eq) => {
                return deduction;
            }
            Some(category) if !category.is_equality() => (ask(&facts(category)), None),
            _ => {
                let own = deduction.concrete(item);
                let best = deduction.best(item, generic, &own);
                (own, best)
            }
        };
        // With bounds by hand, the fields' shapes do not say where the impls apply.
        if !item.is_bound_by_hand() {
            deduction.shaped(item, generic, own, best);
        }
        deduction
    }

    fn concrete(&mut self, item: &Item) -> TokenStream {
        let mut parts = Parts::new(item, "ROUTES");
        let (mut leaves, others) = parts.concrete();
        if leaves.is_empty() && others.is_empty() && item.category.is_none() {
            self.concrete = facts(item.cap());
            self.ceiling = self.concrete.clone();
            return ask(&self.concrete);
        }
        if item.cap() != Category::Strong {
            leaves.push(facts(item.cap()));
        }
        let leaves = declared(item, leaves).chain(item.category.map(facts)).map(|it| ask(&it));
        let others = declared(item, others).map(|it| shape_of(&it));
        self.items.extend(parts.routes());
        self.shape(&quote!(__Shape), quote!(__Facts), leaves.chain(others));
        self.concrete = quote!(__Facts);
        quote!(__Question::Inside<__Shape<__Question>>)
    }

    fn best(
        &mut self,
        item: &Item,
        generic: &[&Subobject],
        own: &TokenStream,
    ) -> Option<TokenStream> {
        let mut parts = Parts::new(item, "BEST_ROUTES");
        let as_is = generic.iter().filter(|it| it.total().is_none());
        let members: Vec<TokenStream> = as_is.flat_map(|it| parts.at_best(&it.ty)).collect();
        if members.is_empty() {
            return None;
        }
        let members = declared(item, members).map(|it| ask(&it)).chain([own.clone()]);
        self.items.extend(parts.routes());
        self.shape(&quote!(__Best), quote!(__Ceiling), members);
        self.items.extend(quote! {
            type __AsIs =
                __spaceship::AsIs<{ __spaceship::Probe::<__Best<__spaceship::IsShallow>>::__YES }>;
        });
        self.as_is = quote!(__AsIs);
        Some(quote!(__Question::Nested<__Best<__Question::Deeper>>))
    }

    /// Declares a struct of `members` and the `answers` that it gives, which become the ceiling.
    fn shape(
        &mut self,
        name: &TokenStream,
        answers: TokenStream,
        members: impl Iterator<Item = TokenStream>,
    ) {
        let mut members: Vec<TokenStream> = members.collect();
        let mut seen = HashSet::new();
        members.retain(|member| seen.insert(member.to_string()));
        // rustc finds a struct `Sized` by its last field, so that one must not be in a cycle.
        self.items.extend(quote! {
            pub struct #name<__Question: __spaceship::Question>(#(#members,)* ());

            type #answers = __spaceship::facts::Facts<{
                __spaceship::facts::bits(
                    __spaceship::Probe::<#name<__spaceship::IsOrdered>>::__YES,
                    __spaceship::Probe::<#name<__spaceship::IsReflexive>>::__YES,
                    __spaceship::Probe::<#name<__spaceship::IsStrong>>::__YES,
                )
            }>;
        });
        self.ceiling = answers;
    }

    fn shaped(
        &mut self,
        item: &Item,
        generic: &[&Subobject],
        own: TokenStream,
        best: Option<TokenStream>,
    ) {
        let (params, _, clause) = item.generics.split_for_impl();
        let (name, arguments) = (&item.name, arguments(&item.generics));
        let shape = if generic.is_empty() {
            own
        } else {
            let instance = self.instance(item, generic, best);
            quote!((#own, #instance))
        };
        self.items.extend(quote! {
            #[doc(hidden)]
            #[automatically_derived]
            impl #params __spaceship::Shaped for #name #arguments #clause {
                type Shape<__Question: __spaceship::Question> = #shape;
            }
        });
    }

    /// A struct, so that the field types, which may be private, stay out of the impl.
    fn instance(
        &mut self,
        item: &Item,
        generic: &[&Subobject],
        best: Option<TokenStream>,
    ) -> TokenStream {
        let exact = generic.iter().map(|it| ask(&totalled(it, it.ty.to_token_stream())));
        let as_is = generic.iter().filter(|it| it.total().is_none());
        let atoms = distinct(as_is.flat_map(|it| item.params.atoms(&it.ty)));
        let best = atoms.iter().map(|atom| ask(&quote!(#atom))).chain(best);

        let (name, own_arguments) = (&item.name, arguments(&item.generics));
        let mut generics = item.generics.clone();
        generics.params.push(parse_quote!(__Question: __spaceship::Question));
        let ((params, _, clause), arguments) = (generics.split_for_impl(), arguments(&generics));
        let definition = quote! {
            pub struct __Instance #params (
                __Question::Either<(#(#exact,)*), (#(#best,)*)>,
                *const Self,
            ) #clause;
        };
        self.items.extend(replace_names(definition, &mut |found| {
            matches!(found, Name::Path(it) if it == "Self").then(|| quote!(#name #own_arguments))
        }));
        quote!(__Instance #arguments)
    }
}

/// Under a declared equality, all that is left to deduce from the members is `Eq`.
fn declared(item: &Item, members: Vec<TokenStream>) -> impl Iterator<Item = TokenStream> {
    members.into_iter().map(|member| match item.category {
        Some(_) => quote!(__spaceship::Reflexively<#member>),
        None => member,
    })
}

fn totalled(subobject: &Subobject, member: TokenStream) -> TokenStream {
    match subobject.total() {
        Some(_) => quote!(__spaceship::Totalled<#member>),
        None => member,
    }
}

fn ask(member: &TokenStream) -> TokenStream {
    quote!(__spaceship::Ask<#member, __Question>)
}

/// Like [`ask`], for a member that is known to have a shape. It takes half as much of the recursion
/// limit, but a peeled member's shape is not known until `__Question` is.
fn shape_of(member: &TokenStream) -> TokenStream {
    if mentions(member, |name| name == "__Question") {
        return ask(member);
    }
    quote!(<#member as __spaceship::Shaped>::Shape<__Question>)
}
