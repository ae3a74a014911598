//! Notes the commit that is built, to which the workflows that `init` writes are pinned.

use std::process::Command;

fn git(arguments: &[&str]) -> Option<String> {
    let output = Command::new("git").args(arguments).output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8(output.stdout).ok()?.trim().to_owned())
}

fn main() {
    // A packaged crate may lie in somebody else's repository.
    let is_ours = git(&["rev-parse", "--show-prefix"]).is_some_and(|prefix| prefix == "conformance/");
    let revision = git(&["rev-parse", "HEAD"]).filter(|_| is_ours);
    println!("cargo::rustc-env=REFSTEP_REVISION={}", revision.unwrap_or_default());
    println!("cargo::rerun-if-changed=build.rs");
    // A debug build is not made again after each commit.
    let is_release = std::env::var("PROFILE").is_ok_and(|profile| profile == "release");
    let log = git(&["rev-parse", "--git-path", "logs/HEAD"]).filter(|log| std::path::Path::new(log).exists());
    if let Some(log) = log.filter(|_| is_ours && is_release) {
        println!("cargo::rerun-if-changed={log}");
    }
}
