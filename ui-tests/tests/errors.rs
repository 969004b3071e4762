//! Each file in `ui` fails to compile with the errors in its `.stderr`.
//!
//! After a change, run `TRYBUILD=overwrite cargo test -p spaceship-ui-tests` and read the diff.

use std::fs;
use std::path::Path;
use std::process::Command;

use spaceship_tests::Scratch;

/// The compiler that wrote the snapshots. Another version, or `rust-src`, changes their notes.
const RECORDED: &str = "rustc 1.95.";

fn rustc(argument: &str) -> String {
    let output = Command::new("rustc").arg(argument).output().unwrap();
    String::from_utf8(output.stdout).unwrap().trim().to_owned()
}

#[test]
fn each_case_fails_as_recorded() {
    let has_source = Path::new(&rustc("--print=sysroot")).join("lib/rustlib/src").exists();
    if rustc("--version").starts_with(RECORDED) && !has_source {
        trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
    } else {
        check_headlines();
    }
}

/// The words outside backticks, since each version of rustc shortens type names in its own way.
fn wording(headline: &str) -> String {
    headline.split('`').step_by(2).collect()
}

fn check_headlines() {
    let files = fs::read_dir("tests/ui").unwrap().map(|entry| entry.unwrap().path());
    for case in files.filter(|path| path.extension().is_some_and(|it| it == "rs")) {
        let snapshot = fs::read_to_string(case.with_extension("stderr")).unwrap();
        let headlines = snapshot
            .lines()
            .filter(|line| line.starts_with("error") || line.starts_with("warning"));
        let mut expected: Vec<String> =
            headlines.map(|it| wording(it.split_once(": ").unwrap().1)).collect();

        let source = format!("#![allow(dead_code)] {}", fs::read_to_string(&case).unwrap());
        let errors = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "headlines").check(&source);
        let mut found: Vec<String> = errors.iter().map(|error| wording(&error.message)).collect();
        expected.sort();
        found.sort();
        assert!(!found.is_empty(), "{} compiles", case.display());
        assert_eq!(found, expected, "{}", case.display());
    }
}
