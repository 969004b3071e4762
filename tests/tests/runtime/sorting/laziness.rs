//! The user's code runs only for values that tie on all that comes before it.

use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::pin::Pin;
use std::sync::Mutex;

use spaceship_core::{ThreeWay, sort, sort_by};

use super::{MANY, calls, draw, word};

/// Each id comes once, but for one that comes 50 times and one that comes twice. Each is so short that a
/// window has room for what follows it.
fn ids() -> Vec<u16> {
    let mut ids: Vec<u16> = (2..MANY as u16).chain([0; 50]).chain([1; 2]).collect();
    fastrand::Rng::with_seed(0).shuffle(&mut ids);
    ids
}

/// It may be called only for an id that ties.
fn tied(id: &u16) -> u16 {
    assert!(*id < 2, "it ran for {id}");
    0
}

#[test]
fn a_key_function_waits_for_a_tie_at_any_depth() {
    #[derive(ThreeWay)]
    struct Post(u16, #[three_way(key = tied)] u16);
    #[derive(ThreeWay)]
    #[three_way(key = |it| tied(&it.0))]
    struct Whole(u16);
    #[derive(ThreeWay)]
    enum Feed {
        _Empty,
        Posts(&'static str, Option<Vec<(u8, Box<Post>)>>),
    }
    #[derive(ThreeWay)]
    struct Items(u16, #[three_way(key = |it| [tied(it)].into_iter())] u16);

    fn check<T: ThreeWay + Ord>(build: fn(u16) -> T) {
        let mut values: Vec<T> = ids().into_iter().map(build).collect();
        sort(&mut values);
        assert!(values.is_sorted());
    }
    check(|id| Post(id, id));
    check(|id| (id, Whole(id)));
    check(|id| Items(id, id));
    check(|id| Feed::Posts("a long shared name", Some(vec![(0, Box::new(Post(id, id)))])));
    check(|id| (format!("{id:0>300}"), Whole(id)));
}

#[test]
fn a_term_that_does_more_than_name_a_field_waits_for_a_tie() {
    struct Behind(u16);
    impl Deref for Behind {
        type Target = u16;
        fn deref(&self) -> &u16 {
            &[0][usize::from(tied(&self.0))]
        }
    }
    macro_rules! check {
        (|$it:ident| $($terms:tt)*) => {$({
            let mut values: Vec<(u16, Behind, &[u8])> =
                ids().into_iter().map(|id| (id, Behind(id), &[7][..usize::from(id < 2)])).collect();
            sort_by!(&mut values, |$it| $terms);
            assert!(values.is_sorted_by_key(|it| it.0));
        })*};
    }
    check! { |it|
        (it.0, tied(&it.0))
        (it.0 + 1, it.2[0])
        (it.0, &it.2[0])
        (it.0, *it.1)
        (it.0, #[key = tied] it.0)
        (it.0, #[key = |list| list[0]] #[with = u8::cmp] it.2)
        (it.0, 1 / u16::from(it.0 < 2))
        (it.0, { let [only] = it.2 else { panic!() }; only })
        (it.0, #[reverse] (it.2, format!("{}", tied(&it.0))))
    }
}

#[test]
fn a_guard_holds_at_any_length() {
    for count in [127, 128, 999, 1_000, MANY] {
        let mut values = draw(count, |rng| Some(word(rng)));
        values[count / 2] = None;
        sort_by!(&mut values, |it| (it.is_some(), it.as_ref().unwrap()));
        assert!(values.is_sorted());
    }
}

#[test]
fn a_tie_breaker_that_std_never_runs_is_never_run() {
    let posts: Vec<(usize, String)> = draw(MANY, |rng| (rng.usize(..), word(rng)));
    assert_eq!(calls!(posts, count, |it| (it.0, count!(it.1.split(' ').count()))).by_keys, 0);
}

#[test]
fn a_cell_or_a_pin_that_no_comparison_reaches_is_left_alone() {
    let [free, borrowed] = [(); 2].map(|()| RefCell::new(0_u8));
    let _guard = borrowed.borrow_mut();
    let cell = |id: u16| if id < 2 { &free } else { &borrowed };
    let mut values: Vec<_> = ids().into_iter().map(|id| (id, cell(id))).collect();
    sort(&mut values);
    assert!(values.is_sorted());

    struct Pointer(u16);
    impl Deref for Pointer {
        type Target = ();
        fn deref(&self) -> &() {
            &[()][usize::from(tied(&self.0))]
        }
    }
    let mut values: Vec<_> = ids().into_iter().map(|id| (id, Pin::new(Pointer(id)))).collect();
    sort(&mut values);
    assert!(values.is_sorted());
}

#[test]
fn an_iterator_is_read_only_a_few_items_past_those_that_decide() {
    // The ninth item decides, so the first window ties and a pivot is recorded.
    let furthest = Cell::new(0);
    let item = |value: u32, at: usize| {
        furthest.set(furthest.get().max(at));
        (at == 8).then_some(value)
    };
    let values: Vec<u32> = draw(MANY, |rng| rng.u32(..));
    let (mut by_numbers, mut by_options) = (values.clone(), values);
    sort_by!(&mut by_numbers, |&it| (0..).map(move |at| item(it, at).unwrap_or(0)));
    assert!(by_numbers.is_sorted() && furthest.get() <= 8 + 16, "{furthest:?}");
    sort_by!(&mut by_options, |&it| (0..).map(move |at| item(it, at)));
    assert!(by_options.is_sorted() && (9..=8 + 32).contains(&furthest.get()), "{furthest:?}");
}

#[test]
fn no_value_meets_itself() {
    // `try_lock` fails where `lock` would hang. The function takes both locks, and ends the sort key.
    for count in (0..30).map(|it| 2_000 + it) {
        let mut values = draw(count, |rng| {
            let size = if rng.u8(..20) == 0 { 0 } else { rng.u32(..) };
            (size, Mutex::new(format!("{:0>400}", rng.u8(..3))))
        });
        sort_by! { &mut values, |it| (it.0, #[with = |a, b| a.try_lock().unwrap().cmp(&b.try_lock().unwrap())] it.1) }
        assert!(values.is_sorted_by_key(|it| (it.0, it.1.lock().unwrap().clone())));
    }
}
