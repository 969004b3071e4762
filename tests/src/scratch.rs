//! A user's crate, written for one test and put through cargo.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;
use spaceship_core::ThreeWay;

/// An error or a warning, at its primary span.
#[derive(Debug, ThreeWay)]
pub struct Diagnostic {
    pub line: usize,
    pub is_error: bool,
    pub message: String,
    /// All of it, as the user reads it.
    #[three_way(skip)]
    pub rendered: String,
}

pub struct Scratch {
    folder: PathBuf,
    name: String,
    edition: u16,
    dependency: String,
    /// More tables for the manifest.
    tables: String,
}

impl Scratch {
    /// `folder` is the test's `CARGO_TARGET_TMPDIR`. The crates in it share their dependencies.
    pub fn new(folder: &str, name: &str) -> Self {
        let (folder, dependency) = (Path::new(folder).join("scratch"), "spaceship-core".to_owned());
        Self { folder, name: name.to_owned(), edition: 2024, dependency, tables: String::new() }
    }

    pub fn edition(self, edition: u16) -> Self {
        Self { edition, ..self }
    }

    pub fn rename_dependency(self, name: &str) -> Self {
        Self { dependency: name.to_owned(), ..self }
    }

    pub fn with_tables(self, tables: &str) -> Self {
        Self { tables: tables.to_owned(), ..self }
    }

    /// Checks `source` as a library.
    pub fn check(&self, source: &str) -> Vec<Diagnostic> {
        self.diagnose("check", source)
    }

    pub fn clippy(&self, source: &str) -> Vec<Diagnostic> {
        self.diagnose("clippy", source)
    }

    /// Builds `source` as a library, and asserts that its tests pass.
    #[track_caller]
    pub fn test(&self, source: &str) {
        let output = self.cargo(source, &["test", "--lib"]);
        let [log, results] = [&output.stderr, &output.stdout].map(|it| String::from_utf8_lossy(it));
        assert!(output.status.success() && !results.contains(" 0 passed"), "{log}\n{results}");
    }

    fn cargo(&self, source: &str, arguments: &[&str]) -> Output {
        let Self { folder, name, edition, dependency, tables } = self;
        let (root, workspace) =
            (folder.join(name), Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
        let core = workspace.join("spaceship-core");
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '{edition}'\n[lib]\npath = 'lib.rs'\n[workspace]\n\
             [dependencies]\n{dependency} = {{ package = 'spaceship-core', path = {core:?} }}\n{tables}"
        );
        fs::create_dir_all(&root).expect("the folder is writable");
        fs::write(root.join("Cargo.toml"), manifest).expect("the folder is writable");
        fs::write(root.join("lib.rs"), source).expect("the folder is writable");
        fs::copy(workspace.join("Cargo.lock"), root.join("Cargo.lock"))
            .expect("there is a lock file");

        Command::new(env!("CARGO"))
            .args(arguments)
            .args(["--offline", "--quiet", "--target-dir"])
            .arg(folder.join("target"))
            .env("CARGO_INCREMENTAL", "0")
            .current_dir(&root)
            .output()
            .expect("cargo runs")
    }

    fn diagnose(&self, command: &str, source: &str) -> Vec<Diagnostic> {
        let output = self.cargo(source, &[command, "--message-format=json"]);
        let mut diagnostics: Vec<Diagnostic> =
            String::from_utf8_lossy(&output.stdout).lines().filter_map(diagnostic).collect();
        diagnostics.sort();
        diagnostics.dedup();
        let log = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() || !diagnostics.is_empty(), "cargo failed:\n{log}");
        diagnostics
    }

    /// Asserts that `preamble` compiles and that each line of `rejected` does not.
    #[track_caller]
    pub fn rejects_each_line(&self, preamble: &str, rejected: &str) -> Vec<Diagnostic> {
        let diagnostics = self.check(&format!("{preamble}\n{rejected}"));
        let first = preamble.split('\n').count() + 1;
        let lines = (first..).zip(rejected.lines());
        let expected: Vec<usize> =
            lines.filter(|(_, text)| !text.starts_with("//")).map(|it| it.0).collect();
        let mut found: Vec<usize> = diagnostics.iter().map(|it| it.line).collect();
        found.dedup();
        assert_eq!(found, expected, "{diagnostics:#?}");
        diagnostics
    }
}

fn diagnostic(json: &str) -> Option<Diagnostic> {
    let record: Value = serde_json::from_str(json).ok()?;
    let message = &record["message"];
    let mut span = message["spans"].as_array()?.iter().find(|span| span["is_primary"] == true)?;
    while span["file_name"] != "lib.rs" && span["expansion"].is_object() {
        span = &span["expansion"]["span"];
    }
    let line = usize::try_from(span["line_start"].as_u64()?).ok()?;
    let text = |key: &str| message[key].as_str().map(str::to_owned);
    let is_error = message["level"] == "error";
    Some(Diagnostic { line, is_error, message: text("message")?, rendered: text("rendered")? })
}
