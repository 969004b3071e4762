//! `SortsAs` gives a sort key to a type that has only `Ord`, and changes nothing else.

use std::borrow::Cow;
use std::cell::Cell;
use std::cmp::{Ordering, Reverse};
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;

use fastrand::Rng;
use spaceship_core::{SortsAs, ThreeWay, comparing, laws, sort, sort_by, spaceship};

use super::{MANY, agrees, draw};

thread_local! {
    static COMPARISONS: Cell<usize> = const { Cell::new(0) };
    static RESULTS: Cell<usize> = const { Cell::new(0) };
}

/// Counts its comparisons, and the calls of `sorts_as`. Unless it `IS_EXACT`, its result leaves out two bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Id<const IS_EXACT: bool = true>(u32);

impl<const IS_EXACT: bool> Ord for Id<IS_EXACT> {
    fn cmp(&self, other: &Self) -> Ordering {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0.cmp(&other.0)
    }
}

impl<const IS_EXACT: bool> PartialOrd for Id<IS_EXACT> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<const IS_EXACT: bool> SortsAs for Id<IS_EXACT> {
    const IS_EXACT: bool = IS_EXACT;

    fn sorts_as(&self) -> impl ThreeWay<Category: Into<Ordering>> {
        RESULTS.set(RESULTS.get() + 1);
        (self.0 / 4, if IS_EXACT { self.0 % 4 } else { 0 })
    }
}

fn id(rng: &mut Rng) -> Id {
    Id(rng.u32(..1 << 24))
}

/// `sort` must put the values in their own order, and compare few of them.
#[track_caller]
fn assert_sorts_by_keys<T: Ord>(value: impl FnMut(&mut Rng) -> T, sort: impl FnOnce(&mut [T])) {
    let mut values = draw(MANY, value);
    COMPARISONS.set(0);
    sort(&mut values);
    let comparisons = COMPARISONS.get();
    assert!(comparisons < MANY && values.is_sorted(), "{comparisons} comparisons");
}

#[test]
fn a_field_has_it_under_each_rule() {
    macro_rules! check {
        ($([$($option:tt)*])*) => {$({
            #[derive(ThreeWay)]
            #[three_way($($option)*)]
            struct Row(bool, Id);
            #[derive(ThreeWay)]
            #[three_way($($option)*)]
            enum Either<T> { Left(T, Id), Right(#[three_way(none_last, reverse)] Option<Id>) }

            assert_sorts_by_keys(|rng| Row(rng.bool(), id(rng)), sort);
            let either = |rng: &mut Rng| match rng.bool() {
                true => Either::Left(rng.bool(), id(rng)),
                false => Either::Right(rng.bool().then(|| id(rng))),
            };
            assert_sorts_by_keys(either, sort);
        })*};
    }
    check!([] [category = strong] [category = weak] [category = weak, synthesize] [total] [category = weak, total] [hash] [reverse]);
}

#[test]
fn so_do_the_result_of_a_key_and_a_parameter_that_is_bounded() {
    #[derive(ThreeWay)]
    struct Keyed(#[three_way(key = |it| Id::<true>(!it))] u32);
    #[derive(ThreeWay)]
    #[three_way(category = weak, bound(T: SortsAs))]
    struct Bounded<T>(T);

    assert_sorts_by_keys(|rng| Keyed(rng.u32(..)), sort);
    assert_sorts_by_keys(|rng| Bounded(id(rng)), sort);
}

#[test]
fn so_does_a_term() {
    fn generic<T: SortsAs>(values: &mut [T]) {
        sort_by!(values, |it| it);
    }
    assert_sorts_by_keys(id, generic);
    assert_sorts_by_keys(id, |all| {
        sort_by!(all, |it| #[total]
        it)
    });
    assert_sorts_by_keys(id, |all| {
        sort_by!(all, |it| #[key = |it| Id::<true>(*it)]
        it.0)
    });
    assert_sorts_by_keys(
        |rng| (Reverse(id(rng)), id(rng)),
        |all| {
            sort_by!(all, |it| (
                #[reverse]
                it.0.0,
                it.1
            ))
        },
    );
    assert_sorts_by_keys(
        |rng| vec![Id(rng.u32(..9)), id(rng)],
        |all| sort_by!(all, |it| it.iter()),
    );
}

#[test]
fn it_passes_through_options_pointers_and_reverse() {
    macro_rules! check {
        (|$it:ident| $($ty:ty = $value:expr;)*) => {$({
            assert_sorts_by_keys::<$ty>(|rng| { let $it = id(rng); $value }, |all| sort_by!(all, |it| it));
            let samples: Vec<$ty> = (0..6).map(Id).map(|$it| $value).collect();
            laws::check_sorts_as(&samples).unwrap();
        })*};
    }
    check! { |it|
        Option<Id> = Some(it).filter(|it| it.0 % 4 > 0);
        &Id = Box::leak(Box::new(it)) as &Id;
        &mut Id = Box::leak(Box::new(it));
        Box<Id> = Box::new(it);
        Rc<Id> = Rc::new(it);
        Arc<Id> = Arc::new(it);
        Cow<Id> = Cow::Owned(it);
        Pin<Box<Id>> = Box::pin(it);
        Reverse<Option<Rc<Id>>> = Reverse(Some(Rc::new(it)).filter(|it| it.0 % 4 > 0));
    }
}

#[test]
fn the_sort_key_goes_on_after_an_exact_result_and_after_none() {
    #[derive(ThreeWay)]
    struct Row(Id, Option<Id<false>>, Id);

    assert_sorts_by_keys(|rng| Row(Id(rng.u32(..4)), None, id(rng)), sort);
}

#[test]
fn comparison_settles_the_ties_of_an_inexact_result() {
    #[derive(Clone, ThreeWay)]
    struct Row(Reverse<Option<Id<false>>>, Box<Id<false>>, u8);

    for distinct in [9, 4_000] {
        let id = |rng: &mut Rng| Id(rng.u32(..distinct));
        agrees(draw(MANY, |rng| {
            Row(Reverse(rng.bool().then(|| id(rng))), id(rng).into(), rng.u8(..))
        }));
        let mut lists = draw(MANY, |rng| [id(rng), id(rng)]);
        sort_by!(&mut lists, |it| it.iter());
        assert!(lists.is_sorted());
    }
}

#[test]
fn only_the_sorts_call_it() {
    #[derive(ThreeWay)]
    #[three_way(hash)]
    struct Row(Id, Option<Id>);

    let mut rows = draw(MANY, |rng| Row(id(rng), Some(id(rng))));
    rows.sort();
    rows.sort_by(comparing!(|it| it.1));
    laws::check_hash(&rows[..9]).unwrap();
    assert!(rows[0] != rows[1] && spaceship!(rows[0].0 <=> rows[0].0 == 0));
    assert_eq!(RESULTS.get(), 0);
    sort(&mut rows);
    assert!(RESULTS.get() >= MANY);
}

#[test]
fn the_check_names_the_samples_of_a_wrong_impl() {
    /// Its result is its own for `a` and `b`, ties `b` with `c`, and has `d` and `e` the wrong way round.
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Letter<const IS_EXACT: bool>(char);
    impl<const IS_EXACT: bool> SortsAs for Letter<IS_EXACT> {
        const IS_EXACT: bool = IS_EXACT;
        fn sorts_as(&self) -> impl ThreeWay<Category: Into<Ordering>> {
            [0, 1, 1, 3, 2][self.0 as usize - 'a' as usize]
        }
    }
    let violation = laws::check_sorts_as(&['a', 'b', 'c'].map(Letter::<true>)).unwrap_err();
    assert_eq!(violation.positions(), [1, 2]);
    assert_eq!(
        violation.to_string(),
        "`sorts_as` disagrees with `cmp`: by `cmp`, samples[1] is less than samples[2], but by `sorts_as`, \
         samples[1] ties with samples[2]; if that is meant, set `IS_EXACT` to `false`",
    );
    laws::check_sorts_as(&['a', 'b', 'c'].map(|it| Some(Letter::<false>(it)))).unwrap();
    let violation = laws::check_sorts_as(&['e', 'a', 'd'].map(|it| Some(Letter::<false>(it))));
    assert_eq!(violation.unwrap_err().positions(), [0, 2]);

    /// Its result tells apart what its `Ord` does not.
    #[derive(ThreeWay)]
    struct Caseless(#[three_way(key = char::to_ascii_lowercase)] char);
    impl SortsAs for Caseless {
        const IS_EXACT: bool = false;
        fn sorts_as(&self) -> impl ThreeWay<Category: Into<Ordering>> {
            self.0
        }
    }
    assert_eq!(laws::check_sorts_as(&['a', 'A'].map(Caseless)).unwrap_err().positions(), [0, 1]);
}
