use std::collections::VecDeque;

use spaceship_core::{ThreeWay, comparing, sort, sort_by, spaceship};

struct Entry {
    name: String,
    cost: f64,
}

struct Listing {
    entries: Vec<Entry>,
}

impl Listing {
    fn without_mut(&mut self) {
        sort_by!(self.entries, |it| it.name);
    }
}

fn shared(all: Vec<Entry>) {
    sort_by!(&all, |it| (it.name.trim(), #[total] it.cost));
}

fn no_slice(mut queue: VecDeque<Entry>) {
    sort_by!(&mut queue, |it: &Entry| it.name);
}

fn part(mut all: Vec<Entry>) {
    sort_by!(all[1..], |it| it.name);
}

fn no_closure(all: &mut [u8]) {
    sort_by!(all);
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Uuid;

fn only_ord(mut all: Vec<(&str, Uuid)>) {
    sort(&mut all);
}

fn options(all: &mut [Entry]) {
    all.sort_by(comparing! { |it| #[total, reverse] it.cost });
    all.sort_by(comparing! { |it| (it.name, #[three_way(total = weak)] it.cost) });
    all.sort_by(comparing! { |it| if it.cost > 0.0 { #[reverse] &it.name } else { &it.name } });
}

#[derive(ThreeWay)]
#[three_way(key = |it| (#[reverse] it.score, &it.name))]
struct Player {
    score: u32,
    name: String,
}

fn only_equal(name: String) -> bool {
    spaceship!(name <=> "m" < 0)
}

fn main() {}
