//! The macros, documented where their examples can run.

/// Derives [`ThreeWay`](trait@crate::ThreeWay), and with it `PartialEq`, `Eq`, `PartialOrd` and
/// `Ord` as far as the category allows.
///
/// Bases compare first, then fields, and the first result that is not equal decides. An enum
/// compares by discriminant, then by payload.
///
/// ```
/// use spaceship_core::{PartialOrdering, ThreeWay};
///
/// #[derive(ThreeWay)]
/// struct Score {
///     #[three_way(reverse)]
///     points: f64,
///     player: &'static str,
/// }
///
/// let best = Score { points: 9.5, player: "zed" };
/// let next = Score { points: 7.0, player: "abe" };
/// assert!(best < next);
/// assert_eq!(best.three_way(&next), PartialOrdering::Less);
/// ```
///
/// # Options
///
/// Options go in `#[three_way(..)]`. The [attribute reference](crate::guide::attributes) has an
/// example of each.
///
/// | On | Option | Meaning |
/// |---|---|---|
/// | Type | `category = strong` | Declares the category. Also `weak`, `partial`, `strong_equality`, `weak_equality` and `auto`. |
/// | | `strict` | With no category declared, every field must have `ThreeWay`. |
/// | | `hash` | Adds a `Hash` that agrees with `==`. Where different values can tie, any other `Hash` is an error. |
/// | | `omit(Eq, Ord, Hash)` | Leaves these impls to you. |
/// | | `reverse`, `total`, `synthesize`, `key = f`, `with = f`, `hash_with = f` | As on a field, for the whole value. |
/// | | `against(str, &str)` | Also compares the type's one value with these types. `omit(reversed)` leaves out `"abc" == name`. |
/// | | `variants = unordered` | Values of different variants have no order. |
/// | | `const_fn` | Adds `const fn const_three_way`. |
/// | | `bound(T: Ord)` | Replaces the inferred bounds. |
/// | | `crate = path` | Where this crate is, if it is renamed or re-exported. |
/// | Field | `base` | Compared ahead of the other fields. |
/// | | `skip` | Neither compared nor hashed. |
/// | | `reverse` | Descending. |
/// | | `rank = 1` | Ranked fields come first, ascending. |
/// | | `key = f` | Compares `f(&field)`, or the items that it yields. |
/// | | `with = f` | Compares by `f(&a, &b)`. Beside `key`, it is given the two keys. |
/// | | `hash_with = f` | Hashes by `f(&field, state)`. |
/// | | `total`, `total = weak`, `total = nan_first`, `total = nan_last` | Puts floats in a total order. |
/// | | `synthesize` | Promises that a `PartialOrd` field is totally ordered. |
/// | | `unordered` | Only its `==` counts, after the ordered fields. |
/// | | `none_first`, `none_last` | `None` sorts before every `Some`, or after, with or without `reverse`. |
/// | Variant | `rank = 1` | Ranked variants come first, ascending. |
/// | | `skip` | Only the variant counts, and not its fields. |
/// | | `unordered` | Unordered with everything, like NaN. |
pub use spaceship_core_derive::ThreeWay;
/// Adds std's operators to a hand-written `impl ThreeWay`, each as one call of `three_way`.
///
/// The category decides which exist. An equality category gets `Eq`, so its `three_way` must find
/// every value equal to itself, or else list `Eq` in `omit`.
///
/// ```
/// use spaceship_core::{StrongOrdering, ThreeWay, operators};
///
/// struct Word(&'static str);
///
/// #[operators]
/// impl ThreeWay<&str> for Word {
///     type Category = StrongOrdering;
///
///     fn three_way(&self, other: &&str) -> StrongOrdering {
///         self.0.three_way(other)
///     }
/// }
///
/// assert!(Word("apple") == "apple");
/// assert!("banana" > Word("apple"));
/// ```
///
/// With another type on the right there is no `Eq` or `Ord`, and the reversed operators are added.
/// Std's laws hold across types, so such an impl must agree with the right-hand type's own order. If
/// `Word` ignored case, `"zoo"` and `"ZOO"` would each equal one `Word`, and not each other.
///
/// A reversed impl on a type such as `u32` gives that type a second `PartialEq`, which can break
/// inference in unrelated code such as `count == text.parse()?`. Write `omit(reversed)` then.
///
/// # Options
///
/// - `omit(..)` leaves out any of `PartialEq`, `Eq`, `PartialOrd`, `Ord` and `reversed`.
/// - `crate = path` says where this crate is, if it is renamed or re-exported.
pub use spaceship_core_derive::operators;

/// Evaluates an expression in which `<=>` is an operator.
///
/// `a <=> b` borrows its operands, evaluates each once, left first, and takes the first of these
/// that applies:
///
/// 1. `ThreeWay::three_way(&a, &b)`.
/// 2. Numbers of different types, converted as in C++, or a `*const T` with a `*mut T`. It is an
///    error if a negative value would become unsigned, or if one is a `bool`.
/// 3. `ThreeWay::three_way(&b, &a)`, reversed.
/// 4. `Ord` as weak, `PartialOrd` as partial, or `PartialEq` as [`WeakEquality`](crate::WeakEquality).
///
/// `<=>` groups left to right. It binds looser than arithmetic and bitwise operators, and tighter
/// than `<` and `==`. Its result compares with the literal `0`.
///
/// ```
/// use spaceship_core::{PartialOrdering, StrongOrdering, spaceship};
///
/// assert_eq!(spaceship!(-1_i64 <=> u32::MAX), StrongOrdering::Less);
/// assert_eq!(spaceship!(2 <=> f64::NAN), PartialOrdering::Unordered);
/// assert!(spaceship!("abc" <=> "abd" < 0));
/// ```
#[macro_export]
macro_rules! spaceship {
    ($($expression:tt)*) => {
        $crate::__private::spaceship!($crate $($expression)*)
    };
}

/// Makes a comparator from the terms to compare by, for `sort_by`, `max_by` and their kin.
///
/// The input is a closure of one parameter, which is a reference to an element. A tuple body lists
/// the terms, and any other body is one term. The first term that differs decides, and no later one
/// runs. The result is a closure `Fn(&T, &T) -> Ordering`.
///
/// ```
/// use spaceship_core::comparing;
///
/// let mut players = [("zed", 7, 0.5), ("abe", 9, 0.25), ("Bea", 7, 0.5)];
/// players.sort_by(comparing! { |(name, score, rating)| (
///     #[reverse] score,
///     #[total = nan_last] rating,
///     name.chars().flat_map(char::to_lowercase),
/// ) });
/// assert_eq!(players.map(|it| it.0), ["abe", "Bea", "zed"]);
/// ```
///
/// Each term is a key function, and is called on each side in turn. One such as `it.name` is borrowed, so
/// it needs no `&` or `clone`. An iterator compares by its items. The order must be total, so a float needs
/// `total`. A tuple among the terms is a group, whose options cover each member. The
/// [manual](crate::guide::expressions) has the rest.
///
/// | Option | Meaning |
/// |---|---|
/// | `#[reverse]`, `#[reverse = flag]` | Descending, always or where the `bool` is true. |
/// | `#[total]`, `#[total = weak]`, `#[total = nan_first]`, `#[total = nan_last]` | Puts floats in a total order. |
/// | `#[none_first]`, `#[none_last]` | `None` sorts before every `Some`, or after, in either direction. |
/// | `#[synthesize]` | Promises that a `PartialOrd` term is totally ordered. |
/// | `#[key = f]` | Compares `f(&value)`, which may borrow from the term's value. |
/// | `#[with = f]` | Compares by `f(&a, &b)`. |
///
/// Where nothing else says what the elements are, as in a `let`, give the parameter a type:
/// `comparing!(|it: &Player| it.score)`.
#[macro_export]
macro_rules! comparing {
    ($($closure:tt)*) => {
        $crate::__private::comparing!($crate $($closure)*)
    };
}

/// Sorts a slice by the terms of a [`comparing!`] closure, as `sort_by` would, and up to several times
/// as fast.
///
/// The first argument is anything that coerces to `&mut [T]`, and is evaluated once. The sort is stable,
/// and works as [`sort`](crate::sort()) does.
///
/// ```
/// let mut players = [("zed", 7), ("Bea", 9), ("Abe", 7)];
/// spaceship_core::sort_by! { &mut players, |(name, score)| (
///     #[reverse] score,
///     name.chars().flat_map(char::to_lowercase),
/// ) }
/// assert_eq!(players.map(|it| it.0), ["Bea", "Abe", "zed"]);
/// ```
///
/// A term that does more than name a field runs only for elements that tie on the terms before it, as in
/// a comparison. The [manual](crate::guide::sorting) says which terms gain most.
#[cfg(feature = "alloc")]
#[macro_export]
macro_rules! sort_by {
    ($values:expr $(, $($closure:tt)*)?) => {
        $crate::__private::sort_by!($crate ($values) $($($closure)*)?)
    };
}
