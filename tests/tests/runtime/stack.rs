//! A deep value fits on the stack of a test's thread, in an unoptimized build too.

use std::cmp::Ordering;
use std::{mem, thread};

use spaceship_core::{StrongOrdering, ThreeWay};
use spaceship_tests::{Scratch, fed};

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

/// Many games build so. The fast paths are then on, and nothing merges their stack slots.
#[test]
fn an_unoptimized_crate_with_optimized_dependencies() {
    let profiles = "[profile.dev]\ndebug = false\n\
                    [profile.dev.package.spaceship-core]\nopt-level = 3\ndebug-assertions = false";
    Scratch::new(env!("CARGO_TARGET_TMPDIR"), "mixed_build").with_tables(profiles).test(
        "#[derive(spaceship_core::ThreeWay)]
        struct List(String, Option<Box<List>>);

        #[test]
        fn each_level_takes_at_most_192_bytes() {
            const LEVELS: usize = 50_000;
            let list = || (0..LEVELS).fold(None, |rest, _| Some(Box::new(List(String::new(), rest))));
            let run = move || {
                let (a, b) = (list(), list());
                assert!(a == b && a.cmp(&b).is_eq());
                std::mem::forget((a, b));
            };
            let thread = std::thread::Builder::new().stack_size(192 * LEVELS + (64 << 10));
            thread.spawn(run).unwrap().join().unwrap();
        }",
    );
}
