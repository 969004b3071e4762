// What the generated sorts share: types of a user's, and the check.

use std::cmp::Ordering;

use spaceship_core::{SortsAs, ThreeWay};

use crate::draw::{Dice, Draw, Variety, draws};

/// Has no sort key.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Tag(u8);
#[derive(ThreeWay)]
pub struct Spanned<T>(T, #[three_way(reverse)] u8);
#[derive(ThreeWay)]
pub struct Tree(bool, Vec<Tree>);

/// Has a sort key by `SortsAs`, which leaves out the number unless it `IS_EXACT`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Code<const IS_EXACT: bool>(String, i64);

impl<const IS_EXACT: bool> SortsAs for Code<IS_EXACT> {
    const IS_EXACT: bool = IS_EXACT;

    fn sorts_as(&self) -> impl ThreeWay<Category: Into<Ordering>> {
        (&self.0, IS_EXACT.then_some(self.1))
    }
}

draws! { |dice|
    [const IS_EXACT: bool] Code<IS_EXACT> => Self(Draw::draw(dice), Draw::draw(dice));
    [] Tag => Self(dice.pick(&[0, 1]));
    [] Tree => Self(Draw::draw(dice), dice.several(2));
    [T: Draw] Spanned<T> => Self(T::draw(dice), dice.pick(&[0, 1]));
}

/// The position shows whether a sort is stable. The string ahead of the value moves its sort key along.
#[derive(ThreeWay)]
pub struct Placed<T>(pub &'static str, pub T, #[three_way(skip)] pub usize);

/// Asserts that `sort` puts values where a stable sort by `compare` does.
#[track_caller]
pub fn agrees<T: Draw>(
    sort: impl Fn(&mut [Placed<T>]),
    compare: impl Fn(&Placed<T>, &Placed<T>) -> Ordering,
) {
    for (shift, count) in [300, 20, 600, 150, 300, 150, 1_100].into_iter().enumerate() {
        let [mut ours, mut theirs] = [(); 2].map(|()| {
            let dice = &mut Dice::new(shift as u64, Variety::High);
            (0..count).map(|at| Placed(&"......"[..shift], T::draw(dice), at)).collect::<Vec<_>>()
        });
        sort(&mut ours);
        theirs.sort_by(&compare);
        assert!(ours.iter().map(|it| it.2).eq(theirs.iter().map(|it| it.2)), "with {count} values");
    }
}
