//! How a field compares with no option: by the first of `ThreeWay`, `Ord`, `PartialOrd` and
//! `PartialEq` that it has. `R` is the holder's [`Rule`].

use super::rule::{ByOrdOr, CategoryUnder, Rule};
use crate::category::{PartialOrdering, WeakOrdering};
use crate::private::deduction::answers::facts::AnyFacts;
use crate::private::deduction::answers::question::IsShaped;
use crate::private::deduction::answers::shape::{HasShape, Says};
use crate::private::deduction::decision::HasCategory;
use crate::private::deduction::depth::{Shallow, ShallowHeads};
use crate::private::field::way::errors::{Measure, Unsortable};
use crate::private::field::way::{ByEq, ByOrd, ByPartialOrd, ByThreeWay, ByThreeWayAndEq};
use crate::private::ladder::{
    Finally, HasEq, HasOrd, HasPartialEq, HasPartialOrd, HasThreeWay, If, Never, Settled, ladders,
    tests,
};
use crate::three_way::ThreeWay;

tests! {
    /// Whether the field has `ThreeWay` in a category that the rule `R` takes.
    Converts<R>: [R: Rule, T: ThreeWay<Category: Into<CategoryUnder<R>>>];
    Declares<R, C>: [R: Rule<Facts: AnyFacts<Category = C>>];
    ConvertsWithPartialEq<R>: [R: Rule, T: ThreeWay<Category: Into<CategoryUnder<R>>> + PartialEq];
}

/// The ladder of a deep type. Its operators are ours, and so are as strong as its shape says.
type StdIfDeep<R> =
    If<<<R as Rule>::Facts as AnyFacts>::IsEquality, ByEq, ByOrdOr<<R as Rule>::WithoutThreeWay>>;

ladders! {
    /// The ladder of a field that may be asked for `ThreeWay`. The derive starts here if the field is spelt
    /// like std's.
    AsIs<R: Rule> { ConvertsWithPartialEq<R> => ByThreeWayAndEq, ; else AsIsOtherwise<R> }
    AsIsOtherwise<R: Rule> {
        Converts<R> => ByThreeWay,
        // An `Ord` or a `PartialOrd` that goes beyond the category is one that its author wrote.
        (Declares<R, WeakOrdering>, HasThreeWay, HasOrd) => ByOrd,
        (Declares<R, PartialOrdering>, HasThreeWay, HasPartialOrd) => ByPartialOrd,
        HasThreeWay => R::IfTooWeak<OwnCategory>,
        ; else R::WithoutThreeWay
    }

    /// The start for a field that is not spelt like std's, and so may hold generic types in a cycle. Such a
    /// deep field goes by std's traits, and is never asked for `ThreeWay`. The test `Deep` passes if the
    /// derive has found a deep type among those that are spelt in the field.
    ///
    /// The usual case has a ladder to itself, as rustc walks the whole of each ladder that it meets.
    ChooseForField<R: Rule, Deep> {
        (Shallow, ConvertsWithPartialEq<R>) => Settled<ByThreeWayAndEq>,
        ; else Finally<ChooseByDepth<R, Deep>>
    }
    /// The start for a term of `comparing!`. A float literal that has no type yet passes any test but those
    /// for `Eq` and `Ord`.
    ChooseForTerm<R: Rule> {
        HasEq => ChooseByDepth<R, Never>,
        (Shallow, HasPartialOrd, HasCategory<PartialOrdering>) => Settled<Unsortable>,
        ; else Finally<ChooseByDepth<R, Never>>
    }
    /// Asks a shallow field for `ThreeWay`, and sends a deep one to std's traits.
    ChooseByDepth<R: Rule, Deep> {
        (Shallow, HasThreeWay) => AsIs<R>,
        Shallow => R::WithoutThreeWay,
        (R::AllowsStd, Deep, HasPartialEq) => StdIfDeep<R>,
        (R::AllowsStd, Says<IsShaped>, HasPartialEq) => StdIfDeep<R>,
        (ShallowHeads, HasThreeWay) => AsIs<R>,
        ShallowHeads => R::WithoutThreeWay,
        (R::AllowsStd, HasShape, HasPartialEq) => StdIfDeep<R>,
        HasThreeWay => AsIs<R>,
        ; else Finally<R::WithoutThreeWay>
    }
}

/// Makes an error name the category of the field's own `ThreeWay`.
pub struct OwnCategory;

impl<T: ?Sized + ThreeWay> Measure<T> for OwnCategory {
    type Category = T::Category;
}
