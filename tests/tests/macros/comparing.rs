//! `comparing!` gives the order of the same `then_with` chain, and borrows where that would.
#![deny(warnings, clippy::pedantic)]
#![forbid(unused_variables)]

use std::cell::{Cell, RefCell};
use std::cmp::{Ordering, Reverse};
use std::sync::Mutex;
use std::time::Duration;

use spaceship_core::{ThreeWay, comparing, laws};
use spaceship_tests::{Counted, OrdOnly, PartialOnly, ascends, fed, samples};

#[derive(Debug)]
struct Player {
    name: String,
    score: u8,
    rating: f64,
    team: Option<u8>,
}

impl Player {
    fn rating(&self) -> f64 {
        self.rating
    }

    fn initials(&self) -> impl Iterator<Item = char> {
        self.name.split(' ').filter_map(|it| it.chars().next())
    }
}

fn players() -> Vec<Player> {
    let names = ["Ann Lee", "ann lee", "Al", "", "Bo Li"];
    let player = |(index, (score, rating, team)): (usize, (bool, f64, Option<bool>))| Player {
        name: names[index % names.len()].to_owned(),
        score: score.into(),
        rating,
        team: team.map(u8::from),
    };
    samples(40).into_iter().enumerate().map(player).collect()
}

#[track_caller]
fn agrees(
    ours: impl Fn(&Player, &Player) -> Ordering,
    by_hand: impl Fn(&Player, &Player) -> Ordering,
) {
    let players = players();
    laws::check_by(&players, &ours).unwrap();
    for (a, b) in players.iter().flat_map(|a| players.iter().map(move |b| (a, b))) {
        assert_eq!(ours(a, b), by_hand(a, b), "{a:?} against {b:?}");
    }
}

#[test]
fn each_option() {
    agrees(
        comparing!(|it| (
            #[reverse]
            it.score,
            #[total]
            it.rating(),
            it.name
        )),
        |a, b| b.score.cmp(&a.score).then(a.rating.total_cmp(&b.rating)).then(a.name.cmp(&b.name)),
    );
    agrees(
        comparing!(|it| (
            #[none_last]
            #[reverse]
            it.team,
        )),
        |a, b| a.team.is_none().cmp(&b.team.is_none()).then(b.team.cmp(&a.team)),
    );
    agrees(
        comparing!(|it| #[reverse]
        usize::from(it.score)
            + it.name.len()),
        |a, b| (usize::from(b.score) + b.name.len()).cmp(&(usize::from(a.score) + a.name.len())),
    );
    agrees(
        comparing!(|it| (
            #[with = |a, b| a.len().cmp(&b.len())]
            it.name,
            it.score
        )),
        |a, b| (a.name.len(), a.score).cmp(&(b.name.len(), b.score)),
    );
    agrees(
        comparing!(|it| #[synthesize]
        PartialOnly(it.score.into())),
        |a, b| a.score.cmp(&b.score),
    );
    agrees(
        comparing!(|it| #[total = weak]
        if it.score > 0 { 0.0 } else { -0.0 }),
        |_, _| Ordering::Equal,
    );
}

#[test]
fn any_body() {
    let by_score = |a: &Player, b: &Player| a.score.cmp(&b.score);
    agrees(comparing!(|it| it.score), by_score);
    agrees(comparing!(|it| (it.score, 1).0), by_score);
    agrees(comparing!(|it| { (OrdOnly(it.score), 0.5_f32.to_bits()) }), by_score);
    agrees(
        comparing!(|it| {
            let score = u32::from(it.score);
            (score, score)
        }),
        by_score,
    );
    agrees(comparing!(|it| format!("{}", it.score)), by_score);
    agrees(comparing!(|_| ()), |_, _| Ordering::Equal);
}

#[test]
fn terms_and_their_keys_may_be_iterators() {
    let caseless = |a: &Player, b: &Player| a.name.to_lowercase().cmp(&b.name.to_lowercase());
    agrees(comparing! { |it| #[key = str::trim] it.name.to_lowercase() }, caseless);
    agrees(comparing! { |it| #[key = str::chars] it.name.to_lowercase() }, caseless);
    agrees(comparing!(|it| it.name.bytes().map(|byte| byte.to_ascii_lowercase())), caseless);
    agrees(
        comparing!(|it| #[reverse]
        it.initials()),
        |a, b| b.initials().cmp(a.initials()),
    );
    agrees(
        comparing!(|it| #[total]
        std::iter::once(it.rating)),
        |a, b| a.rating.total_cmp(&b.rating),
    );
    agrees(
        comparing!(|it| #[synthesize]
        it.team.iter().map(|&it| PartialOnly(it.into()))),
        |a, b| a.team.cmp(&b.team),
    );
}

#[test]
fn no_later_term_runs() {
    let count = Cell::new(0);
    let second = |value: u8| {
        count.set(count.get() + 10);
        Counted(value, &count)
    };
    let compare = comparing!(|it: &(u8, u8)| (it.0, second(it.1)));

    assert_eq!((compare(&(1, 9), &(2, 0)), count.get()), (Ordering::Less, 0));
    assert_eq!((compare(&(1, 9), &(1, 0)), count.get()), (Ordering::Greater, 21));
}

#[test]
fn any_pattern_and_any_caller() {
    fn by_distance(origin: i8) -> impl Fn(&i8, &i8) -> Ordering {
        comparing!(move |it| it.abs_diff(origin))
    }
    fn largest<K: Ord, V>(pairs: &[(K, V)]) -> Option<&(K, V)> {
        pairs.iter().max_by(comparing!(|(key, value)| key))
    }
    struct Ranking([u8; 3]);
    impl Ranking {
        fn sort(&self, players: &mut [usize]) {
            players.sort_unstable_by(comparing!(|&index| self.0[index]));
        }
    }

    let mut numbers = [0, 9, 4];
    numbers.sort_by(by_distance(5));
    assert_eq!(numbers, [4, 9, 0]);
    assert_eq!(largest(&[(OrdOnly(2), 'a'), (OrdOnly(1), 'b')]).unwrap().1, 'a');
    let mut order = [0, 1, 2];
    Ranking([2, 0, 1]).sort(&mut order);
    assert_eq!(order, [1, 2, 0]);
    let players = players();
    let best = players.iter().max_by(comparing!(|Player { score, name, .. }| (score, name)));
    assert_eq!(best.map(|it| (it.score, &*it.name)), Some((1, "ann lee")));
}

#[test]
fn as_a_with_function() {
    #[derive(Debug, ThreeWay)]
    struct Word(#[three_way(with = comparing!(|it| (it.len(), #[reverse] it)))] &'static str);
    #[derive(Debug, ThreeWay)]
    #[three_way(with = comparing!(|it| it.0 % 3))]
    struct Residue(u8);

    ascends(&[Word("z"), Word("a"), Word("ab")]);
    ascends(&[Residue(3), Residue(1)]);
}

#[test]
fn a_guard_goes_before_the_other_side_is_read() {
    struct Worker {
        load: u32,
        speed: f64,
        name: String,
        due: Option<Duration>,
    }
    fn ties<T>(shared: &T, compare: impl Fn(&T, &T) -> Ordering) {
        assert!(compare(shared, shared).is_eq());
    }
    // `try_lock` fails where `lock` would never return.
    let worker = || Worker { load: 1, speed: 0.5, name: String::new(), due: None };
    let (mutex, cell) = (Mutex::new(worker()), RefCell::new(worker()));

    ties(&mutex, comparing!(|it| it.try_lock().unwrap().load));
    ties(&mutex, comparing!(|it| (it.try_lock().unwrap().name.len(), it.try_lock().unwrap().due)));
    ties(&mutex, comparing! { |it| #[total] #[reverse] it.try_lock().unwrap().speed });
    ties(&mutex, comparing! { |it| #[with = u32::cmp] it.try_lock().unwrap().load });
    ties(&mutex, comparing!(|it| it.try_lock().unwrap().name.clone()));
    ties(&cell, comparing!(|it| it.borrow_mut().load > 0));
    ties(&cell, comparing! { |it| #[key = |worker| &worker.name] it.borrow() });
    ties(
        &cell,
        comparing!(|it| {
            let worker = it.borrow_mut();
            OrdOnly(worker.due.is_some().into())
        }),
    );

    let mut cells = [2, 0, 1].map(RefCell::new);
    cells.sort_by(comparing!(|it| *it.borrow_mut()));
    assert_eq!(cells.map(RefCell::into_inner), [0, 1, 2]);
}

#[test]
fn return_and_the_question_mark_leave_only_the_term() {
    macro_rules! or_zero {
        ($option:expr) => {
            match $option {
                Some(value) => value,
                None => return 0,
            }
        };
    }
    let by_team = |a: &Player, b: &Player| a.team.unwrap_or(0).cmp(&b.team.unwrap_or(0));
    agrees(comparing! { |it| { if it.team.is_none() { return 0; } it.team.unwrap() } }, by_team);
    agrees(comparing! { |it| { let team = or_zero!(it.team); u16::from(team) } }, by_team);
    agrees(comparing! { |it| (Some(it.name.split(' ').nth(1)?.trim()), it.score) }, |a, b| {
        (a.name.split(' ').nth(1), a.score).cmp(&(b.name.split(' ').nth(1), b.score))
    });
    agrees(comparing! { |it| Some(format!("{}", it.team?)) }, |a, b| a.team.cmp(&b.team));
    // These end in `;`, and set off no warning.
    agrees(comparing! { |it| { if let Some(team) = it.team { return team; } return 0; } }, by_team);
    agrees(
        comparing! { |it| { for team in [it.team, Some(0)].into_iter().flatten() { if team < 9 { return team; } } unreachable!(); } },
        by_team,
    );
}

#[test]
fn a_block_is_read_as_rust_reads_it() {
    let skipped = Cell::new(0);
    let mut numbers = [3, 1, 2];
    numbers.sort_by(comparing! { |it| { if *it > 2 { skipped.set(1) } *it } });
    assert_eq!((numbers, skipped.get()), ([1, 2, 3], 1));
    numbers.sort_by(comparing! { |it| { if *it > 2 { skipped.set(2) } (it % 2, -it) } });
    assert_eq!((numbers, skipped.get()), ([2, 3, 1], 2));
    numbers.sort_by(comparing! { |it| { { #[reverse] it + 1 } }, });
    assert_eq!(numbers, [3, 2, 1]);
}

#[test]
fn groups() {
    agrees(comparing! { |it| (it.score, #[reverse] (it.name, it.team)) }, |a, b| {
        (a.score, &b.name, b.team).cmp(&(b.score, &a.name, a.team))
    });
    agrees(
        comparing! { |it| #[reverse] #[total] (it.score, (#[reverse] it.rating, it.initials()), ()) },
        |a, b| {
            b.score
                .cmp(&a.score)
                .then(a.rating.total_cmp(&b.rating))
                .then(b.initials().cmp(a.initials()))
        },
    );
    agrees(
        comparing! { |it| #[with = |a, b| (a.0 + a.1).cmp(&(b.0 + b.1))] (it.score, it.team.unwrap_or(0)) },
        |a, b| (a.score + a.team.unwrap_or(0)).cmp(&(b.score + b.team.unwrap_or(0))),
    );
}

#[test]
fn none_first_on_a_term_and_on_a_group() {
    let second = |it: &Player| it.name.split(' ').nth(1).map(str::to_owned);
    agrees(comparing! { |it| #[reverse] #[none_first] it.team }, |a, b| {
        a.team.map(Reverse).cmp(&b.team.map(Reverse))
    });
    // A member's own place for `None` comes ahead of the group's.
    agrees(
        comparing! { |it| #[reverse] #[none_first] (it.team, #[none_last] second(it)) },
        |a, b| {
            let key = |it: &Player| (it.team.map(Reverse), second(it).map(Reverse).ok_or(()));
            key(a).cmp(&key(b))
        },
    );
}

#[test]
fn a_direction_that_is_chosen_at_run_time() {
    for (outer, inner) in [(false, false), (false, true), (true, false), (true, true)] {
        let turn = |order: Ordering, turns: bool| if turns { order.reverse() } else { order };
        agrees(
            comparing! { |it| #[reverse = outer] (#[none_last] it.team, #[reverse = inner] it.name.chars()) },
            |a, b| {
                let team =
                    a.team.is_none().cmp(&b.team.is_none()).then(turn(a.team.cmp(&b.team), outer));
                team.then(turn(a.name.cmp(&b.name), outer != inner))
            },
        );
    }
}

#[test]
fn an_option_sees_the_callers_names() {
    let it = 4_u8;
    let mut numbers = [0_u8, 9, 5];
    numbers.sort_by(comparing! { |it| #[with = |a, b| a.abs_diff(it).cmp(&b.abs_diff(it))] *it });
    assert_eq!(numbers, [5, 0, 9]);
    numbers.sort_by(comparing! { |it| #[reverse = it == 4] it });
    assert_eq!(numbers, [9, 5, 0]);
    numbers.sort_by(comparing! { |it| #[with = comparing!(|it| it % 5)] *it.min(&7) });
    assert_eq!(numbers, [5, 0, 9]);
}

#[test]
fn with_on_an_iterator_that_holds_a_closure() {
    fn backwards<I: Clone + DoubleEndedIterator<Item: Ord>>(a: &I, b: &I) -> Ordering {
        a.clone().rev().cmp(b.clone().rev())
    }
    let by_hand = |a: &Player, b: &Player| a.name.bytes().rev().cmp(b.name.bytes().rev());
    agrees(
        comparing! { |it| #[with = backwards] it.name.bytes().map(|it| u16::from(it) + 1) },
        by_hand,
    );
    agrees(
        comparing! { |it| #[with = |a, b| a.as_str().cmp(b.as_str())] it.name.chars() },
        |a, b| a.name.cmp(&b.name),
    );
}

#[test]
fn nan_first_is_the_worst_score() {
    #[derive(Debug, ThreeWay)]
    #[three_way(total = nan_first, hash, const_fn)]
    struct Score(f32, Option<f64>);
    const NAN: Score = Score(f32::NAN, None);
    const { assert!(NAN.const_three_way(&Score(f32::NEG_INFINITY, None)).is_lt()) };

    ascends(&[NAN, Score(f32::NEG_INFINITY, Some(f64::NAN)), Score(f32::NEG_INFINITY, Some(0.0))]);
    assert!(NAN == Score(-f32::NAN, None) && Score(0.0, None) == Score(-0.0, None));
    assert_eq!(fed(&NAN), fed(&Score(-f32::NAN, None)));
    let mut scores = [f64::NAN, 0.5, -f64::NAN, 1.5];
    scores.sort_by(comparing! { |it| #[reverse] #[total = nan_first] it });
    assert_eq!(format!("{scores:?}"), "[1.5, 0.5, NaN, NaN]");
}
