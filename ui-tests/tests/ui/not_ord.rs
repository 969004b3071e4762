use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
struct Reading(f64);

fn sort(readings: &mut [Reading]) {
    readings.sort();
}

fn main() {}
