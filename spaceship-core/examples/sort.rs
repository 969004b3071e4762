//! Times `spaceship_core::sort` against `slice::sort`. Run it with `--release`.

use std::hash::{BuildHasher, RandomState};
use std::time::Instant;

use spaceship_core::{ThreeWay, sort, sort_by};

#[derive(Clone, ThreeWay)]
struct Player {
    #[three_way(reverse)]
    score: u32,
    name: String,
}

fn main() {
    let state = RandomState::new();
    let player = |index: u32| {
        let random = state.hash_one(index);
        let letter = |byte: &u8| char::from(b"etaoinshrdlucmETAOINS"[usize::from(*byte) % 21]);
        let name = random.to_le_bytes().iter().take(4 + index as usize % 5).map(letter).collect();
        Player { score: (random % 1000) as u32, name }
    };
    let players: Vec<Player> = (0..100_000).map(player).collect();
    let names: Vec<String> = players.iter().map(|it| it.name.clone()).collect();

    race("names", &names, <[_]>::sort, sort);
    race("players", &players, <[_]>::sort, sort);
    race(
        "names without case",
        &names,
        |names| names.sort_by(|a, b| letters(a).cmp(letters(b))),
        |names| sort_by!(names, |it| letters(it)),
    );
}

fn letters(name: &str) -> impl Iterator<Item = char> {
    name.chars().flat_map(char::to_lowercase)
}

fn race<T: Clone + Eq>(title: &str, values: &[T], by_std: fn(&mut [T]), by_keys: fn(&mut [T])) {
    let [(theirs, expected), (ours, found)] = [by_std, by_keys].map(|sort| {
        let mut values = values.to_vec();
        let start = Instant::now();
        sort(&mut values);
        (start.elapsed(), values)
    });
    assert!(found == expected);
    let ratio = theirs.div_duration_f64(ours);
    println!("{title:<20} std {theirs:>8.1?}   spaceship {ours:>8.1?}   {ratio:.1} times as fast");
}
