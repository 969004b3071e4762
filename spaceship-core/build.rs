//! Tells the crate whether the compiler lacks `NonZero<char>`, which came after our oldest, and whether its
//! generic code may be compiled with no optimizer.
//!
//! Each flag marks the exception, so that a build which does not run this script has the same impls.

use std::env;
use std::process::Command;

fn minor_version() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?;
    String::from_utf8(output.stdout).ok()?.split('.').nth(1)?.parse().ok()
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(no_nonzero_char, no_optimizer)");
    if minor_version().is_some_and(|minor| minor < 89) {
        println!("cargo::rustc-cfg=no_nonzero_char");
    }
    // Under `--release`, build scripts and macros have neither debug assertions nor an optimizer.
    let is_unoptimized = env::var_os("OPT_LEVEL").is_some_and(|level| level == "0");
    // Generic code is compiled in the user's crate, which a dev profile leaves unoptimized even where it
    // optimizes the dependencies.
    let is_dev_profile = env::var_os("PROFILE").is_some_and(|profile| profile == "debug");
    if is_unoptimized || is_dev_profile {
        println!("cargo::rustc-cfg=no_optimizer");
    }
}
