//! Who writes a derived type's `Eq` and `Ord`. Where that is the user, the category does not say
//! whether the type has them.

use core::marker::{PhantomData, PhantomPinned};

use crate::private::ladder::{Flag, HasEq, HasOrd, HasPartialEq, HasPartialOrd};

// An answer is a type, which means yes if it is `Unpin`.
pub type Yes = ();
pub type No = PhantomPinned;

/// The trait that a holder needs of a field with no `ThreeWay`.
pub trait Need {
    /// The tests for the trait, and for its partial form.
    type Lawful;
    type Partial;
    type Pick<IfEq, IfOrd>;
}

pub struct ForOrd;
/// Under a declared equality.
pub struct ForEq;

impl Need for ForOrd {
    type Lawful = HasOrd;
    type Partial = HasPartialOrd;
    type Pick<IfEq, IfOrd> = IfOrd;
}

impl Need for ForEq {
    type Lawful = HasEq;
    type Partial = HasPartialEq;
    type Pick<IfEq, IfOrd> = IfEq;
}

/// Where one impl comes from: [`Ours`], or a `Flag` that says whether the user wrote it.
pub trait Author {
    type Pick<IfOurs, IfWritten, IfMissing>;
}

pub struct Ours;

impl Author for Ours {
    type Pick<IfOurs, IfWritten, IfMissing> = IfOurs;
}

impl Author for Flag<true> {
    type Pick<IfOurs, IfWritten, IfMissing> = IfWritten;
}

impl Author for Flag<false> {
    type Pick<IfOurs, IfWritten, IfMissing> = IfMissing;
}

/// How the impls change the answers that a type's fields give, which are `Own`.
pub trait Impls {
    /// Whether it has the trait.
    type Lawful<N: Need, Own>;
    /// Whether it is `Eq` or totally ordered.
    type Equivalence<Own>;
    /// Whether it is strong under `total`.
    type TotallyStrong<Own>;
}

impl Impls for Ours {
    type Lawful<N: Need, Own> = Own;
    type Equivalence<Own> = Own;
    type TotallyStrong<Own> = Own;
}

/// The authors of `Eq` and `Ord`. `total` uses an `Ord` by hand, which is weak unless `Strong` says yes.
pub struct Authors<E, O, Strong = Yes>(PhantomData<(E, O, Strong)>);

impl<E: Author, O: Author, Strong> Impls for Authors<E, O, Strong> {
    type Lawful<N: Need, Own> =
        N::Pick<E::Pick<Own, Yes, No>, O::Pick<E::Pick<Own, Own, No>, Yes, No>>;
    type Equivalence<Own> = E::Pick<Own, Yes, Own>;
    type TotallyStrong<Own> = O::Pick<Own, (Own, Strong), Own>;
}
