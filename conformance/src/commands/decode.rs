//! `refstep decode`.

use std::path::PathBuf;

use refstep_engine::data::Value;
use refstep_vectors::FileError;

use super::output::{check_not_data, check_not_input, write_out};
use crate::error::{Exit, Result};
use crate::targets;

/// Turn an input of a cargo-fuzz target into a readable vector
#[derive(clap::Args)]
#[command(after_help = "Example:\n  refstep decode relay fuzz/artifacts/relay/crash-1a2b --out crash.yaml")]
pub struct Args {
    /// The target that the input is for
    #[arg(value_parser = targets::DECODED)]
    target: String,
    /// The input
    input: PathBuf,
    /// Write to this file [default: stdout]
    #[arg(long, value_name = "FILE", default_value = "-", hide_default_value = true)]
    out: PathBuf,
}

impl Args {
    pub fn run(self) -> Result<Exit> {
        check_not_input(&self.out, std::slice::from_ref(&self.input))?;
        let is_decoded = |found: &Value| {
            found.get("cases").is_some_and(|cases| cases.items().iter().all(|case| case.text("name") == Some("input")))
        };
        check_not_data(&self.out, is_decoded)?;
        let bytes = std::fs::read(&self.input)
            .map_err(|error| FileError::new(&self.input, format!("cannot be read: {error}")))?;
        write_out(&self.out, &targets::decode(&self.target, &bytes)?).map(|()| Exit::Passed)
    }
}
