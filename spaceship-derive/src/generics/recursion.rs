//! The `ThreeWay` bounds of a generic type that holds itself.
//!
//! A bound on such a field would lead back to itself. So the impl bounds the field with a stand-in
//! for the type, which gives the category, and each generic type beside it, from which the body
//! proves the rest. Where the body could prove nothing, the field goes by std's traits.
//!
//! So does a field that holds the type with other arguments. Nothing tells the category of that instantiation,
//! so with none declared, the impl applies only where those arguments are the type's own.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{GenericArgument, GenericParam, Type};

use super::fields::{Gate, GenericFields, comparable};
use super::header::Header;
use crate::deduction::{Deduction, probe};
use crate::model::{Category, Dependence, Item, Operator, Subobject};
use crate::output::{category_type, std_impl, substitute, without_itself};
use crate::syntax::guess::is_container;
use crate::syntax::{distinct, generic_arguments, rewrite};

/// For each generic field that holds the type, the arguments of its `RecursiveField`.
pub(crate) struct Recursion(Vec<Option<TokenStream>>);

impl Recursion {
    pub(crate) fn new(item: &Item, fields: &[&Subobject], deduction: &mut Deduction) -> Self {
        let fallback = std_impl(match item.category {
            Some(Category::Strong | Category::Weak) => Operator::Ord,
            Some(Category::Partial) | None => Operator::PartialOrd,
            Some(_) => Operator::PartialEq,
        });
        let arguments = fields.iter().enumerate().map(|(index, field)| {
            (field.dependence == Dependence::Recursive).then(|| {
                let index = Literal::usize_unsuffixed(index);
                let is_provable = is_provable(item, &field.ty, deduction);
                quote!(#index, #is_provable, #fallback)
            })
        });
        Self(arguments.collect())
    }

    pub(crate) fn arguments(&self, index: usize) -> Option<&TokenStream> {
        self.0.get(index)?.as_ref()
    }

    /// Adds the bounds of the fields that hold the type, and returns the categories that they bring.
    pub(crate) fn bound(
        &self,
        item: &Item,
        fields: &GenericFields,
        header: &mut Header,
    ) -> Vec<TokenStream> {
        let (mut categories, mut beside) = (Vec::new(), Vec::new());
        let comparable = comparable(item, false);
        for (index, Subobject { ty, .. }) in fields.all.iter().enumerate() {
            let Some(arguments) = self.arguments(index) else { continue };
            let param = fields.stand_for(&without_itself(item, ty), index, Gate::IfAcyclic, header);
            header.bounds.push(quote!(#param: #comparable));
            header.bounds.push(quote!(for<'__z> #ty: __spaceship::RecursiveField<#arguments>));
            if item.category.is_none() {
                let others = item.params.other_instantiations(ty);
                header.bounds.extend(others.iter().map(|it| is_the_type_itself(item, it)));
            }
            categories.push(quote!(<#param as __spaceship::ThreeWay>::Category));
            beside.extend([item.params.atoms(ty), beside_itself(item, ty)].concat());
        }
        for ty in unambiguous(item, distinct(beside)) {
            match fields.param(&ty) {
                Some(param) => header.bounds.push(quote!(#param: #comparable)),
                None => bound_compound(item, &ty, header),
            }
        }
        categories
    }
}

/// A `bool`: whether `ThreeWay` of the type itself is all that the containers in a `field` need.
fn is_provable(item: &Item, field: &Type, deduction: &mut Deduction) -> TokenStream {
    if item.params.has_bound_on_a_const || !item.params.other_instantiations(field).is_empty() {
        return quote!(false);
    }
    let skeleton = deduction.shapes.around_itself(field).into_iter();
    let is_passed_on = skeleton.map(|it| probe(quote!((), __spaceship::AroundItself<#it>)));
    let is_acyclic = &deduction.is_acyclic;
    deduction.shapes.flag(&quote!(#is_acyclic #(&& #is_passed_on)*))
}

/// The bound under which an `instantiation` is the type itself, but for its lifetimes.
fn is_the_type_itself(item: &Item, instantiation: &Type) -> TokenStream {
    let mut given = generic_arguments(instantiation);
    let pairs = item.generics.params.iter().filter_map(|own| match (own, given.next()) {
        (GenericParam::Lifetime(_), _) => None,
        (GenericParam::Const(own), Some(it)) if own.ident == quote!(#it).to_string() => None,
        (GenericParam::Type(own), Some(GenericArgument::Type(it))) => {
            Some((it.to_token_stream(), own.ident.to_token_stream()))
        }
        // A default, or another constant, never counts as the type's own.
        _ => Some((quote!(()), quote!(Self))),
    });
    let (given, own): (Vec<TokenStream>, Vec<TokenStream>) = pairs.unzip();
    let [given, own] = [given, own].map(|it| quote!((#(__spaceship::PhantomData<#it>,)*)));
    quote!(#given: __spaceship::AreOwnArgumentsOrDeclareACategory<#own>)
}

/// Bounds a type that is no bare parameter. A declared category's bound falls on a parameter of the impl, as
/// rustc would try to normalize `ty`'s category ahead of `ty`.
fn bound_compound(item: &Item, ty: &Type, header: &mut Header) {
    let category = format_ident!("__Category{}", header.params.len());
    let declared = item.category.map(category_type).into_iter();
    header.bounds.push(quote! {
        __spaceship::Resolved<#ty>: __spaceship::ThreeWay<Category = #category>,
        #category: __spaceship::Category #(+ __spaceship::Into<#declared>)*
    });
    header.params.push(category);
}

/// rustc cannot choose between bounds on `types` that differ only in a lifetime, so those are left to their atoms.
fn unambiguous(item: &Item, types: Vec<Type>) -> Vec<Type> {
    let erase = |it: &GenericParam| matches!(it, GenericParam::Lifetime(_)).then(|| quote!('_));
    let spellings = Vec::from_iter(types.iter().map(|it| substitute(item, it, &erase).to_string()));
    let is_alone = |spelling: &String| spellings.iter().filter(|it| *it == spelling).count() == 1;
    types.into_iter().zip(&spellings).filter(|it| is_alone(it.1)).map(|it| it.0).collect()
}

/// The largest generic types in `ty` that do not hold the item, taken apart as far as they are std's.
fn beside_itself(item: &Item, ty: &Type) -> Vec<Type> {
    let (params, mut found) = (&item.params, Vec::new());
    rewrite(&params.erase(ty), |it| {
        if !params.has_own_name(it) && params.is_in(it) {
            if params.holds_own_name(it) || is_container(it) {
                return None;
            }
            found.extend((!params.is_const(it)).then(|| it.clone()));
        }
        Some(it.clone())
    });
    found
}
