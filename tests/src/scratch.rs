//! A user's crate, written for one test and put through the compiler.
//!
//! cargo builds only the dependency, since it would let one test at a time use its folder. It does so in
//! the target folder of the running test, where the macros are built already.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::OnceLock;
use std::{env, fs};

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
    target: PathBuf,
    folder: PathBuf,
    name: String,
    edition: u16,
    dependency: String,
    build: Build,
}

/// How the crate and its dependency are built.
#[derive(Clone, Copy)]
pub enum Build {
    Dev,
    Release,
    /// A dev build whose profile optimizes the dependency, and turns its debug assertions off.
    Mixed,
    /// With neither an optimizer nor debug assertions, as a build script is under `--release`.
    BuildScript,
}

/// The built dependency.
struct Library {
    rlib: PathBuf,
    /// Where rustc finds the crates that it depends on.
    folders: BTreeSet<PathBuf>,
}

impl Build {
    /// The crate's own flags.
    fn flags(self) -> &'static [&'static str] {
        match self {
            Self::Dev => &["-Copt-level=0"],
            Self::Release => &["-Copt-level=2"],
            // cargo's dev profile has debug info, which about doubles each frame.
            Self::Mixed => &["-Copt-level=0", "-Cdebuginfo=2"],
            Self::BuildScript => &["-Copt-level=0", "-Cdebug-assertions=no"],
        }
    }

    /// cargo's profile for the dependency, and what is changed in it.
    fn profile(self) -> (&'static str, &'static [&'static str]) {
        match self {
            Self::Dev => ("dev", &[]),
            Self::Release => ("release", &[]),
            Self::Mixed => ("dev", &["opt-level=3", "debug-assertions=false"]),
            Self::BuildScript => ("release", &["opt-level=0"]),
        }
    }
}

impl Scratch {
    /// `temporary` is the test's `CARGO_TARGET_TMPDIR`.
    pub fn new(temporary: &str, name: &str) -> Self {
        let temporary = Path::new(temporary);
        Self {
            target: temporary.parent().expect("it is in the target folder").to_owned(),
            folder: temporary.join("scratch").join(name),
            name: name.to_owned(),
            edition: 2024,
            dependency: "spaceship_core".to_owned(),
            build: if cfg!(debug_assertions) { Build::Dev } else { Build::Release },
        }
    }

    pub fn edition(self, edition: u16) -> Self {
        Self { edition, ..self }
    }

    pub fn rename_dependency(self, name: &str) -> Self {
        Self { dependency: name.to_owned(), ..self }
    }

    /// Without this, it is built as the test that writes it is.
    pub fn build(self, build: Build) -> Self {
        Self { build, ..self }
    }

    /// Checks `source` as a library.
    pub fn check(&self, source: &str) -> Vec<Diagnostic> {
        self.diagnose("rustc", source, &["--emit=metadata"])
    }

    pub fn clippy(&self, source: &str) -> Vec<Diagnostic> {
        self.diagnose("clippy-driver", source, &["--emit=metadata"])
    }

    /// Runs rustdoc on `source` as a library.
    pub fn document(&self, source: &str) -> Vec<Diagnostic> {
        self.diagnose("rustdoc", source, &[])
    }

    /// Builds `source` as a library, and asserts that its tests pass.
    #[track_caller]
    pub fn test(&self, source: &str) {
        let flags = [self.build.flags(), &["--test", "-o", "tests"]].concat();
        let built = self.compile("rustc", source, &flags);
        assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
        let ran = Command::new(self.folder.join("tests")).output().expect("the tests run");
        let [log, results] = [&ran.stderr, &ran.stdout].map(|it| String::from_utf8_lossy(it));
        assert!(ran.status.success() && !results.contains(" 0 passed"), "{log}\n{results}");
    }

    /// Builds `source` as a library, and counts the instructions of its machine code.
    #[track_caller]
    pub fn instructions(&self, source: &str) -> usize {
        let assembly = self.emit("asm", source, &[]);
        // A label has no indent, and a directive starts with a dot.
        let indented = assembly.lines().filter_map(|it| it.strip_prefix('\t'));
        indented.filter(|it| it.starts_with(char::is_alphabetic)).count()
    }

    /// Builds `source` as a library, and counts the functions that code coverage would report on.
    #[track_caller]
    pub fn instrumented_functions(&self, source: &str) -> usize {
        let code = self.emit("llvm-ir", source, &["-Cinstrument-coverage"]);
        code.lines().filter(|it| it.starts_with("@__covrec_")).count()
    }

    #[track_caller]
    fn emit(&self, form: &str, source: &str, flags: &[&str]) -> String {
        let emit = format!("--emit={form}=emitted");
        let flags = [self.build.flags(), flags, &["--crate-type=lib", &emit]].concat();
        let built = self.compile("rustc", source, &flags);
        assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
        fs::read_to_string(self.folder.join("emitted")).expect("rustc wrote it")
    }

    fn compile(&self, compiler: &str, source: &str, arguments: &[&str]) -> Output {
        static BUILT: [OnceLock<Library>; 4] = [const { OnceLock::new() }; 4];
        let library = BUILT[self.build as usize].get_or_init(|| self.build_dependency());
        fs::create_dir_all(&self.folder).expect("the folder is writable");
        fs::write(self.folder.join("lib.rs"), source).expect("the folder is writable");
        // As with cargo, these are not for rustdoc, which panics on any struct under the next solver.
        let rustflags = env::var("RUSTFLAGS").ok().filter(|_| compiler != "rustdoc");
        Command::new(compiler)
            .args(["lib.rs", "--crate-name", &self.name, &format!("--edition={}", self.edition)])
            .arg(format!("--extern={}={}", self.dependency, library.rlib.display()))
            .args(library.folders.iter().map(|it| format!("-Ldependency={}", it.display())))
            .args(rustflags.unwrap_or_default().split_whitespace())
            .args(arguments)
            .current_dir(&self.folder)
            .output()
            .expect("the compiler runs")
    }

    fn build_dependency(&self) -> Library {
        let (profile, settings) = self.build.profile();
        let setting = |it| format!("--config=profile.{profile}.package.spaceship-core.{it}");
        let built = Command::new(env!("CARGO"))
            .args(["build", "--package=spaceship-core", "--features=__test_hooks", "--offline"])
            .args(["--message-format=json-render-diagnostics", "--profile", profile])
            .args(settings.iter().map(setting))
            .arg("--target-dir")
            .arg(&self.target)
            .current_dir(env!("CARGO_MANIFEST_DIR"))
            .output()
            .expect("cargo runs");
        assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
        let files: Vec<PathBuf> =
            String::from_utf8_lossy(&built.stdout).lines().flat_map(artifacts).collect();
        // cargo names a link to the rlib, which the next build replaces. The file is beside its metadata.
        let metadata = files.iter().rfind(|it| it.extension().is_some_and(|it| it == "rmeta"));
        Library {
            rlib: metadata.expect("the library is built last").with_extension("rlib"),
            folders: files.iter().filter_map(|it| Some(it.parent()?.to_owned())).collect(),
        }
    }

    fn diagnose(&self, compiler: &str, source: &str, flags: &[&str]) -> Vec<Diagnostic> {
        let flags = [flags, &["--crate-type=lib", "--error-format=json"]].concat();
        let output = self.compile(compiler, source, &flags);
        let log = String::from_utf8_lossy(&output.stderr);
        let mut diagnostics: Vec<Diagnostic> = log.lines().filter_map(diagnostic).collect();
        diagnostics.sort();
        diagnostics.dedup();
        assert!(output.status.success() || !diagnostics.is_empty(), "the compiler failed:\n{log}");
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

/// A module on one line for each case, which sees the items around it.
pub fn modules(cases: impl IntoIterator<Item = String>) -> String {
    let module = |(index, case)| format!("mod case_{index} {{ use super::*; {case} }}\n");
    cases.into_iter().enumerate().map(module).collect()
}

fn diagnostic(json: &str) -> Option<Diagnostic> {
    let message: Value = serde_json::from_str(json).ok()?;
    let mut span = message["spans"].as_array()?.iter().find(|span| span["is_primary"] == true)?;
    while span["file_name"] != "lib.rs" && span["expansion"].is_object() {
        span = &span["expansion"]["span"];
    }
    let line = usize::try_from(span["line_start"].as_u64()?).ok()?;
    let text = |key: &str| message[key].as_str().map(str::to_owned);
    let is_error = message["level"] == "error";
    Some(Diagnostic { line, is_error, message: text("message")?, rendered: text("rendered")? })
}

/// The files that one of cargo's messages says it has built.
fn artifacts(json: &str) -> Vec<PathBuf> {
    let mut message: Value = serde_json::from_str(json).expect("cargo prints JSON");
    serde_json::from_value(message["filenames"].take()).unwrap_or_default()
}
