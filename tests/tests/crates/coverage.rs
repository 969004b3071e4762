//! Code coverage counts no code of the macros', which would leave a line of the user's at zero.

use spaceship_tests::Scratch;

#[test]
fn only_the_users_own_function_is_instrumented() {
    let source = "use spaceship_core::{ThreeWay, comparing};
        #[derive(ThreeWay)] #[three_way(hash)]
        pub struct Line(#[three_way(key = |it| it.trim())] String, #[three_way(key = str::len)] String);
        #[derive(ThreeWay)]
        pub struct Tree(
            #[three_way(key = |it| it / 2, with = |a: &u8, b: &u8| a.cmp(b))] u8,
            #[three_way(with = comparing!(|it| it.len()))] String,
            Vec<Tree>,
        );
        #[derive(ThreeWay)] #[three_way(key = |it| it.0[3])]
        pub struct Fourth<const N: usize>([u8; N]);
        #[derive(ThreeWay)] #[three_way(category = weak_equality)]
        pub struct Sorted<T: Ord>(#[three_way(with = |a, b| a.cmp(b))] T);
        pub fn is_less(a: &Line, b: &Line) -> bool { a < b }";
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "coverage");

    assert_eq!(scratch.instrumented_functions(source), 1);
}
