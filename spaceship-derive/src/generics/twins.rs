//! *Twins* are types that differ only in their lifetimes, such as `&'a T` and `&'b T`.
//!
//! rustc cannot choose between two bounds on twins, so an impl must not have both.

use std::collections::{HashMap, HashSet};

use syn::Type;

use crate::model::Item;
use crate::output::without_lifetimes;

/// Those of the `types` that have a twin among the others.
pub(super) fn twins<'a>(
    item: &Item,
    types: impl IntoIterator<Item = &'a Type>,
) -> HashSet<&'a Type> {
    let mut by_spelling: HashMap<String, HashSet<&Type>> = HashMap::new();
    for ty in types {
        by_spelling.entry(without_lifetimes(item, ty)).or_default().insert(ty);
    }
    by_spelling.into_values().filter(|alike| alike.len() > 1).flatten().collect()
}
