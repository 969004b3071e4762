//! Three-way comparison, after C++20's `operator<=>`.
//!
//! One derive gives a type every comparison. The kind of ordering is a type, called its category,
//! which is deduced from the fields or declared.
//!
//! ```
//! use spaceship_core::{PartialOrdering, ThreeWay};
//!
//! #[derive(ThreeWay)]
//! struct Version(u32, u32); // Strong: all six operators, `Eq` and `Ord`.
//!
//! #[derive(ThreeWay)]
//! struct Reading(Version, f64); // Partial: no `Eq` and no `Ord`.
//!
//! assert!(Version(1, 9) < Version(2, 0));
//! let broken = Reading(Version(1, 0), f64::NAN);
//! assert_eq!(broken.three_way(&broken), PartialOrdering::Unordered);
//! ```
//!
//! The [guide] is the manual.
//!
//! | To | Use |
//! |---|---|
//! | Compare field by field | [`#[derive(ThreeWay)]`][derive] |
//! | Compare by several terms, with no type | [`comparing!`] |
//! | Sort many records faster than std | [`sort()`], [`sort_by!`], [`SortsAs`] |
//! | Get every operator from one function | [`#[operators]`][operators] |
//! | Write `a <=> b` | [`spaceship!`] |
//! | Put floats in a total order | [`strong_order`], [`weak_order`] |
//! | Test a comparison of your own | [`laws`] |
//! | Write generic code | [`ThreeWay`](trait@ThreeWay), [`Category`], [`OrderingCategory`], [`AtLeast`], [`Outcome`] |
//!
//! # Features
//!
//! The crate is `no_std`. These three features are on by default.
//!
//! - `derive`: the macros.
//! - `alloc` and `std`: impls for the types of those crates. A crate that compares such fields must
//!   enable the feature itself, or their category is unspecified. The sorts need `alloc`.
//!
//! Each of the others makes the sorts faster on one crate's types, and changes nothing else. The manual
//! [lists the types](guide::sorting#other-crates-types) of `bytes1`, `camino1`, `chrono04`, `compact_str010`,
//! `jiff1`, `ordered_float5`, `rust_decimal1`, `smol_str03`, `time03`, `url2` and `uuid1`.
//!
// The first definition of a link counts, so an item that this build lacks leads to the features.
#![cfg_attr(
    not(feature = "derive"),
    doc = "[derive]: #features\n[operators]: #features\n[`comparing!`]: #features",
    doc = "[`spaceship!`]: #features\n[`sort_by!`]: #features"
)]
#![cfg_attr(not(feature = "alloc"), doc = "[`sort()`]: #features\n[`sort_by!`]: #features")]
//! [derive]: macro@ThreeWay
//! [operators]: macro@operators
#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// Each module imports only those above it. `docs/architecture.md` says what they hold.
mod category;

mod three_way;

mod functions;

pub mod laws;
#[cfg(feature = "alloc")]
mod sort;

#[doc(hidden)]
mod private;

mod std_impls;

mod crate_impls;

#[cfg(feature = "derive")]
mod macros;

// The workspace's tests run its examples, some of which need other crates.
#[cfg(all(doc, not(doctest)))]
pub mod guide;

pub use crate::category::{
    Category, Common, OrderingCategory, Outcome, PartialOrdering, StrongEquality, StrongOrdering,
    WeakEquality, WeakOrdering, Zero,
};
pub use crate::functions::{
    AtLeast, StrongOrder, is_eq, is_gt, is_gteq, is_lt, is_lteq, is_neq,
    lexicographical_compare_three_way, lexicographical_compare_three_way_by, partial_order,
    strong_equal, strong_order, weak_equal, weak_order,
};
#[cfg(feature = "derive")]
pub use crate::macros::{ThreeWay, operators};
#[doc(hidden)]
pub use crate::private::exports as __private;
#[cfg(feature = "alloc")]
pub use crate::sort::{ThreeWayElement, sort};
pub use crate::three_way::{CategoryOf, SortsAs, ThreeWay, has_strong_structural_equality};
