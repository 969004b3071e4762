//! A real crate, with its comparison derives swapped for a contender's.

use std::path::{Path, PathBuf};
use std::{fs, io};

use serde_json::Value;

use crate::contenders::{Contender, STD};
use crate::project::Project;

const TRAITS: [&str; 4] = ["PartialEq", "Eq", "PartialOrd", "Ord"];

pub fn project(original: &Path, contender: &Contender) -> io::Result<Project> {
    let project = Project::folder("sqlparser", contender)?;
    project.manifest(&fs::read_to_string(original.join("Cargo.toml"))?, contender)?;
    let mut folders: Vec<PathBuf> = vec![original.join("src")];
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(folder)? {
            let path = entry?.path();
            if path.is_dir() {
                folders.push(path);
            } else if let Ok(relative) = path.strip_prefix(original) {
                project.write(relative, &swap(&fs::read_to_string(&path)?, contender))?;
            }
        }
    }
    Ok(project)
}

/// The folder of the original source.
pub fn download() -> io::Result<PathBuf> {
    let dependency = "[dependencies]\nsqlparser = '=0.64.0'";
    let probe = Project::library("download", &Contender { dependency, ..STD }, "")?;
    let metadata: Value =
        serde_json::from_slice(&probe.cargo(&["metadata", "--format-version=1"]).output()?.stdout)?;
    let package =
        metadata["packages"].as_array().into_iter().flatten().find(|it| it["name"] == "sqlparser");
    let folder = package.and_then(|it| Path::new(it["manifest_path"].as_str()?).parent());
    folder.map(Path::to_owned).ok_or_else(|| io::Error::other("cargo did not fetch sqlparser"))
}

/// Rewrites each one-line derive list that has all four traits.
fn swap(source: &str, contender: &Contender) -> String {
    let lines: Vec<&str> = source.lines().collect();
    let swapped = lines.iter().enumerate().map(|(index, line)| {
        let list =
            line.strip_prefix("#[derive(").and_then(|it| it.strip_suffix(")]")).unwrap_or_default();
        let (ours, others): (Vec<&str>, Vec<&str>) =
            list.split(", ").partition(|it| TRAITS.contains(it));
        if ours.len() < TRAITS.len() {
            return format!("{line}\n");
        }
        let name = lines[index..]
            .iter()
            .find(|it| it.starts_with("pub "))
            .and_then(|it| it.split(' ').nth(2));
        let is_in_patterns = matches!(name, Some("Span" | "Location"));
        let attributes = if is_in_patterns { contender.with_std_eq } else { contender.attributes };
        format!("#[derive({})] {attributes}\n", others.join(", "))
    });
    swapped.collect()
}
