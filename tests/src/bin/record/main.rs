//! Asks `g++` what C++20 does, and writes the answers into `tests/recorded` as Rust.
//!
//! Run it with `cargo run --bin record`.

mod arithmetic;
mod classes;
mod random;

use std::io::{self, Write};
use std::path::Path;
use std::process::{self, Command, Stdio};
use std::{env, fs};

fn main() -> io::Result<()> {
    classes::record()?;
    arithmetic::record()
}

/// Compiles `program` after the prelude, and returns the lines that it prints.
fn ask(program: &str) -> io::Result<Vec<String>> {
    let binary = env::temp_dir().join(format!("spaceship-record-{}", process::id()));
    let mut compiler = Command::new("g++")
        .args(["-std=c++20", "-pedantic-errors", "-w", "-x", "c++", "-", "-o"])
        .arg(&binary)
        .stdin(Stdio::piped())
        .spawn()?;
    if let Some(mut input) = compiler.stdin.take() {
        write!(input, "{}{program}", include_str!("prelude.cpp"))?;
    }
    if !compiler.wait()?.success() {
        return Err(io::Error::other("g++ rejected the program"));
    }
    let output = Command::new(&binary).output()?;
    fs::remove_file(binary)?;
    if !output.status.success() {
        return Err(io::Error::other("the C++ program failed"));
    }
    Ok(String::from_utf8_lossy(&output.stdout).lines().map(str::to_owned).collect())
}

fn save(name: &str, lines: &[String]) -> io::Result<()> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("recorded").join(name);
    fs::write(path, format!("// Written by `cargo run --bin record`.\n{}\n", lines.join("\n")))
}

/// Saves statements as one block, which `include!` can take.
fn save_block(name: &str, statements: &[String]) -> io::Result<()> {
    save(name, &[&["{".to_owned()], statements, &["}".to_owned()]].concat())
}
