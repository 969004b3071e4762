//! A crate on disk and what it costs to check, build and run.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use crate::contenders::Contender;
use crate::table::Figure;

const COUNT_INSTRUCTIONS: [&str; 3] =
    ["--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=/dev/null"];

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
        Self::with_root("src/lib.rs", name, contender, source)
    }

    pub fn program(name: &str, contender: &Contender, source: &str) -> io::Result<Self> {
        Self::with_root("src/main.rs", name, contender, source)
    }

    fn with_root(file: &str, name: &str, contender: &Contender, source: &str) -> io::Result<Self> {
        let project = Self::folder(name, contender)?;
        project.write(file, source)?;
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
        command.env("CARGO_TARGET_DIR", target());
        command
    }

    /// The time of a command on this crate from nothing, with its dependencies built.
    pub fn time(&self, command: &str) -> Figure {
        time(self.cargo(&["clean", "--package", &self.name]))?;
        time(self.cargo(&[command]))
    }

    /// The time to build the crate and all its dependencies.
    pub fn cold_build(&self) -> Figure {
        time(self.cargo(&["fetch"]))?;
        let mut build = self.cargo(&["build"]);
        build.env("CARGO_TARGET_DIR", self.root.join("cold"));
        time(build)
    }

    /// Those of rustc and the macros. It repeats the command that cargo prints.
    pub fn instructions_to_check(&self) -> Figure {
        time(self.cargo(&["clean", "--package", &self.name]))?;
        let log = self.cargo(&["check", "--verbose"]).stderr(Stdio::piped()).output().ok()?.stderr;
        let log = String::from_utf8(log).ok()?;
        let rustc = log.lines().rfind(|it| it.contains("Running"))?.split('`').nth(1)?;
        time(self.cargo(&["clean", "--package", &self.name]))?;
        let line = format!("valgrind {} {rustc}", COUNT_INSTRUCTIONS.join(" "));
        counted(Command::new("sh").args(["-c", &line]).current_dir(&self.root))
    }

    pub fn machine_code(&self) -> Figure {
        self.time("build")?;
        machine_code(&target().join(format!("debug/lib{}.rlib", self.name)))
    }

    /// As `time`, for a release build.
    pub fn release_time(&self) -> Figure {
        time(self.cargo(&["clean", "--release", "--package", &self.name]))?;
        time(self.cargo(&["build", "--release"]))
    }

    pub fn release_machine_code(&self) -> Figure {
        time(self.cargo(&["build", "--release"]))?;
        machine_code(&target().join("release").join(&self.name))
    }

    /// The number that the program prints.
    pub fn printed(&self) -> Figure {
        let output = Command::new(self.executable()?).output().ok()?;
        String::from_utf8(output.stdout).ok()?.trim().parse().ok()
    }

    /// Those of a run of the program.
    pub fn instructions(&self, argument: &str) -> Figure {
        counted(
            Command::new("valgrind").args(COUNT_INSTRUCTIONS).arg(self.executable()?).arg(argument),
        )
    }

    fn executable(&self) -> Option<PathBuf> {
        self.time("build").map(|_| target().join("debug").join(&self.name))
    }
}

fn target() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("target")
}

fn machine_code(file: &Path) -> Figure {
    let sections = Command::new("size").arg("-A").arg(file).output().ok()?.stdout;
    let sections = String::from_utf8(sections).ok()?;
    let code = sections.lines().filter(|it| it.starts_with(".text"));
    code.map(|it| it.split_whitespace().nth(1)?.parse::<f64>().ok()).sum()
}

fn time(mut command: Command) -> Figure {
    let start = Instant::now();
    command.status().ok()?.success().then(|| start.elapsed().as_secs_f64())
}

fn counted(valgrind: &mut Command) -> Figure {
    let output = valgrind.output().ok().filter(|it| it.status.success())?;
    let log = String::from_utf8(output.stderr).ok()?;
    log.rsplit_once("refs:")?.1.lines().next()?.trim().replace(',', "").parse().ok()
}
