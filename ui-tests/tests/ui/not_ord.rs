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

#[derive(ThreeWay)]
#[three_way(category = weak_equality, omit(PartialOrd))]
struct Version(u8);

impl PartialOrd for Version {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Version {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.0.cmp(&other.0)
    }
}

#[derive(ThreeWay)]
struct Package(Version);

fn sort_packages(packages: &mut [Package]) {
    packages.sort();
}
