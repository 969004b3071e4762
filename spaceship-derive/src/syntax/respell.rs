//! Respelling the user's syntax, so that it means the same wherever the output repeats it.

use proc_macro2::Span;
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{
    Expr, Field, GenericArgument, Lifetime, PathArguments, QSelf, Type, TypePath, parse_quote,
    parse_quote_spanned,
};

use super::types::{bare_name, unwrapped};

/// A trait object as it can stand behind `&`, where it would take that lifetime, and where a `+`
/// would not parse. One that names a lifetime may have it as its bound, and gets no other.
pub(crate) fn enclose_object(ty: &mut Type) {
    let Type::TraitObject(object) = unwrapped(ty) else { return };
    let (mut object, span) = (object.clone(), Span::call_site().located_at(object.span()));
    if !object.to_token_stream().to_string().contains('\'') {
        object.bounds.push(parse_quote!('static));
    }
    *ty = parse_quote_spanned!(span=> (#object));
}

/// Respells what would change its meaning, or not parse, elsewhere.
///
/// rustc ignores the invisible parentheses around a `macro_rules!` fragment in a macro's output, so
/// those of `$sum * 2` and `&$object` become visible. `<T>::Item` cannot start a where-clause.
pub(crate) struct Respell;

impl VisitMut for Respell {
    fn visit_field_mut(&mut self, field: &mut Field) {
        visit_mut::visit_field_mut(self, field);
        enclose_object(&mut field.ty);
        // rustc reports a missing lifetime in the definition, and need not do so again.
        name_elided_lifetimes(&mut field.ty, |it| *it = parse_quote!('static));
    }

    fn visit_type_path_mut(&mut self, ty: &mut TypePath) {
        visit_mut::visit_type_path_mut(self, ty);
        if let Some(QSelf { ty: owner, position: 0, .. }) = &ty.qself
            && let Some(name) = bare_name(owner)
        {
            let rest = &ty.path.segments;
            *ty = parse_quote!(#name::#rest);
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        if let Expr::Group(group) = expr
            && !matches!(*group.expr, Expr::Block(_) | Expr::Lit(_) | Expr::Path(_))
        {
            *expr = parse_quote!((#group));
        }
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        if let Type::Group(group) = ty
            && matches!(&*group.elem, Type::TraitObject(object) if object.bounds.len() > 1)
        {
            *ty = parse_quote!((#group));
        }
    }

    /// Parentheses are not allowed around a const argument, and it needs none.
    fn visit_generic_argument_mut(&mut self, argument: &mut GenericArgument) {
        match argument {
            GenericArgument::Const(value) => visit_mut::visit_expr_mut(self, value),
            _ => visit_mut::visit_generic_argument_mut(self, argument),
        }
    }
}

/// Has `name` give a name to each lifetime that `ty` leaves out.
pub(crate) fn name_elided_lifetimes(ty: &mut Type, name: impl FnMut(&mut Lifetime)) {
    Elided(name).visit_type_mut(ty);
}

struct Elided<F>(F);

impl<F: FnMut(&mut Lifetime)> VisitMut for Elided<F> {
    fn visit_expr_mut(&mut self, _: &mut Expr) {}

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if lifetime.ident == "_" {
            self.0(lifetime);
        }
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        match ty {
            Type::Reference(reference) if reference.lifetime.is_none() => {
                reference.lifetime = Some(parse_quote!('_))
            }
            // A signature has its own rules of elision.
            Type::FnPtr(_) => return,
            _ => {}
        }
        visit_mut::visit_type_mut(self, ty);
    }

    fn visit_path_arguments_mut(&mut self, arguments: &mut PathArguments) {
        if !matches!(arguments, PathArguments::Parenthesized(_)) {
            visit_mut::visit_path_arguments_mut(self, arguments);
        }
    }
}
