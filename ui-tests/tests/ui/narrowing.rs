use spaceship_core::spaceship;

fn mixed(int: i32, unsigned: u32, size: usize, wide: u128, flag: bool, letter: char) {
    let _ = spaceship!(int <=> unsigned < 0);
    let _ = spaceship!(size <=> int);
    let _ = spaceship!(wide <=> int);
    let _ = spaceship!(flag <=> int);
    let _ = spaceship!(letter <=> unsigned);
}

fn main() {}
