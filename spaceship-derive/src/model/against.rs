//! Checks the option `against`.

use super::builder::Builder;
use super::item::Variant;
use super::subobject::{Method, Subobject};
use crate::options::{Given, Types};

pub(super) fn against(builder: &mut Builder, option: Given<Types>) {
    // A field that has had an error is missing, and would be miscounted.
    if !builder.errors.is_empty() {
        return;
    }
    if let Some(message) = mistake_against(builder) {
        builder.errors.at(option.span, message);
        return;
    }
    for ty in option.value.0 {
        if builder.item.params.is_itself(&ty) {
            builder.errors.over(ty, "the type compares with itself in any case; remove this");
        } else if builder.item.against.contains(&ty) {
            builder.errors.over(ty, "this is listed twice; remove one");
        } else {
            builder.item.against.push(ty);
        }
    }
}

fn mistake_against(builder: &Builder) -> Option<String> {
    let item = &builder.item;
    let values: Vec<_> = item.values().collect();
    let ([Variant { path: None, .. }], [value]) = (&item.variants[..], &values[..]) else {
        let message = "`against` needs a type that compares one value; leave all fields but one out with \
                       `#[three_way(skip)]`, or give the type a `#[three_way(key = ..)]`";
        return Some(message.to_owned());
    };
    let Subobject {
        method,
        reverse,
        nones,
        unordered,
        member,
        key,
        ty: _,
        blame: _,
        dependence: _,
        is_built_in: _,
        hash_with: _,
        synthesize: _,
        must_be_floatless: _,
    } = value;
    if member.is_some() && key.is_some() {
        let message = "`against` conflicts with a field's `key`, which would not be applied to the other value; \
                       write that `impl ThreeWay` by hand, under `#[spaceship_core::operators]`";
        return Some(message.to_owned());
    }
    let conflict = match (method, nones) {
        (Method::With(_), _) => "with",
        (Method::Total(_), _) => "total",
        _ if item.reverse || *reverse => "reverse",
        (_, Some(nones)) => nones.value.spelling(),
        _ if *unordered => "unordered",
        (Method::AsIs, None) => return None,
    };
    Some(format!(
        "`against` conflicts with `{conflict}`, because the other type keeps its own order, and the two \
         must agree; remove one of them"
    ))
}
