//! The categories' own methods, which need no trait in scope and are `const` where Rust allows.

use super::{
    Category, Common, OrderingCategory, PartialOrdering, StrongEquality, StrongOrdering,
    WeakEquality, WeakOrdering,
};

/// The body of a rustdoc example, with `$category` imported under the short name `C`.
macro_rules! example {
    ($category:ident, $($line:expr),+) => {
        concat!(
            "\n```\nuse spaceship_core::", stringify!($category), " as C;\n\n", $($line,)+ "\n```"
        )
    };
}

/// Declares the method for one operator. It holds for the listed variants, and its example shows it fail for
/// `$not`.
macro_rules! test {
    ($category:ident::$name:ident, $operator:literal: $first:ident $(| $more:ident)*, not $not:ident) => {
        #[doc = concat!("Whether `", $operator, "` holds.")]
        #[doc = example!(
            $category,
            "assert!(C::", stringify!($first), ".", stringify!($name), "());\n",
            "assert!(!C::", stringify!($not), ".", stringify!($name), "());"
        )]
        #[inline]
        #[must_use]
        pub const fn $name(self) -> bool {
            matches!(self, Self::$first $(| Self::$more)*)
        }
    };
}

macro_rules! category {
    ($category:ident: $equal:ident, $first:ident => $reversed:ident $(, $from:ident => $to:ident)*) => {
        impl $category {
            test!($category::is_eq, "==": $equal, not $first);
            test!($category::is_ne, "!=": $first $(| $from)*, not $equal);

            /// The result with the operands swapped.
            #[doc = example!(
                $category,
                "assert_eq!(C::", stringify!($first), ".reverse(), C::", stringify!($reversed), ");"
            )]
            #[inline]
            #[must_use]
            pub const fn reverse(self) -> Self {
                match self {
                    Self::$equal => Self::$equal,
                    Self::$first => Self::$reversed,
                    $(Self::$from => Self::$to,)*
                }
            }

            /// This result, or `other` if this one is equal, in their common category.
            #[doc = example!(
                $category,
                "assert!(C::", stringify!($equal), ".then(C::", stringify!($first), ").is_ne());"
            )]
            #[inline]
            #[must_use]
            pub fn then<C: Category>(self, other: C) -> Common<Self, C> {
                Category::then(self, other)
            }

            /// Like [`then`](Self::then), but computes `other` only if it is needed.
            #[doc = example!(
                $category,
                "assert!(C::", stringify!($first), ".then_with(|| -> C { unreachable!() }).is_ne());"
            )]
            #[inline]
            #[must_use]
            pub fn then_with<C: Category, F: FnOnce() -> C>(self, other: F) -> Common<Self, C> {
                Category::then_with(self, other)
            }
        }

        #[diagnostic::do_not_recommend]
        impl Category for $category {
            const EQUIVALENT: Self = Self::$equal;

            #[inline]
            fn reverse(self) -> Self {
                $category::reverse(self)
            }
        }
    };
}

macro_rules! ordering {
    ($category:ident: $equal:ident $(, $unordered:ident)?) => {
        category!($category: $equal, Less => Greater, Greater => Less $(, $unordered => $unordered)?);

        impl $category {
            test!($category::is_lt, "<": Less, not $equal);
            test!($category::is_le, "<=": $equal | Less, not Greater);
            test!($category::is_gt, ">": Greater, not $equal);
            test!($category::is_ge, ">=": $equal | Greater, not Less);
        }

        #[diagnostic::do_not_recommend]
        impl OrderingCategory for $category {}
    };
}

ordering!(StrongOrdering: Equal);
ordering!(WeakOrdering: Equivalent);
ordering!(PartialOrdering: Equivalent, Unordered);
category!(StrongEquality: Equal, NonEqual => NonEqual);
category!(WeakEquality: Equivalent, NonEquivalent => NonEquivalent);
