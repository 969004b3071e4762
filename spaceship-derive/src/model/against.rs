//! Checks the option `against`.

use super::builder::Builder;
use super::{Method, Variant};
use crate::options::{Given, Types};

impl Builder<'_> {
    pub(super) fn against(&mut self, option: Given<Types>) {
        // A field that has had an error is missing, and would be miscounted.
        if !self.errors.is_empty() {
            return;
        }
        if let Some(message) = self.mistake_against() {
            self.errors.at(option.span, message);
            return;
        }
        for ty in option.value.0 {
            if self.item.params.is_itself(&ty) {
                self.errors.over(ty, "the type compares with itself in any case; remove this");
            } else if self.item.against.contains(&ty) {
                self.errors.over(ty, "this is listed twice; remove one");
            } else {
                self.item.against.push(ty);
            }
        }
    }

    fn mistake_against(&self) -> Option<String> {
        let item = &self.item;
        let values: Vec<_> = item.values().collect();
        let ([Variant { path: None, .. }], [value]) = (&item.variants[..], &values[..]) else {
            let message = "`against` needs a type that compares one value; leave all fields but one out with \
                           `#[three_way(skip)]`, or give the type a `#[three_way(key = ..)]`";
            return Some(message.to_owned());
        };
        let conflict = match value.method {
            Method::With(_) => "with",
            Method::Total(_) => "total",
            Method::AsIs if item.reverse || value.reverse => "reverse",
            Method::AsIs if value.none_last.is_some() => "none_last",
            Method::AsIs if value.unordered => "unordered",
            Method::AsIs => return None,
        };
        Some(format!(
            "`against` conflicts with `{conflict}`, because the other type keeps its own order, and the two \
             must agree; remove one of them"
        ))
    }
}
