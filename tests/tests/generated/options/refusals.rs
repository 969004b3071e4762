//! The errors and the warning for which a random type may be dropped, each with what must be true of the type.

use super::{Case, Field};

/// Words of a message, and whether a field of the case gives cause for it.
type Refusal = (&'static str, fn(&Case, &Field) -> bool);

#[rustfmt::skip]
const REFUSALS: &[Refusal] = &[
    // Options in conflict.
    ("`hash_with` has no effect without", |case, field| field.has("with") && !case.has("hash")),
    ("because the type has its own", |case, field| field.has("with") && case.has("hash_with")),
    ("makes `-0.0` equal to `0.0`", |case, field| {
        case.category == "strong" && (field.has("total =") || case.has("total ="))
    }),
    ("because an equality orders no", |case, field| {
        case.category == "weak_equality" && (field.has("unordered") || case.has("unordered"))
    }),
    ("makes the type partial", |case, field| {
        case.is_total() && (field.has("unordered") || case.has("unordered") || case.variant_option == "unordered")
    }),
    ("no place to `rank`", |case, _| case.has("unordered") && case.variant_option == "rank = 0"),
    // Fields that lack what the options ask.
    ("has `==` but no order", |case, field| {
        case.category != "weak_equality" && (field.names(&["Equated"]) || field.is_bounded_by_hand(case))
    }),
    ("has no order, so", with_needs_a_missing_order),
    // The next trait solver has these two for the same mistake.
    ("can't compare", with_needs_a_missing_order),
    ("type annotations needed", with_needs_a_missing_order),
    ("`WeakOrdering`, which does not convert", |case, field| {
        case.category == "strong" && field.names(&["PathBuf"])
    }),
    ("`PartialOrdering`, which does not convert", |case, field| case.is_total() && field.has_bare_floats(case)),
    ("`WeakEquality`, which does not convert", |case, field| {
        (case.is_total() || case.category == "partial") && field.names(&["Equated"])
    }),
    ("Ordering>`, which does not convert", |case, field| case.is_total() && field.has("with")),
    ("the type cannot be `Eq`", |case, field| case.category == "weak_equality" && field.has("with")),
    ("is `PartialOrd` but not `Ord`", |case, field| {
        case.is_total() && (field.has_bare_floats(case) || field.is_bounded_by_hand(case))
    }),
    ("`strict` allows nothing else", |case, field| {
        case.has("strict") && case.category == "auto" && field.names(&["Tag", "Temperature", "Bag", "Declared"])
    }),
    ("`total` cannot reach the floats", |case, field| {
        field.is_under_total(case) && (field.hides_floats() || field.is_bounded_by_hand(case))
    }),
    ("cannot be hashed", |case, field| {
        let lacks_hash = field.hides_floats() || field.names(&["Declared", "Equated"]);
        case.has("hash") && !field.has("with") && (lacks_hash || field.is_bounded_by_hand(case))
    }),
    // Generic fields, where the derive infers no bound.
    ("cannot be deduced through a function", |case, field| {
        case.category == "auto" && field.is_generic() && field.has_function()
    }),
    ("cannot be compared", |case, field| field.is_bounded_by_hand(case)),
    ("can't compare", |_, field| field.is_generic() && field.has("with")),
];

pub fn is_expected(case: &Case, message: &str) -> bool {
    let compared = || case.fields.iter().filter(|it| !it.has("skip"));
    REFUSALS.iter().any(|(words, is_caused_by)| {
        // An option of the type or a variant is a cause even where both fields are skipped.
        let mut fields = compared().chain([&Field { option: "", ty: "()" }]);
        message.contains(words) && fields.any(|field| is_caused_by(case, field))
    })
}

fn with_needs_a_missing_order(case: &Case, field: &Field) -> bool {
    field.has("with")
        && (field.names(&["Equated"]) || field.names(&["Self"]) && case.category == "weak_equality")
}

impl Case {
    fn has(&self, option: &str) -> bool {
        self.option.contains(option)
    }

    fn is_total(&self) -> bool {
        matches!(self.category, "strong" | "weak")
    }
}

impl Field {
    fn has(&self, option: &str) -> bool {
        self.option.contains(option)
    }

    fn has_function(&self) -> bool {
        self.has("key") || self.has("with")
    }

    fn names(&self, types: &[&str]) -> bool {
        self.ty.split(|it: char| !it.is_alphanumeric()).any(|it| types.contains(&it))
    }

    fn is_generic(&self) -> bool {
        self.names(&["P", "Self"])
    }

    /// Whether the derive leaves its bounds to the user, and the case may lack them.
    fn is_bounded_by_hand(&self, case: &Case) -> bool {
        self.is_generic() && (self.has_function() || case.has("bound"))
    }

    fn is_under_total(&self, case: &Case) -> bool {
        self.has("total") || case.has("total") && !self.has("with") && !self.has("unordered")
    }

    fn has_floats(&self) -> bool {
        self.names(&["f64", "Floats", "Temperature"])
    }

    fn has_bare_floats(&self, case: &Case) -> bool {
        self.has_floats() && !self.is_under_total(case)
    }

    /// Whether its floats are inside or beside a type that is not std's.
    fn hides_floats(&self) -> bool {
        self.has_floats()
            && self.names(&["Temperature", "Tag", "Bag", "Spanned", "Declared", "Equated"])
    }
}
