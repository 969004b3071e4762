//! `comparing!` gives the order of the same `then_with` chain, and borrows where that would.
#![deny(warnings, clippy::pedantic)]
#![forbid(unused_variables)]

use std::cell::Cell;
use std::cmp::Ordering;

use spaceship_core::{ThreeWay, comparing, laws};
use spaceship_tests::{Counted, OrdOnly, PartialOnly, ascends, samples};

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
fn terms_borrow_from_temporaries_and_may_be_iterators() {
    let caseless = |a: &Player, b: &Player| a.name.to_lowercase().cmp(&b.name.to_lowercase());
    agrees(comparing!(|it| it.name.to_lowercase().trim()), caseless);
    agrees(comparing!(|it| it.name.to_lowercase().chars()), caseless);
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
