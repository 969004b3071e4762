//! The runtime crate's ladders that lead on to other ladders, each with its depth.
//!
//! Each `.__pick()` goes from one ladder to the next, and any that are left over change nothing. So the
//! output makes as many picks as the longest path takes. One too few is a compile error in the tests that
//! take that path: `tests/tests/deduction/routes.rs` has a field for each route.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

#[derive(Clone, Copy)]
pub(crate) struct LadderStart {
    /// Its path from `__private`.
    path: &'static str,
    picks: usize,
}

impl LadderStart {
    // These end in a route. The comments give the longest path.

    /// By `AskTraits` and `AskCategory`, as are the two for a leaf.
    pub(crate) const BUNDLE: Self = Self { path: "decision::DecideBundle", picks: 3 };
    pub(crate) const LEAF: Self = Self { path: "decision::DecideLeaf", picks: 3 };
    pub(crate) const GENERIC_LEAF: Self = Self { path: "decision::DecideGenericLeaf", picks: 3 };
    /// By `AskSkeleton`, `AskTraits` and `AskCategory`.
    pub(crate) const CONTAINER: Self = Self { path: "decision::DecideContainer", picks: 4 };
    /// By `AskCategory`, as is the next.
    pub(crate) const KEY: Self = Self { path: "decision::DecideKey", picks: 2 };
    pub(crate) const WHOLE_KEY: Self = Self { path: "decision::DecideWholeKey", picks: 2 };
    pub(crate) const WITH: Self = Self { path: "decision::DecideWith", picks: 1 };
    pub(crate) const DEPTH: Self = Self { path: "depth::DecideDepth", picks: 1 };
    pub(crate) const STD_LIKE_DEPTH: Self = Self { path: "depth::DecideStdLikeDepth", picks: 1 };

    // These end in a ladder of ways, from which a call such as `.__way()` makes the last pick.

    /// By `ChooseByDepth` to `AsIs`, as is the next.
    pub(crate) const FIELD: Self = Self { path: "ChooseForField", picks: 2 };
    pub(crate) const TERM: Self = Self { path: "ChooseForTerm", picks: 2 };
    /// By `TotalIfDeep` to `TotalIfShallow`.
    pub(crate) const UNDER_TOTAL: Self = Self { path: "ChooseUnderTotal", picks: 2 };

    /// This one has no longest path. It takes a pick for each type that it looks at, and so reaches a guard
    /// beside five plain values, or within three options in a pair.
    pub(crate) const GUARD: Self = Self { path: "FindGuard", picks: 8 };

    /// The ladder with these generic arguments, in a form that also starts an expression.
    pub(crate) fn of(self, arguments: TokenStream) -> TokenStream {
        let segments = self.path.split("::").map(|it| format_ident!("{it}"));
        quote!(__spaceship #(::#segments)* ::<#arguments>)
    }

    /// The picks that follow from its `top` rung.
    pub(crate) fn picked(self, top: &TokenStream) -> TokenStream {
        let picks = (0..self.picks).map(|_| quote!(.__pick()));
        quote!(#top #(#picks)*)
    }

    /// Both at once, for a name that stands for a whole `Rung`.
    pub(crate) fn picked_from_top(self, arguments: TokenStream) -> TokenStream {
        let rung = self.of(arguments);
        self.picked(&quote!(#rung::Top))
    }
}
