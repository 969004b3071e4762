//! rustfmt leaves the comparators of the README and the manual as they are.

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// Each call of one of the macros, in the examples, that has options.
fn calls(page: &str) -> Vec<&str> {
    let examples = page.split("```").skip(1).step_by(2);
    let starts = examples.flat_map(|code| {
        ["comparing!", "sort_by!"]
            .into_iter()
            .flat_map(|it| code.match_indices(it))
            .map(|it| &code[it.0..])
    });
    let calls = starts.map(|rest| {
        let mut depth = 0;
        let end = rest.find(|it| {
            depth += i32::from("({".contains(it)) - i32::from(")}".contains(it));
            depth == 0 && ")}".contains(it)
        });
        &rest[..=end.unwrap()]
    });
    calls.filter(|it| it.contains("#[")).collect()
}

fn survives(call: &str) -> bool {
    let mut rustfmt = Command::new("rustfmt")
        .args(["--edition=2024", "--config=use_small_heuristics=Default"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    write!(rustfmt.stdin.take().unwrap(), "fn main() {{ f({}); }}", call.replace('\n', "\n    "))
        .unwrap();
    let formatted = String::from_utf8(rustfmt.wait_with_output().unwrap().stdout).unwrap();
    let unindented = |text: &str| text.lines().map(str::trim).collect::<Vec<_>>().join("\n");
    unindented(&formatted).contains(&unindented(call))
}

#[test]
fn each_example_with_options_survives_rustfmt() {
    let guide =
        fs::read_dir(format!("{ROOT}/spaceship-core/guide")).unwrap().map(|it| it.unwrap().path());
    let paths = guide.chain([format!("{ROOT}/README.md").into()]);
    let pages: Vec<String> = paths.map(|it| fs::read_to_string(it).unwrap()).collect();
    let calls: Vec<&str> = pages.iter().flat_map(|it| calls(it)).collect();

    assert!(calls.len() >= 4, "{calls:?}");
    calls.into_iter().for_each(|it| assert!(survives(it), "rustfmt changes {it}"));
    assert!(!survives("comparing!(|it| (#[reverse] it.0, it.1))"));
}
