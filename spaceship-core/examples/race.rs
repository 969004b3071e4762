//! Sorts the results of a race.

use spaceship_core::{ThreeWay, spaceship};

/// Deduced as strong.
#[derive(ThreeWay)]
struct Runner {
    surname: &'static str,
    given: &'static str,
}

/// Deduced as partial: the clock shows NaN for a runner who did not finish.
#[derive(ThreeWay, Clone, Copy)]
struct Time {
    seconds: f64,
}

/// Declared as weak, so the compiler checks that every field can be sorted.
#[derive(ThreeWay)]
#[three_way(category = weak)]
struct Entry {
    #[three_way(key = |time| time.seconds, total = nan_last)]
    time: Time,
    runner: Runner,
    #[three_way(base)]
    heat: Heat,
    #[three_way(skip)]
    lane: u8,
}

#[derive(ThreeWay, Debug)]
enum Heat {
    Final,
    Consolation,
}

fn main() {
    let results: [(Heat, u8, &str, &str, f64); 5] = [
        (Heat::Consolation, 4, "Garden", "Snail", 98.6),
        (Heat::Final, 1, "March", "Hare", f64::NAN),
        (Heat::Final, 2, "Giant", "Tortoise", 61.2),
        (Heat::Final, 3, "Red", "Fox", 12.4),
        (Heat::Final, 5, "Arctic", "Fox", 12.4),
    ];
    let mut entries = results.map(|(heat, lane, given, surname, seconds)| Entry {
        time: Time { seconds },
        runner: Runner { surname, given },
        heat,
        lane,
    });
    entries.sort();

    for Entry { time, runner, heat, lane } in &entries {
        let (heat, name) = (format!("{heat:?}"), format!("{} {}", runner.given, runner.surname));
        println!("{heat:<12} lane {lane}  {name:<15} {:>5} s", time.seconds);
    }
    let (tortoise, hare) = (&entries[2], &entries[3]);
    println!("\nTortoise <=> Hare, as entries: {:?}", spaceship!(tortoise <=> hare));
    println!("Tortoise <=> Hare, by the clock: {:?}", spaceship!(tortoise.time <=> hare.time));
}
