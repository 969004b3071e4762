//! The manual. Start with [`recipes`], or with [`from_std`] if you have derives to replace.

/// The pages link to each other by reference. Each defines its links as files, for a reader of the
/// repository, and the definitions here come first and win.
macro_rules! pages {
    ($($(#[$summary:meta])* $name:ident: $file:literal,)*) => {$(
        $(#[$summary])*
        ///
        /// [attributes]: crate::guide::attributes
        /// [errors]: crate::guide::errors
        /// [expressions]: crate::guide::expressions
        /// [limits]: crate::guide::limits
        /// [performance]: crate::guide::performance
        /// [promises]: crate::guide::promises
        /// [recipes]: crate::guide::recipes
        /// [sorting]: crate::guide::sorting
        ///
        #[doc = include_str!(concat!("../guide/", $file))]
        pub mod $name {}
    )*};
}

pages! {
    /// A few lines for each common task.
    recipes: "recipes.md",
    /// The five categories, how a field compares, and generic types.
    categories: "categories.md",
    /// Every option, with an example.
    attributes: "attributes.md",
    /// `comparing!`, `#[operators]`, `spaceship!`, and chaining results.
    expressions: "expressions.md",
    /// `sort` and `sort_by!`, and when they beat std's sort.
    sorting: "sorting.md",
    /// The errors that rustc words itself, and their fixes.
    errors: "errors.md",
    /// What the compiler cannot check, and how to test it.
    promises: "promises.md",
    /// What replaces std's derives.
    from_std: "from-std.md",
    /// What replaces each option of derivative, educe and derive-where.
    from_peers: "from-peers.md",
    /// Each C++ rule beside its Rust spelling.
    from_cpp: "from-cpp.md",
    /// Each limit, its error and the way out.
    limits: "limits.md",
    /// Run time, and the cost of a dev build.
    performance: "performance.md",
}
