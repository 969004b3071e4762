//! In both crates, a module imports only those that `docs/architecture.md` lists above it.

use std::fs;
use std::path::{Path, PathBuf};

const ARCHITECTURE: &str = include_str!("../../../docs/architecture.md");

/// The modules in the first column of the table under `heading`.
fn listed_modules(heading: &str) -> Vec<&'static str> {
    let section = ARCHITECTURE.split("\n## ").find(|it| it.starts_with(heading)).unwrap();
    section.lines().filter_map(|row| row.strip_prefix("| `")?.split(['/', '.']).next()).collect()
}

fn files_under(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|it| files_under(it.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

/// The name after each `crate::` in the code. It is empty for a group in braces.
fn imported_names(source: &str) -> impl Iterator<Item = &str> {
    let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
    code.flat_map(|line| line.split("crate::").skip(1))
        .filter_map(|path| path.split(|it: char| !it.is_alphanumeric() && it != '_').next())
}

#[track_caller]
fn assert_layered(folder: &str, heading: &str) {
    let modules = listed_modules(heading);
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder).join("src");
    for file in files_under(root.clone()) {
        let path = file.strip_prefix(&root).unwrap();
        let module = Path::new(path.iter().next().unwrap()).file_stem().unwrap();
        if module == "lib" || path.extension().is_none_or(|it| it != "rs") {
            continue;
        }
        let layer = modules.iter().position(|it| module == *it);
        let allowed = &modules[..=layer.unwrap_or_else(|| panic!("{path:?} is not in the table"))];
        for name in imported_names(&fs::read_to_string(&file).unwrap()) {
            // The exported macros call `$crate::__private`, from the user's crate.
            let is_allowed = allowed.contains(&name) || module == "macros" && name == "__private";
            assert!(is_allowed, "{path:?} names `crate::{name}`, and may name only {allowed:?}");
        }
    }
}

#[test]
fn the_runtime_crate_is_layered() {
    assert_layered("spaceship-core", "The runtime crate");
}

#[test]
fn the_macro_crate_is_layered() {
    assert_layered("spaceship-derive", "The macro crate");
}
