//! The shapes from which rustc deduces a category, and the facts that are read from them.
//!
//! - `__Shape` holds the concrete subobjects.
//! - `__Best` holds the generic ones, with stand-ins for the parameters.
//! - `__Nesting` and `__Deferred` hold the generic types that are spelt in those.
//! - `__Instance` joins them for one instantiation, for the types that hold this one.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Type;

use super::depth::nesting;
use super::routes::{probe, probe_subject};
use super::shapes::Shapes;
use crate::model::{Category, Dependence, Item, Operator, Subobject};
use crate::output::{bundle, close, facts, itself};
use crate::syntax::{declared_params, distinct};

/// A type whose shape has this many parts is a *hub*.
///
/// Of the answers in a cycle, rustc remembers only the one by which it entered. So a hub asks its
/// own shape the very question that its holders will ask. Any other type wraps the question in
/// `AtBest`, which its parts take off again, so that rustc enters by them. Either way, the answer
/// of a type that many others hold is soon remembered.
const HUB: usize = 6;

pub(crate) struct Deduction<'a> {
    item: &'a Item,
    pub(crate) shapes: Shapes<'a>,
    pub(crate) found: Found,
    /// A `bool`: whether the bounds on the generic subobjects are seen to end. `__Acyclic` has it as a type.
    pub(crate) is_acyclic: TokenStream,
}

/// The results of deduction, as types that the impls can name.
pub(crate) struct Found {
    /// The facts of the concrete subobjects.
    pub(crate) concrete: TokenStream,
    /// The facts of the strongest instantiation, which say what operators the type can have.
    pub(crate) ceiling: TokenStream,
    /// A shape that says yes if shapes alone tell which of std's traits the concrete subobjects
    /// have.
    pub(crate) told: Option<TokenStream>,
}

impl Found {
    /// The facts that the options give, before any field is asked.
    pub(crate) fn declared(item: &Item) -> Self {
        let declared = facts(item.category.unwrap_or(item.cap()));
        Self { concrete: declared.clone(), ceiling: declared, told: None }
    }
}

impl<'a> Deduction<'a> {
    pub(crate) fn new(item: &'a Item) -> Self {
        let (shapes, found) = (Shapes::new(item), Found::declared(item));
        let mut this = Self { item, shapes, found, is_acyclic: quote!(true) };

        let own = item.is_deduced().then(|| this.concrete()).flatten();
        let own = this.derived(own);
        let generic = distinct(item.generic_subobjects().map(|it| (&it.ty, it.total().is_some())));
        let shape = if generic.is_empty() { own } else { this.instance(&own, &generic) };

        let (params, itself) = (declared_params(&item.generics), itself(item));
        let clause = &item.generics.where_clause;
        this.shapes.items.extend(quote! {
            #[doc(hidden)]
            #[automatically_derived]
            impl<#params> __spaceship::Shaped for #itself #clause {
                type Shape<__Question: __spaceship::Question> = #shape;
            }
        });
        this
    }

    /// Declares `__Shape`, and returns the answer of the concrete subobjects, if there are any.
    fn concrete(&mut self) -> Option<TokenStream> {
        let item = self.item;
        let ordered = item.subobjects().filter(|it| !it.unordered);
        let (tuples, others) = bundle(ordered);
        let mut parts: Vec<TokenStream> =
            tuples.iter().map(|it| self.shapes.parts.built_in(it)).collect();
        let (functions, typed): (Vec<&Subobject>, Vec<&Subobject>) =
            others.into_iter().partition(|it| it.has_function());
        let typed = typed.into_iter().filter(|it| it.dependence == Dependence::Concrete);
        for (ty, is_total) in distinct(typed.map(|it| (&it.ty, it.total().is_some()))) {
            parts.extend(
                self.shapes.parts.concrete(ty).into_iter().map(|it| totalled(is_total, it)),
            );
        }
        for subobject in functions {
            let is_total = subobject.total().is_some();
            parts.extend(self.shapes.parts.function(subobject).map(|it| totalled(is_total, it)));
        }
        if parts.is_empty() && item.category.is_none() {
            return None;
        }
        parts.extend((item.cap() != Category::Strong).then(|| facts(item.cap())));
        self.shapes.declare(&quote!(__Shape), &parts);

        // A type without a container is seldom in a cycle, so one answer can serve its holders too.
        let is_hub = parts.len() >= HUB || self.shapes.parts.skeletons.items.is_empty();
        let facts = self.read(quote!(__Facts), true, &|it| {
            let question = entry(it, is_hub);
            quote!(__Shape<#question>)
        });
        let need = &self.shapes.parts.need;
        let told = Some(quote!(__Shape<__spaceship::Tells<#need>>));
        self.found = Found { concrete: facts.clone(), ceiling: facts, told };
        let question = if item.category.is_some() {
            quote!(__spaceship::IsEqOrTotal)
        } else {
            question_for_fields()
        };
        Some(quote!(__Shape<#question>))
    }

    /// The shape of the item without its generic subobjects, given the answer that is `deduced`.
    fn derived(&mut self, deduced: Option<TokenStream>) -> TokenStream {
        let item = self.item;
        let (declared, question) = (&self.found.concrete, question_for_fields());
        let own = match (deduced, item.category) {
            (None, _) => quote!(__spaceship::ShapeOf<#declared, #question>),
            (Some(deduced), None) => deduced,
            (Some(reflexive), Some(category)) => {
                let strong = answer(category.is_strong());
                quote!(__spaceship::AsEquality<__Question, #reflexive, #strong>)
            }
        };
        let is_bounded = item.bound.is_some() && item.params.has_any();
        let leaves_eq = item.is_declared_equality() && !item.emits(Operator::Eq);
        let is_known = !(item.category.is_some() && is_bounded || leaves_eq || item.is_endless());
        let tells_eq = !is_bounded && item.emits(Operator::Eq);
        let tells_ord = tells_eq && item.emits(Operator::Ord);
        if is_known && tells_ord {
            return quote!(__spaceship::Derived<__Question, #own>);
        }
        let authors = if is_known { self.authors() } else { quote!(__spaceship::Ours) };
        let tells = [is_known, tells_eq, tells_ord].map(answer);
        quote!(__spaceship::Derived<__Question, #own, #authors, #(#tells),*>)
    }

    /// The runtime crate's `Authors`: whether the derive or the user writes `Eq` and `Ord`. An
    /// equality has no `Ord` to speak of.
    fn authors(&mut self) -> TokenStream {
        let item = self.item;
        if item.is_declared_equality() || item.emits(Operator::Eq) && item.emits(Operator::Ord) {
            return quote!(__spaceship::Ours);
        }
        let itself = itself(item);
        let instance = item
            .params
            .has_any()
            .then(|| self.shapes.parts.instance(&Type::Verbatim(itself.clone())));
        let [eq, ord] = [(Operator::Eq, quote!(HasEq)), (Operator::Ord, quote!(HasOrd))].map(
            |(operator, test)| {
                let is_written = match &instance {
                    _ if item.emits(operator) => return quote!(__spaceship::Ours),
                    Some(it) => probe_subject(it, &test),
                    None => probe(close(item, quote!(#itself, __spaceship::#test))),
                };
                quote!(__spaceship::Flag<{ #is_written }>)
            },
        );
        // Under `total`, a field that holds the type itself might lead back to this probe.
        let has_total = item.subobjects().any(|it| it.total().is_some());
        let strong =
            (!has_total).then(|| quote!(__spaceship::Probe<#itself, __spaceship::HasStrongOrder>));
        quote!(__spaceship::Authors<#eq, #ord, #strong>)
    }

    /// Declares `__Instance`. It is a struct, so that the field types, which may be private, stay
    /// out of the impl. Each of the `generic` types comes with whether it is under `total`.
    fn instance(&mut self, own: &TokenStream, generic: &[(&Type, bool)]) -> TokenStream {
        let item = self.item;
        let ask = |(ty, is_total): (Type, bool), question: &TokenStream| {
            let member = totalled(is_total, ty.into_token_stream());
            quote!(__spaceship::Ask<#member, #question>)
        };
        let exact =
            generic.iter().map(|&(ty, is_total)| ask((ty.clone(), is_total), &quote!(__Question)));
        let atoms = generic.iter().flat_map(|&(ty, is_total)| {
            item.params.atoms(ty).into_iter().map(move |atom| (atom, is_total))
        });
        let atoms = distinct(atoms).into_iter().map(|it| ask(it, &quote!(__Question::Inner)));
        let mut members = vec![own.clone()];
        members.extend(exact.map(|it| quote!(__spaceship::IfExact<__Question, #it>)));
        members.extend(atoms.map(|it| quote!(__spaceship::IfAtoms<__Question, #it>)));
        members.extend(item.is_deduced().then(|| self.best(generic)).flatten());
        let nesting = nesting(&mut self.shapes, generic);
        members.extend(nesting.members);
        if item.has_separate_operators() {
            let is_acyclic = &nesting.is_acyclic;
            self.shapes.items.extend(quote!(type __Acyclic = __spaceship::Acyclic<#is_acyclic>;));
        }
        self.is_acyclic = nesting.is_acyclic;
        self.shapes.declare_generic(&quote!(__Instance), &members, &quote!(__Question))
    }

    fn best(&mut self, generic: &[(&Type, bool)]) -> Option<TokenStream> {
        let as_is = generic.iter().filter(|(_, is_total)| !is_total);
        let parts: Vec<TokenStream> =
            as_is.flat_map(|it| self.shapes.parts.ceiling(it.0)).collect();
        if parts.is_empty() {
            return None;
        }
        self.shapes.declare(&quote!(__Best), &parts);
        let concrete = self.found.concrete.clone();
        self.found.ceiling = self.read(quote!(__Ceiling), false, &|it| {
            let question = entry(it.clone(), parts.len() >= HUB);
            quote!((__spaceship::Ask<#concrete, #it>, __Best<#question>))
        });
        let question = question_for_fields();
        Some(quote!(__spaceship::IfBest<__Question, __Best<#question>>))
    }

    /// Declares the facts that a type has, given its `shape` for each question. Each use of a const as
    /// an argument is an item to rustc, so the others go through the alias `name`.
    fn read(
        &mut self,
        name: TokenStream,
        tells_strong: bool,
        shape: &impl Fn(TokenStream) -> TokenStream,
    ) -> TokenStream {
        let ask = |question: TokenStream| probe(shape(quote!(__spaceship::#question)));
        let answers = match self.item.category {
            Some(it) => {
                [quote!(false), ask(quote!(IsEqOrTotal)), it.is_strong().into_token_stream()]
            }
            None => {
                let strong = if tells_strong { ask(quote!(IsStrong)) } else { quote!(false) };
                [ask(quote!(IsOrdered)), ask(quote!(IsReflexive)), strong]
            }
        };
        let bits =
            self.shapes.parts.routes.number(&quote!(__spaceship::facts::bits(#(#answers),*)));
        self.shapes.items.extend(quote!(type #name = __spaceship::facts::Facts<#bits>;));
        name
    }
}

/// The `question` in the form in which a type asks it of its own shape. See [`HUB`].
fn entry(question: TokenStream, is_hub: bool) -> TokenStream {
    if is_hub { question } else { quote!(__spaceship::AtBest<#question>) }
}

fn question_for_fields() -> TokenStream {
    quote!(__Question::ForFields)
}

fn answer(yes: bool) -> TokenStream {
    if yes { quote!(__spaceship::Yes) } else { quote!(__spaceship::No) }
}

fn totalled(is_total: bool, member: TokenStream) -> TokenStream {
    if is_total { quote!(__spaceship::FieldUnderTotal<#member>) } else { member }
}
