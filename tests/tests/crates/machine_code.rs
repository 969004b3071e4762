//! An optimized build grows with the types' definitions, and not with the paths through them.

use spaceship_tests::{Build, Scratch};

const OURS: &str = "#[derive(spaceship_core::ThreeWay)]";
const STDS: &str = "#[derive(PartialEq, Eq, PartialOrd, Ord)]";

/// Asserts that `ours` takes at most so many `times` the instructions of `theirs`. Each is the body of a
/// function of `values`, which are of the type `T0` among the `types`.
#[track_caller]
fn assert_within(times: f64, name: &str, types: &[String], [ours, theirs]: [&str; 2]) {
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), name).build(Build::Release);
    let [ours, theirs] = [(OURS, ours), (STDS, theirs)].map(|(derive, body)| {
        let types: String = types.iter().map(|it| format!("{derive} pub {it}\n")).collect();
        let function = format!("#[inline(never)] pub fn run(values: &mut [T0]) {{ {body} }}");
        scratch.instructions(&(types + &function))
    });
    assert!(theirs > 100 && ours as f64 <= times * theirs as f64, "{ours} against {theirs}");
}

const SORTS: [&str; 2] = ["spaceship_core::sort(values)", "values.sort()"];

#[test]
fn a_sort_of_enums_that_hold_each_other() {
    const COUNT: usize = 4;
    let variants: String =
        (0..COUNT).map(|n| format!("V{n}(Box<T{n}>, Vec<(String, T{n})>),")).collect();
    let types: Vec<String> =
        (0..COUNT).map(|n| format!("enum T{n} {{ Leaf(i64, String), {variants} }}")).collect();
    assert_within(2.0, "mutual_enums", &types, SORTS);
}

#[test]
fn a_sort_of_a_long_enum() {
    let payloads = ["u32", "String", "Option<i64>"];
    let variants: String =
        (0..60).map(|n| format!("V{n}({}, Box<T0>),", payloads[n % 3])).collect();
    assert_within(2.0, "long_enum", &[format!("enum T0 {{ End, {variants} }}")], SORTS);
}

#[test]
fn a_sort_by_many_terms() {
    let terms: String = (0..20).map(|n| format!("it.{n},")).collect();
    let ours = format!("spaceship_core::sort_by!(values, |it| ({terms}))");
    let theirs = format!("values.sort_by(spaceship_core::comparing!(|it| ({terms})))");
    let types = [format!("struct T0({});", "u32, String, Option<i64>, u8,".repeat(5))];
    assert_within(3.0, "many_terms", &types, [&ours, &theirs]);
}

/// Each level would double the code if it packed all its integers into its holder's comparison.
#[test]
fn a_comparison_of_small_integers_in_nested_types() {
    const DEPTH: usize = 10;
    let mut types: Vec<String> =
        (0..DEPTH).map(|n| format!("struct T{n}(T{0}, T{0});", n + 1)).collect();
    types.push(format!("struct T{DEPTH}(u8);"));
    let compare = "std::hint::black_box((values[0] < values[1], values[0] == values[1]));";
    assert_within(4.0, "nested_integers", &types, [compare; 2]);
}
