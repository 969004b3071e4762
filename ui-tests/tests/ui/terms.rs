#![deny(deprecated)]

use spaceship_core::{ThreeWay, comparing};

#[derive(ThreeWay)]
struct Row(#[three_way(reverse = true)] u8);

#[derive(ThreeWay)]
struct Word(#[three_way(key = |it| (it.len(), it.chars().rev()))] String);

fn floats() {
    let mut all = vec![2.5, 0.5];
    all.sort_by(comparing!(|it| it));
}

fn semicolon(all: &mut [i32]) {
    all.sort_by(comparing!(|it| { it.count_ones(); }));
}

fn options(all: &mut [(u8, f64, String)], column: usize) {
    all.sort_by(comparing! { |it| #[reverse = column] it.0 });
    all.sort_by(comparing! { |it| #[reverse] (it.0, it.1.abs().max(0.0)) });
    all.sort_by(comparing! { |it| #[with = Ord::cmp] (#[reverse] it.0, 1) });
    all.sort_by(comparing! { |it| #[key = |it| it.0] (#[reverse] it.0, 1) });
    all.sort_by(comparing! { |it| #[key = |it| it.sqrt()] it.1 });
}

fn by_value() {
    let _ = comparing!(|it: String| (it.len(), it));
}

fn main() {}
