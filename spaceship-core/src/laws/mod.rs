//! Tests the laws of a comparison on samples, for use in your own tests.
//!
//! A hand-written `three_way`, a `with` function and a declared category are promises that no
//! compiler checks. These functions name the samples that break one, and allocate nothing.
//!
//! ```
//! use spaceship_core::laws;
//! use std::cmp::Ordering;
//!
//! let roughly = |a: &u8, b: &u8| if a.abs_diff(*b) < 2 { Ordering::Equal } else { a.cmp(b) };
//! let violation = laws::check_by(&[1, 2, 3], roughly).unwrap_err();
//! assert_eq!(violation.positions(), [0, 1, 2]);
//! assert_eq!(
//!     violation.to_string(),
//!     "ties are not transitive: samples[0] ties with samples[1] and \
//!      samples[1] ties with samples[2], but samples[0] is less than samples[2]",
//! );
//! ```

mod maps;
mod orders;
mod sorts_as;
mod transitivity;
mod violation;

pub use self::maps::{check_borrowed_hash, check_borrowed_ord, check_eq, check_hash};
pub use self::orders::{check, check_by, check_ord};
pub use self::sorts_as::check_sorts_as;
pub use self::violation::Violation;
