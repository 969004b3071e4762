//! Each recorded error fits on a screen, quotes none of this crate's source, and names no inner module.

use std::fs;

const MOST_LINES: usize = 25;

/// A file, the start of a headline, and why that error is let off a rule.
type Exemption = (&'static str, &'static str, &'static str);

const MAY_BE_LONG: &[Exemption] = &[(
    "generic_cycle",
    "error[E0277]",
    "rustc traces the bound through the derived impl to the user's own function",
)];

const MAY_QUOTE: &[Exemption] = &[
    ("named", "error[E0277]", "rustc quotes the signature of any function whose bound fails"),
    ("sorting", "error[E0277]: `Reading`", "the same"),
    ("slips", "error[E0277]: `sort` needs", "the same"),
    ("no_order", "error[E0369]", "rustc words this one, and points at the type that lacks a trait"),
];

/// The file and the text of each error and warning.
fn errors() -> Vec<(String, String)> {
    let paths = fs::read_dir("tests/ui").unwrap().map(|entry| entry.unwrap().path());
    let mut errors: Vec<(String, String)> = Vec::new();
    for path in paths.filter(|path| path.extension().is_some_and(|it| it == "stderr")) {
        let file = path.file_stem().unwrap().to_str().unwrap();
        for line in fs::read_to_string(&path).unwrap().lines() {
            if line.starts_with("error") || line.starts_with("warning") {
                errors.push((file.to_owned(), String::new()));
            }
            errors.last_mut().unwrap().1 += &format!("{line}\n");
        }
    }
    errors
}

/// Only the exempt errors break the rule, and each exemption is needed.
#[track_caller]
fn check(exemptions: &[Exemption], breaks: impl Fn(&str) -> bool) {
    let covers =
        |it: &Exemption, (file, text): &(String, String)| it.0 == file && text.starts_with(it.1);
    let broken: Vec<(String, String)> = errors().into_iter().filter(|it| breaks(&it.1)).collect();
    for error in &broken {
        assert!(exemptions.iter().any(|it| covers(it, error)), "in {}:\n{}", error.0, error.1);
    }
    for exemption in exemptions {
        assert!(broken.iter().any(|it| covers(exemption, it)), "{exemption:?} is not needed");
    }
}

#[test]
fn an_error_fits_on_a_screen() {
    check(MAY_BE_LONG, |text| text.trim_end().lines().count() > MOST_LINES);
}

#[test]
fn an_error_quotes_none_of_our_source() {
    check(MAY_QUOTE, |text| text.contains("$WORKSPACE"));
}

#[test]
fn an_error_names_none_of_our_inner_modules() {
    check(&[], |text| {
        let paths = text.split("spaceship_core::").skip(1);
        paths.map(|it| it.strip_prefix("__private::").unwrap_or(it)).any(|path| {
            let after_name = path.trim_start_matches(|it: char| it.is_lowercase() || it == '_');
            after_name.len() < path.len() && after_name.starts_with("::")
        })
    });
}

#[test]
fn the_readme_shows_a_recorded_error_whole() {
    let readme = fs::read_to_string("../README.md").unwrap();
    let shown = readme.split("```text\n").nth(1).unwrap().split("```").next().unwrap();
    assert!(errors().iter().any(|it| it.1.trim_end() == shown.trim_end()), "{shown}");
}
