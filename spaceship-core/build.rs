//! Tells the crate whether the compiler has `NonZero<char>`, which came after our oldest.

use std::env;
use std::process::Command;

fn minor_version() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?;
    String::from_utf8(output.stdout).ok()?.split('.').nth(1)?.parse().ok()
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(has_nonzero_char)");
    if minor_version().is_none_or(|minor| minor >= 89) {
        println!("cargo::rustc-cfg=has_nonzero_char");
    }
}
