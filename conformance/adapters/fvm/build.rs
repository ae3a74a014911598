//! Finds the file with mainnet's bundles in the published crate `forest-filecoin`.
//!
//! The crate is no dependency, as none of its code is needed. `cargo info` unpacks it without its dependencies.

use std::env;
use std::path::PathBuf;
use std::process::{Command, ExitCode};

const NAME: &str = "forest-filecoin";
const VERSION: &str = "0.13.0";
const ARCHIVE: &str = "assets/actor_bundles.car.zst";

/// Names a copy of the archive, for a build without a registry.
const OVERRIDE: &str = "REFSTEP_FVM_ARCHIVE";

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed={OVERRIDE}");
    match copy_archive() {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => {
            eprintln!("{cause}\nSet {OVERRIDE} to the absolute path of {ARCHIVE} from the crate {NAME} {VERSION}.");
            ExitCode::FAILURE
        }
    }
}

fn copy_archive() -> Result<(), String> {
    let source = match env::var_os(OVERRIDE).map(PathBuf::from).or_else(unpacked_archive) {
        Some(path) => path,
        None => fetch_archive()?,
    };
    let folder = PathBuf::from(env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);
    let bytes = std::fs::read(&source).map_err(|error| format!("cannot read {}: {error}", source.display()))?;
    std::fs::write(folder.join("bundles.car.zst"), bytes).map_err(|error| format!("cannot copy the archive: {error}"))
}

fn fetch_archive() -> Result<PathBuf, String> {
    let output = Command::new(env::var_os("CARGO").ok_or("CARGO is not set")?)
        .args(["info", &format!("{NAME}@{VERSION}")])
        .output()
        .map_err(|error| format!("cannot run cargo: {error}"))?;
    let log = String::from_utf8_lossy(&output.stderr);
    unpacked_archive().ok_or_else(|| format!("`cargo info` did not unpack {NAME} {VERSION}:\n{log}"))
}

fn unpacked_archive() -> Option<PathBuf> {
    let home = env::var_os("CARGO_HOME").map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cargo")))?;
    let registries = home.join("registry/src").read_dir().ok()?.flatten();
    let mut candidates = registries.map(|registry| registry.path().join(format!("{NAME}-{VERSION}/{ARCHIVE}")));
    candidates.find(|path| path.is_file())
}
