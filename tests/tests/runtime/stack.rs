//! A deep value fits on the stack of a test's thread, in an unoptimized build too.

use std::cmp::Ordering;
use std::{mem, thread};

use spaceship_core::{StrongOrdering, ThreeWay};
use spaceship_tests::fed;

#[derive(ThreeWay)]
#[three_way(hash)]
enum Expr {
    Number(i64),
    Name(String),
    Negate(Box<Expr>),
    Add(Box<Expr>, Box<Expr>),
    Call(String, Vec<Expr>),
}

fn nest(leaf: Expr) -> Expr {
    (0..5000).fold(leaf, |inner, depth| match depth % 2 {
        0 => Expr::Negate(Box::new(inner)),
        _ => Expr::Add(Box::new(Expr::Name(String::new())), Box::new(inner)),
    })
}

#[test]
fn a_value_5000_deep_compares_on_2_mib() {
    let run = || {
        let [a, b, c] =
            [Expr::Number(1), Expr::Number(1), Expr::Call(String::new(), vec![])].map(nest);
        assert!(a == b && a != c);
        assert_eq!(a.cmp(&c), Ordering::Less);
        assert_eq!(c.three_way(&a), StrongOrdering::Greater);
        assert!(fed(&a) == fed(&b) && fed(&a) != fed(&c));
        // Dropping recurses too, and is not what is tested.
        mem::forget([a, b, c]);
    };
    thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap();
}
