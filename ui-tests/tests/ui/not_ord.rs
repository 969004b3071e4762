use std::collections::BTreeSet;

use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
struct Reading {
    sensor: u8,
    celsius: f64,
}

#[derive(ThreeWay)]
struct Log(Vec<Reading>);

fn sort(readings: &mut [Reading], log: Log) {
    readings.sort();
    BTreeSet::new().insert(log);
}

fn main() {}
