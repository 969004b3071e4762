//! A crate on disk whose `cargo check` can be timed.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use crate::contenders::Contender;

pub struct Project {
    name: String,
    root: PathBuf,
}

impl Project {
    /// An empty folder for the crate `name`, as `contender` compiles it.
    pub fn folder(name: &str, contender: &Contender) -> io::Result<Self> {
        let root =
            Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}-{}", contender.name));
        if root.exists() {
            fs::remove_dir_all(&root)?;
        }
        fs::create_dir_all(root.join("src"))?;
        Ok(Self { name: name.to_owned(), root })
    }

    pub fn library(name: &str, contender: &Contender, source: &str) -> io::Result<Self> {
        let project = Self::folder(name, contender)?;
        project.write("src/lib.rs", source)?;
        project.manifest(&format!("[package]\nname = '{name}'\nedition = '2024'\n"), contender)?;
        Ok(project)
    }

    pub fn manifest(&self, start: &str, contender: &Contender) -> io::Result<()> {
        self.write("Cargo.toml", &format!("{start}\n[workspace]\n{}", contender.dependency))
    }

    pub fn write(&self, path: impl AsRef<Path>, text: &str) -> io::Result<()> {
        let path = self.root.join(path);
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        fs::write(path, text)
    }

    pub fn cargo(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO"));
        command.args(arguments).current_dir(&self.root).stderr(Stdio::null());
        command.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("target"));
        command
    }

    /// The time to check this crate from nothing, with its dependencies built. `None` if it fails.
    pub fn check(&self) -> Option<Duration> {
        time(self.cargo(&["clean", "--package", &self.name]))?;
        time(self.cargo(&["check"]))
    }

    /// The time to build the crate and all its dependencies.
    pub fn cold_build(&self) -> Option<Duration> {
        time(self.cargo(&["fetch"]))?;
        let mut build = self.cargo(&["build"]);
        build.env("CARGO_TARGET_DIR", self.root.join("cold"));
        time(build)
    }
}

fn time(mut command: Command) -> Option<Duration> {
    let start = Instant::now();
    command.status().ok()?.success().then(|| start.elapsed())
}
