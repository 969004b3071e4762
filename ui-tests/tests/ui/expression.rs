use spaceship_core::spaceship;

fn syntax(a: u8, b: u8) {
    let _: bool = spaceship!(a <=> b < 1);
    let _: bool = spaceship!(-1 == a <=> b);
    let _ = spaceship!(a <=> b <=> 2);
    let _ = spaceship!(a < b);
    let _ = spaceship!(a <=>);
    let _ = spaceship!(<=> b);
    let _ = spaceship!();
}

fn main() {}
