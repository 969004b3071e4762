//! Who writes a derived type's `Eq` and `Ord`. Where that is the user, the category does not say
//! whether the type has them.

use core::marker::{PhantomData, PhantomPinned};

use crate::private::ladder::{Flag, HasEq, HasOrd, HasPartialEq, HasPartialOrd};

// An answer is a type, which means yes if it is `Unpin`.
pub type Yes = ();
pub type No = PhantomPinned;

/// The trait that a holder needs of a field with no `ThreeWay`: `Ord`, or `Eq`. A type that has it is
/// *lawful*.
pub trait Need {
    /// The tests for that trait, and for its partial form.
    type Lawful;
    type Partial;
    type Select<IfEq, IfOrd>;
}

pub struct ForOrd;
/// The need of a holder that declares an equality.
pub struct ForEq;

impl Need for ForOrd {
    type Lawful = HasOrd;
    type Partial = HasPartialOrd;
    type Select<IfEq, IfOrd> = IfOrd;
}

impl Need for ForEq {
    type Lawful = HasEq;
    type Partial = HasPartialEq;
    type Select<IfEq, IfOrd> = IfEq;
}

/// Where one impl comes from: [`Ours`], or a `Flag` that says whether the user wrote it.
pub trait Author {
    type Select<IfOurs, IfWritten, IfMissing>;
}

pub struct Ours;

impl Author for Ours {
    type Select<IfOurs, IfWritten, IfMissing> = IfOurs;
}

impl Author for Flag<true> {
    type Select<IfOurs, IfWritten, IfMissing> = IfWritten;
}

impl Author for Flag<false> {
    type Select<IfOurs, IfWritten, IfMissing> = IfMissing;
}

/// How the authors of a derived type's impls change the answers that its fields give, which are `Fields`.
pub trait Impls {
    /// Whether the type has the trait that `N` needs.
    type Lawful<N: Need, Fields>;
    /// Whether the type is `Eq` or totally ordered.
    type Equivalence<Fields>;
    /// Whether the type is strong under `total`.
    type TotallyStrong<Fields>;
}

impl Impls for Ours {
    type Lawful<N: Need, Fields> = Fields;
    type Equivalence<Fields> = Fields;
    type TotallyStrong<Fields> = Fields;
}

/// `E` is the author of `Eq`, and `O` is that of `Ord`. `total` uses an `Ord` by hand, which is weak unless
/// the answer `Strong` is yes.
pub struct Authors<E, O, Strong = Yes>(PhantomData<(E, O, Strong)>);

impl<E: Author, O: Author, Strong> Impls for Authors<E, O, Strong> {
    type Lawful<N: Need, Fields> =
        N::Select<E::Select<Fields, Yes, No>, O::Select<E::Select<Fields, Fields, No>, Yes, No>>;
    type Equivalence<Fields> = E::Select<Fields, Yes, Fields>;
    type TotallyStrong<Fields> = O::Select<Fields, (Fields, Strong), Fields>;
}
