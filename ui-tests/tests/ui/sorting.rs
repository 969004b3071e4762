use spaceship_core::{ThreeWay, sort, sort_by};

#[derive(ThreeWay)]
struct Reading {
    celsius: f64,
}

fn main() {
    let mut all = vec![Reading { celsius: 0.5 }];
    sort_by!(&mut all, |it| it.celsius);
    sort_by! { &mut all, |it| (1, #[reverse] it.celsius.abs().max(1.0)) }
    sort_by!(&mut all, |a, b| a.partial_cmp(b));
    sort(&mut all);
}
