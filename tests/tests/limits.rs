//! The limits in the manual that rustc words itself: each is the stated error, and its way out works.

use spaceship_tests::Scratch;

/// `source` has `FIX` wherever the way out goes.
#[track_caller]
fn limit(name: &str, source: &str, error: &str, fix: &str) {
    let check = |fix: &str| {
        let preamble = "#![allow(warnings)] use spaceship_core::ThreeWay;
            #[derive(PartialEq, Eq, PartialOrd, Ord)] struct Foreign<T>(Vec<T>);";
        let source = format!("{preamble} {}", source.replace("FIX", fix));
        Scratch::new(env!("CARGO_TARGET_TMPDIR"), name).check(&source)
    };
    let errors = check("");
    assert!(errors.iter().any(|it| it.message.starts_with(error)), "{errors:?}");
    assert_eq!(check(fix), []);
}

#[test]
fn a_cycle_through_a_foreign_container() {
    let source =
        "#[derive(ThreeWay)] FIX struct A(Foreign<B>); #[derive(ThreeWay)] struct B(Foreign<A>);";
    limit("foreign_cycle", source, "cycle detected", "#[three_way(category = weak)]");
}

#[test]
fn a_cycle_of_equalities_through_a_foreign_container() {
    let source =
        "#[derive(ThreeWay)] #[three_way(category = weak_equality)] FIX struct A(Foreign<B>);
        #[derive(ThreeWay)] #[three_way(category = weak_equality)] FIX struct B(Foreign<A>);";
    limit("equality_cycle", source, "cycle detected", "#[three_way(omit(Eq))]");
}

#[test]
fn a_cycle_through_a_key() {
    let source = "#[derive(ThreeWay)] FIX struct A(#[three_way(key = |it| it.first())] Vec<A>);";
    limit("key_cycle", source, "cycle detected", "#[three_way(category = weak)]");
}

#[test]
fn a_long_chain() {
    let link = |n| {
        format!(
            "#[derive(ThreeWay)] {} struct T{n}(Vec<T{}>);",
            if n == 70 { "FIX" } else { "" },
            n + 1
        )
    };
    let source = format!("{} type T140 = u8;", (0..140).map(link).collect::<String>());
    limit("chain", &source, "overflow", "#[three_way(category = strong)]");
}
