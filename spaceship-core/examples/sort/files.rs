//! The files of a real folder, in the order in which the system lists them.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;
use std::{env, fs};

/// Fewer are sorted too soon to be timed.
const MIN_FILES: usize = 1_000;
/// This keeps the listing of a whole disk to seconds.
const MAX_FILES: usize = 200_000;

#[derive(Clone, PartialEq)]
pub struct File {
    pub path: PathBuf,
    pub name: String,
    pub is_folder: bool,
    pub size: u64,
    pub modified: SystemTime,
}

/// Lists the folder and those inside it, or else the Rust toolchain's. It follows no link inside, and leaves
/// out what it may not read. The error is a message for the user.
pub fn list(folder: Option<OsString>) -> Result<(PathBuf, Vec<File>), String> {
    let root = folder.map(PathBuf::from).or_else(toolchain).ok_or(
        "`rustc --print sysroot` did not name the toolchain's folder; name a folder to sort",
    )?;
    if let Err(error) = fs::read_dir(&root) {
        return Err(format!("cannot list the folder `{}`: {error}", root.display()));
    }
    let (mut files, mut folders) = (Vec::new(), vec![root.clone()]);
    while files.len() < MAX_FILES
        && let Some(folder) = folders.pop()
    {
        for file in contents(&folder) {
            folders.extend(file.is_folder.then(|| file.path.clone()));
            files.push(file);
        }
    }
    if files.len() < MIN_FILES {
        let (root, count) = (root.display(), files.len());
        return Err(format!(
            "`{root}` has too few files to time a sort: {count}; name a folder that has {MIN_FILES} or more"
        ));
    }
    Ok((root, files))
}

fn toolchain() -> Option<PathBuf> {
    let rustc = env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
    let output = Command::new(rustc).args(["--print", "sysroot"]).output().ok()?;
    let folder = String::from_utf8(output.stdout).ok()?;
    output.status.success().then(|| folder.trim_end().into())
}

fn contents(folder: &Path) -> impl Iterator<Item = File> {
    fs::read_dir(folder).into_iter().flatten().flatten().filter_map(|entry| {
        let metadata = entry.metadata().ok()?;
        Some(File {
            path: entry.path(),
            name: entry.file_name().to_string_lossy().into_owned(),
            is_folder: metadata.is_dir(),
            size: metadata.len(),
            modified: metadata.modified().ok()?,
        })
    })
}
